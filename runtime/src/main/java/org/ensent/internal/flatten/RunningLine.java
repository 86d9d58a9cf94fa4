package org.ensent.internal.flatten;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;

/**
 * Takes out a column's level and scale, as the rows beside each in a pivot's order show them.
 *
 * <p>No row enters its own level or scale. That makes the entropy of what is left too high, by
 * about 1/(2w) for a mean of w rows, which each step gives back.
 */
final class RunningLine {
  /** Finds a slope to about 1/250 of the residuals' spread. */
  private static final int HALVINGS = 7;

  private RunningLine() {}

  /** Tries reaches from one straight line down to √T/2 rows, and takes the closest fit. */
  static MappedRows levelled(MappedRows column, Pivot pivot) {
    double[] x = Vectors.select(pivot.values(), pivot.order());
    double[] y = Vectors.select(column.columns()[0], pivot.order());
    Sums sumX = Sums.of(x.length, i -> x[i]);
    Sums sumY = Sums.of(x.length, i -> y[i]);
    Sums sumXx = Sums.of(x.length, i -> x[i] * x[i]);
    Sums sumXy = Sums.of(x.length, i -> x[i] * y[i]);
    MappedRows closest = column;
    double least = Double.POSITIVE_INFINITY;
    for (int reach = x.length; reach >= Math.sqrt(x.length) / 2; reach /= 3) {
      double[] residuals = new double[x.length];
      double distance = 0;
      for (int i = 0; i < x.length; i++) {
        double meanX = sumX.around(i, reach);
        double meanY = sumY.around(i, reach);
        double slope =
            (sumXy.around(i, reach) - meanX * meanY) / (sumXx.around(i, reach) - meanX * meanX);
        double residual = y[i] - meanY - slope * (x[i] - meanX);
        residuals[pivot.order()[i]] = residual;
        distance += Math.abs(residual);
      }
      if (distance < least) {
        least = distance;
        closest = column.then(new double[][] {residuals}, -0.25 / reach);
      }
    }
    return closest;
  }

  /**
   * Less the straight line that leaves the least entropy, if that gains so much on least squares.
   * It does where the rows end at a slanted edge, as when one column always exceeds another.
   */
  static Optional<MappedRows> alongEdge(MappedRows column, Pivot pivot, double leastGain) {
    double[] x = Vectors.standardised(pivot.values());
    MappedRows best = less(column, Vectors.dot(x, column.columns()[0]) / x.length, x);
    double plain = best.ranked().bound();
    double least = plain;
    double step = Moments.of(best.columns()[0]).standardDeviation() / 4;
    for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
      for (MappedRows next : List.of(less(best, step, x), less(best, -step, x))) {
        double bound = next.ranked().bound();
        if (bound < least) {
          least = bound;
          best = next;
        }
      }
    }
    return least < plain - leastGain ? Optional.of(best) : Optional.empty();
  }

  private static MappedRows less(MappedRows column, double factor, double[] x) {
    double[] residuals = column.columns()[0].clone();
    Vectors.addMultiple(residuals, -factor, x);
    return column.then(new double[][] {residuals}, 0);
  }

  /** Divides residuals by the mean size of those around them. */
  static MappedRows scaled(MappedRows column, Pivot pivot) {
    double[] y = Vectors.select(column.columns()[0], pivot.order());
    Sums sizes = Sums.of(y.length, i -> Math.abs(y[i]));
    int reach = (int) (Math.pow(y.length, 2.0 / 3) / 3);
    MappedRows scaled = column.then(new double[1][y.length], -0.25 / reach);
    for (int i = 0; i < y.length; i++) {
      double size = sizes.around(i, reach);
      scaled.columns()[0][pivot.order()[i]] = y[i] / size;
      scaled.logSlopes()[pivot.order()[i]] += Math.log(size);
    }
    return scaled;
  }

  /** Of the values before each position. */
  private record Sums(double[] before) {
    static Sums of(int count, IntToDoubleFunction value) {
      double[] before = new double[count + 1];
      for (int i = 0; i < count; i++) {
        before[i + 1] = before[i] + value.applyAsDouble(i);
      }
      return new Sums(before);
    }

    /** The mean of the values within reach of a position, without its own. */
    double around(int i, int reach) {
      int from = Math.max(0, i - reach);
      int to = Math.min(before.length - 1, i + reach + 1);
      return (before[to] - before[i + 1] + before[i] - before[from]) / (to - from - 1);
    }
  }
}
