package org.ensent.internal.learn;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Features;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * Kernel ridge regression on a few landmarks, whose left-out residuals have a closed form. Each
 * pass stretches the inputs along the last fit's gradients, so a curve in one direction among many
 * is learnt almost as if that direction were known.
 */
public final class KernelRidge {
  private static final int PASSES = 2;

  /** Directions are learnt from this many rows, and with fewer landmarks. */
  private static final int STEERING_ROWS = 1000;

  private static final int STEERING_LANDMARKS = 50;
  private static final int LEAST_LANDMARKS = 60;
  private static final int MOST_LANDMARKS = 200;
  private static final int ROWS_PER_LANDMARK = 50;

  /** Squared widths of the kernel, in the inputs' total variance, from fine to all but flat. */
  private static final double[] WIDTHS = {0.2, 2, 16};

  /** Few landmarks cannot fill many directions with a fine kernel. */
  private static final double[] STEERING_WIDTHS = {2, 16};

  private static final double[] PENALTIES = {1e-5, 1e-3, 0.03, 1, 30};

  /** Keeps the plane solvable where inputs repeat each other, or a class has one row. */
  private static final double PLANE_PENALTY = 1e-3;

  /** A smaller mean square is lost in the sums that give it. */
  private static final double ROUNDING = 1e-10;

  private final double[][] inputs;
  private final double[][] targets;
  private final double width;

  /** The bumps, then the inputs, then a constant. */
  private final double[][] basis;

  private final int landmarks;
  private final Solution best;

  private record Solution(Cholesky factor, double[][] slopes, double error) {}

  /** The inputs and the targets are standardised columns, with their rows in random order. */
  public static double[][] residuals(double[][] inputs, double[][] targets, Workers workers) {
    double[][] stretched = inputs;
    for (int pass = 0; pass < PASSES && stretched.length > 1; pass++) {
      KernelRidge fit =
          best(
              Vectors.first(stretched, STEERING_ROWS),
              Vectors.first(targets, STEERING_ROWS),
              STEERING_LANDMARKS,
              STEERING_WIDTHS,
              workers);
      stretched = Matrices.times(fit.stretch(), stretched);
    }
    int landmarks =
        Math.min(MOST_LANDMARKS, LEAST_LANDMARKS + targets[0].length / ROWS_PER_LANDMARK);
    return best(stretched, targets, landmarks, WIDTHS, workers).leftOut();
  }

  private static KernelRidge best(
      double[][] inputs, double[][] targets, int landmarks, double[] widths, Workers workers) {
    return Collections.min(
        workers.map(widths.length, i -> new KernelRidge(inputs, targets, widths[i], landmarks)),
        Comparator.comparingDouble(fit -> fit.best.error));
  }

  private KernelRidge(
      double[][] inputs, double[][] targets, double relativeWidth, int mostLandmarks) {
    int rows = targets[0].length;
    this.inputs = inputs;
    this.targets = targets;
    width = relativeWidth * Vectors.sum(Vectors.squaredNorms(inputs)) / rows + Double.MIN_NORMAL;
    landmarks = Math.min(mostLandmarks, rows / 4);
    double[][] bumps = IntStream.range(0, landmarks).mapToObj(this::bump).toArray(double[][]::new);
    basis = Features.join(Features.join(bumps, inputs), new double[][] {Vectors.filled(rows, 1)});
    double[][] gram = Vectors.gram(basis);
    double[][] products = Matrices.products(targets, basis);
    best =
        Arrays.stream(PENALTIES)
            .mapToObj(penalty -> solve(gram, products, penalty))
            .min(Comparator.comparingDouble(Solution::error))
            .orElseThrow();
  }

  /** Landmarks are spread over the rows, since those of a series come in blocks. */
  private int rowOf(int landmark) {
    return landmark * (targets[0].length / landmarks);
  }

