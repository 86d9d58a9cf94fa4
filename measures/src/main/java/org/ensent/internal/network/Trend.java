package org.ensent.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Lag;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.series.Series;

/** Tells a series that follows a smooth curve in time from one that wanders, and from neither. */
final class Trend {
  private static final int HIGHEST_DEGREE = 12;
  private static final int ROWS_PER_DEGREE = 30;

  /** A trend must add to this many of the series' own lags. */
  private static final int OWN_LAGS = 2;

  /** A series wanders if T(1 − ρ) is below this, which is Dickey and Fuller's bound at 5%. */
  private static final double UNIT_ROOT = 14;

  /** Each degree that is taken out of a walk raises its T(1 − ρ) by π²/2, give or take as much. */
  private static final double UNIT_ROOT_PER_DEGREE = Math.PI * Math.PI;

  /** Twice the logarithm of a likelihood ratio. Below it, either scale will do. */
  private static final double CLEARLY_LIKELIER = 20;

  /** A jump pays as much as this many degrees, since its time is chosen too. */
  private static final int JUMP_PRICE = 3;

  /**
   * What time does to one series.
   *
   * @param degree of its trend; 0 for none
   * @param jump the time at which its level changes at once; 0 for none
   * @param wanders whether the rest has a unit root
   */
  record Shape(int degree, int jump, boolean wanders) {}

  private final Series series;
  private final int[] times;
  private final double[][] polynomials;

  /** Time runs from the start of each trial, so trials share their trend. */
  Trend(Series series) {
    this.series = series;
    times = series.timesInTrial();
    int last = Arrays.stream(times).max().orElseThrow();
    polynomials =
        IntStream.rangeClosed(
                1, Math.min(Math.min(HIGHEST_DEGREE, last), times.length / ROWS_PER_DEGREE))
            .mapToObj(
                degree ->
                    Arrays.stream(times)
                        .mapToDouble(time -> Math.cos(degree * Math.acos(2.0 * time / last - 1)))
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Chebyshev's polynomials from the degree 1, and a step at each jump. */
  double[][] waves(List<Shape> shapes) {
    return Stream.concat(
            Arrays.stream(polynomials)
                .limit(shapes.stream().mapToInt(Shape::degree).max().orElse(0)),
            shapes.stream()
                .map(Shape::jump)
                .filter(jump -> jump > 0)
                .distinct()
                .limit(HIGHEST_DEGREE)
                .map(this::step))
        .toArray(double[][]::new);
  }

  private double[] step(int jump) {
    return Arrays.stream(times).mapToDouble(time -> time < jump ? 0 : 1).toArray();
  }

  /** The time that parts the values best, if that leaves enough of them on each side. */
  private int likeliestJump(double[] centred) {
    int best = 0;
    double most = 0;
    double sum = 0;
    int seen = 0;
    for (int[] rows : Sorting.groups(Arrays.stream(times).asLongStream().toArray())) {
      double gain =
          Math.min(seen, times.length - seen) < ROWS_PER_DEGREE
              ? 0
              : sum * sum / seen / (times.length - seen);
      best = gain > most ? times[rows[0]] : best;
      most = Math.max(most, gain);
      sum += Vectors.sum(Vectors.select(centred, rows));
      seen += rows.length;
    }
    return best;
  }

  /** The degree is chosen by Schwarz's criterion. NaN marks a gap. */
  Shape of(double[] withGaps) {
    double[] values = Vectors.standardised(Signal.carriedOverGaps(withGaps));
    double[] mask = mask(withGaps);
    double rows = Vectors.sum(mask);
    Regression fit = onOwnPast(mask, values, values);
    int jump = likeliestJump(values);
    Shape best = new Shape(0, 0, false);
    double most = 0;
    for (int at : jump == 0 ? new int[] {0} : new int[] {0, jump}) {
      Regression growing = fit.copy();
      for (int degree = 0; degree <= polynomials.length; degree++) {
        growing.add(
            new double[][] {
              Term.timesLagged(mask, degree == 0 ? step(at) : polynomials[degree - 1], 0)
            });
        double gain =
            2 * rows * (fit.logSize() - growing.logSize())
                - (degree + 1 + (at > 0 ? JUMP_PRICE : 0)) * Math.log(rows);
        best = gain > most ? new Shape(degree, at, false) : best;
        most = Math.max(most, gain);
      }
    }
    double[] rest =
        Vectors.standardised(
            Matrices.residual(
                values,
                Features.join(
                    waves(List.of(best)), new double[][] {Vectors.filled(values.length, 1)})));
    double squaredSteps =
        IntStream.range(1, rest.length)
            .mapToDouble(row -> Math.pow(rest[row] - rest[row - 1], 2))
            .sum();
    // A short series has few steps of any kind, so it must also remember.
    return new Shape(
        best.degree,
        best.jump,
        squaredSteps > 0
            && squaredSteps / 2
                < Math.min(
                    UNIT_ROOT
                        + UNIT_ROOT_PER_DEGREE * (best.degree + (best.jump > 0 ? JUMP_PRICE : 0)),
                    rest.length / 3.0));
  }

  /**
   * Whether a positive series is likelier with noise that multiplies it than with noise that adds
   * to it, after Box and Cox.
   */
  boolean multiplies(double[] withGaps) {
    double[] values = Signal.carriedOverGaps(withGaps);
    if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
      return false;
    }
    double[] logs = Arrays.stream(values).map(Math::log).toArray();
    double[] scaled = values.clone();
    Vectors.scale(scaled, Math.exp(-Moments.of(logs).mean()));
    double[] mask = mask(withGaps);
    ToDoubleFunction<double[]> misfit =
        response -> onOwnPast(mask, response, scaled, logs).logSize();
    return 2 * Vectors.sum(mask) * (misfit.applyAsDouble(scaled) - misfit.applyAsDouble(logs))
        > CLEARLY_LIKELIER;
  }

  private double[] mask(double[] withGaps) {
    return IntStream.range(0, withGaps.length)
        .mapToDouble(row -> series.depth(row) < OWN_LAGS || Double.isNaN(withGaps[row]) ? 0 : 1)
        .toArray();
  }

  private static Regression onOwnPast(double[] mask, double[] response, double[]... functions) {
    Regression fit =
        new Regression(new double[][] {Term.timesLagged(mask, response, 0)}, Vectors.sum(mask));
    fit.add(new double[][] {mask});
    Lag.of(0, 1, 1, OWN_LAGS)
        .forEach(lag -> fit.add(Term.of(Term.Shape.LINE, lag, functions).columns(mask)));
    return fit;
  }
}
