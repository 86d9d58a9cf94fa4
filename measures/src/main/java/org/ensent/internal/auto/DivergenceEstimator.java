package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.auto.model.Coordinates;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.neighbours.NeighbourRatios;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.terms.Contrast;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** The default for divergences. Learners that tell P's rows from Q's give t = ln(p/q) at each. */
public final class DivergenceEstimator {
  /** In spreads. Its square is still a finite float. */
  private static final double FARTHEST = 1e18;

  /** Keeps the odds finite. */
  private static final double ALL_BUT_SURE = 1 - 1e-12;

  private final TwoSamples samples;
  private final double[][] pooled;
  private final Optional<double[][]> flow;
  private final Options options;
  private final int rows;
  private final int otherRows;

  private DivergenceEstimator(TwoSamples samples, Options options) {
    this.samples = samples;
    this.options = options;
    rows = samples.rows().count();
    otherRows = samples.otherRows();
    // Training magnifies a change in the last bit, and a change of unit makes such changes.
    pooled =
        Arrays.stream(samples.pooled())
            .map(
                column ->
                    Arrays.stream(column)
                        .map(x -> (float) Math.max(-FARTHEST, Math.min(FARTHEST, x)))
                        .toArray())
            .toArray(double[][]::new);
    flow =
        options.get(Setting.ONE_OF_MANY)
            ? Optional.empty()
            : Coordinates.byFlow(pooled, options.seed(), options.workers().quiet());
  }

  /** Measures the contrast's integral. */
  public static Measurement of(TwoSamples samples, Contrast contrast, Options options) {
    DivergenceEstimator estimator = new DivergenceEstimator(samples, options);
    return new LearntMeasurement(
        job -> estimator.learnt(contrast, job.workers()), job -> estimator.rival(contrast, job));
  }

  private Fit learnt(Contrast contrast, Workers workers) {
    Window both = samples.rows().window().followedBy(samples.other().window());
    Folds folds = Folds.of(both, rows, otherRows);
    LearningCurve curve =
        LearningCurve.of(
                learners(workers.quiet()),
                options.get(Setting.HURRIED) ? folds.hurried() : folds,
                workers)
            .map(ratios -> parts(contrast, ratios));
    double[] parts = curve.combined();
    double[] local = Arrays.copyOf(parts, rows);
    double[] ofQ = Arrays.copyOfRange(parts, rows, parts.length);
    Vectors.scale(local, (double) rows / parts.length);
    Vectors.scale(ofQ, (double) otherRows / parts.length);
    Vectors.shift(local, Moments.of(ofQ).mean());
    double error = Math.hypot(Moments.of(local).standardError(), Moments.of(ofQ).standardError());

    return curve.fit(
        local,
        error,
        samples.rows().columns().size(),
        both,
        2 * contrast.slope() * parts.length / rows * parts.length / otherRows);
  }

  private List<RatioLearner> learners(Workers workers) {
    Labels labels =
        Labels.of(IntStream.range(0, rows + otherRows).map(row -> row < rows ? 0 : 1).toArray());
    ClassLearners classes = new ClassLearners(labels, options, workers);
    List<Variables.Variable> scores =
        Arrays.stream(pooled)
            .map(column -> Variables.Variable.scores(column, options.seed()))
            .toList();
    boolean isBrief = options.get(Setting.ONE_OF_MANY);
    List<RatioLearner> trees =
        classes.trees(
            new Inputs(
                Variables.join(scores, samples.classes()), options.get(Setting.HURRIED), workers));
    List<RatioLearner> learners = new ArrayList<>(isBrief ? trees.subList(0, 1) : trees);
    if (pooled.length > (isBrief ? 1 : 0)) {
      double[][] indicators = Features.tied(samples.classes());
      if (!isBrief) {
        learners.add(classes.network(Features.whitened(pooled), indicators));
      }
      learners.add(classes.network(Features.whitened(Features.of(scores)), indicators));
      flow.ifPresent(mapped -> learners.add(classes.network(mapped, indicators)));
    }
    if (!samples.classes().isEmpty()) {
      learners.addAll(classes.cells(samples.classes()));
    }
    return learners;
  }

  /**
   * Ratios of distances are thrown by classes, ties and rows that nearly repeat, which ties betray.
   */
  private Optional<Fit> rival(Contrast contrast, Job job) {
    return samples.isSmooth()
            && !options.get(Setting.ONE_OF_MANY)
            && !job.window().hasClumps()
            && pooled.length <= LearntMeasurement.MOST_RIVAL_COLUMNS
            && Math.min(rows, otherRows) >= LearntMeasurement.LEAST_RIVAL_ROWS
        ? Optional.of(
            NeighbourRatios.of(
                    flow.orElseGet(() -> Features.whitened(pooled)),
                    List.of(),
                    samples,
                    options.seed())
                .fit(contrast, rows, options.weights(), job))
        : Optional.empty();
  }

  /** Each row's part of the contrast's bound, scaled so that the bound is their mean. */
  private double[] parts(Contrast contrast, double[] logRatios) {
    double ofP = (double) rows / logRatios.length;
    // Beyond these ratios, one sample has too few rows for its mean to be of use.
    double farInP = Math.sqrt(otherRows);
    double farInQ = Math.sqrt(rows);
    double[] parts = new double[logRatios.length];
    for (int row = 0; row < parts.length; row++) {
      double share = row < rows ? ofP : 1 - ofP;
      double own = Math.min(ALL_BUT_SURE, share * Math.exp(logRatios[row]));
      double odds = own / (1 - own) * (1 - share) / share;
      double ratio = row < rows ? odds : 1 / odds;
      double t = Math.log(ratio);
      // Where one sample has next to no rows, the other's stand in, weighted by the ratio.
      double seenInP = ratio / (ratio + 1 / farInQ);
      double seenInQ = farInP / (farInP + ratio);
      parts[row] =
          (row < rows
                  ? seenInP * contrast.onP(t) + (1 - seenInQ) * contrast.onQ(t) / ratio
                  : seenInQ * contrast.onQ(t) + (1 - seenInP) * contrast.onP(t) * ratio)
              / share;
    }
    return parts;
  }
}
