package org.ensent.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Normal;

/**
 * All that an estimate found, in the caller's unit.
 *
 * @param ceiling for an information with a side of classes
 */
public record Outcome(
    Measurement.Quantity quantity,
    Rows rows,
    Fit fit,
    Range interval,
    List<Drift.Step> drift,
    List<Finding> findings,
    OptionalDouble pValue,
    Optional<Lags> lags,
    Optional<Ceiling> ceiling) {
  /** The share of the level that the held-out score adds at most. */
  private static final double HELD_OUT_SHARE = 0.05;

  /**
   * No side can share more than its entropy.
   *
   * @param highest the entropy as it may be by noise
   */
  public record Ceiling(double entropy, double highest) {
    public Ceiling times(double factor) {
      return new Ceiling(factor * entropy, factor * highest);
    }

    /** The noise of the entropy matters only to an information that comes as close to it. */
    public double over(double value) {
      return Math.max(entropy, value + highest - entropy);
    }
  }

  public Outcome withPValue(double value) {
    return new Outcome(
        quantity, rows, fit, interval, drift, findings, OptionalDouble.of(value), lags, ceiling);
  }

  /**
   * With a test's answer. Where it does not reject at the interval's level, the interval holds 0,
   * so that nothing is called present which the test does not support.
   */
  public Outcome tested(Significance test, double confidence) {
    // A test that is in doubt stands only where the estimate bears it out.
    if (!test.isReliable() && interval.lower() <= 0) {
      return withFinding(new Finding.UnreliableTest());
    }
    boolean rejects = test.pValue() <= 1 - confidence + 1e-12;
    Outcome tested =
        (rejects || !fit.bias().isAllowedFor() ? this : holdingZero()).withPValue(test.pValue());
    tested = test.isExtrapolated() ? tested.withFinding(new Finding.Extrapolated()) : tested;
    return test.isOfChanges() ? tested.withFinding(new Finding.ChangesTested()) : tested;
  }

  /**
   * Adds the learners' held-out score to a test of independent rows. Under the null its mean is
   * below 0, so its normal tail is a cautious p-value. It finds what no fixed statistic was made
   * for.
   */
  public Significance withHeldOutScore(Significance test) {
    if (!fit.ensemble().isOfShares() || rows.window().isDependent() || !(fit.standardError() > 0)) {
      return test;
    }
    double z = fit.value() / Math.hypot(fit.standardError(), fit.bias().below());
    double own = Math.max(Double.MIN_NORMAL, Normal.cdf(-z) / HELD_OUT_SHARE);
    return own < test.pValue() && !test.isExtrapolated()
        ? new Significance(own, true, test.isReliable(), false)
        : test;
  }

  /** The interval as a caller gets it, with each end open that the rows cannot bound. */
  public Range openInterval(double perNat) {
    boolean isDegenerate = findings.stream().anyMatch(Finding.Degenerate.class::isInstance);
    boolean isPowerAboveOne = quantity.name().equals("power") && quantity.parameters().get(0) > 1;
    return new Range(
        isDegenerate && !isPowerAboveOne ? quantity.least() : interval.lower(),
        findings.stream().anyMatch(Finding::opensAbove) || (isDegenerate && isPowerAboveOne)
            ? Math.max(
                interval.upper(), ceiling.map(Ceiling::highest).orElse(quantity.most() * perNat))
            : interval.upper());
  }

  public Outcome reaching(double upper) {
    return new Outcome(
        quantity,
        rows,
        fit,
        new Range(interval.lower(), Math.max(upper, interval.upper())),
        drift,
        findings,
        pValue,
        lags,
        ceiling);
  }

  public Outcome holdingZero() {
    Range wider = new Range(Math.min(0, interval.lower()), interval.upper());
    return new Outcome(quantity, rows, fit, wider, drift, findings, pValue, lags, ceiling);
  }

  /** With the value and the lower end moved towards 0, by at most this much. */
  public Outcome lowered(double amount) {
    DoubleUnaryOperator lower = value -> Math.max(Math.min(0, value), value - amount);
    return new Outcome(
        quantity,
        rows,
        fit.movedTo(lower.applyAsDouble(fit.value())),
        new Range(lower.applyAsDouble(interval.lower()), interval.upper()),
        drift,
        findings,
        pValue,
        lags,
        ceiling);
  }

  public Outcome withFindings(List<Finding> all) {
    return new Outcome(quantity, rows, fit, interval, drift, all, pValue, lags, ceiling);
  }

  public Outcome withFinding(Finding finding) {
    return withFindings(Stream.concat(findings.stream(), Stream.of(finding)).toList());
  }

  public Outcome withLags(Lags used) {
    return new Outcome(
        quantity, rows, fit, interval, drift, findings, pValue, Optional.of(used), ceiling);
  }

  /** For an estimate from only these of the caller's rows. */
  public Outcome among(int[] used, int given) {
    Rows all =
        new Rows(
            rows.columns(),
            Arrays.stream(rows.source()).map(row -> used[row]).toArray(),
            given,
            rows.window());
    return new Outcome(quantity, all, fit, interval, drift, findings, pValue, lags, ceiling);
  }
}
