package org.ensent.internal.pairs;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.auto.WeakPair;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.run.Calibration;

/**
 * The information of two ready columns. A normal model of their scores has the least noise, and is
 * a lower bound. Bins and then neighbours add what it misses, as far as that stands out from their
 * noise.
 */
final class QuickInformation {
  /**
   * In standard errors: what a finer estimate must add, and what shows that the model has failed.
   */
  private static final double NOTABLE = 1.5;

  private static final double CLEAR = 3;

  /** In nats. Above this, bins lose too much, so the neighbours of all rows are sought. */
  private static final double WEAK = 0.03;

  /** On more rows a tree finds all neighbours faster. */
  private static final int MOST_SEARCHED = 30_000;

  /**
   * The share of the greatest possible rise between the ranks at which a pair may be a function.
   */
  private static final double SATURATED = 0.5;

  /** Cochran's rule for the rows in a cell of a χ² table. */
  private static final int FEWEST_EXPECTED = 5;

  /** Which estimate had the last word. */
  enum Route {
    COUNTS("counts"),
    MODEL("normal scores"),
    BINS("normal scores and binned counts"),
    NEIGHBOURS("ksg");

    final String words;

    Route(String words) {
      this.words = words;
    }
  }

  /** An answer in nats, small enough to keep millions of. The biases are root mean squares. */
  record Found(
      Route route, float value, float standardError, float below, float above, double pValue) {
    Found withPValue(double other) {
      return new Found(route, value, standardError, below, above, other);
    }
  }

  /**
   * What the model and the bins show: an information, what the bins add, and the latter's degrees
   * of freedom.
   */
  private record Coarse(double model, int parameters, double excess, int freedom, double pValue) {
    double noise(int rows) {
      return Math.sqrt(freedom / 2.0) / rows;
    }
  }

  private final RankGrid grid;
  private final RankNeighbours neighbours;
  private final ClosePairs closePairs;
  private final boolean tests;
  private final int rows;
  private final double keptByBins;

  QuickInformation(RankGrid grid, RankNeighbours neighbours, boolean tests) {
    this.grid = grid;
    this.neighbours = neighbours;
    this.tests = tests;
    rows = grid.rows();
    closePairs = new ClosePairs(rows);
    keptByBins = WeakPair.keptVariance(grid.bins());
  }

  /**
   * Empty where the pair needs the general estimator. X is classes only if Y is. Each row's part
   * goes to {@code local}, up to a constant, unless that is empty.
   */
  Optional<Found> of(ReadyColumn x, ReadyColumn y, double[] local) {
    if (y.kind() != ReadyColumn.Kind.CLASSES) {
      return withMeasurement(x, y, local);
    }
    return x.kind() == ReadyColumn.Kind.CLASSES ? ofCounts(x, y, local) : withClasses(x, y, local);
  }

  /** With Miller and Madow's correction, which holds where every cell may expect a few rows. */
  private Optional<Found> ofCounts(ReadyColumn x, ReadyColumn y, double[] local) {
    int[] table = x.table(y);
    int width = y.counts().length;
    IntToDoubleFunction expected =
        cell -> (double) x.counts()[cell / width] * y.counts()[cell % width] / rows;
    if (IntStream.range(0, table.length)
        .anyMatch(cell -> expected.applyAsDouble(cell) < FEWEST_EXPECTED || table[cell] == 0)) {
      return Optional.empty();
    }
    IntToDoubleFunction logRatio = cell -> Math.log(table[cell] / expected.applyAsDouble(cell));
    Arrays.setAll(local, row -> logRatio.applyAsDouble(x.cells()[row] * width + y.cells()[row]));
    double plugin = grid.information(table, x.counts(), y.counts());
    double meanSquare =
        IntStream.range(0, table.length)
                .mapToDouble(cell -> table[cell] * Math.pow(logRatio.applyAsDouble(cell), 2))
                .sum()
            / rows;
    double chance = (x.counts().length - 1) * (width - 1) / (2.0 * rows);
    return Optional.of(
        new Found(
            Route.COUNTS,
            (float) Math.max(0, plugin - chance),
            (float) Math.sqrt((meanSquare - plugin * plugin + chance) / rows),
            0,
            1f / rows,
            Math.max(Double.MIN_NORMAL, QuickTests.ofTable(table, x, y))));
  }

