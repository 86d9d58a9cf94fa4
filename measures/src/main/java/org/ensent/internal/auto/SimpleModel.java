package org.ensent.internal.auto;

import org.ensent.internal.auto.model.Flow;
import org.ensent.internal.auto.model.FlowSearch;
import org.ensent.internal.auto.model.Stretches;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The flow of few parameters that Akaike's criterion chooses. It is chosen once, and subsamples
 * keep its recipe. Immutable.
 */
final class SimpleModel {
  // Fitting takes a twenty-fifth of the rows within these limits, so that it stays a small part of
  // the time.
  private static final int LEAST_FITTED = 10_000;
  private static final int MOST_FITTED = 100_000;
  private static final int ROWS_PER_FITTED = 25;

  private final StandardRows sample;
  private final FlowSearch.Choice choice;
  private final int mostFitted;

  /** For a time series, as measured on the fitted rows; otherwise 0. */
  private final double gapInTime;

  SimpleModel(StandardRows sample, Window window, Workers workers) {
    this.sample = sample;
    int rows = sample.count();
    mostFitted =
        Math.min(rows, Math.max(LEAST_FITTED, Math.min(MOST_FITTED, rows / ROWS_PER_FITTED)));
    double[][] fitted = sample.forFitting(mostFitted);
    // A cluster is a stretch that does not fade.
    int reach = window.hasClumps() ? 4 * window.width() : window.width();
    Stretches.Scored scored =
        window.width() == 0
            ? new Stretches.Scored(FlowSearch.choose(fitted, sample.bounds(), workers.quiet()), 0)
            : Stretches.choose(fitted, sample.bounds(), reach, workers.quiet());
    choice = scored.choice();
    gapInTime = scored.gap();
  }

  /** The model for the first rows. */
  Model<Flow> at(int rows) {
    Flow flow =
        rows < mostFitted
            ? choice.recipe().fit(sample.forFitting(rows), sample.bounds())
            : choice.flow();
    int fitted = Math.min(rows, mostFitted);
    return new Model<>(
        flow, fitted, Math.max(2 * flow.optimism(), gapInTime * mostFitted) / fitted);
  }

  boolean isPlain() {
    return choice.isPlain();
  }
}
