package org.ensent.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Vectors;

/**
 * What many series do together: their leading principal components. Each of them is a noisy reading
 * of any driver that they share, so each would seem to add to the others. None adds to this.
 */
final class CommonMovement {

  /**
   * Series move together if one component has the variance of this many. Two alike are no crowd.
   */
  private static final double CROWD = 3;

  /** Each takes a term for every lag, and the terms must stay few beside the rows. */
  private static final int MOST_COMPONENTS = 3;

  /** With more components than that, they would hold most of each series, and hide its links. */
  private static final int SERIES_PER_COMPONENT = 5;

  private CommonMovement() {}

  /**
   * Each component at each lag within reach, in time order; none unless the series move together.
   */
  static double[][] before(List<Signal> signals, int reach) {
    double[][] scores =
        signals.stream()
            .filter(signal -> signal.isMeasured)
            .map(signal -> signal.factors()[0])
            .toArray(double[][]::new);
    int count = Math.min(MOST_COMPONENTS, scores.length / SERIES_PER_COMPONENT);
    if (count == 0) {
      return new double[0][];
    }
    Eigen eigen = Eigen.of(Vectors.gram(scores));
    double[] all = Vectors.filled(scores[0].length, 1);
    return Arrays.stream(eigen.vectors(), 0, eigen.values()[0] < CROWD * all.length ? 0 : count)
        .map(weights -> Vectors.combine(scores, weights))
        .flatMap(
            component ->
                IntStream.rangeClosed(1, reach)
                    .mapToObj(steps -> Term.timesLagged(all, component, steps)))
        .toArray(double[][]::new);
  }
}
