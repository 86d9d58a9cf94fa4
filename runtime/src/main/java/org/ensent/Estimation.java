package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ensent.internal.estimate.Fit;
import org.ensent.internal.estimate.Job;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.tables.MissingWeightsException;

/** What every measure goes through: the fit, its interval, the drift check and the warnings. */
final class Estimation {
  private static final int SHRINK = 4;
  private static final int SUBSAMPLES = 3;
  private static final int MIN_SUBSAMPLE = 70;

  /** A drift counts only if it is this many of its own standard errors. */
  private static final double CLEAR = 3;

  /** Fits a measure to the first rows of a shuffled sample. */
  interface Fitter {
    Fit fit(int rows, Job job);
  }

  /**
   * A measure on a sample.
   *
   * @param isLogarithm whether the fit is in nats
   * @param ifNegative what to tell the caller about an estimate below zero
   */
  record Problem(
      String measure,
      boolean isLogarithm,
      Estimate.Rows rows,
      List<Warning> warnings,
      String ifNegative,
      Fitter fitter) {}

  private Estimation() {}

  static Estimate run(Problem problem, Settings settings) {
    int rows = problem.rows().source().length;
    Unit unit = problem.isLogarithm() ? settings.unit : Unit.NONE;
    Fitter fitter = (count, job) -> finite(problem.fitter().fit(count, job).times(unit.perNat()));
    Job job = job(rows, settings);
    double mainShare = settings.checkDrift ? 1 - 1.0 / SHRINK : 1;
    Fit fit = fitter.fit(rows, job.part(0, mainShare));
    List<Estimate.Subsample> drift =
        settings.checkDrift ? drift(fit, fitter, job.part(mainShare, 1)) : List.of();
    settings.progress.accept(1);
    Interval interval = Interval.around(fit.value(), fit.standardError(), settings.confidence);
    List<Warning> warnings = new ArrayList<>(problem.warnings());
    if (!drift.isEmpty()) {
      driftWarning(fit, interval, drift.get(drift.size() - 1)).ifPresent(warnings::add);
    }
    if (fit.value() < 0) {
      warnings.add(new Warning(Warning.Kind.NEGATIVE, problem.ifNegative()));
    }
    return new Estimate(
        new Estimate.Heading(problem.measure(), unit, settings.method),
        fit,
        problem.rows(),
        interval,
        drift,
        warnings,
        OptionalDouble.empty());
  }

  static Job job(int rows, Settings settings) {
    return new Job(settings.workers(), evaluationRows(rows, settings));
  }

  private static Fit finite(Fit fit) {
    if (!fit.isFinite()) {
      throw new InvalidSampleException(
          "the estimate is beyond the range of a double: rows coincide to the last digit, or the"
              + " values span too many orders of magnitude; drop duplicates and far outliers, or"
              + " rescale the columns");
    }
    return fit;
  }

  private static IntPredicate evaluationRows(int rows, Settings settings) {
    if (settings.maxEvaluations >= rows) {
      return row -> true;
    }
    BitSet chosen = new BitSet(rows);
    Arrays.stream(
            Seeds.permutation(rows, Seeds.stream(settings.seed, "evaluations", 0)),
            0,
            settings.maxEvaluations)
        .forEach(chosen::set);
    return chosen::get;
  }

  private static List<Estimate.Subsample> drift(Fit full, Fitter fitter, Job job) {
    List<Estimate.Subsample> drift = new ArrayList<>();
    double done = 0;
    for (int rows = full.local().length / SHRINK; drift.size() < SUBSAMPLES; rows /= SHRINK) {
      if (IntStream.range(0, rows).filter(job.evaluates()).limit(MIN_SUBSAMPLE).count()
          < MIN_SUBSAMPLE) {
        break;
      }
      double next = 1 - (1 - done) / SHRINK;
      Fit part;
      try {
        part = fitter.fit(rows, job.part(done, next));
      } catch (MissingWeightsException | InvalidSampleException e) {
        // The caller's tables or L need not reach down to this size, and the estimate itself
        // stands.
        break;
      }
      done = next;
      // Comparing row with row cancels the luck of which rows fell into the subsample.
      Moments change = Moments.of(rows, row -> part.local()[row] - full.local()[row]);
      if (change.count() < MIN_SUBSAMPLE / SHRINK) {
        break;
      }
      // Noise that grows faster than the rows' own, as a χ² does, is not cancelled so.
      double excess =
          Math.pow(part.standardError(), 2)
              - Math.pow(full.standardError(), 2) * full.local().length / rows;
      double noise = Math.hypot(change.standardError(), Math.sqrt(Math.max(0, excess)));
      drift.add(0, new Estimate.Subsample(rows, full.value() + change.mean(), noise));
    }
    return drift;
  }

  private static Optional<Warning> driftWarning(
      Fit fit, Interval interval, Estimate.Subsample largest) {
    double change = fit.value() - largest.value();
    if (Math.abs(change)
        <= Math.max(interval.upper() - fit.value(), CLEAR * largest.standardError())) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Kind.DRIFT,
            String.format(
                Locale.ROOT,
                "The estimate is still drifting: it %s by %.2g from %d rows to all %d, which is"
                    + " more than the interval. The interval covers noise, not bias.",
                change > 0 ? "rose" : "fell",
                Math.abs(change),
                largest.rows(),
                fit.local().length)));
  }
}
