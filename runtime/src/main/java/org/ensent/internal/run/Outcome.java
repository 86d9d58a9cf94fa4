package org.ensent.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.Rows;

/** All that an estimate found, in the caller's unit. */
public record Outcome(
    Measurement.Quantity quantity,
    Rows rows,
    Fit fit,
    List<Drift.Step> drift,
    List<Finding> findings,
    OptionalDouble pValue,
    Optional<Lags> lags) {

  public Outcome withPValue(double value) {
    return new Outcome(quantity, rows, fit, drift, findings, OptionalDouble.of(value), lags);
  }

  public Outcome withFinding(Finding finding) {
    return new Outcome(
        quantity,
        rows,
        fit,
        drift,
        Stream.concat(findings.stream(), Stream.of(finding)).toList(),
        pValue,
        lags);
  }

  public Outcome withLags(Lags used) {
    return new Outcome(quantity, rows, fit, drift, findings, pValue, Optional.of(used));
  }
}
