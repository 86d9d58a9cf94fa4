package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.run.Significance;

/**
 * Combines statistics from the same shuffles, after Westfall and Young (1993). The data and each
 * shuffle get the least of their weighted p-values, and the data's is ranked among them. The level
 * is exact however the statistics depend on each other.
 */
final class LeastPValue {
  /** Statistics of counts tie, up to the order of a sum. */
  private static final double TIE = 1e-9;

  /** A tail is fitted to the top quarter of the values. */
  private static final int TAIL_PARTS = 4;

  /** With fewer distinct values there, a statistic counts rare events, and has no smooth tail. */
  private static final int FEWEST_IN_TAIL = 4;

  /**
   * One statistic, which rises with the effect, and whose tail is no heavier than an exponential.
   *
   * @param values the data's, and then each shuffle's
   * @param weight its share of the level, relative to the others
   */
  record Statistic(double[] values, double weight) {}

  private LeastPValue() {}

  static Significance of(List<Statistic> statistics) {
    int count = statistics.get(0).values.length;
    double weights = statistics.stream().mapToDouble(Statistic::weight).sum();
    double[] least = Vectors.filled(count, Double.POSITIVE_INFINITY);
    for (Statistic statistic : statistics) {
      double[] own = pValues(statistic.values);
      Arrays.setAll(least, i -> Math.min(least[i], own[i] * weights / statistic.weight));
    }
    long rank = Arrays.stream(least).filter(each -> each <= least[0]).count();
    // Beyond every shuffle, Bonferroni's bound on the fitted tails takes over.
    return rank == 1 && least[0] < 1.0 / count
        ? new Significance(Math.max(least[0], Double.MIN_NORMAL), true, true, false)
        : Significance.of((double) rank / count);
  }

  /**
   * By rank. The largest value is judged by the tail of the others, whether it is the data's or
   * not.
   */
  private static double[] pValues(double[] values) {
    int[] rising = Sorting.order(values);
    int count = values.length;
    double[] pValues = new double[count];
    for (int i = 0, below = 0; i < count; i++) {
      while (values[rising[below]] < values[rising[i]] - TIE) {
        below++;
      }
      pValues[rising[i]] = (double) (count - below) / count;
    }
    int top = rising[count - 1];
    pValues[top] = Math.min(pValues[top], tail(Vectors.select(values, rising)));
    return pValues;
  }

  /**
   * The chance of the last of some rising values, if the excesses over a threshold are exponential.
   * For k excesses with the sum s, a new one passes x with the chance (1 + x/s)^−k, which allows
   * for the error of the fitted scale.
   */
  private static double tail(double[] rising) {
    int last = rising.length - 1;
    int k = last / TAIL_PARTS;
    double threshold = rising[last - k - 1];
    double excesses = 0;
    int distinct = 0;
    for (int i = last - k; i < last; i++) {
      excesses += rising[i] - threshold;
      distinct += rising[i] > rising[i - 1] + TIE ? 1 : 0;
    }
    return distinct < FEWEST_IN_TAIL
        ? 1
        : (k + 1.0) / rising.length * Math.pow(1 + (rising[last] - threshold) / excesses, -k);
  }
}
