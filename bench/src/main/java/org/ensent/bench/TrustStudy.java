package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Comparison;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.bench.data.Case;
import org.ensent.internal.math.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "trust",
    description = "The coverage of intervals, the level of compare, and the error on few rows.")
final class TrustStudy extends Study {
  @Option(names = "--set", description = "fourteen (default), development or held-out.")
  String set = "fourteen";

  private static final double[] ORDERS = {1, 0.8, 1.25};

  @Override
  public void run() {
    coverage();
    level();
    fewRows();
  }

  /** The entropy of each order, from the known density at a million points. */
  private double[] truth(Case known, int d) {
    double[][] parts =
        repeat(
            "truth " + known.name() + " d=" + d,
            small ? 1 : 20,
            draws -> {
              double[] surprisals =
                  Arrays.stream(known.law().sample(50_000, d, draws))
                      .mapToDouble(known.law()::at)
                      .toArray();
              return Arrays.stream(ORDERS)
                  .map(
                      alpha ->
                          Moments.of(
                                  surprisals.length,
                                  i ->
                                      alpha == 1
                                          ? surprisals[i]
                                          : Math.exp((1 - alpha) * surprisals[i]))
                              .mean())
                  .toArray();
            });
    return IntStream.range(0, ORDERS.length)
        .mapToDouble(
            i ->
                i == 0
                    ? Moments.of(parts[0]).mean()
                    : Math.log(Moments.of(parts[i]).mean()) / (1 - ORDERS[i]))
        .toArray();
  }

  private List<Case> cases() {
    return Case.set(set).subList(0, small ? 1 : Case.set(set).size());
  }

  private void coverage() {
    Table table =
        new Table(
            "%.1f",
            "d",
            "auto",
            "lowest",
            "knn",
            "lowest",
            "auto, Renyi 0.8",
            "lowest",
            "auto, Renyi 1.25",
            "lowest");
    Table cells =
        new Table(
            "%.1f", "distribution", "d", "auto", "knn", "auto, Renyi 0.8", "auto, Renyi 1.25");
    for (int d : small ? List.of(2) : List.of(1, 2, 3, 6, 10)) {
      List<double[]> shares = new ArrayList<>();
      for (Case known : cases()) {
        double[] truth = truth(known, d);
        double[][] hits =
            repeat(
                "coverage " + known.name() + " d=" + d,
                trials(d <= 3 ? 200 : 50),
                draws -> {
                  double[][] sample = known.law().sample(1000, d, draws);
                  ToDoubleBiFunction<Entropy, Double> hit =
                      (entropy, value) ->
                          lean(entropy)
                                  .withSupport(known.support())
                                  .estimate(sample)
                                  .interval()
                                  .contains(value)
                              ? 100
                              : 0;
                  return new double[] {
                    hit.applyAsDouble(Entropy.shannon(), truth[0]),
                    hit.applyAsDouble(Entropy.shannon().withMethod(Method.KNN), truth[0]),
                    hit.applyAsDouble(Entropy.renyi(ORDERS[1]), truth[1]),
                    hit.applyAsDouble(Entropy.renyi(ORDERS[2]), truth[2])
                  };
                });
        shares.add(Arrays.stream(hits).mapToDouble(each -> Moments.of(each).mean()).toArray());
        cells.add(known.name(), d, shares.get(shares.size() - 1));
      }
      double[] means = mean(shares);
      table.add(
          d,
          IntStream.range(0, means.length)
              .boxed()
              .flatMap(
                  j ->
                      Stream.of(
                          means[j], shares.stream().mapToDouble(row -> row[j]).min().orElseThrow()))
              .toList());
    }
    cells.save(file("coverage-" + set + "-cells.csv"));
    report("coverage-" + set, table);
  }

  private void level() {
    Table table = new Table("%.1f", "distribution", "d", "rejected, %");
    for (Case known : cases()) {
      if (List.of("0.8 Beta(6,6) + uniform", "correlated Gaussian", "exponential")
          .contains(known.name())) {
        Entropy entropy = lean(Entropy.shannon()).withSupport(known.support());
        double[] p =
            repeat(
                "compare " + known.name(),
                trials(1000),
                draws ->
                    new double[] {
                      Comparison.of(
                              entropy.estimate(known.law().sample(1000, 3, draws)),
                              entropy.estimate(known.law().sample(1000, 3, draws)))
                          .pValue()
                    })[0];
        table.add(known.name(), 3, Moments.of(p.length, i -> p[i] < 0.05 ? 100 : 0).mean());
      }
    }
    report("compare-" + set, table);
  }

  private void fewRows() {
    Table table =
        new Table(
            "%.2f",
            "T", "d", "about the truth", "worst", "about the sample's mean of -ln f", "worst");
    for (int rows : List.of(50, 200)) {
      for (int d : List.of(2, 4)) {
        List<double[]> ratios = new ArrayList<>();
        for (Case known : cases()) {
          double[][] values =
              repeat(
                  "few " + known.name() + " d=" + d + " T=" + rows,
                  trials(200),
                  draws -> {
                    double[][] sample = known.law().sample(rows, d, draws);
                    double oracle = known.law().surprisals(sample).mean();
                    double ours =
                        lean(Entropy.shannon())
                            .withSupport(known.support())
                            .estimate(sample)
                            .value();
                    double peer = Peers.entropies(sample)[1];
                    return new double[] {ours, peer, ours - oracle, peer - oracle};
                  });
          double truth = truth(known, d)[0];
          ratios.add(
              new double[] {
                rmse(values[0], truth) / rmse(values[1], truth),
                rmse(values[2], 0) / rmse(values[3], 0)
              });
        }
        double[] means = geometricMean(ratios);
        table.add(
            rows,
            d,
            IntStream.range(0, 2)
                .boxed()
                .flatMap(
                    j ->
                        Stream.of(
                            means[j],
                            ratios.stream().mapToDouble(row -> row[j]).max().orElseThrow()))
                .toList());
      }
    }
    report("few-rows-" + set, table);
  }
}