  private Optional<Found> withMeasurement(ReadyColumn x, ReadyColumn y, double[] local) {
    Coarse coarse = ofMeasurements(x, y, local);
    double added = beyond(coarse.excess, NOTABLE * coarse.noise(rows)) / (keptByBins * keptByBins);
    double smooth = Math.max(0, coarse.model + added);
    double fine = closePairs.information(x, y);
    Found found = found(coarse, added, fine, closePairs.noise());
    // In standard errors. From a half on, the neighbours get a say, which grows to all of it.
    double doubt =
        (coarse.excess / coarse.noise(rows)
                + (fine - Math.max(0, coarse.model)) / closePairs.noise())
            / 2;
    double failed =
        Math.max(coarse.excess, fine - smooth) < WEAK
            ? 0
            : Math.max(
                0,
                Math.min(1, Math.max(doubt - 0.5, coarse.excess / coarse.noise(rows) - CLEAR + 1)));
    if (failed == 0
        && fine - smooth <= CLEAR * closePairs.noise()
        && smooth < closePairs.most() / 2) {
      return Optional.of(found);
    } else if (rows > MOST_SEARCHED || !Double.isFinite(smooth)) {
      return Optional.empty();
    }
    double[] plugins = neighbours.plugins(x, y, new double[0]);
    int[] ranks = neighbours.ensemble().ranks();
    double value = neighbours.ensemble().combine(plugins);
    double lead =
        Math.max(failed * (value - smooth), beyond(value - smooth, NOTABLE * neighbours.noise()));
    if (plugins[0] - plugins[1]
        > SATURATED * (Counts.digamma(ranks[1]) - Counts.digamma(ranks[0]))) {
      return Optional.empty();
    } else if (lead <= 0) {
      return Optional.of(found(coarse, added, value, neighbours.noise()).withPValue(found.pValue));
    } else if (local.length > 0) {
      neighbours.plugins(x, y, local);
    }
    Calibration stored = Calibration.ofInformation();
    double blurred = Math.abs(value - plugins[1]);
    return Optional.of(
        new Found(
            Route.NEIGHBOURS,
            (float) (smooth + lead),
            (float) Math.sqrt(-Math.expm1(-2 * value) / rows + Math.pow(neighbours.noise(), 2)),
            (float) stored.allowance("blurBelow", blurred),
            (float) (stored.allowance("blurAbove", blurred) + value - smooth - lead),
            found.pValue));
  }

  /** Among many columns of few rows, chance must not lift one above a real shift or spread. */
  private Optional<Found> withClasses(ReadyColumn x, ReadyColumn y, double[] local) {
    Coarse coarse = ofClasses(x, y, local);
    double added = beyond(coarse.excess, CLEAR * coarse.noise(rows)) / keptByBins;
    double fine = neighbours.ensemble().combine(neighbours.pluginsOfClasses(x, y));
    // A row's neighbours in its class are noisy only as far as other classes lie between them.
    double mixing =
        1
            - Arrays.stream(y.counts())
                .mapToDouble(count -> Math.pow((double) count / rows, 2))
                .sum();
    double noise = neighbours.noise() * Math.sqrt(mixing);
    return fine - Math.max(0, coarse.model + added) <= CLEAR * noise
            && Double.isFinite(coarse.model)
        ? Optional.of(found(coarse, added, fine, noise))
        : Optional.empty();
  }

