package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.bench.data.Case;
import org.ensent.bench.data.Draws;
import org.ensent.internal.math.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "accuracy",
    description = "The entropy score of Ensent and its peers on the same samples.")
final class AccuracyStudy extends Study {
  private static final List<String> ESTIMATORS =
      List.of("auto", "knn", "KL k=1", "KL k=4", "KL weighted");

  @Option(names = "--set", description = "fourteen (default), development or held-out.")
  String set = "fourteen";

  /** s, and then each estimator's distance from the sample's own mean of −ln f. */
  static double[] errors(Case known, int rows, int d, Draws draws) {
    double[][] sample = known.law().sample(rows, d, draws);
    Moments oracle = known.law().surprisals(sample);
    Entropy entropy = lean(Entropy.shannon()).withSupport(known.support());
    return DoubleStream.concat(
            DoubleStream.of(oracle.standardDeviation()),
            DoubleStream.concat(
                    Stream.of(Method.AUTO, Method.KNN)
                        .mapToDouble(method -> entropy.withMethod(method).estimate(sample).value()),
                    Arrays.stream(Peers.entropies(sample)))
                .map(value -> value - oracle.mean()))
        .toArray();
  }

  @Override
  public void run() {
    List<Integer> dimensions = small ? List.of(2) : List.of(2, 3, 4, 6, 10);
    List<Integer> sizes = small ? List.of(300) : List.of(1000, 10_000);
    Table cells = new Table("%.2f", "distribution", "d", "T", ESTIMATORS);
    Table summary =
        new Table("%.2f", "distribution", dimensions.stream().map(d -> "d = " + d).toList());
    List<double[]> all = new ArrayList<>();
    for (Case known : Case.set(set)) {
      List<String> row = new ArrayList<>();
      for (int d : dimensions) {
        List<double[]> bySize = sizes.stream().map(rows -> scores(known, rows, d)).toList();
        IntStream.range(0, sizes.size())
            .forEach(i -> cells.add(known.name(), d, sizes.get(i), bySize.get(i)));
        all.addAll(bySize);
        double[] scores = geometricMean(bySize);
        double peer = Arrays.stream(scores, 2, scores.length).min().orElseThrow();
        row.add(
            String.format(
                Locale.ROOT,
                peer < scores[0] ? "%.2f / **%.2f**" : "%.2f / %.2f",
                scores[0],
                peer));
      }
      summary.add(known.name(), row);
    }
    cells.save(file("accuracy-" + set + "-cells.csv"));
    report("accuracy-" + set + "-by-d", summary);
    Table overall = new Table("%.2f", set, ESTIMATORS);
    overall.add("score", geometricMean(all));
    overall.add(
        "no cell below 1",
        geometricMean(
            all.stream()
                .map(row -> Arrays.stream(row).map(x -> Math.max(1, x)).toArray())
                .toList()));
    report("accuracy-" + set, overall);
  }

  private double[] scores(Case known, int rows, int d) {
    double[][] errors =
        repeat(
            "accuracy " + known.name() + " d=" + d + " T=" + rows,
            trials(20),
            draws -> errors(known, rows, d, draws));
    double s = rmse(errors[0], 0);
    return Arrays.stream(errors)
        .skip(1)
        .mapToDouble(each -> Math.hypot(Math.sqrt(rows) * rmse(each, 0), s) / Math.max(s, 0.5))
        .toArray();
  }
}
