package org.ensent.bench.data;

import static org.ensent.bench.data.Law.chain;
import static org.ensent.bench.data.Line.GAUSSIAN;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;

/**
 * Distributions that the light estimator was not developed on, except for the sorted uniforms. Keep
 * it so. Three each are correlated, heavy-tailed, skewed, bounded and clustered.
 */
final class UnseenCases {
  private UnseenCases() {}

  static List<Case> all() {
    return List.of(
        new Case("one factor", false, oneFactor(0.6)),
        new Case(
            "AR(2) of Laplace steps",
            false,
            chain((x, j) -> Line.LAPLACE.moved(0.9 * before(x, j, 1) - 0.4 * before(x, j, 2), 1))),
        new Case(
            "sinh of correlated normals",
            false,
            Law.gaussian(-0.7)
                .mapped(
                    Math::sinh,
                    y -> Math.copySign(Math.log(Math.abs(y) + Math.hypot(y, 1)), y),
                    z -> Math.log(Math.cosh(z)))),
        new Case("sums of Student t(3)", false, summed(Law.student(3))),
        new Case(
            "volatile t(5) steps",
            false,
            chain(
                (x, j) ->
                    Line.student(5)
                        .moved(
                            0,
                            0.5
                                + 0.3 * Math.abs(before(x, j, 1))
                                + 0.2 * Math.abs(before(x, j, 2))))),
        new Case("spherical Laplace", false, Law.spherical(Line::gamma)),
        new Case("skew-normal", false, skewNormal(5)),
        new Case(
            "cascade of Gamma(3)",
            false,
            chain((x, j) -> Line.gamma(3).moved(0, j == 0 ? 1 : Math.pow(x[j - 1], 0.6)))),
        new Case(
            "Gumbel with a common cause",
            false,
            chain((x, j) -> Line.GUMBEL.moved(j == 0 ? 0 : x[0], 1))),
        new Case(
            "sorted uniforms",
            true,
            chain(
                (x, j) -> Line.beta(1, x.length - j).moved(before(x, j, 1), 1 - before(x, j, 1)))),
        new Case(
            "Beta urn",
            true,
            chain(
                (x, j) -> {
                  double share = Arrays.stream(x, 0, j).average().orElse(0.5);
                  return Line.beta(1 + 4 * share, 5 - 4 * share);
                })),
        new Case("cross-polytope", false, crossPolytope()),
        new Case(
            "three Student clusters",
            false,
            Law.student(8)
                .mixed(
                    0.4,
                    summed(Law.student(8))
                        .moved(4, 0.5)
                        .mixed(0.5, Law.student(8).moved(-3, 0.6)))),
        new Case(
            "a wide cluster of 5%",
            false, Law.gaussian(0.5).mixed(0.95, Law.gaussian(0).moved(3, 3))),
        new Case(
            "two regimes",
            false,
            chain(
                (x, j) ->
                    GAUSSIAN
                        .moved(1.5, 0.6)
                        .mixed(
                            0.5 + 0.35 * Math.signum(before(x, j, 1)), GAUSSIAN.moved(-1.5, 1)))));
  }

  private static double before(double[] row, int column, int steps) {
    return column < steps ? 0 : row[column - steps];
  }

  /** Standard normal columns, each pair with this correlation. */
  private static Law oneFactor(double rho) {
    return chain(
        (x, j) -> {
          double slope = rho / (1 + (j - 1) * rho);
          return GAUSSIAN.moved(
              slope * Arrays.stream(x, 0, j).sum(), Math.sqrt(1 - j * rho * slope));
        });
  }

  /** Each column becomes the sum of those up to it. */
  private static Law summed(Law steps) {
    return steps.rearranged(
        x ->
            IntStream.range(0, x.length)
                .mapToDouble(j -> Arrays.stream(x, 0, j + 1).sum())
                .toArray(),
        x -> IntStream.range(0, x.length).mapToDouble(j -> x[j] - before(x, j, 1)).toArray());
  }

  /** Azzalini's 2 φ(x) Φ(α u), where u is the row's part along the diagonal. */
  private static Law skewNormal(double alpha) {
    Law normal = Law.independent(GAUSSIAN);
    return new Law(
        normal
            .sampler()
            .andThen(
                (draws, row) ->
                    Vectors.scale(row, draws.gaussian() < alpha * diagonal(row) ? 1 : -1)),
        row -> normal.at(row) - Math.log(2 * Normal.cdf(alpha * diagonal(row))));
  }

  private static double diagonal(double[] row) {
    return Vectors.sum(row) / Math.sqrt(row.length);
  }

  /** Uniform where the absolute values add up to less than 1. */
  private static Law crossPolytope() {
    return new Law(
        (draws, row) -> {
          Arrays.setAll(row, j -> Line.LAPLACE.draw(draws));
          Vectors.scale(row, 1 / (length(row) + draws.gamma(1)));
        },
        row ->
            length(row) < 1
                ? row.length * Math.log(2) - LogGamma.value(row.length + 1)
                : Double.POSITIVE_INFINITY);
  }

  private static double length(double[] row) {
    return Arrays.stream(row).map(Math::abs).sum();
  }
}
