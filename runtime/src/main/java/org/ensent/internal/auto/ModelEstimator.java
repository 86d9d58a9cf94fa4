package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.NeighbourTerms;
import org.ensent.internal.plugin.Volume;
import org.ensent.internal.prepare.Column;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Pass;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/**
 * The default estimator. A fitted density q gives a first estimate, and the neighbour ensemble, on
 * rows that q has made nearly uniform, measures what q missed. That correction counts as far as it
 * stands out from its own noise.
 */
public final class ModelEstimator {
  /** The plain mean of this many ranks detects a misfit with far less noise than the ensemble. */
  private static final int QUIET_RANKS = 16;

  /** A misfit within this many standard errors is taken for none. */
  private static final double SIGNIFICANT = 2;

  /** Above this confidence in a misfit, the rows as given get a say. */
  private static final double CLEAR = 0.35;

  /** The ensemble on the given rows errs low about a quarter as far as a poor model errs high. */
  private static final double DIRECT_SHARE = 0.8;

  /** A misfit is taken to be at most this many times what its detection shows. */
  private static final double HIDDEN = 20;

  private final Flattening flattening;
  private final WeightChoice weights;

  /** Chooses the model. */
  public ModelEstimator(List<Column> columns, WeightChoice weights, Workers workers) {
    this.flattening = new Flattening(columns, workers);
    this.weights = weights;
  }

  private Fit direct(Cube cube, Integrand integrand, Job job) {
    Ensemble ensemble = weights.neighbours(cube.dimension(), cube.rows(), integrand.exponent());
    return Pass.over(NeighbourTerms.of(cube, ensemble, integrand, job.workers()), job).fit("knn");
  }

  /** The corrected estimate, and the misfit as detected, times the confidence in it. */
  record Corrected(Fit fit, double noise, double modelValue, double confidence, double misfit) {}

  public Fit integrate(Cube cube, Integrand integrand, Job job) {
    if (!(integrand instanceof Integrand.Power || integrand.equals(Integrand.SHANNON))) {
      return direct(cube, integrand, job);
    }
    int rows = cube.rows();
    Ensemble ensemble = weights.afterModel(cube.dimension(), rows, integrand.exponent());
    Corrected corrected = corrected(flattening, rows, ensemble, integrand, job.part(0, 0.6));
    Fit model = corrected.fit;
    if (corrected.confidence < CLEAR) {
      return model;
    }
    // A model's layers can shred structure until neighbours no longer see it. Missed structure
    // raises an entropy, so the estimate that finds more of it is the one to lean towards.
    Fit second = direct(cube, integrand, job.part(0.6, 1));
    double gap = second.value() - model.value();
    double reach = corrected.modelValue + HIDDEN * corrected.misfit - model.value();
    double share =
        Math.min(
            DIRECT_SHARE * gap * gap / (gap * gap + Math.pow(second.standardError(), 2)),
            reach / gap);
    boolean findsMore = integrand.exponent() < 0 ? gap > 0 : gap < 0;
    return findsMore && share > 0 && second.isFinite()
        ? second.blend(model, 1 - share, "knn, blended with " + model.route())
        : model;
  }

  static Corrected corrected(
      Flattening flattening, int rows, Ensemble ensemble, Integrand integrand, Job job) {
    Flattening.Flat flat =
        flattening.flatten(rows, 1 - integrand.exponent(), job.part(0, 0.15).workers());
    double[] surprisals = flat.surprisals();
    int d = flat.points().dimension();
    int quietRanks = Math.min(QUIET_RANKS, ensemble.size());
    // The wider the neighbours' cubes, the less of the overfit they see.
    double seen = flat.overfit() * (1 - Math.pow((double) quietRanks / rows, 1.0 / d));
    Terms neighbours =
        NeighbourTerms.of(
            new KdTree(flat.points(), job.workers()),
            Volume.between(0, 1, d),
            ensemble,
            integrand.shifted(row -> surprisals[row] - seen));
    Pass pass =
        Pass.over(
            neighbours,
            job.part(0.15, 1),
            terms -> Vectors.sum(Arrays.copyOf(terms, quietRanks)) / quietRanks);
    double[] quiet = pass.summaries();
    double[] local = surprisals;
    Arrays.setAll(
        local,
        row -> Double.isNaN(quiet[row]) ? Double.NaN : integrand.value(surprisals[row], row));
    Moments model = Moments.of(local);
    Moments misfit = Moments.of(rows, row -> quiet[row] - local[row]);
    Moments full = Moments.of(rows, row -> pass.local()[row] - local[row]);
    // Cubes that the sides cut off overlap more, which adds noise as d grows.
    double quietNoise =
        ErrorModel.MUTUAL_NOISE * misfit.variance() / misfit.count() * Math.pow(1 + 0.03 * d, 2);
    double fullNoise = ErrorModel.MUTUAL_NOISE * full.variance() / full.count();
    // Shannon's misfit is a divergence, so it has one sign.
    double signal =
        integrand.exponent() == 0 && misfit.mean() > 0 ? 0 : misfit.mean() * misfit.mean();
    double confidence =
        signal > SIGNIFICANT * SIGNIFICANT * quietNoise
            ? 1 - SIGNIFICANT * SIGNIFICANT * quietNoise / signal
            : 0;
    double extrapolated = confidence == 0 ? 0 : signal / (signal + fullNoise);
    for (int row = 0; confidence > 0 && row < rows; row++) {
      local[row] +=
          confidence * (quiet[row] + extrapolated * (pass.local()[row] - quiet[row]) - local[row]);
    }
    double gain = Math.pow(1 - integrand.exponent(), 2);
    // A misfit too small to detect is part of the error too.
    double noise =
        Math.max(
            quietNoise / 2,
            confidence * confidence * (quietNoise + extrapolated * extrapolated * fullNoise));
    double variance = ErrorModel.variance(model, gain, rows) + noise;
    Fit fit =
        new Fit(
            Moments.of(local).mean(),
            Math.sqrt(variance),
            local,
            ensemble,
            pass.sums().means(),
            "model ("
                + flat.model()
                + ")"
                + (confidence > 0 ? " corrected by knn" : " checked by knn"));
    return new Corrected(fit, noise, model.mean(), confidence, confidence * misfit.mean());
  }
}
