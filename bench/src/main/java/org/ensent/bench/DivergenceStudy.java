package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.ensent.Divergence;
import org.ensent.bench.data.Law;
import org.ensent.bench.data.Line;
import org.ensent.internal.math.Normal;
import picocli.CommandLine.Command;

@Command(
    name = "divergence",
    description = "The divergence against the plain neighbour-ratio estimators.")
final class DivergenceStudy extends Study {
  private record Pair(String name, Law p, Law q, IntToDoubleFunction truth) {}

  private static List<Pair> pairs() {
    Law standard = Law.gaussian(0);
    double betaEntropy = LogBeta.value(2, 2) - 2 * Digamma.value(2) + 2 * Digamma.value(4);
    return List.of(
        new Pair("equal Gaussians", standard, standard, d -> 0),
        new Pair(
            "shifted Gaussian",
            Law.chain((row, j) -> Line.GAUSSIAN.moved(1 / Math.sqrt(row.length), 1)),
            standard,
            d -> 0.5),
        new Pair(
            "narrower Gaussian",
            Law.independent(Line.GAUSSIAN.moved(0, 0.7)),
            standard,
            d -> d * ((0.49 - 1) / 2 - Math.log(0.7))),
        new Pair(
            "correlated Gaussian", Law.gaussian(0.6), standard, d -> -(d - 1) * Math.log(0.64) / 2),
        new Pair(
            "exponentials",
            Law.independent(Line.gamma(1)),
            Law.independent(Line.gamma(1).moved(0, 1.5)),
            d -> d * (Math.log(1.5) + 1 / 1.5 - 1)),
        new Pair(
            "Beta(2,2) from uniform",
            Law.independent(Line.beta(2, 2)),
            Law.independent(Line.UNIFORM),
            d -> -d * betaEntropy),
        new Pair(
            "Gaussian from Laplace",
            standard,
            Law.independent(Line.LAPLACE),
            d -> d * (Math.log(2) + Math.sqrt(2 / Math.PI) - Normal.surprisal(1))));
  }

  @Override
  public void run() {
    Table table = new Table("%.3f", "pair", "Ensent", "1-NN", "4-NN");
    List<double[]> all = new ArrayList<>();
    for (Pair pair : pairs()) {
      all.add(
          mean(
              (small ? Stream.of(1) : Stream.of(1, 2, 4, 6, 10))
                  .map(
                      d ->
                          rmse(
                              repeat(
                                  "divergence " + pair.name + " d=" + d,
                                  trials(20),
                                  draws -> {
                                    double[][] p = pair.p.sample(2000, d, draws);
                                    double[][] q = pair.q.sample(3000, d, draws);
                                    return DoubleStream.concat(
                                            DoubleStream.of(
                                                lean(Divergence.kullbackLeibler())
                                                    .estimate(p, q)
                                                    .value()),
                                            Arrays.stream(Peers.divergences(p, q)))
                                        .toArray();
                                  }),
                              pair.truth.applyAsDouble(d)))
                  .toList()));
      table.add(pair.name, all.get(all.size() - 1));
    }
    table.add("mean", mean(all));
    report("divergence", table);
  }
}
