package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.OtherColumns;
import org.ensent.io.internal.table.Remark;

/** Cuts the rows of a file into datasets: one for each group, without the rows that have gaps. */
public final class RowSelection {
  private final DataFile file;
  private final List<FileColumn> by;
  private final RowDesign design;
  private final OtherColumns others;
  private final List<Remark> remarks;
  private final BitSet repeated = new BitSet();
  private final Map<Optional<String>, int[]> groupRows = new HashMap<>();
  private boolean takesLags;

  /** Each dataset gets the remarks that the list holds when it is made. */
  RowSelection(DataFile file, List<FileColumn> by, RowDesign design, List<Remark> remarks) {
    this.file = file;
    this.by = by;
    this.design = design;
    this.remarks = remarks;
    others = new OtherColumns(file, by::contains);
  }

  /** Keeps the gaps from now on, and returns the names of the columns that order the rows. */
  List<String> takeLags() {
    takesLags = true;
    return others.ordering();
  }

  /** A row without its group or its trial may belong to any, so no lag reaches across it. */
  private int[] breaks(int[] rows, BitSet dropped) {
    return IntStream.range(1, takesLags && !dropped.isEmpty() ? rows.length : 0)
        .filter(i -> !dropped.get(rows[i - 1], rows[i]).isEmpty())
        .toArray();
  }

  /** Leaves out the rows that equal an earlier one in every column that holds data. */
  public void dropRepeatedRows() {
    List<FileColumn> data =
        file.columns().stream().filter(column -> column.kind().describesRows()).toList();
    long[] keys = new long[file.rows()];
    data.forEach(
        column ->
            Arrays.setAll(
                keys,
                row -> Seeds.mix(keys[row] + Double.doubleToLongBits(column.values()[row] + 0.0))));
    Sorting.groups(keys).forEach(equal -> Arrays.stream(equal).skip(1).forEach(repeated::set));
    remarks.add(
        Remark.note(
            Remark.DROPPED,
            "Dropped "
                + repeated.cardinality()
                + " rows that repeat an earlier one in every column, as asked."));
  }

  /** The rows that have all of these columns: one set, or one for each group. */
  public List<Dataset> datasets(List<FileColumn> columns) {
    return datasets(columns, List.of());
  }

  /** The same, but some of the columns keep their gaps, and cost no row. */
  public List<Dataset> datasets(List<FileColumn> columns, List<FileColumn> withGaps) {
    columns.forEach(file::requireSound);
    boolean keepsGaps = design.keepsGaps() || takesLags;
    List<FileColumn> needed =
        Stream.of(
                columns.stream().filter(column -> !keepsGaps && !withGaps.contains(column)),
                design.columns(),
                by.stream().map(FileColumn::asTyped))
            .flatMap(each -> each)
            .distinct()
            .toList();
    BitSet complete = new BitSet();
    complete.set(0, file.rows());
    complete.andNot(repeated);
    List<String> gappy = new ArrayList<>();
    List<String> gappyNames = new ArrayList<>();
    for (FileColumn column : needed) {
      design.requireSound(column, file::requireSound);
      double[] values = column.values();
      int gaps = 0;
      for (int row = 0; row < values.length; row++) {
        if (Double.isNaN(values[row])) {
          complete.clear(row);
          gaps++;
        }
      }
      if (gaps > 0) {
        gappy.add("'" + column.name() + "' (" + gaps + ")");
        gappyNames.add(column.name());
      }
    }
    List<Remark> all = new ArrayList<>(remarks);
    all.addAll(ColumnRemarks.onContent(columns, needed));

    if (keepsGaps) {
      ColumnRemarks.onKeptGaps(columns, design.keepsGaps()).ifPresent(all::add);
    }

    if (complete.isEmpty()) {
      throw InputException.in(
          file,
          "every row has a missing value, in " + ColumnNames.listed(gappy),
          "choose other %s",
          Flag.COLUMNS);
    } else if (!gappy.isEmpty()) {
      all.add(
          Remark.note(
                  Remark.DROPPED,
                  "Dropped %s of %s rows for missing values in %s."
                      .formatted(
                          file.rows() - repeated.cardinality() - complete.cardinality(),
                          file.rows(),
                          String.join(", ", gappy)))
              .about(gappyNames));
    }
    List<Dataset> datasets = new ArrayList<>();
    BitSet dropped = (BitSet) complete.clone();
    dropped.flip(0, file.rows());
    groups(complete)
        .forEach(
            (label, rows) ->
                datasets.add(
                    Dataset.of(
                        file,
                        label,
                        columns,
                        rows,
                        sample ->
                            others
                                .beside(sample, label, rows)
                                .withBreaksBefore(breaks(rows, dropped)),
                        design,
                        all)));
    return datasets;
  }

  Map<Optional<String>, int[]> groupRows() {
    if (groupRows.isEmpty()) {
      groupRows.putAll(Groups.of(by, IntStream.range(0, file.rows()).toArray()));
    }
    return groupRows;
  }

  private Map<Optional<String>, int[]> groups(BitSet rows) {
    int most = Math.min(Limits.LABELS, Math.max(1, file.rows() / 4));
    for (FileColumn column : by) {
      if (column.asTyped().distinct(Limits.LABELS + 1) > most) {
        throw InputException.in(
            file,
            "column '" + column.name() + "' has too many different values to group by",
            "choose a column of classes");
      }
    }
    return Groups.of(by, rows.stream().toArray());
  }
}
