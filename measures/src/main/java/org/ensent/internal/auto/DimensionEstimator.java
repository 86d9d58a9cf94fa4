package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.rank.Column;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;

/**
 * The default for dimension. Distances give too little where the dimension is high, and angles too
 * much where a manifold curves, so a calibration combines them.
 */
public final class DimensionEstimator {
  /** The search is by brute force, and this bounds its time. */
  public static final int MOST_SEARCHED = 50_000;

  private static final int MOST_EVALUATED = 2500;

  /** These rows set the columns' units, and the weights' d. */
  private static final int PILOT_ROWS = 200;

  private static final int PILOT_RANK = 10;

  /** Columns whose neighbours differ within this factor of the widest stay as they are. */
  private static final double TOLERATED = 2;

  /** A column adds to the rank if the others leave this share of its standard deviation. */
  private static final double INDEPENDENT = 1e-4;

  /** The plug-in at this place among the ranks is the near one. */
  private static final int NEAR = 2;

  private static final int MOST_ROUNDS = 2;
  private static final int KNOTS = 10;

  private DimensionEstimator() {}

  /** An estimate, and the share of the rows that nearly repeat. */
  public record Result(Fit fit, double nearCopies) {}

  private record Look(Patches patches, Ensemble ensemble, DimensionSurvey.View view) {}

  public static Result estimate(List<Column> columns, int rows, Options options, Job job) {
    int searched = Math.min(rows, MOST_SEARCHED);
    double[][] given =
        columns.stream()
            .map(column -> IntStream.range(0, searched).mapToDouble(column::standardised).toArray())
            .toArray(double[][]::new);
    Look first = look(given, options, job.part(0, 0.5));
    Look second =
        look(
            Arrays.stream(given).map(DimensionEstimator::evened).toArray(double[][]::new),
            options,
            job.part(0.5, 1));

    double[] local = Vectors.filled(rows, Double.NaN);
    double[][] terms = first.patches.terms();
    Arrays.setAll(
        local, row -> row < terms.length ? first.ensemble.combine(terms[row]) : Double.NaN);
    Moments inverse = Moments.of(local);
    String route =
        "distances and angles" + (searched < rows ? " among " + searched + " seeded rows" : "");
    Fit logarithm =
        new Fit(
                inverse.mean(),
                Math.sqrt(ErrorModel.countingVariance(inverse)),
                local,
                first.ensemble,
                first.patches.plugins(),
                route)
            .map(x -> -Math.log(x), -1 / inverse.mean());
    DimensionSurvey survey =
        new DimensionSurvey(
            searched, columns.size(), Math.log(rank(given)), first.view, second.view);
    Fit calibrated = ErrorModel.calibrated(logarithm, 0, survey);
    return new Result(
        calibrated.map(Math::exp, Math.exp(calibrated.value())),
        (double) first.patches.nearCopies() / terms.length);
  }

  private static Look look(double[][] given, Options options, Job job) {
    Job quiet = job.on(job.workers().quiet());
    int rows = given[0].length;
    double[][] columns = Vectors.copy(given);
    int[] pilotRank = {PILOT_RANK};
    Patches pilot = Patches.of(columns, Math.min(rows, PILOT_ROWS), pilotRank, 1, quiet);
    for (int round = 0; round < MOST_ROUNDS && stretch(columns, pilot.widths()); round++) {
      pilot = Patches.of(columns, Math.min(rows, PILOT_ROWS), pilotRank, 1, quiet);
    }
    double guess = Math.max(1, 1 / pilot.plugins()[0]);
    Ensemble ensemble =
        options.spacedRanks().usual((int) Math.round(guess), job.window().visible(rows));
    Patches patches =
        Patches.of(
            columns,
            Math.min(rows, Math.min(MOST_EVALUATED, options.get(Setting.MAX_EVALUATIONS))),
            ensemble.ranks(),
            Math.sqrt(guess),
            job);
    double[] plugins = patches.plugins();
    double far = plugins[plugins.length - 1];
    return new Look(
        patches,
        ensemble,
        new DimensionSurvey.View(
            -Math.log(Math.max(far / 4, ensemble.combine(plugins))),
            -Math.log(plugins[Math.min(NEAR, plugins.length - 1)]),
            -Math.log(far),
            -Math.log(Math.max(patches.angles(), 0.5 / columns.length))));
  }

  /**
   * Far clusters inflate a column's spread, and the differences between neighbours undo that.
   * Returns whether a column changed much.
   */
  private static boolean stretch(double[][] columns, double[] widths) {
    double widest = Arrays.stream(widths).max().orElseThrow();
    double[] factors =
        Arrays.stream(widths)
            .map(width -> width > 0 && widest > TOLERATED * width ? widest / width : 1)
            .toArray();
    IntStream.range(0, columns.length).forEach(j -> Vectors.scale(columns[j], factors[j]));
    return Arrays.stream(factors).anyMatch(factor -> factor > 1);
  }

  /** A rising map, straight between its deciles, that makes a column's density even. */
  private static double[] evened(double[] column) {
    double[] sorted = Vectors.select(column, Sorting.order(column));
    double[] knots =
        IntStream.rangeClosed(0, KNOTS)
            .mapToDouble(k -> sorted[(int) ((sorted.length - 1L) * k / KNOTS)])
            .distinct()
            .toArray();
    return Arrays.stream(column)
        .map(
            x -> {
              int found = Arrays.binarySearch(knots, x);
              return found >= 0
                  ? found
                  : -found - 2 + (x - knots[-found - 2]) / (knots[-found - 1] - knots[-found - 2]);
            })
        .toArray();
  }

  private static int rank(double[][] given) {
    double[][] columns = Vectors.first(given, MOST_EVALUATED);
    Arrays.stream(columns).forEach(Vectors::centre);
    double[][] gram = Vectors.gram(columns);
    Cholesky factor = new Cholesky(gram);
    return (int)
        Math.max(
            1,
            IntStream.range(0, gram.length)
                .filter(j -> factor.diagonal(j) > INDEPENDENT * Math.sqrt(gram[j][j]))
                .count());
  }
}
