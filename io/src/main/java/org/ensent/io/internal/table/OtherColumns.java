package org.ensent.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ensent.Sample;
import org.ensent.internal.check.Soundness;
import org.ensent.internal.design.Clue;
import org.ensent.internal.design.Detection;

/** Hands the library the columns of a file that may show how its rows were collected. */
public final class OtherColumns {
  /** Columns further right are not looked at. */
  static final int MOST = 50;

  /** An unused column is read beyond this many rows only if it may be a clock, a label or a key. */
  static final int ROWS_ON_TRIAL = 10_000;

  private final DataFile file;
  private final List<FileColumn> columns;

  /** The pairs of a matrix mostly have the same rows, and so share one copy. */
  private final Map<Optional<String>, Map.Entry<int[], Sample>> latest = new HashMap<>();

  public OtherColumns(DataFile file, Predicate<FileColumn> isSetAside) {
    this.file = file;
    columns =
        file.columns().stream()
            .limit(MOST)
            .filter(
                column ->
                    column.values().length == file.rows()
                        && column.type().refusal() == null
                        && column.content() != FileColumn.Content.NESTED)
            .filter(
                column ->
                    column.labels().size() <= Limits.COLUMNS
                        && !column.isAllGaps()
                        && column.present().allMatch(value -> Math.abs(value) <= Soundness.LARGEST))
            .filter(isSetAside.negate())
            .toList();
  }

  static Clue.Type type(FileColumn.Content content) {
    return switch (content) {
      case DATES -> Clue.Type.DATES;
      case LABELS -> Clue.Type.LABELS;
      case NUMBERS, NESTED -> Clue.Type.NUMBERS;
    };
  }

  /** A sample of some rows of a group, with these columns beside it. */
  public Sample beside(Sample sample, Optional<String> group, int[] rows) {
    if (sample.names().containsAll(columns.stream().map(FileColumn::name).toList())) {
      return sample;
    }
    return sample.withOtherColumns(
        latest
            .compute(
                group,
                (unused, known) ->
                    known != null && Arrays.equals(known.getKey(), rows)
                        ? known
                        : Map.entry(rows, file.sample(columns, rows)))
            .getValue());
  }

  /** The names of the clock and of the column that marks the trials, as far as there are any. */
  public List<String> ordering() {
    return columns.isEmpty()
        ? List.of()
        : Detection.ordering(
            columns.stream()
                .map(column -> new Clue(column.name(), column.values(), type(column.content())))
                .toList());
  }
}
