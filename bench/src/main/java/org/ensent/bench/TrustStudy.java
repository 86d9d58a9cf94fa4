package org.ensent.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.Comparison;
import org.ensent.Entropy;
import org.ensent.Estimate;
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

  private List<Case> cases = List.of();

  private static final double[] ORDERS = {1, 0.8, 1.25};

  @Option(
      names = "--parts",
      split = ",",
      description = "Any of coverage, orders, level and few-rows; default all.")
  List<String> parts = List.of("coverage", "orders", "level", "few-rows");

  @Override
  public void run() {
    for (String part : parts) {
      switch (part) {
        case "coverage" -> coverage();
        case "orders" -> orders();
        case "level" -> level();
        case "few-rows" -> fewRows();
        default -> throw new IllegalArgumentException("there is no part " + part);
      }
    }
  }

  /** The entropy of each order, from the known density at 200,000 points. */
  private double[] truth(Case known, int d) {
    double[][] parts =
        repeat(
            "truth " + known.name() + " d=" + d,
            small ? 1 : 4,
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
    if (cases.isEmpty()) {
      cases = Case.set(set).subList(0, small ? 1 : Case.set(set).size());
    }
    return cases;
  }

  private static double percent(boolean covered) {
    return covered ? 100 : 0;
  }

  /** The mean over the distributions and their samples of some figures. */
  private double[] overCases(String name, int d, BiFunction<Case, double[][], double[]> figures) {
    return mean(
        cases().stream()
            .map(
                known ->
                    repeat(
                        name + " " + known.name() + " d=" + d,
                        trials(10),
                        draws ->
                            figures.apply(known, known.law().sample(small ? 200 : 1000, d, draws))))
            .map(all -> Arrays.stream(all).mapToDouble(each -> Moments.of(each).mean()).toArray())
            .toList());
  }

  private Map<Case, double[]> truths(int d) {
    return cases().stream().collect(Collectors.toMap(known -> known, known -> truth(known, d)));
  }

  private void coverage() {
    Table table =
        new Table("%.2f", "d", "auto, %", "knn, %", "auto's width over the other build's");
    Optional<Release> other = release();
    for (int d : small ? List.of(2) : List.of(1, 2, 3, 6, 10)) {
      Map<Case, double[]> truths = truths(d);
      double[] means =
          overCases(
              "coverage",
              d,
              (known, sample) -> {
                double truth = requireNonNull(truths.get(known))[0];
                Entropy entropy = lean(Entropy.shannon()).withSupport(known.support());
                Estimate ours = entropy.estimate(sample);
                return new double[] {
                  percent(ours.interval().contains(truth)),
                  percent(
                      entropy.withMethod(Method.KNN).estimate(sample).interval().contains(truth)),
                  other
                      .map(
                          release -> Math.log(figures(ours)[1] / release.entropy(known, sample)[1]))
                      .orElse(0.0)
                };
              });
      table.add(d, means[0], means[1], other.isPresent() ? Math.exp(means[2]) : "");
    }
    report("coverage-" + set, table);
  }

  private void orders() {
    Table table = new Table("%.1f", "d", "Renyi 0.8, %", "Renyi 1.25, %");
    for (int d : small ? List.of(2) : List.of(3, 6)) {
      Map<Case, double[]> truths = truths(d);
      table.add(
          d,
          overCases(
              "orders",
              d,
              (known, sample) ->
                  IntStream.range(1, ORDERS.length)
                      .mapToDouble(
                          i ->
                              percent(
                                  lean(Entropy.renyi(ORDERS[i]))
                                      .withSupport(known.support())
                                      .estimate(sample)
                                      .interval()
                                      .contains(requireNonNull(truths.get(known))[i])))
                      .toArray()));
    }
    report("orders-" + set, table);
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
                trials(200),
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
    Table table = new Table("%.2f", "T", "d", "over KL, k = 4", "worst", "over the other build");
    Optional<Release> other = release();
    for (int rows : List.of(50, 200)) {
      for (int d : List.of(2, 4)) {
        List<double[]> ratios = new ArrayList<>();
        for (Case known : cases()) {
          double[][] values =
              repeat(
                  "few " + known.name() + " d=" + d + " T=" + rows,
                  trials(30),
                  draws -> {
                    double[][] sample = known.law().sample(rows, d, draws);
                    double ours =
                        lean(Entropy.shannon())
                            .withSupport(known.support())
                            .estimate(sample)
                            .value();
                    return new double[] {
                      ours,
                      Peers.entropies(sample)[1],
                      other.map(release -> release.entropy(known, sample)[0]).orElse(ours)
                    };
                  });
          double[] errors = rmse(values, truth(known, d)[0]);
          ratios.add(new double[] {errors[0] / errors[1], errors[0] / errors[2]});
        }
        double[] means = geometricMean(ratios);
        table.add(
            rows,
            d,
            means[0],
            Arrays.stream(column(ratios, 0)).max().orElseThrow(),
            other.isPresent() ? means[1] : "");
      }
    }
    report("few-rows-" + set, table);
  }
}
