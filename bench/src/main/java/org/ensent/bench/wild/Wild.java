package org.ensent.bench.wild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.data.Line;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/** The kinds of wild density. Each new stream of draws gives a new density. */
public enum Wild {
  /** Shaped like some columns of a real table, and then bent. */
  TWINS,
  /** Each column is a function of up to three earlier ones, plus noise whose size varies. */
  EQUATIONS,
  /** Independent columns, twice rotated and sheared. */
  WARPED,
  /** Shares of a whole, and uniform densities on turned ellipsoids and boxes. */
  EDGES,
  /** A few clusters, each of its own shape, size and direction. */
  CLUSTERS,
  /** Independent columns of random shapes, or correlated Gaussian ones, bent. */
  TAME,

  /** A box of higher density inside a uniform or a Gaussian body, so that the density jumps. */
  JUMPS;

  /** The density, for rows of d columns alone. */
  public Law draw(int d, List<RealTable> tables, Draws draws) {
    return switch (this) {
      case TWINS -> Parts.bent(Twins.of(tables, d, draws), d, draws);
      case EQUATIONS ->
          draws.below(4) == 0 ? Parts.bent(equations(d, draws), d, draws) : equations(d, draws);
      case WARPED -> warped(d, draws);
      case EDGES -> edges(d, draws);
      case JUMPS -> jumps(d, draws);
      case TAME -> tame(d, draws);
      case CLUSTERS ->
          Parts.bent(clusters(d, 2 + draws.below(7), draws.between(0.5, 2.5), draws), d, draws);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Law equations(int d, Draws draws) {
    double roughness = draws.logBetween(0.7, 1.8);
    double noisiness = draws.logBetween(0.2, 0.7);
    double unevenness = draws.between(0.1, 0.6);
    List<Function<double[], Line>> columns = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      Line noise = Parts.shape(draws);
      if (j == 0) {
        columns.add(row -> noise);
      } else {
        int[] parents = Arrays.stream(draws.permutation(j)).limit(1L + draws.below(3)).toArray();
        ToDoubleFunction<double[]> mean = Parts.function(parents, roughness, draws);
        ToDoubleFunction<double[]> logSize = Parts.function(parents, 1, draws);
        double size = noisiness * draws.logBetween(0.5, 2);
        columns.add(
            row ->
                noise.moved(
                    mean.applyAsDouble(row),
                    size * Math.exp(unevenness * 2 * Math.tanh(logSize.applyAsDouble(row) / 2))));
      }
    }
    int[] order = draws.permutation(d);
    int[] inverse = Sorting.order(d, j -> order[j]);
    return Law.chain((row, j) -> columns.get(j).apply(row))
        .rearranged(row -> Vectors.select(row, order), row -> Vectors.select(row, inverse));
  }

  private static Law independent(int d, Draws draws) {
    return Law.independent(Stream.generate(() -> Parts.shape(draws)).limit(d).toArray(Line[]::new));
  }

  private static Law tame(int d, Draws draws) {
    return switch (draws.below(4)) {
      case 0 -> independent(d, draws);
      case 1 ->
          Parts.rotated(
              Parts.stretched(Law.student(draws.logBetween(4, 50)), d, 2, draws), d, draws);
      default -> Parts.bent(Law.gaussian(draws.between(0, 0.9)), d, draws);
    };
  }

  private static Law warped(int d, Draws draws) {
    double strength = draws.logBetween(0.35, 1.2);
    Law law = Parts.stretched(independent(d, draws), d, draws.between(1, 2), draws);
    for (int round = 0; round < 2; round++) {
      law = Parts.sheared(Parts.rotated(law, d, draws), d, strength, draws);
    }
    return law;
  }

  private static Law edges(int d, Draws draws) {
    int kind = draws.below(3);
    if (kind == 0) {
      double least = draws.logBetween(0.7, 2);
      double[] orders =
          DoubleStream.generate(() -> draws.logBetween(least, 4 * least)).limit(d + 1L).toArray();
      List<Line> shares =
          IntStream.range(0, d)
              .mapToObj(j -> Line.beta(orders[j], Arrays.stream(orders, j + 1, d + 1).sum()))
              .toList();
      return Law.chain((row, j) -> shares.get(j).moved(0, 1 - Arrays.stream(row, 0, j).sum()));
    }
    Law body = kind == 1 ? Law.independent(Line.UNIFORM) : Law.spherical(unused -> Line.beta(d, 1));
    return Parts.rotated(Parts.stretched(body, d, draws.between(1, 4), draws), d, draws);
  }

  private static Law jumps(int d, Draws draws) {
    Line whole = draws.below(2) == 0 ? Line.UNIFORM.moved(-2, 4) : Line.GAUSSIAN;
    int narrowed = 1 + draws.below(d);
    Line[] sides = new Line[d];
    for (int j = 0; j < d; j++) {
      double width = draws.between(1.5, 3);
      sides[j] = j < narrowed ? Line.UNIFORM.moved(draws.between(-2, 2 - width), width) : whole;
    }
    Law law = Law.independent(sides).mixed(draws.between(0.2, 0.7), Law.independent(whole));
    return draws.below(3) == 0 ? Parts.rotated(law, d, draws) : law;
  }

  private static Law clusters(int d, int count, double distance, Draws draws) {
    Law body = draws.below(2) == 0 ? independent(d, draws) : Law.student(draws.logBetween(4, 30));
    body = draws.below(3) == 0 ? Parts.sheared(body, d, 0.6, draws) : body;
    double[] centre = DoubleStream.generate(() -> distance * draws.gaussian()).limit(d).toArray();
    DoubleFunction<UnaryOperator<double[]>> shift =
        sign -> row -> IntStream.range(0, d).mapToDouble(j -> row[j] + sign * centre[j]).toArray();
    Law cluster =
        Parts.rotated(Parts.stretched(body, d, 2.5, draws), d, draws)
            .rearranged(shift.apply(1), shift.apply(-1));
    return count == 1
        ? cluster
        : cluster.mixed(draws.between(0.4, 1.4) / count, clusters(d, count - 1, distance, draws));
  }
}
