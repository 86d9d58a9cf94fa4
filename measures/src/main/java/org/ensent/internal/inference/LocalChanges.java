package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.ensent.internal.math.Vectors;

/**
 * A test of two series by how they move together within stretches of time. Shifts cannot judge
 * series that wander, which have no one law, or a cycle, which many shifts keep. The stretches'
 * sums of products are about independent in either case.
 */
final class LocalChanges {
  /** With fewer stretches no p-value could be small, and with more each would see little. */
  private static final int STRETCHES = 32;

  private static final int SHORTEST = 6;

  /** A series that still has this autocorrelation a tenth of its length apart is not stationary. */
  private static final double UNFADED = 0.2;

  /** The share of the level for the levels themselves. Their spreads and waves have the rest. */
  private static final double PLACES_SHARE = 0.7;

  private LocalChanges() {}

  static boolean wanders(Profile side, int[] inTime) {
    return Arrays.stream(side.places())
        .map(place -> Vectors.select(place, inTime))
        .anyMatch(
            place ->
                Math.min(
                        correlation(place, inTime.length / 10),
                        correlation(place, inTime.length / 20))
                    > UNFADED);
  }

  private static double correlation(double[] centred, int lag) {
    return Vectors.laggedDot(centred, centred, lag)
        / (Vectors.dot(centred, centred) + Double.MIN_NORMAL);
  }

  static double pValue(Profile x, Profile y, int[] inTime) {
    double[][] ofX = Vectors.select(x.all(), inTime);
    double[][] ofY = Vectors.select(y.all(), inTime);
    double places = (double) x.places().length * y.places().length;
    double least = 1;
    for (int a = 0; a < ofX.length; a++) {
      for (int b = 0; b < ofY.length; b++) {
        double price =
            a < x.places().length && b < y.places().length
                ? places / PLACES_SHARE
                : (ofX.length * ofY.length - places) / (1 - PLACES_SHARE);
        least = Math.min(least, price * pValue(ofX[a], ofY[b]));
      }
    }
    return Math.max(Double.MIN_NORMAL, least);
  }

  /** One filter whitens both, since two would mistake a link at another lag for one at this. */
  private static double pValue(double[] x, double[] y) {
    double memory = Math.max(0, Math.min(correlation(x, 1), correlation(y, 1)));
    int count = Math.min(STRETCHES, x.length / SHORTEST);
    // What both still remember across a stretch would link its sum with the next one's.
    int half = x.length / count / 2;
    boolean isSlow = Math.min(correlation(x, half), correlation(y, half)) > 1 / Math.sqrt(x.length);
    double[] sums = new double[count];
    for (int stretch = 0; stretch < count; stretch++) {
      int from = 1 + (int) ((long) stretch * (x.length - 1) / count);
      int to = 1 + (int) ((stretch + 1L) * (x.length - 1) / count);
      sums[stretch] =
          Vectors.dot(changes(x, from, to, memory, isSlow), changes(y, from, to, memory, isSlow));
    }
    // Student's test holds for sums of unequal spread too, as Ibragimov and Müller (2010) show.
    double share =
        Math.pow(Vectors.sum(sums), 2) / count / (Vectors.dot(sums, sums) + Double.MIN_NORMAL);
    // No more can be claimed than that all their signs agree.
    return Math.max(
        Math.pow(0.5, count - 1.0),
        RegularizedBeta.complement(Math.min(1, share), 0.5, (count - 1) / 2.0));
  }

  private static double[] changes(
      double[] values, int from, int to, double memory, boolean centres) {
    double[] changes =
        IntStream.range(from, to).mapToDouble(i -> values[i] - memory * values[i - 1]).toArray();
    return centres ? Vectors.standardised(changes) : changes;
  }
}