  private double[] bump(int landmark) {
    double[] values = new double[targets[0].length];
    for (double[] input : inputs) {
      double centre = input[rowOf(landmark)];
      for (int i = 0; i < values.length; i++) {
        values[i] += (input[i] - centre) * (input[i] - centre);
      }
    }
    Arrays.setAll(values, i -> Math.exp(-values[i] / width));
    return values;
  }

  /** The error is that of generalised cross-validation. */
  private Solution solve(double[][] gram, double[][] products, double penalty) {
    int rows = targets[0].length;
    double[][] system = Vectors.copy(gram);
    for (int a = 0; a < system.length; a++) {
      system[a][a] += a < landmarks ? 1e-10 * rows : PLANE_PENALTY;
      for (int b = 0; a < landmarks && b <= a; b++) {
        system[a][b] += penalty * basis[a][rowOf(b)];
      }
    }
    Cholesky factor = new Cholesky(system);
    double[][] half = Vectors.copy(gram);
    factor.whiten(half);
    double[][] hat = Matrices.transposed(half);
    factor.whiten(hat);
    double freedom = IntStream.range(0, hat.length).mapToDouble(a -> hat[a][a]).sum();
    double[][] slopes = Arrays.stream(products).map(factor::solve).toArray(double[][]::new);
    double squares =
        IntStream.range(0, slopes.length)
            .mapToDouble(
                t ->
                    Vectors.dot(targets[t], targets[t])
                        - 2 * Vectors.dot(slopes[t], products[t])
                        + Vectors.dot(slopes[t], Vectors.combine(gram, slopes[t])))
            .map(left -> Math.log(Math.max(left, ROUNDING * rows)))
            .average()
            .orElseThrow();
    return new Solution(factor, slopes, squares - 2 * Math.log(Math.max(1, rows - freedom)));
  }

  private double[][] rests(double[][] slopes) {
    double[][] rests = Vectors.copy(targets);
    for (int t = 0; t < rests.length; t++) {
      Vectors.addMultiple(rests[t], -1, Vectors.combine(basis, slopes[t]));
    }
    return rests;
  }

  /** Spoils the basis, which is no longer needed. */
  private double[][] leftOut() {
    double[][] rests = rests(best.slopes);
    best.factor.whiten(basis);
    double[] leverages = Vectors.squaredNorms(basis);
    for (double[] rest : rests) {
      // A row that all but fits itself would otherwise become an outlier on both sides.
      Arrays.setAll(rest, i -> rest[i] / Math.max(0.5, 1 - leverages[i]));
    }
    return rests;
  }

  /** The root of the mean outer product of the gradients, with its longest axis kept at 1. */
  private double[][] stretch() {
    double[][] outer = new double[inputs.length][inputs.length];
    for (double[] slopes : best.slopes) {
      double[] height = Vectors.combine(basis, Arrays.copyOf(slopes, landmarks));
      double[][] gradients = new double[inputs.length][];
      for (int j = 0; j < inputs.length; j++) {
        double[] input = inputs[j];
        double[] pull =
            Vectors.combine(
                basis,
                IntStream.range(0, landmarks)
                    .mapToDouble(a -> slopes[a] * input[rowOf(a)])
                    .toArray());
        double plane = slopes[landmarks + j];
        Arrays.setAll(pull, i -> plane + 2 * (pull[i] - height[i] * input[i]) / width);
        gradients[j] = pull;
      }
      double[][] own = Vectors.gram(gradients);
      IntStream.range(0, own.length).forEach(j -> Vectors.addMultiple(outer[j], 1, own[j]));
    }
    Eigen axes = Eigen.of(outer);
    for (int j = 0; j < outer.length; j++) {
      Vectors.scale(
          axes.vectors()[j],
          Math.sqrt(Math.max(0, axes.values()[j]) / (axes.values()[0] + Double.MIN_NORMAL)));
    }
    return axes.vectors();
  }
}
