package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.learn.Screen;
import org.ensent.internal.math.Moments;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.Residuals;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.Fit;
import org.ensent.internal.work.Workers;

/** Mutual information from learners that predict one side from the other. */
final class LearntInformation {
  /** With more features on both sides together, those that matter are sought first. */
  private static final int MOST_UNSCREENED = 12;

  /** Networks get all features up to this number, and else those that stand out. */
  private static final int FEW_FEATURES = 16;

  /** If none stands out, they still get all where each has this many rows. */
  private static final int ROWS_PER_FEATURE = 100;

  /** A classifier's network copes with this many, as its prior drops the useless ones. */
  private static final int MOST_CLASSIFIED_FEATURES = 64;

  private static final int ROWS_PER_GAUSSIAN_FEATURE = 10;

  private final boolean isBrief;
  private final Folds folds;
  private final Options options;
  private final Workers progress;
  private final Workers workers;

  LearntInformation(Folds folds, Options options, Workers workers) {
    isBrief = options.get(Setting.HURRIED);
    this.folds = isBrief ? folds.hurried() : folds;
    this.options = options;
    this.progress = workers;
    this.workers = workers.quiet();
  }

  /** Given Z, it is I(X, Z; Y) − I(Z; Y). */
  Fit estimate(Variables given, Variables residuals) {
    boolean swap = difficulty(given.x()) < difficulty(given.y());
    Variables sides = swap ? residuals.swapped() : residuals;

    int columns = columns(sides);
    List<RatioLearner> learners = learners(sides.xAndZ(), sides.y());
    if (sides.z().isEmpty()) {
      return fit(curve(learners, progress), columns);
    }
    LearningCurve known = curve(learners(sides.z(), sides.y()), progress.part(0, 0.5));
    // With Z's own model in the mixture, a useless X costs nothing.
    learners.add(known.asLearner());
    Fit gain = fit(curve(learners, progress.part(0.5, 1)).minus(known), columns);
    // X can stand in for what is unlearnt of Z, and can hide behind it.
    double unlearnt = Calibration.ofInformation().allowance("conditionsRise", known.rise());
    double blurred = Math.max(0, gain.value()) * Residuals.blur(given, residuals);
    return gain.withBias(gain.bias().plus(Bias.lopsided(unlearnt, unlearnt + blurred)));
  }

  private LearningCurve curve(List<RatioLearner> learners, Workers reporting) {
    return LearningCurve.of(learners, folds, reporting);
  }

  private Fit fit(LearningCurve curve, int columns) {
    double[] local = curve.combined();
    return curve.fit(local, Moments.of(local).standardError(), columns, folds.window(), 2);
  }

  /**
   * How much there is to search. A column with a point mass is a measurement and a class in one.
   */
  private static int columns(Variables variables) {
    int ofClasses =
        Arrays.stream(Variables.values(variables.all(), true))
            .mapToInt(codes -> 1 + RankedColumn.of(codes).distinct() / RankedColumn.FEW_VALUES)
            .sum();
    return Math.max(variables.continuousCount(), ofClasses);
  }

  /** The easier side is predicted: few classes, then one measurement, then many of either. */
  private static long difficulty(List<Variable> side) {
    long step = Integer.MAX_VALUE;
    int measurements = Variables.values(side, false).length;
    if (measurements > 0) {
      return (measurements == 1 ? step : 3 * step) + side.size();
    }
    int classes = Labels.of(Variables.classOfEachRow(side)).classes();
    return (classes <= ClassLearners.MOST_TREE_CLASSES ? 0 : 2 * step) + classes;
  }

  private List<RatioLearner> learners(List<Variable> from, List<Variable> target) {
    return target.stream().allMatch(Variable::discrete)
        ? ofClasses(from, target)
        : ofMeasurements(from, target);
  }

  private List<RatioLearner> ofClasses(List<Variable> from, List<Variable> target) {
    ClassLearners classes =
        new ClassLearners(Labels.of(Variables.classOfEachRow(target)), options, workers);
    List<RatioLearner> learners =
        new ArrayList<>(
            classes.trees(new Inputs(from, isBrief, workers)).subList(0, isBrief ? 1 : 2));
    double[][] x = Features.tied(from);
    double[][] seen =
        x.length > MOST_CLASSIFIED_FEATURES
            ? Screen.of(x, Features.tied(target), options.seed(), workers).first()
            : x;
    if (!isBrief && seen.length > 0 && (from.size() > 1 || !from.get(0).discrete())) {
      learners.add(classes.network(seen, new double[0][]));
    }
    List<Variable> discrete = from.stream().filter(Variable::discrete).toList();
    if (!discrete.isEmpty()) {
      learners.addAll(classes.cells(discrete));
    }
    return learners;
  }

  private List<RatioLearner> ofMeasurements(List<Variable> from, List<Variable> target) {
    MeasurementLearners measurements = new MeasurementLearners(options.seed(), workers);
    double[][] scores = Variables.values(target, false);
    boolean isSingle = scores.length == 1;
    Screen all = new Screen(Features.tied(from), Features.tied(target));
    Screen few =
        all.size() > MOST_UNSCREENED
            ? Screen.of(all.first(), all.second(), options.seed(), workers)
            : all;
    List<RatioLearner> learners = new ArrayList<>();
    if (all.size() <= MOST_UNSCREENED || all.size() * ROWS_PER_GAUSSIAN_FEATURE < folds.rows()) {
      learners.add(measurements.gaussian(all.first(), isSingle ? scores : all.second(), isSingle));
    }
    if (!few.isEmpty() && all.size() > MOST_UNSCREENED) {
      learners.add(measurements.gaussian(few.first(), isSingle ? scores : few.second(), isSingle));
    }
    if (isSingle) {
      RatioLearner trial = measurements.trees(new Inputs(from, isBrief, workers), scores[0]);
      learners.add(isBrief ? new RatioLearner(trial.kind(), trial.heldOut()) : trial);
    }
    int most =
        few.isEmpty() ? Math.max(FEW_FEATURES, folds.rows() / ROWS_PER_FEATURE) : FEW_FEATURES;
    Screen seen = all.size() > most ? few : all;
    if (!seen.isEmpty() && !(isBrief && isSingle)) {
      learners.add(measurements.critic(seen, all, isSingle));
    }
    if (learners.isEmpty()) {
      learners.add(RatioLearner.INDEPENDENCE);
    }
    return learners;
  }
}
