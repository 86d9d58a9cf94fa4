package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ensent.internal.auto.DivergenceEstimator;
import org.ensent.internal.auto.NeighbourRatios;
import org.ensent.internal.plugin.Contrast;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;

/**
 * A divergence of P from Q: a function of a {@link Contrast}.
 *
 * @param finish makes the divergence from the contrast's integral
 */
public record DivergenceMeasure(
    Measurement.Quantity quantity, Contrast contrast, UnaryOperator<Fit> finish) {
  public static final DivergenceMeasure KULLBACK_LEIBLER =
      new DivergenceMeasure(
          Measurement.Quantity.information("kullback-leibler"),
          new Contrast.KullbackLeibler(),
          fit -> fit);

  private static final double NOTABLE_SHARE = 0.02;

  public Outcome estimate(Columns p, Columns q, ColumnKinds kinds, Options options) {
    options.requireNeighbours("a divergence");
    boolean auto = options.method() == Options.Method.AUTO;
    TwoSamples samples = TwoSamples.of(p, q, kinds, auto, options.preparation());
    NeighbourRatios neighbours = NeighbourRatios.of(samples);
    List<Finding> findings = new ArrayList<>(samples.findings());
    double uncovered = neighbours.uncovered(options.workers().quiet());
    if (uncovered > NOTABLE_SHARE) {
      findings.add(new Finding.Uncovered(uncovered, samples.rows().count()));
    }
    Measurement integral;
    if (auto) {
      DivergenceEstimator estimator = new DivergenceEstimator(samples);
      integral = (rows, job) -> estimator.fit(contrast, rows, options.weights(), job);
    } else {
      integral = (rows, job) -> neighbours.fit(contrast, rows, options.weights(), job);
    }
    return Estimation.run(
        quantity,
        samples.rows(),
        findings,
        (rows, job) -> inRange(finish.apply(integral.fit(rows, job)), auto),
        options);
  }

  /** The plain ensemble's estimate of an unbounded divergence stays as it comes, and unbiased. */
  private Fit inRange(Fit fit, boolean auto) {
    return auto || Double.isFinite(quantity.most())
        ? fit.movedTo(Math.max(quantity.least(), Math.min(quantity.most(), fit.value())))
        : fit;
  }
}
