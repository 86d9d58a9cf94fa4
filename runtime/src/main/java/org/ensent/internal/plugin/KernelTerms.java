package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.Points;
import org.ensent.internal.search.Shells;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/** Plug-ins from the number of rows in cubes of fixed sizes, one walk for all sizes. */
public final class KernelTerms {
  private KernelTerms() {}

  /**
   * Every row evaluates against all rows outside its window, with the exact correction for small
   * counts.
   */
  public static Terms leaveNoneOut(
      Cube cube, Ensemble ensemble, double widening, Integrand integrand, Job job) {
    KdTree tree = new KdTree(cube.points(), job.workers());
    double[] radii = radii(ensemble, cube.rows(), cube.dimension());
    Vectors.scale(radii, widening);
    Shells shells = new Shells(tree, radii);
    IntToDoubleFunction correction =
        integrand.countCorrection(job.window().usuallyVisible(cube.rows()));
    Points inRowOrder = job.window().width() == 0 ? tree.points() : cube.points();
    Volume volume = cube.volume();
    Supplier<RowTerms> evaluators =
        () -> {
          Shells.Counter counter =
              shells.counter(tree.points(), position -> job.evaluates().test(tree.rowAt(position)));
          double[] point = new double[cube.dimension()];
          int[] hidden = job.window().room();
          double[] other = new double[cube.dimension()];
          return (position, terms) -> {
            tree.points().copy(position, point);
            int[] counts = counter.count(position);
            for (int i = job.window().listHidden(tree.rowAt(position), cube.rows(), hidden) - 1;
                i >= 0;
                i--) {
              inRowOrder.copy(hidden[i], other);
              double distance =
                  IntStream.range(0, point.length)
                      .mapToDouble(j -> Math.abs(point[j] - other[j]))
                      .max()
                      .orElseThrow();
              for (int j = radii.length - 1; j >= 0 && distance <= radii[j]; j--) {
                counts[j] = Math.max(1, counts[j] - 1);
              }
            }
            volume.logVolumes(point, radii, terms);
            for (int j = 0; j < terms.length; j++) {
              terms[j] =
                  integrand.value(
                      terms[j] + correction.applyAsDouble(counts[j]), tree.rowAt(position));
            }
            // Counts in fixed cubes are noisy in the rows' own values, which the gain covers.
            return 0;
          };
        };
    double gain = Math.max(1, 1 - integrand.exponent());
    return Terms.of(tree, ensemble, evaluators, gain * gain);
  }

  /** Half the side of each node's cube. */
  public static double[] radii(Ensemble ensemble, int rows, int dimension) {
    return Arrays.stream(ensemble.nodes())
        .map(l -> Math.pow(l / Math.sqrt(rows), 1.0 / dimension) / 2)
        .toArray();
  }
}
