package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.auto.model.Coordinates;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Contrast;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/**
 * The default for divergences. Classifiers find the one direction that matters, ln(p/q). The
 * neighbour ensemble then measures along it, and in all columns, what they missed.
 */
public final class DivergenceEstimator {
  private static final int LEAST_ROWS_FOR_CLASSIFIERS = 50;

  /** In spreads. Its square is still a finite float. */
  private static final double FARTHEST = 1e18;

  /** At this rank a term takes its ratio for all but exact. */
  private static final int EXACT_RANK = 64;

  private final TwoSamples samples;
  private final double[][] pooled;
  private final NeighbourRatios direct;

  public DivergenceEstimator(TwoSamples samples) {
    this.samples = samples;
    double[][] exact = within(samples.pooled(), x -> x);
    // Training magnifies a change in the last bit, and a change of unit makes such changes.
    pooled = within(exact, x -> (float) x);
    double[][] whitened = exact.length == 0 ? exact : Coordinates.whitened(exact);
    direct = NeighbourRatios.of(whitened, samples.classes(), samples);
  }

  private static double[][] within(double[][] columns, DoubleUnaryOperator rounding) {
    return Arrays.stream(columns)
        .map(
            column ->
                Arrays.stream(column)
                    .map(x -> Math.max(-FARTHEST, Math.min(FARTHEST, x)))
                    .map(rounding)
                    .toArray())
        .toArray(double[][]::new);
  }

  /** On fewer rows than all, for the drift check, it is the ensemble alone. */
  public Fit fit(Contrast contrast, int rows, WeightChoice weights, Job job) {
    int otherRows = samples.otherRows();
    Fit neighbours = direct.fit(contrast, rows, weights, job.part(0, 0.5));
    if (rows < samples.rows().count() || Math.min(rows, otherRows) < LEAST_ROWS_FOR_CLASSIFIERS) {
      return neighbours;
    }
    LogRatios ratios =
        LogRatios.of(
            choices(job.workers()),
            Features.of(samples.classes()),
            folds(),
            rows,
            job.workers().quiet());
    Fit heldOut = bound(contrast, ratios.heldOut(), neighbours);
    Fit fitted = bound(contrast, ratios.fitted(), neighbours);
    double[] scores = Variables.Variable.scores(ratios.heldOut()).values();
    Fit onRatios =
        NeighbourRatios.of(new double[][] {scores}, List.of(), samples)
            .fit(contrast, rows, weights, job.part(0.5, 1));
    double[] plugins = neighbours.plugins();
    DoubleUnaryOperator term = contrast.term(EXACT_RANK);
    DivergenceSurvey survey =
        new DivergenceSurvey(
            Math.min(rows, otherRows),
            pooled.length + samples.classes().size(),
            heldOut.value(),
            fitted.value(),
            onRatios.value(),
            neighbours.value(),
            plugins[0] - plugins[plugins.length - 1],
            neighbours.standardError(),
            Moments.of(rows, i -> term.applyAsDouble(ratios.heldOut()[i])).mean());
    return ErrorModel.calibrated(fitted, 0, survey).withBasis(neighbours);
  }

  private List<double[][]> choices(Workers workers) {
    if (pooled.length == 0) {
      return Collections.singletonList(pooled);
    }
    double[][] scores =
        Arrays.stream(pooled)
            .map(column -> Variables.Variable.scores(column).values())
            .toArray(double[][]::new);
    return Stream.concat(
            Stream.of(Coordinates.whitened(pooled), Coordinates.whitened(scores)),
            Coordinates.byFlow(pooled, workers.quiet()).stream())
        .toList();
  }

  /** No sample shows a ratio much beyond its own size, so none is believed. */
  private Fit bound(Contrast contrast, double[] ratios, Fit neighbours) {
    int rows = samples.rows().count();
    int otherRows = samples.otherRows();
    double[] local = new double[rows];
    Arrays.setAll(local, row -> contrast.onP(Math.max(-Math.log(rows), ratios[row])));
    Moments onP = Moments.of(local);
    Moments onQ =
        Moments.of(
            otherRows, row -> contrast.onQ(Math.min(Math.log(otherRows) / 2, ratios[rows + row])));
    Vectors.shift(local, onQ.mean());
    double error = Math.hypot(ErrorModel.standardError(onP), ErrorModel.standardError(onQ));
    return new Fit(
            onP.mean() + onQ.mean(),
            error,
            local,
            neighbours.ensemble(),
            neighbours.plugins(),
            "classifiers with knn")
        .withMoreNoise(Soft.leastLearnt(Math.min(rows, otherRows)) / 2);
  }

  /** The rows of one block of a time series stay together, so that a fold is new to the others. */
  private int[] folds() {
    int rows = samples.rows().count();
    return IntStream.range(0, rows + samples.otherRows())
        .map(
            row ->
                row < rows
                    ? row / samples.rows().window().blockLength()
                    : rows + (row - rows) / samples.other().window().blockLength())
        .map(block -> block % LogRatios.FOLDS)
        .toArray();
  }
}
