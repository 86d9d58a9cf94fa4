package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Divergence;
import org.ensent.Entropy;
import org.ensent.Estimate;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.TransferEntropy;
import org.ensent.bench.data.Coupling;
import org.ensent.bench.data.Draws;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "series",
    description = "Transfer entropy, and intervals and tests on dependent rows.")
final class SeriesStudy extends Study {
  private static final double[] MEMORIES = {0.5, 0.8, 0.95};
  private static final double RHO = 0.6;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description = "transfer, gaps, coverage or levels; default all.")
  List<String> parts = List.of("transfer", "gaps", "coverage", "levels");

  @Override
  public void run() {
    if (parts.contains("transfer")) {
      transfer();
    }
    if (parts.contains("gaps")) {
      gaps();
    }
    if (parts.contains("coverage")) {
      coverage();
    }
    if (parts.contains("levels")) {
      levels();
    }
  }

  private int rows(int usual) {
    return small ? 100 : usual;
  }

  private static Sample of(double[]... columns) {
    return Sample.ofRows(Matrices.transposed(columns));
  }

  private static Estimate transfer(TransferEntropy estimator, double[][] series) {
    return series.length == 2
        ? estimator.estimate(series[0], series[1])
        : estimator.estimate(
            of(series[0]), of(series[1]), of(Arrays.copyOfRange(series, 2, series.length)));
  }

  /** The plain estimator is told the true delay and history, and ours is not. */
  private void transfer() {
    Table table = new Table("%.3f", "process", "true", "RMSE", "of KSG", "delay found", "covered");
    List<double[]> all = new ArrayList<>();
    for (Coupling process : small ? Coupling.ALL.subList(0, 1) : Coupling.ALL) {
      double truth = process.truth();
      TransferEntropy plain =
          lean(TransferEntropy.shannon())
              .withMethod(Method.KSG)
              .withDelay(process.delay())
              .withHistory(process.memory() == 0 ? process.history() : 3);
      double[][] figures =
          repeat(
              "transfer " + process.name(),
              trials(10),
              draws -> {
                double[][] series = process.sample(rows(2000), draws);
                Estimate ours = transfer(lean(TransferEntropy.shannon()), series);
                return new double[] {
                  ours.value(),
                  transfer(plain, series).value(),
                  ours.embedding().orElseThrow().delay() == process.delay() ? 1 : 0,
                  ours.interval().contains(truth) ? 1 : 0
                };
              });
      all.add(
          new double[] {
            rmse(figures[0], truth),
            rmse(figures[1], truth),
            Moments.of(figures[2]).mean(),
            Moments.of(figures[3]).mean()
          });
      table.add(process.name(), truth, all.get(all.size() - 1));
    }
    table.add("mean", "", mean(all));
    report("transfer", table);
  }

  /**
   * A tenth of the cells are empty. The delay does not depend on the method, so the quick one
   * stands in.
   */
  private void gaps() {
    Table table = new Table("%.2f", "process", "delay found");
    for (Coupling process : small ? Coupling.ALL.subList(0, 1) : Coupling.ALL) {
      double[][] found =
          repeat(
              "gaps " + process.name(),
              trials(10),
              draws -> {
                double[][] series = process.sample(rows(2000), draws);
                Arrays.stream(series)
                    .forEach(
                        column ->
                            Arrays.setAll(
                                column, row -> draws.uniform() < 0.1 ? Double.NaN : column[row]));
                Sample all =
                    Sample.ofColumnsWithGaps(
                        IntStream.range(0, series.length).mapToObj(j -> "series " + j).toList(),
                        series);
                TransferEntropy quick =
                    lean(TransferEntropy.shannon()).withMethod(Method.KNN).withMaxEvaluations(100);
                Estimate ours =
                    series.length == 2
                        ? quick.estimate(all.columnRange(0, 1), all.columnRange(1, 2))
                        : quick.estimate(
                            all.columnRange(0, 1),
                            all.columnRange(1, 2),
                            all.columnRange(2, series.length));
                return new double[] {
                  ours.embedding().orElseThrow().delay() == process.delay() ? 1 : 0
                };
              });
      table.add(process.name(), Moments.of(found[0]).mean());
    }
    report("series-gaps", table);
  }

  /** Three autoregressions, of which the first two are correlated. */
  private void coverage() {
    Table table =
        new Table(
            "%.0f",
            "coefficient",
            "entropy",
            "mutual information",
            "divergence",
            "transfer entropy",
            "entropy, as if independent");
    double information = -Math.log1p(-RHO * RHO) / 2;
    double entropy = 3 * Normal.surprisal(1) - information;
    for (double memory : MEMORIES) {
      Coupling process = Coupling.linear("", memory, 1, 1, 0, 0.6);
      double transfer = process.truth();
      double[][] covered =
          repeat(
              "series coverage " + memory,
              trials(60),
              draws -> {
                double[][] x = independent(3, memory, rows(2000), draws);
                Vectors.scale(x[1], Math.sqrt(1 - RHO * RHO));
                Vectors.addMultiple(x[1], RHO, x[0]);
                Sample other = of(independent(2, memory, rows(2000), draws));
                return Stream.of(
                        lean(Entropy.shannon()).estimate(of(x)).interval().contains(entropy),
                        lean(MutualInformation.shannon())
                            .estimate(of(x[0]), of(x[1]))
                            .interval()
                            .contains(information),
                        lean(Divergence.kullbackLeibler())
                            .estimate(of(x[0], x[1]), other)
                            .interval()
                            .contains(information),
                        transfer(
                                lean(TransferEntropy.shannon()).withMaxLag(6),
                                process.sample(rows(2000), draws))
                            .interval()
                            .contains(transfer),
                        lean(Entropy.shannon())
                            .withIndependentRows()
                            .estimate(of(x))
                            .interval()
                            .contains(entropy))
                    .mapToDouble(yes -> yes ? 100 : 0)
                    .toArray();
              });
      table.add(
          String.valueOf(memory),
          Arrays.stream(covered).mapToDouble(each -> Moments.of(each).mean()).toArray());
    }
    report("series-coverage", table);
  }

  /** The tests do not depend on the method, so the quick one stands in. */
  private void levels() {
    Table table =
        new Table(
            "%.1f",
            "coefficient",
            "mi",
            "mi given a driver",
            "transfer",
            "transfer given a driver",
            "two samples",
            "mi, as if independent");
    MutualInformation information =
        lean(MutualInformation.shannon()).withMethod(Method.KNN).withPermutations(39);
    TransferEntropy transfer =
        lean(TransferEntropy.shannon()).withMethod(Method.KNN).withMaxLag(4).withPermutations(39);
    Divergence divergence =
        lean(Divergence.kullbackLeibler()).withMethod(Method.KNN).withPermutations(39);
    for (double memory : MEMORIES) {
      double[][] rejected =
          repeat(
              "series levels " + memory,
              trials(300),
              draws -> {
                double[][] free = independent(3, memory, rows(1000), draws);
                return Stream.of(
                        information.estimate(of(free[0]), of(free[1])),
                        information.estimate(
                            of(driven(free[0], free[2], 0)),
                            of(driven(free[1], free[2], 0)),
                            of(free[2])),
                        transfer.estimate(free[0], free[1]),
                        transfer(
                            transfer,
                            new double[][] {
                              driven(free[0], free[2], 1), driven(free[1], free[2], 2), free[2]
                            }),
                        divergence.estimate(of(free[0]), of(free[1])),
                        information.withIndependentRows().estimate(of(free[0]), of(free[1])))
                    .mapToDouble(estimate -> estimate.pValue().orElse(1) <= 0.05 ? 100 : 0)
                    .toArray();
              });
      table.add(
          String.valueOf(memory),
          Arrays.stream(rejected).mapToDouble(each -> Moments.of(each).mean()).toArray());
    }
    report("series-levels", table);
  }

  private static double[][] independent(int count, double memory, int rows, Draws draws) {
    return Stream.generate(() -> Coupling.autoregression(memory, rows, draws))
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double[] driven(double[] own, double[] driver, int delay) {
    return IntStream.range(0, own.length)
        .mapToDouble(t -> own[t] + driver[Math.max(0, t - delay)])
        .toArray();
  }
}
