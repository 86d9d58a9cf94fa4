package org.ensent.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.ensent.Sample;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.prepare.Refusal;
import org.ensent.spark.whole.CellReader;

/** One group's complete rows. A row with a gap breaks a time series. */
record GroupSample(Sample sample, List<String> notes) {
  static GroupSample of(List<Row> rows, CellReader cells) {
    Function<Row, double[]> reader = cells.reader();
    List<double[]> kept = new ArrayList<>();
    IntStream.Builder breaks = IntStream.builder();
    for (Row row : rows) {
      double[] values = reader.apply(row);
      if (Arrays.stream(values).anyMatch(Double::isNaN)) {
        breaks.add(kept.size());
      } else {
        kept.add(values);
      }
    }
    if (kept.isEmpty()) {
      throw new Refusal("no row of this group has a value in each of " + cells.names());
    }
    Sample sample =
        Sample.ofColumns(cells.names(), Matrices.transposed(kept.toArray(double[][]::new)));
    return new GroupSample(
        sample.withBreaksBefore(breaks.build().filter(row -> row < kept.size()).toArray()),
        kept.size() == rows.size()
            ? List.of()
            : List.of(
                "Dropped "
                    + (rows.size() - kept.size())
                    + " of "
                    + rows.size()
                    + " rows for missing values."));
  }

  Sample columns(List<String> names) {
    return Sample.ofColumns(
            names,
            names.stream()
                .map(name -> sample.values(sample.names().indexOf(name)))
                .toArray(double[][]::new))
        .withBreaksBefore(sample.breaks());
  }
}
