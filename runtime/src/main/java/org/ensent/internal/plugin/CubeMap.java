package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.ensent.internal.flatten.Flattening;
import org.ensent.internal.flatten.MappedRows;
import org.ensent.internal.math.Moments;
import org.ensent.internal.rank.Column;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/**
 * Brings rows of unknown support to the unit cube, where their density is nearly flat, as the
 * ensembles assume. The entropy is that in the cube, plus the mean logarithm of the map's slope.
 */
public final class CubeMap {
  // Enough for the widening to settle to about a percent.
  private static final int ROUNDS = 10;
  private static final int PLACES = 100;

  private CubeMap() {}

  /** On the given support if every side is known, and else on the mapped rows. */
  public static Terms kernels(Cube cube, Ensemble ensemble, Integrand integrand, Job job) {
    double radius = KernelTerms.radii(ensemble, cube.rows(), cube.dimension())[0];
    // Volumes fall as 1/√T, where T counts independent rows.
    double wanted = radius * Math.pow(job.window().memory(), 0.5 / cube.dimension());
    double widening = isKnown(cube) ? 1 : widened(wanted) / radius;
    return terms(
        cube,
        integrand,
        job,
        (unit, g) -> KernelTerms.leaveNoneOut(unit, ensemble, widening, g, job));
  }

  /** Likewise. */
  public static Terms neighbours(Cube cube, Ensemble ensemble, Integrand integrand, Job job) {
    return terms(cube, integrand, job, (unit, g) -> NeighbourTerms.of(unit, ensemble, g, job));
  }

  private static boolean isKnown(Cube cube) {
    return cube.columns().stream().allMatch(Column::isBounded);
  }

  /**
   * In many columns the cube's sides cut off most of a kernel, and leave it empty. This radius
   * gives the smallest its volume back. All grow by the same factor, which changes no weight.
   */
  private static double widened(double radius) {
    double wider = radius;
    for (int round = 0; round < ROUNDS; round++) {
      double r = wider;
      Moments logSide =
          Moments.of(
              PLACES,
              i -> Math.log(Math.min(r, (i + 0.5) / PLACES) + Math.min(r, 1 - (i + 0.5) / PLACES)));
      wider *= 2 * radius / Math.exp(logSide.mean());
    }
    return wider;
  }

  private static Terms terms(
      Cube cube, Integrand integrand, Job job, BiFunction<Cube, Integrand, Terms> ensemble) {
    if (isKnown(cube)) {
      return ensemble.apply(cube, integrand);
    }
    MappedRows flat =
        Flattening.of(
            cube.columns().stream()
                .map(
                    column ->
                        Arrays.stream(column.values(), 0, cube.rows())
                            .map(column::scaled)
                            .toArray())
                .toArray(double[][]::new),
            job.window());
    List<Column> columns =
        Arrays.stream(flat.columns()).map(ranks -> new Column(ranks, 0, 1, 0.5, 1)).toList();
    // One column's ranks are exactly even, which the ensemble would take for a thinner density.
    double share = cube.dimension() == 1 ? 0 : 1;
    return ensemble.apply(
        new Cube(columns, cube.rows()),
        integrand.withValues(
            (surprisal, row) ->
                integrand.value(
                    share * surprisal + flat.logSlopes()[row], flat.noise()[row], row)));
  }
}
