package org.ensent.bench.data;

import static org.ensent.bench.data.Law.chain;
import static org.ensent.bench.data.Law.independent;
import static org.ensent.bench.data.Line.GAUSSIAN;
import static org.ensent.bench.data.Line.UNIFORM;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.Support;
import org.ensent.internal.math.Normal;

/**
 * A named distribution of the entropy studies.
 *
 * @param onCube whether it lives on [0, 1]^d, and the estimators are told so
 */
public record Case(String name, boolean onCube, Law law) {
  public Support support() {
    return onCube ? Support.cube(0, 1) : Support.unknown();
  }

  /** The sets by name. */
  public static List<Case> set(String name) {
    return switch (name) {
      case "fourteen" -> fourteen();
      case "development" -> development();
      case "held-out" -> heldOut();
      case "unseen" -> UnseenCases.all();
      default ->
          throw new IllegalArgumentException(
              "the sets are fourteen, development, held-out and unseen, not " + name);
    };
  }

  private static List<Case> fourteen() {
    double mass = Normal.cdf(0.7 / 0.3) - Normal.cdf(-1);
    Line cut = Line.onUnit(x -> Math.exp(-GAUSSIAN.moved(0.3, 0.3).at(x)) / mass, 1.7);
    return List.of(
        new Case("0.8 Beta(6,6) + uniform", true, Law.betaMixture(6, 0.8)),
        new Case("0.5 Beta(3,3) + uniform", true, Law.betaMixture(3, 0.5)),
        new Case("uniform", true, independent(UNIFORM)),
        new Case("cut Gaussian", true, independent(cut)),
        new Case("Beta(2,5)", true, independent(Line.beta(2, 5))),
        new Case(
            "walk modulo 1",
            true,
            chain(
                (x, j) ->
                    j == 0
                        ? UNIFORM
                        : Line.onUnit(y -> 1 + 0.8 * Math.cos(2 * Math.PI * (y - x[j - 1])), 1.8))),
        new Case(
            "Gaussian copula",
            true,
            Law.gaussian(0.5).mapped(Normal::cdf, Normal::quantile, z -> -Normal.surprisal(z))),
        new Case("Gaussian", false, independent(GAUSSIAN)),
        new Case("correlated Gaussian", false, Law.gaussian(0.8)),
        new Case("Student t(5)", false, Law.student(5)),
        new Case("exponential", false, independent(Line.gamma(1))),
        new Case(
            "two Gaussians",
            false,
            independent(GAUSSIAN)
                .mixed(0.7, chain((x, j) -> GAUSSIAN.moved(4 / Math.sqrt(x.length), 0.5)))),
        new Case(
            "bananas",
            false,
            chain((x, j) -> j % 2 == 0 ? GAUSSIAN : GAUSSIAN.moved(x[j - 1] * x[j - 1] / 2, 0.5))),
        new Case("Gamma(3)", false, independent(Line.gamma(3))));
  }

  /** More distributions to develop {@code auto} on, most of them beyond its models. */
  private static List<Case> development() {
    return List.of(
        new Case("Clayton copula", true, clayton(1)),
        new Case(
            "Dirichlet",
            true,
            chain(
                (x, j) ->
                    Line.beta(2, 2.0 * (x.length - j)).moved(0, 1 - Arrays.stream(x, 0, j).sum()))),
        new Case(
            "two Beta clusters",
            true,
            independent(Line.beta(2, 6)).mixed(0.4, independent(Line.beta(5, 2), Line.beta(1, 2)))),
        new Case(
            "product of all",
            true,
            chain(
                (x, j) ->
                    j + 1 < x.length
                        ? UNIFORM
                        : Line.onUnit(
                            y -> 1 + 0.9 * Math.cos(2 * Math.PI * (y + x[0] + (j > 1 ? x[1] : 0))),
                            1.9))),
        new Case(
            "arcsine and steps",
            true,
            independent(Line.beta(0.5, 0.5), UNIFORM.mixed(0.5, UNIFORM.moved(0.2, 0.3)))),
        new Case(
            "correlated log-normal", false, Law.gaussian(0.6).mapped(Math::exp, Math::log, z -> z)),
        new Case("turned Laplace", false, independent(Line.LAPLACE).turned(r -> 0.6)),
        new Case("turned cube", false, independent(UNIFORM).turned(r -> 0.5)),
        new Case(
            "Cauchy and bimodal",
            false,
            independent(Line.student(1), GAUSSIAN.mixed(0.6, GAUSSIAN.moved(4, 0.4)))),
        new Case("shell", false, Law.spherical(d -> Line.gamma(40))),
        new Case(
            "funnel",
            false,
            chain((x, j) -> j == 0 ? GAUSSIAN : GAUSSIAN.moved(0, Math.exp(0.7 * x[0])))),
        new Case(
            "sine chain",
            false,
            chain((x, j) -> j == 0 ? GAUSSIAN : GAUSSIAN.moved(1.5 * Math.sin(2 * x[j - 1]), 0.5))),
        new Case("swirl", false, independent(GAUSSIAN, GAUSSIAN.moved(0, 0.4)).turned(r -> r)),
        new Case(
            "products",
            false,
            chain(
                (x, j) ->
                    j < 2
                        ? Line.LOGISTIC
                        : GAUSSIAN.moved(2 * Math.tanh(x[j - 1] * x[j - 2] / 2), 1))),
        new Case(
            "three skewed clusters",
            false,
            independent(Line.gamma(2))
                .mixed(
                    0.5,
                    Law.student(4).moved(-3, 0.7).mixed(0.6, Law.gaussian(-0.7).moved(5, 1)))));
  }

