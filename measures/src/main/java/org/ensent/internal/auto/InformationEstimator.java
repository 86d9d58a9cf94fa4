package org.ensent.internal.auto;

import java.util.List;
import java.util.Optional;
import org.ensent.internal.check.Grid;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.math.Moments;
import org.ensent.internal.neighbours.NeighbourInformation;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.Residuals;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.Drift;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The default for mutual information. Where the rows fill the space, as they do with two columns,
 * neighbours or counts have next to no bias. Everything else goes to the learners.
 */
public final class InformationEstimator implements Measurement {
  /** Up to this share of the rows may lie in cells that are too small for neighbours or counts. */
  private static final double FEW = 0.02;

  /** A cell of a table needs this many rows for counts, and this many for neighbours. */
  private static final int ROWS_FOR_COUNTS = 2;

  private static final int ROWS_FOR_NEIGHBOURS = 30;

  /** A plain mean, since weights that extrapolate can overshoot in many columns. */
  private static final Ensemble RIVAL_RANKS = Ensemble.even(new double[] {3, 6});

  /** In standard errors: a lead of one plug-in that is more than its noise. */
  private static final double CLEAR = 2;

  /** Neighbours are quick in this many columns, and have little bias. */
  private static final int FEW_COLUMNS = 3;

  private static final int DRIFT_EVALUATIONS = 10_000;

  private final Variables given;
  private final Variables residuals;
  private final Options options;
  private final double inSmallCells;

  private InformationEstimator(Variables given, Variables residuals, Options options) {
    this.given = given;
    this.residuals = residuals;
    this.options = options;
    inSmallCells =
        inCellsBelow(
            given.continuousCount() == 0 ? ROWS_FOR_COUNTS : ROWS_FOR_NEIGHBOURS, given.rows());
  }

  /** The share of the first rows whose classes, all taken together, have fewer rows than this. */
  private double inCellsBelow(int least, int rows) {
    Subspace cells =
        new Subspace(new double[0][], Variables.values(given.all(), true), rows, Workers.of(1));
    return Moments.of(rows, row -> cells.classSize(row) < least ? 1 : 0).mean();
  }

  /** Given Z, the second variables are the {@link Residuals} of the first. */
  public static Measurement of(
      Variables given, Variables residuals, Window window, Options options) {
    InformationEstimator neighbours = new InformationEstimator(given, residuals, options);

    return neighbours.suffices() && !window.hasClumps()
        ? neighbours
        : new LearntMeasurement(
            job ->
                new LearntInformation(Folds.of(window, given.rows()), options, job.workers())
                    .estimate(given, residuals),
            neighbours::rival);
  }

  private boolean suffices() {
    boolean isFlat =
        Variables.values(given.x(), false).length <= 1
            && Variables.values(given.y(), false).length <= 1
            && Variables.values(given.z(), false).length == 0;
    return isFlat
        && (inSmallCells <= FEW || (given.all().size() == 2 && given.continuousCount() > 0));
  }

  @Override
  public Fit fit(int rows, Job job) {
    if (rows < given.rows() || inSmallCells > FEW || given.continuousCount() == 0) {
      return allowingForBlur(rows, job);
    }
    Fit fit = new WeakPair(residuals).orElse(this::allowingForBlur, job);
    // On the grid of a designed experiment the neighbours' estimate fails, and a warning says why.
    return fit.value() < 0 && fit.route().equals(WeakPair.ROUTE) && isGrid()
        ? allowingForBlur(rows, job)
        : fit;
  }

  /** Wider neighbourhoods blur more, and a share of what they blur may be left at the narrowest. */
  private Fit allowingForBlur(int rows, Job job) {
    Fit fit = neighbours(rows, job);
    double blurred = Math.abs(fit.value() - fit.plugins()[fit.plugins().length - 1]);
    // The weights aim beyond the narrowest plug-in. If they fall short of it, the wider ones have
    // missed the structure altogether.
    double overtaken = Math.max(0, fit.plugins()[0] - fit.value() - CLEAR * fit.standardError());
    // A row that is alone in its cell shows nothing of what it shares.
    double alone = inCellsBelow(ROWS_FOR_COUNTS, rows);
    Calibration stored = Calibration.ofInformation();
    return fit.withBias(
        Bias.lopsided(
            stored.allowance("blurBelow", blurred) + stored.allowance("alone", alone),
            stored.allowance("blurAbove", blurred)
                + stored.allowance("overtaken", overtaken)
                + stored.allowance("alone", alone * Math.max(1, 2 * fit.value()))));
  }

  /** The allowance for bias does not rest on the drift, so some rows of each subsample will do. */
  @Override
  public List<Drift.Step> drift(Fit full, Job job) {
    if (full.route().equals(WeakPair.ROUTE)) {
      Measurement counts = new WeakPair(residuals)::counted;
      return counts.drift(full, job);
    }
    return Measurement.super.drift(
        full,
        new Job(job.workers(), job.evaluates().and(row -> row < DRIFT_EVALUATIONS), job.window()));
  }

  private Fit neighbours(int rows, Job job) {
    int strata = Variables.subspace(given.z(), given.rows(), options.workers()).classCount();
    Ensemble ensemble =
        options
            .spacedRanks()
            .suited(Math.max(1, given.continuousCount()), rows, given.rows() / strata);
    return NeighbourInformation.fit(residuals, rows, ensemble, job);
  }

  /** Neighbours in sparse cells, or among many columns, see nothing that learners miss. */
  private Optional<Fit> rival(Job job) {
    int columns = given.continuousCount();
    return columns > 0
            && !job.window().hasClumps()
            && columns
                <= (options.get(Setting.HURRIED)
                    ? FEW_COLUMNS
                    : LearntMeasurement.MOST_RIVAL_COLUMNS)
            && inSmallCells < 0.5
            && given.rows() >= LearntMeasurement.LEAST_RIVAL_ROWS
        ? Optional.of(NeighbourInformation.fit(residuals, given.rows(), RIVAL_RANKS, job))
        : Optional.empty();
  }

  @Override
  public boolean isGrid() {
    return Grid.isFormedBy(given);
  }
}
