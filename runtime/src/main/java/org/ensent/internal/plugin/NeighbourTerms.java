package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Workers;

/** Plug-ins from the distance to each row's k-th nearest other row, one search for all k. */
public final class NeighbourTerms {
  private NeighbourTerms() {}

  public static Terms of(KdTree tree, Volume volume, Ensemble ensemble, Integrand integrand) {
    int[] ranks = ensemble.ranks();
    double[] corrections =
        Arrays.stream(ranks).mapToDouble(integrand.countCorrection(tree.points().size())).toArray();
    double counting = ensemble.countingVariance(ranks);
    Supplier<RowTerms> evaluators =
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
            double slope = integrand.slope(terms[terms.length / 2]);
            return slope * slope * counting;
          };
        };
    double alpha = 1 - integrand.exponent();
    return Terms.of(tree, ensemble, evaluators, alpha * alpha);
  }

  /** On the rows as given, with cubes that are cut off at the support. */
  public static Terms of(Cube cube, Ensemble ensemble, Integrand integrand, Workers workers) {
    return of(new KdTree(cube.points(), workers), cube.volume(), ensemble, integrand);
  }
}