  /**
   * The model's answer with what the bins add. The truth may be as high as a finer estimate leaves
   * open.
   */
  private Found found(Coarse coarse, double added, double fine, double noise) {
    double value = Math.max(0, coarse.model + added);
    double variance =
        -Math.expm1(-2 * value) / rows
            + (coarse.parameters + (added > 0 ? coarse.freedom : 0)) / (2.0 * rows * rows);
    double kept = keptByBins * keptByBins;
    double unbinned =
        Math.hypot(
            Math.max(0, coarse.model + coarse.excess / kept - value), coarse.noise(rows) / kept);
    // The noise grows with the truth, which adds a term in 1/T to the upper end.
    double open =
        1.0 / rows
            + Math.hypot(
                unbinned,
                Calibration.ofInformation()
                    .allowance("unexcluded", Math.hypot(Math.max(0, fine - value), noise)));
    double pValue = tests ? QuickTests.withFiner(coarse.pValue, fine / noise) : 1;
    return new Found(
        added > 0 ? Route.BINS : Route.MODEL,
        (float) value,
        (float) Math.sqrt(variance),
        0,
        (float) open,
        Math.max(Double.MIN_NORMAL, Math.min(1, pValue)));
  }

  /** Breiman's garrote: nothing up to the threshold, and nearly all far above it. */
  private static double beyond(double gain, double threshold) {
    return gain > threshold ? gain - threshold * threshold / gain : 0;
  }

  private Coarse ofMeasurements(ReadyColumn x, ReadyColumn y, double[] local) {
    double r = Vectors.dot(x.scores(), y.scores()) / rows;
    double model = -Math.log1p(-r * r) / 2;
    int[] table = x.table(y);
    int freedom = (grid.bins() - 1) * (grid.bins() - 1);
    Arrays.setAll(
        local,
        row ->
            r
                * (2 * x.scores()[row] * y.scores()[row]
                    - r * (Math.pow(x.scores()[row], 2) + Math.pow(y.scores()[row], 2)))
                / (2 * (1 - r * r)));
    double pValue = tests ? QuickTests.ofMeasurements(x, y, r, table) : 1;
    return new Coarse(
        model - 0.5 / (rows - 2),
        1,
        grid.misfit(table, r) - (freedom - 1) / (2.0 * rows),
        freedom - 1,
        pValue);
  }

  /** The model is a normal density for each class. */
  private Coarse ofClasses(ReadyColumn x, ReadyColumn y, double[] local) {
    int[] counts = y.counts();
    double[] means = new double[counts.length];
    double[] variances = new double[counts.length];
    for (int row = 0; row < rows; row++) {
      means[y.cells()[row]] += x.scores()[row] / counts[y.cells()[row]];
      variances[y.cells()[row]] += x.scores()[row] * x.scores()[row] / counts[y.cells()[row]];
    }
    double model = -logVarianceBias(rows) / 2;
    double between = 0;
    for (int own = 0; own < counts.length; own++) {
      variances[own] -= means[own] * means[own];
      model -= counts[own] * (Math.log(variances[own]) - logVarianceBias(counts[own])) / (2 * rows);
      between += counts[own] * means[own] * means[own];
    }

    Arrays.setAll(
        local,
        row ->
            (Math.pow(x.scores()[row], 2)
                    - Math.log(variances[y.cells()[row]])
                    - Math.pow(x.scores()[row] - means[y.cells()[row]], 2)
                        / variances[y.cells()[row]])
                / 2);
    int[] table = x.table(y);
    int parameters = 2 * (counts.length - 1);
    int freedom = (grid.bins() - 1) * (counts.length - 1);
    double binned = grid.information(table, x.counts(), counts) - freedom / (2.0 * rows);
    double pValue =
        tests ? QuickTests.ofClasses(x, y, between, 2 * rows * model + parameters, table) : 1;
    return new Coarse(model, parameters, binned - Math.max(0, model), freedom, pValue);
  }

  /** The mean of ln s² for this many standard normal values. */
  private static double logVarianceBias(int count) {
    return Digamma.value((count - 1) / 2.0) - Math.log(count / 2.0);
  }

  RankGrid grid() {
    return grid;
  }
}
