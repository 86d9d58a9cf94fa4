package org.ensent.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ensent.Method;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Refusal;

/** What every measure goes through: the fit, the change of unit, and the drift check. */
public final class Estimation {
  /** A bias is worth a warning from this many nats, or else from this share of the value. */
  private static final double NOTABLE = 0.1;

  /** A method is said to have failed only at this level, since a table can have many columns. */
  private static final double BEYOND_CHANCE = 0.999;

  private Estimation() {}

  /** {@code found} is what preparing the rows has shown. */
  public static Outcome run(
      Measurement.Quantity quantity,
      Rows rows,
      List<Finding> found,
      Measurement measurement,
      Options options) {
    return run(quantity, Optional.empty(), rows, found, measurement, options);
  }

  /** The same, for an information that may have a ceiling. */
  public static Outcome run(
      Measurement.Quantity quantity,
      Optional<Outcome.Ceiling> ceiling,
      Rows rows,
      List<Finding> found,
      Measurement measurement,
      Options options) {
    double perNat = quantity.isLogarithm() ? options.perNat() : 1;
    Job job = options.job(rows);
    double mainShare = options.get(Setting.CHECK_DRIFT) ? 1 - 1.0 / Drift.SHRINK : 1;
    Fit inNats = finite(measurement.fit(rows.count(), job.part(0, mainShare)));
    Fit fit = finite(inNats.times(perNat));
    List<Drift.Step> drift =
        options.get(Setting.CHECK_DRIFT)
            ? measurement.drift(inNats, job.part(mainShare, 1)).stream()
                .map(step -> step.times(perNat))
                .toList()
            : List.of();
    options.workers().finish();
    fit =
        fit.withStandardError(
            fit.standardError() * ErrorModel.widening(fit.local(), rows.window()));
    List<Finding> findings = new ArrayList<>(found);
    Optional<Finding.Drifting> drifting = Drift.check(fit, drift, options.get(Setting.CONFIDENCE));
    if (quantity.least() < 0
        && quantity.isLogarithm()
        && Drift.fallsAsOnACurve(fit, drift, rows.columns().size(), perNat)) {
      if (found.stream().noneMatch(Finding.Degenerate.class::isInstance)) {
        findings.add(new Finding.Degenerate(rows.columns()));
      }
    } else if (drifting.isPresent()) {
      findings.add(drifting.get());
      fit = fit.withBias(fit.bias().plus(Drift.stillToCome(drifting.get())));
    }
    if (!options.isPlain() && fit.upper(options.get(Setting.CONFIDENCE)) < quantity.least()) {
      boolean isGrid = measurement.isGrid();
      findings.add(
          isGrid
              ? new Finding.TooEven(fit.value())
              : new Finding.Impossible(fit.value(), fit.upper(BEYOND_CHANCE) < quantity.least()));
      // A route that is this far out below 0 may be as far out above it.
      Bias failed = isGrid ? Bias.IGNORED : Bias.lopsided(0, -fit.value());
      fit = fit.movedTo(0).withBias(fit.bias().plus(failed));
    } else if (options.method() == Method.AUTO && quantity.least() == 0) {
      fit = fit.within(0, ceiling.map(Outcome.Ceiling::entropy).orElse(Double.POSITIVE_INFINITY));
    } else if (fit.value() < 0) {
      findings.add(new Finding.Negative(quantity.least() == 0));
    }
    return concluded(quantity, ceiling, rows, findings, fit, drift, options);
  }

  /** Gives a finished fit, in the caller's unit, its interval. */
  public static Outcome concluded(
      Measurement.Quantity quantity,
      Optional<Outcome.Ceiling> ceiling,
      Rows rows,
      List<Finding> found,
      Fit fit,
      List<Drift.Step> drift,
      Options options) {
    double perNat = quantity.isLogarithm() ? options.perNat() : 1;
    List<Finding> findings = new ArrayList<>(found);
    double value = fit.value();
    // A named method's interval of an unbounded measure stays as it comes, like its value.
    Range possible =
        fit.bias().isAllowedFor() || Double.isFinite(quantity.most())
            ? new Range(
                quantity.least(),
                ceiling.map(most -> most.over(value)).orElse(quantity.most() * perNat))
            : Range.ALL;
    Range interval =
        new Range(
            Math.max(possible.lower(), fit.lower(options.get(Setting.CONFIDENCE))),
            Math.min(possible.upper(), fit.upper(options.get(Setting.CONFIDENCE))));
    findings.addAll(
        ErrorModel.findings(
            fit,
            Math.max(fit.local().length, rows.count()),
            interval.reachFrom(value),
            NOTABLE * (quantity.isLogarithm() ? perNat : Math.abs(value)),
            options.get(Setting.CONFIDENCE)));
    return new Outcome(
        quantity,
        rows,
        fit,
        interval,
        drift,
        findings,
        OptionalDouble.empty(),
        Optional.empty(),
        ceiling);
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
