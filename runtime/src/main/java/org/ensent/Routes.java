package org.ensent;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ensent.internal.estimate.Cube;
import org.ensent.internal.estimate.Ensemble;
import org.ensent.internal.estimate.Fit;
import org.ensent.internal.estimate.Flattening;
import org.ensent.internal.estimate.HistogramEstimator;
import org.ensent.internal.estimate.Integrand;
import org.ensent.internal.estimate.Job;
import org.ensent.internal.estimate.KernelEstimator;
import org.ensent.internal.estimate.ModelEstimator;
import org.ensent.internal.estimate.NeighbourEstimator;
import org.ensent.internal.estimate.Volume;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.tables.Family;

/** Runs a method on a prepared sample, with the weights that it needs. */
record Routes(PreparedSample sample, Settings settings, Method method, Flattening flattening) {
  private static final int NEIGHBOURS = 64;

  /** After a model, little bias is left to extrapolate. */
  private static final int NEIGHBOURS_AFTER_MODEL = 32;

  private static final int KERNEL_NODES = 50;
  private static final double NORM_BOUND = 3;
  private static final int RAISED_FIRST_RANK = 5;
  private static final int BASELINE_RANK = 4;

  /** Beyond this d the weights hardly change, so measures that only steer by d look no further. */
  private static final int MOST_TABULATED = 32;

  static Routes of(PreparedSample sample, Settings settings, Method method) {
    return new Routes(
        sample,
        settings,
        method,
        new Flattening(
            Arrays.stream(sample.columnOrder()).mapToObj(sample.columns()::get).toList()));
  }

  Fit fit(Cube cube, Integrand integrand, Job job) {
    int d = cube.dimension();
    return switch (method) {
      case AUTO ->
          integrand instanceof Integrand.Power || integrand.equals(Integrand.SHANNON)
              ? ModelEstimator.fit(
                  flattening,
                  cube.rows(),
                  neighbours(settings, d, cube.rows(), integrand, NEIGHBOURS_AFTER_MODEL),
                  integrand,
                  job,
                  part -> knn(cube, integrand, part))
              : knn(cube, integrand, job);
      case KNN -> knn(cube, integrand, job);
      case KERNEL ->
          KernelEstimator.leaveNoneOut(
              cube,
              settings.ensemble(Family.KERNEL, d, KERNEL_NODES, cube.rows(), NORM_BOUND),
              integrand,
              job);
      case PAPER ->
          split(
              cube,
              cube.volume(),
              settings.ensemble(Family.PAPER, d, KERNEL_NODES, cube.rows(), 3.0 * d),
              integrand,
              job);
      case STANDARD, TRUNCATED ->
          split(
              cube,
              method == Method.STANDARD ? Volume.uncut(d) : cube.volume(),
              KernelEstimator.rateOptimalNode(cube.rows(), d),
              integrand,
              job);
      case HISTOGRAM -> HistogramEstimator.fit(cube, integrand);
      case PLAIN_KNN, GRAPH ->
          NeighbourEstimator.fit(
              cube.points(),
              Volume.uncut(d),
              baselineRanks(integrand),
              integrand,
              job,
              method.toString());
    };
  }

  private Fit knn(Cube cube, Integrand integrand, Job job) {
    Ensemble ensemble = neighbours(settings, cube.dimension(), cube.rows(), integrand, NEIGHBOURS);
    return NeighbourEstimator.fit(cube.points(), cube.volume(), ensemble, integrand, job, "knn");
  }

  // The graph's length adds up each rank's distances, whose means grow as Γ(k + b)/Γ(k).
  private Ensemble baselineRanks(Integrand integrand) {
    int lowest = method == Method.GRAPH ? 1 : BASELINE_RANK;
    if (lowest + integrand.exponent() <= 0) {
      throw new InvalidSampleException(
          "the method " + method + " needs alpha below " + (lowest + 1) + "; use another method");
    }
    double[] ranks = IntStream.rangeClosed(lowest, BASELINE_RANK).asDoubleStream().toArray();
    double[] lengths =
        Arrays.stream(ranks)
            .map(k -> Math.exp(Counts.logRising((int) k, integrand.exponent())))
            .toArray();
    double total = Arrays.stream(lengths).sum();
    return new Ensemble(ranks, Arrays.stream(lengths).map(length -> length / total).toArray());
  }

  private Fit split(Cube cube, Volume volume, Ensemble ensemble, Integrand integrand, Job job) {
    int[] order =
        settings.shuffle
            ? Seeds.permutation(cube.rows(), Seeds.stream(settings.seed, "split", 0))
            : Sorting.order(cube.rows(), row -> sample.rows().source()[row]);
    return KernelEstimator.split(cube, order, volume, ensemble, integrand, job, method.toString());
  }

  static Ensemble neighbours(Settings settings, int dimension, int rows) {
    return neighbours(settings, dimension, rows, Integrand.SHANNON, NEIGHBOURS);
  }

  /**
   * For a part of a mutual information, whose own ensemble is the one that the caller's L and η
   * choose.
   */
  static Ensemble afterModel(Settings settings, int dimension, int rows) {
    Settings usual =
        settings.changed(
            s -> {
              s.ensembleSize = OptionalInt.empty();
              s.normBound = OptionalDouble.empty();
            });
    return neighbours(
        usual,
        Math.min(dimension, MOST_TABULATED),
        rows,
        Integrand.SHANNON,
        NEIGHBOURS_AFTER_MODEL);
  }

  /** Few ranks, far apart, with the one bias term i = 2. */
  static Ensemble spacedNeighbours(Settings settings, int dimension, int rows) {
    Ensemble ensemble =
        settings.ensemble(
            Family.named("knn-spaced"),
            Math.min(dimension, 2 * MOST_TABULATED),
            rows > 100 ? 9 : 6,
            rows,
            5);
    requireRows(ensemble.ranks()[ensemble.size() - 1], rows);
    return ensemble;
  }

  private static void requireRows(int lastRank, int rows) {
    if (lastRank >= rows) {
      throw new InvalidSampleException(
          "the ensemble needs each row's "
              + lastRank
              + " nearest neighbours, and there are only "
              + rows
              + " rows; use a smaller L or more rows");
    }
  }

  /**
   * The weights of {@code knn}, on ranks above 2(α − 1), where the terms have a finite variance.
   */
  private static Ensemble neighbours(
      Settings settings, int dimension, int rows, Integrand integrand, int most) {
    int lowestRank = (int) Math.floor(-2 * integrand.exponent()) + 1;
    int firstRank = lowestRank <= 1 ? 1 : Math.max(RAISED_FIRST_RANK, lowestRank);
    int size =
        firstRank > 1
            ? (firstRank + NEIGHBOURS <= rows ? NEIGHBOURS : 15)
            : Math.min(most, Math.max(16, Integer.highestOneBit(rows - 1)));
    requireRows(firstRank - 1 + settings.ensembleSize.orElse(size), rows);
    return settings.ensemble(
        firstRank == 1 ? Family.KNN : Family.named("knn-from-" + firstRank),
        dimension,
        size,
        rows,
        NORM_BOUND);
  }
}
