package org.ensent.bench.data;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;

/** A distribution of rows of any length: how to draw one, and −ln f at one. */
public record Law(BiConsumer<Draws, double[]> sampler, ToDoubleFunction<double[]> surprisal) {
  /** The distribution of column j, given the columns before it. */
  public interface Conditional {
    Line of(double[] row, int column);
  }

  public static Law chain(Conditional next) {
    return new Law(
        (draws, row) -> Arrays.setAll(row, j -> next.of(row, j).draw(draws)),
        row -> {
          double sum = 0;
          for (int j = 0; j < row.length; j++) {
            sum += next.of(row, j).at(row[j]);
          }
          return sum;
        });
  }

  /** Independent columns that take these distributions in turn. */
  public static Law independent(Line... lines) {
    return chain((row, j) -> lines[j % lines.length]);
  }

  /** Standard Gaussian columns with correlation ρ^|i − j|. */
  public static Law gaussian(double rho) {
    return chain(
        (row, j) ->
            j == 0
                ? Line.GAUSSIAN
                : Line.GAUSSIAN.moved(rho * row[j - 1], Math.sqrt(1 - rho * rho)));
  }

  /** The paper's p Beta(a, a)^d + (1 − p) uniform. */
  public static Law betaMixture(double a, double p) {
    return independent(Line.beta(a, a)).mixed(p, independent(Line.UNIFORM));
  }

  public static Law student(double freedom) {
    return new Law(
        (draws, row) -> {
          double scale = Math.sqrt(freedom / 2 / draws.gamma(freedom / 2));
          Arrays.setAll(row, j -> scale * draws.gaussian());
        },
        row ->
            LogGamma.value(freedom / 2)
                - LogGamma.value((freedom + row.length) / 2)
                + row.length / 2.0 * Math.log(freedom * Math.PI)
                + (freedom + row.length) / 2 * Math.log1p(Vectors.dot(row, row) / freedom));
  }

  /** A uniform direction times a radius whose distribution may depend on d. */
  public static Law spherical(IntFunction<Line> radius) {
    return new Law(
        (draws, row) -> {
          Arrays.setAll(row, j -> draws.gaussian());
          Vectors.scale(
              row, radius.apply(row.length).draw(draws) / Math.sqrt(Vectors.dot(row, row)));
        },
        row -> {
          double r = Math.sqrt(Vectors.dot(row, row));
          int d = row.length;
          return radius.apply(d).at(r)
              + Math.log(2)
              + d / 2.0 * Math.log(Math.PI)
              - LogGamma.value(d / 2.0)
              + (d - 1) * Math.log(r);
        });
  }

  public Law mixed(double share, Law other) {
    return new Law(
        (draws, row) -> (draws.uniform() < share ? this : other).sampler.accept(draws, row),
        row -> -Math.log(share * Math.exp(-at(row)) + (1 - share) * Math.exp(-other.at(row))));
  }

  /** Each value through a rising map, given its inverse and the logarithm of its slope. */
  Law mapped(DoubleUnaryOperator map, DoubleUnaryOperator inverse, DoubleUnaryOperator logSlope) {
    return new Law(
        sampler.andThen((draws, row) -> Arrays.setAll(row, j -> map.applyAsDouble(row[j]))),
        row -> {
          double[] source = Arrays.stream(row).map(inverse).toArray();
          return at(source) + Arrays.stream(source).map(logSlope).sum();
        });
  }

  /** Each row through a map that keeps volumes. */
  public Law rearranged(UnaryOperator<double[]> map, UnaryOperator<double[]> inverse) {
    return new Law(
        sampler.andThen((draws, row) -> System.arraycopy(map.apply(row), 0, row, 0, row.length)),
        row -> at(inverse.apply(row)));
  }

  /** This law for the first columns, and independently another for the rest. */
  public Law beside(int columns, Law other) {
    return new Law(
        (draws, row) -> {
          System.arraycopy(sample(1, columns, draws)[0], 0, row, 0, columns);
          System.arraycopy(
              other.sample(1, row.length - columns, draws)[0],
              0,
              row,
              columns,
              row.length - columns);
        },
        row ->
            at(Arrays.copyOf(row, columns))
                + other.at(Arrays.copyOfRange(row, columns, row.length)));
  }

  Law moved(double centre, double scale) {
    return mapped(x -> centre + scale * x, x -> (x - centre) / scale, x -> Math.log(scale));
  }

  /**
   * Turns each pair of neighbouring axes in turn, by an angle that may depend on the row's length.
   */
  Law turned(DoubleUnaryOperator angleAtRadius) {
    ToDoubleFunction<double[]> angle =
        row -> angleAtRadius.applyAsDouble(Math.sqrt(Vectors.dot(row, row)));
    return new Law(
        sampler.andThen(
            (draws, row) -> {
              for (int j = 1; j < row.length; j++) {
                turn(row, j - 1, angle.applyAsDouble(row));
              }
            }),
        row -> {
          double[] source = row.clone();
          for (int j = row.length - 1; j > 0; j--) {
            turn(source, j - 1, -angle.applyAsDouble(row));
          }
          return at(source);
        });
  }

  /** Turns an axis towards the next. */
  public static void turn(double[] row, int axis, double angle) {
    double first = row[axis];
    row[axis] = Math.cos(angle) * first - Math.sin(angle) * row[axis + 1];
    row[axis + 1] = Math.sin(angle) * first + Math.cos(angle) * row[axis + 1];
  }

  public double at(double[] row) {
    return surprisal.applyAsDouble(row);
  }

  public double[][] sample(int rows, int columns, Draws draws) {
    double[][] sample = new double[rows][columns];
    for (double[] row : sample) {
      sampler.accept(draws, row);
    }
    return sample;
  }

  /** Of −ln f on a sample. */
  public Moments surprisals(double[][] sample) {
    return Moments.of(Arrays.stream(sample).mapToDouble(surprisal).toArray());
  }
}
