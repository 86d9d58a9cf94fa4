package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;

/** Plug-ins from the distance to each row's k-th nearest other row, one search for all k. */
public final class NeighbourTerms {
  private NeighbourTerms() {}

  public static Terms of(
      KdTree tree, Volume volume, Ensemble ensemble, Integrand integrand, Window window) {
    return of(Queries.of(tree, window), volume, ensemble, integrand);
  }

  public static Terms of(Queries queries, Volume volume, Ensemble ensemble, Integrand integrand) {
    int[] ranks = ensemble.ranks();
    double[] corrections =
        Arrays.stream(ranks).mapToDouble(integrand.countCorrection(queries.searched())).toArray();
    double counting = ensemble.countingVariance(ranks);
    Supplier<RowTerms> evaluators =
        () -> {
          Queries.Finder search = queries.finders().apply(ranks[ranks.length - 1] + 1);
          double[] point = new double[queries.points().dimension()];
          double[] radii = new double[ranks.length];
          return (position, terms) -> {
            queries.points().copy(position, point);
            double[] distances = search.distances(position, point);
            for (int j = 0; j < radii.length; j++) {
              radii[j] = distances[ranks[j]];
            }
            volume.logVolumes(point, radii, terms);
            int row = queries.rowAt().applyAsInt(position);
            for (int j = 0; j < terms.length; j++) {
              terms[j] = integrand.value(terms[j] + corrections[j], row);
            }
            double slope = integrand.slope(terms[terms.length / 2]);
            return slope * slope * counting;
          };
        };
    double alpha = 1 - integrand.exponent();
    return queries.terms(ensemble, evaluators, alpha * alpha);
  }

  /** On the rows as given, with cubes that are cut off at the support. */
  public static Terms of(Cube cube, Ensemble ensemble, Integrand integrand, Job job) {
    return of(
        new KdTree(cube.points(), job.workers()), cube.volume(), ensemble, integrand, job.window());
  }
}
