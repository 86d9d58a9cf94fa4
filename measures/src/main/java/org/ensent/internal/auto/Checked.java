package org.ensent.internal.auto;

import java.util.Arrays;
import org.ensent.internal.auto.model.Flow;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.NeighbourTerms;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.plugin.Volume;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/**
 * A flow's estimate, and what the neighbour ensemble finds on the rows that the flow has made
 * nearly uniform. Misfits are in nats.
 *
 * @param fit the estimate, corrected as far as the misfit stands out from its noise
 * @param modelValue the estimate of the flow alone
 * @param misfit by the plain mean over the ranks, which has little noise
 * @param extrapolatedMisfit by the table's weights, which have little bias
 * @param confidence from 0, where the misfit is within its noise, to 1
 */
record Checked(
    Fit fit, double modelValue, double misfit, double extrapolatedMisfit, double confidence) {
  private static final int PLAIN_RANKS = 16;

  /** From this distance of an order from 1, a misfit of either sign counts in full. */
  private static final double NEAR_SHANNON = 0.1;

  /** A misfit within this many standard errors is taken for none. */
  private static final double SIGNIFICANT = 2;

  /**
   * Cubes that the sides cut off overlap more. On uniform rows each column adds this much noise.
   */
  private static final double OVERLAP_PER_COLUMN = 0.03;

  static Checked of(
      StandardRows sample,
      Model<Flow> model,
      int rows,
      Ensemble ensemble,
      Integrand integrand,
      Job job) {
    double alpha = 1 - integrand.exponent();
    StandardRows.Flat flat =
        sample.flatten(model.density(), model.fittedRows(), rows, job.part(0, 0.15).workers());
    double[] surprisals = flat.surprisals();
    model.undoOverfit(surprisals, alpha);
    int d = sample.dimension();
    // The wider the neighbours' cubes, the less of the overfit they see.
    double seen = model.gap() / 2 * model.fittedRows() / rows * (1 - cubeSide(rows, d));
    Terms neighbours =
        NeighbourTerms.of(
            new KdTree(flat.points(), job.workers()),
            Volume.between(0, 1, d),
            ensemble,
            integrand.withValues(
                (surprisal, row) -> integrand.value(surprisal + (surprisals[row] - seen), row)),
            job.window());
    int plainRanks = Math.min(PLAIN_RANKS, ensemble.size());
    Pass pass =
        Pass.over(
            neighbours,
            job.part(0.15, 1),
            terms -> Vectors.sum(Arrays.copyOf(terms, plainRanks)) / plainRanks);
    double[] local = surprisals;
    Arrays.setAll(
        local,
        row -> job.evaluates().test(row) ? integrand.value(surprisals[row], row) : Double.NaN);
    return corrected(local, pass, d, integrand, "model (" + model.density() + ")");
  }

  /** The side of the cube that holds the ranks of the plain mean: how coarsely neighbours see. */
  static double cubeSide(int rows, int dimension) {
    return Math.pow(Math.min(1, (double) PLAIN_RANKS / rows), 1.0 / dimension);
  }

  private static Checked corrected(
      double[] local, Pass pass, int d, Integrand integrand, String name) {
    int rows = local.length;
    double[] plain = pass.summaries();
    Moments model = Moments.of(local);
    Moments misfit = Moments.of(rows, row -> plain[row] - local[row]);
    Moments full = Moments.of(rows, row -> pass.local()[row] - local[row]);
    double plainNoise =
        ErrorModel.countingVariance(misfit) * Math.pow(1 + OVERLAP_PER_COLUMN * d, 2);
    double fullNoise = ErrorModel.countingVariance(full);

    // Shannon's misfit is a divergence, so it has one sign, and that of a nearby order nearly so.
    double perNat = integrand.slope(model.mean());
    double signal =
        Math.pow(
            misfit.mean()
                * (misfit.mean() / perNat > 0
                    ? Math.min(1, Math.abs(integrand.exponent()) / NEAR_SHANNON)
                    : 1),
            2);
    double threshold = SIGNIFICANT * SIGNIFICANT * plainNoise;
    double confidence = signal > threshold ? 1 - threshold / signal : 0;
    double extrapolated = confidence == 0 ? 0 : signal / (signal + fullNoise);
    for (int row = 0; confidence > 0 && row < rows; row++) {
      local[row] +=
          confidence * (plain[row] + extrapolated * (pass.local()[row] - plain[row]) - local[row]);
    }

    // The variance that the correction adds, or else a misfit too small to detect.
    double noise =
        Math.max(
            plainNoise / 2,
            confidence * confidence * (plainNoise + extrapolated * extrapolated * fullNoise));
    double variance =
        ErrorModel.variance(model, Math.pow(1 - integrand.exponent(), 2), rows) + noise;
    Fit fit =
        new Fit(
            Moments.of(local).mean(),
            Math.sqrt(variance),
            local,
            pass.ensemble(),
            pass.sums().means(),
            name + (confidence > 0 ? " corrected by knn" : " checked by knn"));
    return new Checked(fit, model.mean(), misfit.mean() / perNat, full.mean() / perNat, confidence);
  }
}
