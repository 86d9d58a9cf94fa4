package org.ensent.bench.wild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.data.Line;
import org.ensent.internal.math.Vectors;

/** The random pieces that wild densities are built from. */
public final class Parts {
  private Parts() {}

  /** A distribution of about unit spread: skewed, heavy-tailed, bounded or of several modes. */
  static Line shape(Draws draws) {
    return switch (draws.below(10)) {
      case 0, 1 -> Line.GAUSSIAN;
      case 2 -> Line.student(draws.between(3, 10)).moved(0, 0.8);
      case 3 -> Line.LAPLACE.moved(0, 0.7);
      case 4 -> Line.GUMBEL.moved(-0.45, 0.8);
      case 5 -> {
        double order = draws.logBetween(1, 8);
        yield Line.gamma(order).moved(-Math.sqrt(order), 1 / Math.sqrt(order));
      }
      case 6 -> draws.below(2) == 0 ? Line.UNIFORM.moved(-1.7, 3.4) : Line.LOGISTIC.moved(0, 0.55);
      case 7 -> Line.beta(draws.between(1, 5), draws.between(1, 5)).moved(-2.5, 5);
      default -> {
        Line first = bump(draws).mixed(draws.between(0.2, 0.8), bump(draws));
        yield draws.below(3) == 0 ? first.mixed(0.7, bump(draws)) : first;
      }
    };
  }

  private static Line bump(Draws draws) {
    return Line.GAUSSIAN.moved(draws.between(-1.5, 1.5), draws.logBetween(0.25, 0.9));
  }

  /** A smooth function of some columns, of about unit size: a sum of ridges and products. */
  static ToDoubleFunction<double[]> function(int[] inputs, double roughness, Draws draws) {
    List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
    int count = 1 + draws.below(4);
    for (int i = 0; i < count; i++) {
      ToDoubleFunction<double[]> ridge = ridge(inputs, draws);
      ToDoubleFunction<double[]> other = ridge(inputs, draws);
      double speed = roughness * draws.between(0.6, 1.6);
      double phase = draws.between(-1.5, 1.5);
      double size = (draws.below(2) == 0 ? 1 : -1) * draws.between(0.6, 1.6) / Math.sqrt(count);
      ToDoubleFunction<double[]> term =
          switch (draws.below(6)) {
            case 0, 1 -> row -> 1.3 * Math.sin(speed * ridge.applyAsDouble(row) + 2 * phase);
            case 2, 3 -> row -> 1.3 * Math.tanh(speed * ridge.applyAsDouble(row) + phase / 2);
            case 4 -> row -> 1.5 * Math.hypot(1 / speed, ridge.applyAsDouble(row) + phase) - 2;
            default ->
                row -> ridge.applyAsDouble(row) * Math.tanh(other.applyAsDouble(row) + phase);
          };
      terms.add(row -> size * term.applyAsDouble(row));
    }
    return row -> {
      double sum = 0;
      for (ToDoubleFunction<double[]> term : terms) {
        sum += term.applyAsDouble(row);
      }
      return sum;
    };
  }

  private static ToDoubleFunction<double[]> ridge(int[] inputs, Draws draws) {
    double[] direction = direction(inputs.length, draws);
    return row -> Vectors.dot(direction, Vectors.select(row, inputs));
  }

  private static double[] direction(int d, Draws draws) {
    double[] direction = DoubleStream.generate(draws::gaussian).limit(d).toArray();
    Vectors.scale(direction, 1 / Math.sqrt(Vectors.dot(direction, direction)));
    return direction;
  }

  /** A uniformly random rotation. */
  public static double[][] rotation(int d, Draws draws) {
    double[][] axes = new double[d][];
    for (int j = 0; j < d; j++) {
      axes[j] = direction(d, draws);
      for (int k = 0; k < j; k++) {
        Vectors.addMultiple(axes[j], -Vectors.dot(axes[j], axes[k]), axes[k]);
      }
      Vectors.scale(axes[j], 1 / Math.sqrt(Vectors.dot(axes[j], axes[j])));
    }
    return axes;
  }

  static Law rotated(Law law, int d, Draws draws) {
    double[][] axes = rotation(d, draws);
    return law.rearranged(row -> Vectors.dots(row, axes, d), row -> Vectors.combine(axes, row));
  }

  /** Some columns are shifted by smooth functions of the others, which keeps every volume. */
  static Law sheared(Law law, int d, double strength, Draws draws) {
    int[] order = draws.permutation(d);
    int fixed = Math.max(1, (d + draws.below(2)) / 2);
    boolean dense = draws.below(2) == 0;
    List<ToDoubleFunction<double[]>> shifts = new ArrayList<>();
    for (int j = fixed; j < d; j++) {
      int[] inputs =
          Arrays.stream(draws.permutation(fixed))
              .limit(dense ? fixed : 2)
              .map(i -> order[i])
              .toArray();
      shifts.add(function(inputs, 1, draws));
    }
    DoubleFunction<UnaryOperator<double[]>> shear =
        factor ->
            row -> {
              double[] moved = row.clone();
              for (int j = fixed; j < d; j++) {
                moved[order[j]] += factor * shifts.get(j - fixed).applyAsDouble(row);
              }
              return moved;
            };
    return law.rearranged(shear.apply(strength), shear.apply(-strength));
  }

  /** Each column is skewed, and its tails stretched or squeezed, by sinh(a·asinh x + b). */
  static Law bent(Law law, int d, Draws draws) {
    double strength = draws.uniform();
    double[] a =
        DoubleStream.generate(() -> Math.exp(strength * draws.between(-0.4, 0.6)))
            .limit(d)
            .toArray();
    double[] b = DoubleStream.generate(() -> strength * draws.between(-1, 1)).limit(d).toArray();
    return new Law(
        law.sampler()
            .andThen(
                (unused, row) -> Arrays.setAll(row, j -> Math.sinh(a[j] * asinh(row[j]) + b[j]))),
        row -> {
          double[] source = new double[d];
          double logSlope = 0;
          for (int j = 0; j < d; j++) {
            source[j] = Math.sinh((asinh(row[j]) - b[j]) / a[j]);
            logSlope += Math.log(a[j] * Math.hypot(1, row[j]) / Math.hypot(1, source[j]));
          }
          return law.at(source) + logSlope;
        });
  }

  public static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.hypot(1, x)), x);
  }

  /** Each column in a random unit. */
  static Law stretched(Law law, int d, double most, Draws draws) {
    double[] units =
        DoubleStream.generate(() -> draws.logBetween(1 / most, most)).limit(d).toArray();
    double logVolume = Arrays.stream(units).map(Math::log).sum();
    return new Law(
        law.sampler().andThen((unused, row) -> Arrays.setAll(row, j -> units[j] * row[j])),
        row ->
            law.at(IntStream.range(0, d).mapToDouble(j -> row[j] / units[j]).toArray())
                + logVolume);
  }
}
