package org.ensent.internal.estimate;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.search.Points;

/** Plug-ins from the distance to each row's k-th nearest other row, one search for all k. */
public final class NeighbourEstimator {
  private NeighbourEstimator() {}

  public static Fit fit(
      Points points, Volume volume, Ensemble ensemble, Integrand integrand, Job job, String route) {
    KdTree tree = new KdTree(points, job.workers());
    double alpha = 1 - integrand.exponent();
    return Fit.of(
        pass(tree, volume, ensemble, integrand, job, (terms, row) -> {}),
        alpha * alpha,
        points.size(),
        route);
  }

  /** {@code watcher} sees each row's terms, from several threads. */
  static PluginSums.Pass pass(
      KdTree tree,
      Volume volume,
      Ensemble ensemble,
      Integrand integrand,
      Job job,
      ObjIntConsumer<double[]> watcher) {
    int[] ranks = ensemble.ranks();
    double[] corrections =
        Arrays.stream(ranks).mapToDouble(integrand.countCorrection(tree.points().size())).toArray();
    double counting = ensemble.countingVariance(ranks);
    return PluginSums.over(
        tree,
        ensemble,
        () -> {
          NearestSearch search = new NearestSearch(tree, ranks[ranks.length - 1] + 1);
          double[] point = new double[tree.points().dimension()];
          double[] radii = new double[ranks.length];
          return (position, terms) -> {
            tree.points().copy(position, point);
            double[] distances = search.distances(point);
            for (int j = 0; j < radii.length; j++) {
              radii[j] = distances[ranks[j]];
            }
            volume.logVolumes(point, radii, terms);
            int row = tree.rowAt(position);
            for (int j = 0; j < terms.length; j++) {
              terms[j] = integrand.value(terms[j] + corrections[j], row);
            }
            watcher.accept(terms, row);
            double slope = integrand.slope(terms[terms.length / 2]);
            return slope * slope * counting;
          };
        },
        job);
  }
}
