package org.ensent.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ensent.Design;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.bench.data.Draws;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;

/** The level and the power of the default's tests, on rows whose design it must find itself. */
@Command(name = "rows", description = "Series, subjects, copies and sorted files, with no option.")
final class RowsStudy extends Study {
  private static final int ROWS = 600;
  private static final int VISITS = 8;

  @Override
  public void run() {
    Map<String, Function<Draws, Estimate>> cases = new LinkedHashMap<>();
    cases.put(
        "null: two slow series", draws -> information(series(0.9, draws), series(0.9, draws)));
    cases.put("null: two random walks", draws -> information(series(1, draws), series(1, draws)));
    cases.put(
        "null: subjects with no column", draws -> information(subjects(draws), subjects(draws)));
    cases.put("null: each row four times", draws -> information(copies(draws), copies(draws)));
    cases.put(
        "null: two stretches of one series",
        draws -> divergence(series(0.9, draws), series(0.9, draws)));
    cases.put(
        "null: two stretches of a slower one",
        draws -> divergence(series(0.98, draws), series(0.98, draws)));
    cases.put(
        "series with a correlation of 0.3",
        draws -> {
          double[] x = series(0.8, draws);
          return information(
              x,
              Vectors.combine(
                  new double[][] {x, series(0.8, draws)}, new double[] {0.3, Math.sqrt(0.91)}));
        });
    cases.put(
        "sorted rows with a correlation of 0.13",
        draws -> {
          double[] x = Arrays.stream(series(0, draws)).sorted().toArray();
          return information(
              x, Vectors.combine(new double[][] {x, series(0, draws)}, new double[] {0.13, 0.99}));
        });
    Table table = new Table("%.3f", "case", "rejected at 0.05", "taken as dependent");
    cases.forEach(
        (name, trial) ->
            table.add(
                name,
                Arrays.stream(
                        repeat(
                            seeds + name,
                            trials(200),
                            draws -> {
                              Estimate found = trial.apply(draws);
                              return new double[] {
                                found.pValue().orElse(1) <= 0.05 ? 1 : 0,
                                found.design().kind() == Design.Kind.INDEPENDENT ? 0 : 1
                              };
                            }))
                    .mapToDouble(each -> Moments.of(each).mean())
                    .toArray()));
    report("rows", table);
  }

  private static Estimate information(double[] x, double[] y) {
    return lean(MutualInformation.shannon())
        .withPermutations(199)
        .estimate(Sample.ofColumns(List.of("x"), x), Sample.ofColumns(List.of("y"), y));
  }

  private static Estimate divergence(double[] p, double[] q) {
    return lean(Divergence.jensenShannon())
        .withPermutations(199)
        .estimate(Sample.ofColumns(List.of("x"), p), Sample.ofColumns(List.of("x"), q));
  }

  /** Of unit variance, unless it is a walk. */
  private static double[] series(double memory, Draws draws) {
    double[] series = new double[ROWS];
    Arrays.setAll(
        series,
        t ->
            t == 0
                ? draws.gaussian()
                : memory * series[t - 1]
                    + draws.gaussian() * (memory == 1 ? 1 : Math.sqrt(1 - memory * memory)));
    return series;
  }

  private static double[] subjects(Draws draws) {
    double[] levels = series(0, draws);
    return IntStream.range(0, ROWS)
        .mapToDouble(row -> 0.8 * levels[row / VISITS] + 0.6 * draws.gaussian())
        .toArray();
  }

  private static double[] copies(Draws draws) {
    double[] records = series(0, draws);
    return IntStream.range(0, ROWS).mapToDouble(row -> records[row % (ROWS / 4)]).toArray();
  }
}
