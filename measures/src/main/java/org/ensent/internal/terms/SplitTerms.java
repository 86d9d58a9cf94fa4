package org.ensent.internal.terms;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.KernelTerms;
import org.ensent.internal.plugin.Volume;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.Shells;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/** Kernel plug-ins as the paper has them, where one half of the rows evaluates the other. */
public final class SplitTerms {
  private SplitTerms() {}

  /**
   * The last ⌊T/2⌋ rows of {@code order} give the density, and the others evaluate it, with g = 1
   * where the count is 0.
   */
  public static Terms of(
      Cube cube, int[] order, Volume volume, Ensemble ensemble, Integrand integrand, Job job) {
    int densityRows = order.length / 2;
    int evaluationRows = order.length - densityRows;
    KdTree density =
        new KdTree(cube.points(densityRows, i -> order[evaluationRows + i]), job.workers());
    KdTree queries = new KdTree(cube.points(evaluationRows, i -> order[i]), job.workers());
    IntUnaryOperator rowAt = position -> order[queries.rowAt(position)];
    double[] radii = KernelTerms.radii(ensemble, densityRows, cube.dimension());
    Shells shells = new Shells(density, radii);
    Supplier<RowTerms> evaluators =
        () -> {
          Shells.Counter counter =
              shells.counter(
                  queries.points(), position -> job.evaluates().test(rowAt.applyAsInt(position)));
          double[] point = new double[cube.dimension()];
          return (position, terms) -> {
            queries.points().copy(position, point);
            int[] counts = counter.count(position);
            volume.logVolumes(point, radii, terms);
            int row = rowAt.applyAsInt(position);
            for (int j = 0; j < terms.length; j++) {
              terms[j] =
                  counts[j] == 0
                      ? 1
                      : integrand.value(terms[j] + Math.log((double) densityRows / counts[j]), row);
            }
            return 0;
          };
        };
    // The density's half of the rows adds b² times the variance that the evaluating half brings.
    double gain = 1 + integrand.exponent() * integrand.exponent();
    return new Terms(evaluationRows, rowAt, order.length, ensemble, evaluators, gain);
  }

  /** The node l that gives the paper's single estimators their k = M^(1/(1 + d)). */
  public static Ensemble rateOptimalNode(int rows, int dimension) {
    int densityRows = rows / 2;
    return Ensemble.single(Math.pow(densityRows, 1.0 / (1 + dimension) - 0.5));
  }
}