  /** Distributions that {@code auto} was not developed on. Keep it so. */
  private static List<Case> heldOut() {
    return List.of(
        new Case(
            "triangular",
            true,
            independent(Line.onUnit(x -> x < 0.3 ? x / 0.15 : (1 - x) / 0.35, 2))),
        new Case(
            "FGM chain",
            true,
            chain(
                (x, j) ->
                    j == 0
                        ? UNIFORM
                        : Line.onUnit(y -> 1 + 0.9 * (1 - 2 * y) * (1 - 2 * x[j - 1]), 1.9))),
        new Case(
            "Beta chain",
            true,
            chain(
                (x, j) ->
                    j == 0 ? Line.beta(2, 2) : Line.beta(1 + 5 * x[j - 1], 6 - 5 * x[j - 1]))),
        new Case(
            "nested cubes",
            true,
            independent(UNIFORM).mixed(0.5, independent(UNIFORM.moved(0.1, 0.6)))),
        new Case(
            "logistic Student",
            true,
            Law.student(6)
                .mapped(
                    z -> 1 / (1 + Math.exp(-z)),
                    u -> Math.log(u / (1 - u)),
                    z -> -Line.LOGISTIC.at(z))),
        new Case(
            "ripples",
            true,
            independent(Line.onUnit(x -> 1 + 0.7 * Math.sin(6 * Math.PI * x), 1.7))),
        new Case(
            "Gumbel, t(3), Gamma(0.7)",
            false,
            independent(Line.GUMBEL, Line.student(3), Line.gamma(0.7))),
        new Case("ball", false, Law.spherical(d -> Line.beta(d, 1))),
        new Case(
            "ARCH",
            false,
            chain(
                (x, j) ->
                    j == 0
                        ? GAUSSIAN
                        : GAUSSIAN.moved(0, Math.sqrt(0.3 + 0.7 * x[j - 1] * x[j - 1])))),
        new Case(
            "sums of Gamma(2)",
            false,
            chain((x, j) -> Line.gamma(2).moved(j == 0 ? 0 : 0.7 * x[j - 1], 1))),
        new Case("crossed Gaussians", false, Law.gaussian(0.8).mixed(0.5, Law.gaussian(-0.8))),
        new Case(
            "multivariate Pareto",
            false,
            chain((x, j) -> lomax(3 + j).moved(0, 1 + Arrays.stream(x, 0, j).sum()))),
        new Case(
            "forks",
            false,
            chain(
                (x, j) ->
                    j == 0
                        ? GAUSSIAN
                        : GAUSSIAN
                            .moved(x[j - 1] / 2 + 1, 0.5)
                            .mixed(0.5, GAUSSIAN.moved(-x[j - 1] / 2 - 1, 0.5)))),
        new Case(
            "turned bananas",
            false,
            chain((x, j) -> j % 2 == 0 ? GAUSSIAN : Line.LOGISTIC.moved(Math.abs(x[j - 1]), 0.3))
                .turned(r -> 0.8)));
  }

  private static Line lomax(double shape) {
    return new Line(
        draws -> Math.pow(draws.uniform(), -1 / shape) - 1,
        x -> (shape + 1) * Math.log1p(x) - Math.log(shape));
  }

  private static Law clayton(double theta) {
    return new Law(
        (draws, row) -> {
          double frailty = draws.gamma(1 / theta);
          Arrays.setAll(row, j -> Math.pow(1 - Math.log(draws.uniform()) / frailty, -1 / theta));
        },
        row ->
            (1 / theta + row.length)
                    * Math.log1p(Arrays.stream(row).map(u -> Math.pow(u, -theta) - 1).sum())
                + IntStream.range(0, row.length)
                    .mapToDouble(j -> (1 + theta) * Math.log(row[j]) - Math.log1p(j * theta))
                    .sum());
  }
}
