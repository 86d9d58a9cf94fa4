package org.ensent.internal.auto.model;

import java.util.Arrays;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;

/**
 * A density that was fitted to all of some rows, and how much it overfits them.
 *
 * @param heldOut −ln q at the last rows, before they were fitted too
 * @param gap how much −ln q fell at those rows once they were
 * @param gapError the standard error of the gap
 */
public record Learnt<D extends Density>(D density, double[] heldOut, double gap, double gapError) {
  /** One row in this many is held out. */
  private static final int HELD_OUT = 5;

  /** One wild row must not decide: it counts for at most this many nats. */
  private static final double LARGEST_DROP = 12;

  static int trainingRows(int rows) {
    return rows - rows / HELD_OUT;
  }

  public static double[][] heldOutRows(double[][] columns) {
    int rows = columns[0].length;
    return Arrays.stream(columns)
        .map(column -> Arrays.copyOfRange(column, trainingRows(rows), rows))
        .toArray(double[][]::new);
  }

  public static <D extends Density> Learnt<D> by(Learner<D> learner, double[][] columns) {
    int rows = columns[0].length;
    int training = trainingRows(rows);
    double[][] last = heldOutRows(columns);
    double[] heldOut = learner.start(Vectors.first(columns, training)).surprisals(last);
    D density = learner.finish(columns);
    double[] fitted = density.surprisals(last);
    Moments gap = Moments.of(heldOut.length, i -> bounded(heldOut[i] - fitted[i]));
    return new Learnt<>(density, heldOut, Math.max(0, gap.mean()), gap.standardError());
  }

  private static double bounded(double difference) {
    return Double.isNaN(difference)
        ? 0
        : Math.max(-LARGEST_DROP, Math.min(LARGEST_DROP, difference));
  }

  /** How much lower its −ln q is than another's at the held-out rows. */
  public double advantageOver(double[] other) {
    return Moments.of(heldOut.length, i -> bounded(other[i] - heldOut[i])).mean();
  }

  <T extends Density> Learnt<T> as(Class<T> kind) {
    return new Learnt<>(kind.cast(density), heldOut, gap, gapError);
  }
}
