package org.ensent.cli.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ensent.Sample;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.io.internal.table.ColumnKind;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;

/** The columns that say how the rows were collected, and so are no data themselves. */
record RowDesign(
    Optional<FileColumn> cluster,
    Optional<FileColumn> trial,
    Optional<FileColumn> counts,
    boolean keepsGaps) {
  RowDesign {
    if (counts.filter(FileColumn::isText).isPresent()) {
      throw new InputException("column '" + counts.get().name() + "' holds text, and no counts");
    }
  }

  Stream<FileColumn> columns() {
    return Stream.of(cluster, trial, counts).flatMap(Optional::stream);
  }

  /** There may be more subjects than a column may have classes. */
  void requireSound(FileColumn column, Consumer<FileColumn> check) {
    if (!cluster.equals(Optional.of(column))
        || column.type().refusal() != null
        || column.labels().size() > Limits.COLUMNS) {
      check.accept(column);
    }
  }

  /** A table of counts has each class once, so there text that never repeats is no identifier. */
  ColumnKind kindOf(FileColumn column) {
    boolean isClass =
        counts.isPresent()
            && !column.heading().isIndex()
            && column.refusal().isEmpty()
            && column.values().length > 0
            && (column.isText()
                || column.distinct(RankedColumn.FEW_VALUES + 1) <= RankedColumn.FEW_VALUES);
    return isClass ? new ColumnKind(ColumnKind.Kind.CLASS, "classes", true) : column.kind();
  }

  /** Tells a sample of these rows. */
  Sample describe(Sample sample, int[] rows) {
    Sample inTrials = trial.map(column -> sample.withTrials(labels(column, rows))).orElse(sample);
    Sample clustered =
        cluster.map(column -> inTrials.withClusters(labels(column, rows))).orElse(inTrials);
    Sample counted =
        counts
            .map(column -> clustered.withCounts(Vectors.select(column.values(), rows)))
            .orElse(clustered);
    return keepsGaps ? counted.withGapsKept() : counted;
  }

  /** Text goes by its spelling, which is the same in any file. */
  private static double[] labels(FileColumn column, int[] rows) {
    return Arrays.stream(Vectors.select(column.values(), rows))
        .map(value -> column.isText() ? hash(column.labels().get((int) value)) : value)
        .toArray();
  }

  private static double hash(String label) {
    return (double)
        (label.chars().asLongStream().reduce(0, (hash, c) -> Seeds.mix(hash + c)) >>> 12);
  }
}
