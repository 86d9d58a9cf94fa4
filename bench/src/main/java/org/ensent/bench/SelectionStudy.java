package org.ensent.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.MutualInformation;
import org.ensent.PairEstimate;
import org.ensent.bench.data.Draws;
import org.ensent.bench.planted.MixedTable;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.selection.Patterns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "selection",
    description =
        "How well ten columns picked from a table classify its held-out rows, beside mRMR's ten.")
final class SelectionStudy extends Study {
  private static final int PICKS = 10;
  private static final int NEIGHBOURS = 5;
  private static final double TRAINING_SHARE = 0.7;

  /** mRMR counts in a table of this many cells a side. */
  private static final int CELLS = 4;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A table whose last column is a class; default the digits.")
  @Nullable Path file;

  @Override
  public void run() {
    MixedTable table =
        small
            ? MixedTable.invented(100, new Draws("table", 0))
            : MixedTable.read(file == null ? data.resolve("tables/digits.csv") : file);
    double[][] right =
        repeat("selection " + table.name(), trials(10), draws -> trial(table, draws));
    Table result = new Table("%.1f", "table", "right, %", "with mRMR's columns, %");
    result.add(table.name(), Moments.of(right[0]).mean(), Moments.of(right[1]).mean());
    report("selection", result);
  }

  private static double[] trial(MixedTable table, Draws draws) {
    int last = table.dimension() - 1;
    int[] order = draws.permutation(table.rows());
    int[] training = Arrays.copyOf(order, (int) (TRAINING_SHARE * order.length));
    int[] heldOut = Arrays.copyOfRange(order, training.length, order.length);
    List<Integer> ours =
        lean(MutualInformation.shannon())
            .withDiscrete(List.of(table.names().get(last)))
            .select(
                table.only(IntStream.range(0, last).toArray()).sample(training),
                table.only(last).sample(training),
                PICKS)
            .stream()
            .map(PairEstimate::x)
            .toList();
    return Stream.of(ours, mrmr(Vectors.select(table.columns(), training)))
        .mapToDouble(
            picks ->
                100
                    * Moments.of(
                            heldOut.length,
                            i ->
                                vote(table, picks, training, heldOut[i])
                                        == table.columns()[last][heldOut[i]]
                                    ? 1
                                    : 0)
                        .mean())
        .toArray();
  }

  /**
   * Peng, Long and Ding's rule: the information with the last column, less the mean with the picks.
   */
  private static List<Integer> mrmr(double[][] columns) {
    int last = columns.length - 1;
    List<Patterns.Cut> cuts =
        IntStream.rangeClosed(0, last)
            .mapToObj(j -> Patterns.Cut.of(columns[j], j == last ? columns[j].length : CELLS))
            .toList();
    List<Integer> picks = new ArrayList<>();
    while (picks.size() < Math.min(PICKS, last)) {
      ToDoubleFunction<Integer> merit =
          j ->
              information(cuts.get(j), cuts.get(last))
                  - picks.stream()
                      .mapToDouble(k -> information(cuts.get(j), cuts.get(k)))
                      .average()
                      .orElse(0);
      picks.add(
          IntStream.range(0, last)
              .boxed()
              .filter(j -> !picks.contains(j))
              .max(Comparator.comparingDouble(merit))
              .orElseThrow());
    }
    return picks;
  }

  private static double information(Patterns.Cut x, Patterns.Cut y) {
    int rows = x.codes().length;
    double[][] both = new double[x.count()][y.count()];
    double[] ofY = new double[y.count()];
    for (int row = 0; row < rows; row++) {
      both[x.codes()[row]][y.codes()[row]]++;
      ofY[y.codes()[row]]++;
    }
    return Moments.of(
            rows,
            row ->
                Math.log(
                    rows
                        * both[x.codes()[row]][y.codes()[row]]
                        / Vectors.sum(both[x.codes()[row]])
                        / ofY[y.codes()[row]]))
        .mean();
  }

  /** The commonest class of the nearest training rows; of equally common ones, the nearest's. */
  private static double vote(MixedTable table, List<Integer> picks, int[] training, int row) {
    double[][] columns = table.columns();
    int[] nearest =
        Sorting.order(
            Arrays.stream(training)
                .mapToDouble(
                    other ->
                        picks.stream()
                            .mapToDouble(j -> Math.pow(columns[j][row] - columns[j][other], 2))
                            .sum())
                .toArray());
    List<Double> classes =
        Arrays.stream(nearest, 0, NEIGHBOURS)
            .mapToObj(i -> columns[columns.length - 1][training[i]])
            .toList();
    return Collections.max(
        classes, Comparator.comparingInt(each -> Collections.frequency(classes, each)));
  }
}
