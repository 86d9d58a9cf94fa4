package org.ensent.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.prepare.Rows;
import org.ensent.internal.work.Job;

/** What every measure goes through: the fit, the change of unit, and the drift check. */
public final class Estimation {
  /** A bias is worth a warning from this many nats, or else from this share of the value. */
  private static final double NOTABLE = 0.1;

  private Estimation() {}

  /** {@code found} is what preparing the rows has shown. */
  public static Outcome run(
      Measurement.Quantity quantity,
      Rows rows,
      List<Finding> found,
      Measurement measurement,
      Options options) {
    double perNat = quantity.isLogarithm() ? options.perNat() : 1;
    Measurement inUnit = (count, job) -> finite(measurement.fit(count, job).times(perNat));
    Job job = options.job(rows);
    double mainShare = options.checkDrift() ? 1 - 1.0 / Drift.SHRINK : 1;
    Fit fit = inUnit.fit(rows.count(), job.part(0, mainShare));
    List<Drift.Step> drift =
        options.checkDrift() ? Drift.of(fit, inUnit, job.part(mainShare, 1)) : List.of();
    options.workers().finish();
    fit =
        fit.withStandardError(
            fit.standardError() * ErrorModel.widening(fit.local(), rows.window()));
    List<Finding> findings = new ArrayList<>(found);
    Drift.check(fit, drift, options.confidence()).ifPresent(findings::add);
    if (!options.isPlain()
        && fit.value() + ErrorModel.halfWidth(fit.standardError(), options.confidence())
            < quantity.least()) {
      findings.add(new Finding.TooEven(fit.value()));
      fit = fit.movedTo(0).withBias(fit.bias().times(0));
    } else if (fit.value() < 0) {
      findings.add(new Finding.Negative(quantity.least() == 0));
    }
    findings.addAll(
        ErrorModel.findings(
            fit,
            NOTABLE * (quantity.isLogarithm() ? perNat : Math.abs(fit.value())),
            options.confidence()));
    return new Outcome(
        quantity, rows, fit, drift, findings, OptionalDouble.empty(), Optional.empty());
  }

  private static Fit finite(Fit fit) {
    if (!fit.isFinite()) {
      throw new Refusal(
          "the estimate is beyond the range of a double: rows coincide to the last digit, or the"
              + " values span too many orders of magnitude; drop duplicates and far outliers, or"
              + " rescale the columns");
    }
    return fit;
  }
}
