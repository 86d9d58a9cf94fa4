package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.Column;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/**
 * Brings rows of unknown support to the unit cube, where their density is nearly flat, as the
 * ensembles assume. The entropy is that in the cube, plus the mean logarithm of the map's slope.
 */
public final class CubeMap {
  private static final int MOST_STEPS = 4;

  /** A covariance needs this many rows for each column. */
  private static final int ROWS_PER_COLUMN = 3;

  // Enough for the widening to settle to about a percent.
  private static final int ROUNDS = 10;
  private static final int PLACES = 100;

  private CubeMap() {}

  /** On the given support if every side is known, and else on the mapped rows. */
  public static Terms kernels(Cube cube, Ensemble ensemble, Integrand integrand, Job job) {
    double widening =
        isKnown(cube) ? 1 : widening(KernelTerms.radii(ensemble, cube.rows(), cube.dimension())[0]);
    return terms(
        cube, integrand, (unit, g) -> KernelTerms.leaveNoneOut(unit, ensemble, widening, g, job));
  }

  /** Likewise. */
  public static Terms neighbours(Cube cube, Ensemble ensemble, Integrand integrand, Job job) {
    return terms(cube, integrand, (unit, g) -> NeighbourTerms.of(unit, ensemble, g, job));
  }

  private static boolean isKnown(Cube cube) {
    return cube.columns().stream().allMatch(Column::isBounded);
  }

  /**
   * In many columns the cube's sides cut off most of a kernel, and leave it empty. This factor on
   * every radius gives the smallest kernel its volume back, and changes no weight.
   */
  private static double widening(double radius) {
    double wider = radius;
    for (int round = 0; round < ROUNDS; round++) {
      double r = wider;
      Moments logSide =
          Moments.of(
              PLACES,
              i -> Math.log(Math.min(r, (i + 0.5) / PLACES) + Math.min(r, 1 - (i + 0.5) / PLACES)));
      wider *= 2 * radius / Math.exp(logSide.mean());
    }
    return wider / radius;
  }

  private static Terms terms(
      Cube cube, Integrand integrand, BiFunction<Cube, Integrand, Terms> ensemble) {
    if (isKnown(cube)) {
      return ensemble.apply(cube, integrand);
    }
    MappedRows flat = flattest(cube);
    List<Column> columns =
        Arrays.stream(flat.columns()).map(ranks -> new Column(ranks, 0, 1, 0.5, 1)).toList();
    // Noise in a logarithm raises the mean of a power.
    return ensemble.apply(
        new Cube(columns, cube.rows()),
        integrand.shifted(
            row -> flat.logSlopes()[row] - integrand.exponent() * flat.noise()[row] / 2));
  }

  /**
   * The columns' own entropies add up to an upper bound, so each step is the one that lowers it
   * most.
   */
  private static MappedRows flattest(Cube cube) {
    MappedRows rows =
        MappedRows.of(
            cube.columns().stream()
                .map(
                    column ->
                        IntStream.range(0, cube.rows())
                            .mapToDouble(
                                row -> (column.values()[row] - column.centre()) / column.unit())
                            .toArray())
                .toArray(double[][]::new));
    MappedRows flat = rows.ranked();
    boolean canTurn = cube.dimension() > 1 && cube.rows() >= ROWS_PER_COLUMN * cube.dimension();
    for (int step = 0; canTurn && step < MOST_STEPS; step++) {
      MappedRows before = flat;
      for (MappedRows start : List.of(rows, flat.normal())) {
        List<MappedRows> white = start.whitened();
        for (MappedRows next :
            List.of(
                white.get(0),
                white.get(1),
                white.get(1).unmixed(),
                white.get(1).withGaussianRadii(),
                Straightening.of(start),
                Straightening.of(white.get(0)))) {
          MappedRows ranked = next.ranked();
          Moments fall =
              Moments.of(cube.rows(), row -> before.logSlopes()[row] - ranked.logSlopes()[row]);
          if (fall.mean() > fall.standardError()
              && Vectors.sum(ranked.logSlopes()) < Vectors.sum(flat.logSlopes())) {
            rows = next;
            flat = ranked;
          }
        }
      }
      canTurn = !flat.equals(before);
    }
    return flat;
  }
}
