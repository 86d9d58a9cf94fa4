package org.ensent.internal.estimate;

import java.util.function.IntFunction;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.search.Points;

/** An ensemble of the inverse dimension estimates of Levina and Bickel. */
public final class DimensionEstimator {
  private static final int PILOT_RANK = 10;
  private static final int PILOT_ROWS = 1000;

  private DimensionEstimator() {}

  /** The bias depends on the dimension itself, so a pilot estimate picks the weights. */
  public static Fit fit(Points points, IntFunction<Ensemble> weightsAtDimension, Job job) {
    KdTree tree = new KdTree(points, job.workers());
    double pilot =
        1
            / inverse(
                    tree,
                    Ensemble.single(PILOT_RANK),
                    new Job(job.workers().quiet(), row -> row < PILOT_ROWS))
                .value();
    Fit inverse =
        inverse(tree, weightsAtDimension.apply((int) Math.max(1, Math.round(pilot))), job);
    return inverse.map(x -> x > 0 ? 1 / x : Double.NaN, -1 / (inverse.value() * inverse.value()));
  }

  private static Fit inverse(KdTree tree, Ensemble ensemble, Job job) {
    int[] ranks = ensemble.ranks();
    return Fit.of(
        PluginSums.over(
            tree,
            ensemble,
            () -> {
              NearestSearch search = new NearestSearch(tree, ranks[ranks.length - 1] + 1);
              double[] point = new double[tree.points().dimension()];
              return (position, terms) -> {
                tree.points().copy(position, point);
                double[] distances = search.distances(point);
                double nearer = 0;
                for (int rank = 1, j = 0; j < ranks.length; rank++) {
                  double log = Math.log(distances[rank]);
                  if (rank == ranks[j]) {
                    terms[j++] = log - nearer / (rank - 1);
                  }
                  nearer += log;
                }
                return PluginSums.ALL_NOISE;
              };
            },
            job),
        1,
        tree.points().size(),
        "knn");
  }
}
