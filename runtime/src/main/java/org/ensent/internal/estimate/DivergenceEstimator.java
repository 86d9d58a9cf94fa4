package org.ensent.internal.estimate;

import java.util.Arrays;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;

/** An ensemble of the neighbour-ratio estimators of Wang, Kulkarni and Verdú. */
public final class DivergenceEstimator {
  private DivergenceEstimator() {}

  /** Both cubes are in one unit. */
  public static Fit fit(Cube p, Cube q, Ensemble ensemble, Job job) {
    KdTree own = new KdTree(p.points(), job.workers());
    KdTree other = new KdTree(q.points(), job.workers());
    Volume ownVolume = p.volume();
    Volume otherVolume = ownVolume.around(q.volume());
    int[] ranks = ensemble.ranks();
    int wanted = ranks[ranks.length - 1] + 1;
    double sizes = Counts.digamma(q.rows() + 1) - Counts.digamma(p.rows());
    double counting = ensemble.countingVariance(ranks);
    double[] ratios = Vectors.filled(p.rows(), Double.NaN);
    PluginSums.Pass pass =
        PluginSums.over(
            own,
            ensemble,
            () -> {
              NearestSearch inOwn = new NearestSearch(own, wanted);
              NearestSearch inOther = new NearestSearch(other, wanted);
              double[] point = new double[p.dimension()];
              double[] ownLogs = new double[ranks.length];
              return (position, terms) -> {
                own.points().copy(position, point);
                ownVolume.logVolumes(point, Vectors.select(inOwn.distances(point), ranks), ownLogs);
                double[] distances = inOther.distances(point);
                // A row that both samples hold is no neighbour of itself.
                int first = distances[0] == 0 ? 0 : 1;
                otherVolume.logVolumes(
                    point,
                    Arrays.stream(ranks).mapToDouble(rank -> distances[rank - first]).toArray(),
                    terms);
                for (int j = 0; j < terms.length; j++) {
                  terms[j] += sizes - ownLogs[j];
                }
                ratios[own.rowAt(position)] = Math.exp(terms[terms.length / 2]);
                return counting;
              };
            },
            job);
    Fit fit = Fit.of(pass, 1, p.rows(), "knn");
    // Q's rows sway the estimate through p/q, whose variance under Q is its mean under P, less 1.
    double fromOther = (Math.max(0, Moments.of(ratios).mean() - 1) + counting) / q.rows();
    return fit.withStandardError(Math.hypot(fit.standardError(), Math.sqrt(fromOther)));
  }
}
