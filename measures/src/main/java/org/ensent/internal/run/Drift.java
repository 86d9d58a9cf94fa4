package org.ensent.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Moments;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Refusal;
import org.ensent.tables.MissingWeightsException;

/** Estimates on nested subsamples. One that still moves with the number of rows has bias left. */
public final class Drift {
  /** Each subsample has this many times fewer rows. */
  static final int SHRINK = 4;

  private static final int SUBSAMPLES = 3;
  private static final int MIN_SUBSAMPLE = 70;

  /** A drift counts only if it is this many of its own standard errors. */
  private static final double CLEAR = 3;

  /** The estimate at one size, and the noise in its difference from the full estimate. */
  public record Step(int rows, double value, double standardError) {
    public Step times(double factor) {
      return new Step(rows, factor * value, factor * standardError);
    }
  }

  /** A plane in three columns falls by a quarter of what a curve does, and a density by less. */
  private static final double CURVE_SHARE = 0.6;

  private Drift() {}

  /** By rising size. */
  static List<Step> of(Fit full, Measurement measurement, Job job) {
    List<Step> steps = new ArrayList<>();
    double done = 0;
    for (int rows = full.local().length / SHRINK; steps.size() < SUBSAMPLES; rows /= SHRINK) {
      double next = 1 - (1 - done) / SHRINK;
      Optional<Step> step = step(full, measurement, rows, job.part(done, next));
      if (step.isEmpty()) {
        break;
      }
      steps.add(0, step.get());
      done = next;
    }
    return steps;
  }

  private static Optional<Step> step(Fit full, Measurement measurement, int rows, Job job) {
    if (job.window().visible(rows) < 0.9 * rows
        || IntStream.range(0, rows).filter(job.evaluates()).limit(MIN_SUBSAMPLE).count()
            < MIN_SUBSAMPLE) {
      return Optional.empty();
    }
    Fit part;
    try {
      part = measurement.fit(rows, job);
    } catch (MissingWeightsException | Refusal e) {
      // The caller's tables or L need not reach down to this size, and the estimate itself stands.
      return Optional.empty();
    }
    // Comparing row with row cancels the luck of which rows fell into the subsample.
    Fit whole = full.basis().orElse(full);
    Moments change = Moments.of(rows, row -> part.local()[row] - whole.local()[row]);
    // Noise that grows faster than the rows' own, as a χ² does, is not cancelled so.
    double excess =
        Math.pow(part.standardError(), 2)
            - Math.pow(whole.standardError(), 2)
                * full.local().length
                / Math.max(1, change.count());
    double noise = Math.hypot(ErrorModel.standardError(change), Math.sqrt(Math.max(0, excess)));
    return change.count() < MIN_SUBSAMPLE / SHRINK || !part.isFinite()
        ? Optional.empty()
        : Optional.of(
            new Step(
                rows, full.value() + change.mean(), noise * Math.sqrt(1 + job.window().width())));
  }

  /**
   * On a curve in d columns, an entropy falls by (d − 1) ln 4 with each step, and so without end.
   */
  static boolean fallsAsOnACurve(Fit fit, List<Step> steps, int columns, double perNat) {
    return columns > 1
        && !steps.isEmpty()
        && steps.get(steps.size() - 1).value() - fit.value()
            > CURVE_SHARE * (columns - 1) * Math.log(SHRINK) * perNat;
  }

  /** Whether the last step is clear, and more than the interval. */
  static Optional<Finding.Drifting> check(Fit fit, List<Step> steps, double confidence) {
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Step largest = steps.get(steps.size() - 1);
    double change = fit.value() - largest.value();
    double allowed =
        Math.max(ErrorModel.halfWidth(fit.error(), confidence), CLEAR * largest.standardError());
    return Math.abs(change) > allowed
        ? Optional.of(new Finding.Drifting(change, largest.rows(), fit.local().length))
        : Optional.empty();
  }

  /**
   * A bias that halves with each such step has as much left as the last one took, and a slower one
   * has more. An interval reaches twice this size.
   */
  static Bias stillToCome(Finding.Drifting found) {
    return Bias.lopsided(Math.max(0, -found.change()), Math.max(0, found.change()));
  }
}
