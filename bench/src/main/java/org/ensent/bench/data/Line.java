package org.ensent.bench.data;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ensent.internal.math.Normal;

/** A distribution of one variable. */
public record Line(ToDoubleFunction<Draws> sampler, DoubleUnaryOperator surprisal) {
  public static final Line UNIFORM =
      new Line(Draws::uniform, x -> x >= 0 && x <= 1 ? 0 : Double.POSITIVE_INFINITY);
  public static final Line GAUSSIAN = new Line(Draws::gaussian, Normal::surprisal);
  public static final Line LAPLACE =
      new Line(
          draws -> {
            double first = draws.uniform();
            return Math.log(first / draws.uniform());
          },
          x -> Math.abs(x) + Math.log(2));
  public static final Line LOGISTIC =
      new Line(draws -> Math.log(1 / draws.uniform() - 1), x -> 2 * Math.log(2 * Math.cosh(x / 2)));
  public static final Line GUMBEL =
      new Line(draws -> -Math.log(-Math.log(draws.uniform())), x -> x + Math.exp(-x));

  public static Line beta(double a, double b) {
    double constant = LogBeta.value(a, b);
    return new Line(
        draws -> draws.beta(a, b),
        x ->
            x > 0 && x < 1
                ? constant - (a - 1) * Math.log(x) - (b - 1) * Math.log1p(-x)
                : Double.POSITIVE_INFINITY);
  }

  public static Line gamma(double shape) {
    double constant = LogGamma.value(shape);
    return new Line(
        draws -> draws.gamma(shape),
        x -> x > 0 ? constant + x - (shape - 1) * Math.log(x) : Double.POSITIVE_INFINITY);
  }

  public static Line student(double freedom) {
    double constant = LogBeta.value(0.5, freedom / 2) + Math.log(freedom) / 2;
    return new Line(
        draws -> draws.gaussian() / Math.sqrt(2 * draws.gamma(freedom / 2) / freedom),
        x -> constant + (freedom + 1) / 2 * Math.log1p(x * x / freedom));
  }

  /** By rejection: a density on [0, 1] that stays below {@code peak}. */
  static Line onUnit(DoubleUnaryOperator density, double peak) {
    return new Line(
        draws -> {
          double x;
          do {
            x = draws.uniform();
          } while (peak * draws.uniform() > density.applyAsDouble(x));
          return x;
        },
        x -> -Math.log(density.applyAsDouble(x)));
  }

  public Line moved(double centre, double scale) {
    return new Line(
        draws -> centre + scale * draw(draws), x -> at((x - centre) / scale) + Math.log(scale));
  }

  public Line mixed(double share, Line other) {
    return new Line(
        draws -> draws.uniform() < share ? draw(draws) : other.draw(draws),
        x -> -Math.log(share * Math.exp(-at(x)) + (1 - share) * Math.exp(-other.at(x))));
  }

  public double draw(Draws draws) {
    return sampler.applyAsDouble(draws);
  }

  /** −ln f. */
  public double at(double x) {
    return surprisal.applyAsDouble(x);
  }
}
