package org.ensent;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Range;

/** An estimate, and how far to trust it. Immutable. */
public final class Estimate {
  /**
   * The estimate on a random part of the rows. The luck of which rows fell into the part is taken
   * out, so what is left is the change in bias.
   *
   * @param rows the size of the part
   * @param value the estimate at that size
   * @param standardError the noise in its difference from the full estimate
   */
  public record Subsample(int rows, double value, double standardError) {}

  private final Measurement.Quantity quantity;
  private final Unit unit;
  private final Method method;
  private final Fit fit;
  private final Supplier<double[]> local;
  private final Rows rows;
  private final Interval interval;

  /** The interval before any end was opened. */
  private final Range closed;

  private final List<Subsample> drift;
  private final List<Warning> warnings;
  private final OptionalDouble pValue;
  private final Optional<Embedding> embedding;
  private final Optional<Outcome.Ceiling> ceiling;

  private final int used;

  private final Design design;

  Estimate(Outcome outcome, Settings settings, int used, Design design) {
    this(outcome, outcome.fit()::local, settings, used, design);
  }

  /** The rows' parts may be worked out only when they are asked for. */
  Estimate(Outcome outcome, Supplier<double[]> local, Settings settings, int used, Design design) {
    this.local = local;
    this.design = design;
    this.used = used;
    quantity = outcome.quantity();
    unit = quantity.isLogarithm() ? settings.get(Setting.UNIT) : Unit.NONE;
    method = settings.get(Setting.METHOD);
    fit = outcome.fit();
    rows = outcome.rows();
    closed = outcome.interval();
    Range open = outcome.openInterval(Options.perNat(unit));
    interval = new Interval(open.lower(), open.upper(), settings.get(Setting.CONFIDENCE));
    ceiling = outcome.ceiling();
    drift =
        outcome.drift().stream()
            .map(step -> new Subsample(step.rows(), step.value(), step.standardError()))
            .toList();
    pValue = outcome.pValue();
    warnings =
        Stream.concat(outcome.findings().stream(), disagreement(outcome, interval).stream())
            // An open end says more than a wide one.
            .filter(
                finding ->
                    !(finding instanceof Finding.Unsettled)
                        || Double.isFinite(open.upper() - open.lower()))
            .map(Warnings::of)
            .toList();
    embedding = outcome.lags().map(lags -> new Embedding(lags, Options.perNat(unit)));
  }

  private static Optional<Finding> disagreement(Outcome outcome, Interval interval) {
    boolean isTrusted =
        outcome.pValue().isPresent() && !outcome.findings().contains(new Finding.JointGain());
    boolean rejects = outcome.pValue().orElse(1) <= 1 - interval.confidence();
    return isTrusted && rejects != (interval.lower() > 0)
        ? Optional.of(new Finding.TestDisagrees(rejects))
        : Optional.empty();
  }

  /** Of noise and bias together. */
  double error() {
    return fit.error();
  }

  Measurement.Quantity quantity() {
    return quantity;
  }

  /** {@return the estimate, which is always finite} */
  public double value() {
    return fit.value();
  }

  /** {@return the standard deviation that the estimate would have over repeated samples} */
  public double standardError() {
    return fit.standardError();
  }

  /**
   * {@return what was added to the interval for bias, on the side that got more} For a named method
   * it is 0, unless the estimate clearly moves with the number of rows.
   */
  public double biasAllowance() {
    double reach = closed.reachFrom(value());
    return allowsForBias()
        ? Math.max(0, reach - ErrorModel.halfWidth(fit.standardError(), interval.confidence()))
        : 0;
  }

  /**
   * {@return whether the interval covers bias as well as noise, as that of {@link Method#AUTO}
   * does}
   */
  public boolean allowsForBias() {
    return fit.bias().isAllowedFor();
  }

  /**
   * {@return the confidence interval} That of {@link Method#AUTO} may be lopsided, and holds only
   * values that are possible. So does that of any bounded divergence. An end that the rows cannot
   * bound is infinite.
   */
  public Interval interval() {
    return interval;
  }

  /**
   * {@return the p-value of independence or of equal distributions, if permutations were asked for}
   * It is also empty where it could not be trusted, and a warning then says why.
   */
  public OptionalDouble pValue() {
    return pValue;
  }

  /**
   * {@return √(1 − e^(−2I)), for the mutual information I of two continuous columns} That is the
   * size of the correlation which Gaussian columns would need to share as much.
   */
  public OptionalDouble correlation() {
    boolean suits =
        measure().equals("mutual-information")
            && columns().size() == 2
            && warnings.stream().noneMatch(warning -> warning.kind() == Warning.Kind.DISCRETE);
    return suits
        ? OptionalDouble.of(
            Math.sqrt(-Math.expm1(-2 * Math.max(0, value() / Options.perNat(unit)))))
        : OptionalDouble.empty();
  }

  /**
   * {@return for {@link Divergence#henzePenrose}, bounds on the least error of telling P from Q at
   * equal priors} They are (1 − √u)/2 at the upper end of the interval, and (1 − u)/2 at its lower
   * end.
   */
  public Optional<Interval> bayesError() {
    return measure().equals("henze-penrose")
        ? Optional.of(
            new Interval(
                (1 - Math.sqrt(interval.upper())) / 2,
                (1 - interval.lower()) / 2,
                interval.confidence()))
        : Optional.empty();
  }

  /**
   * {@return for a mutual information with a side of classes, the share of that side's entropy that
   * is explained} It is from 0 to 1. If both sides are classes, it is of the one with less entropy.
   */
  public OptionalDouble normalised() {
    return ceiling.isPresent() && measure().endsWith("mutual-information")
        ? OptionalDouble.of(Math.max(0, Math.min(1, value() / ceiling.get().entropy())))
        : OptionalDouble.empty();
  }

  /** {@return how the rows were taken to have been collected} */
  public Design design() {
    return design;
  }

  /** {@return the pasts that a transfer entropy or a storage used} */
  public Optional<Embedding> embedding() {
    return embedding;
  }

  /** {@return for a time series, how far apart rows had to be at most to be no neighbours} */
  public OptionalInt window() {
    return rows.window().isTimed() ? OptionalInt.of(rows.window().width()) : OptionalInt.empty();
  }

  /** {@return for a time series, the length of the stretches that were taken as independent} */
  public OptionalInt blockLength() {
    return rows.window().isTimed()
        ? OptionalInt.of(rows.window().blockLength())
        : OptionalInt.empty();
  }

  /** {@return what was estimated, such as "shannon"} */
  public String measure() {
    return quantity.name();
  }

  /** {@return the unit of the value, its error and its interval} */
  public Unit unit() {
    return unit;
  }

  /** {@return the method that was asked for} */
  public Method method() {
    return method;
  }

  /** {@return the route taken, in words for people} For {@link Method#AUTO} the data choose it. */
  public String route() {
    return fit.route();
  }

  /** {@return the number of rows used} For counts it is their sum, as far as an int holds it. */
  public int rows() {
    return used;
  }

  /** {@return the names of the columns used} */
  public List<String> columns() {
    return rows.columns();
  }

  /** {@return what the caller should know about this estimate} */
  public List<Warning> warnings() {
    return warnings;
  }

  /** {@return the estimates on nested subsamples, by rising size; empty if there are few rows} */
  public List<Subsample> drift() {
    return drift;
  }

  /**
   * {@return the nodes that were evaluated: kernel widths l, neighbour ranks k, or shares of the
   * rows that learners were trained on}
   */
  public double[] nodes() {
    return fit.ensemble().nodes().clone();
  }

  /**
   * {@return the weight of each node} {@link Method#AUTO} uses their sum only as far as its route
   * says.
   */
  public double[] weights() {
    return fit.ensemble().weights().clone();
  }

  /** {@return the estimate that each node gives on its own} */
  public double[] pluginEstimates() {
    return fit.plugins().clone();
  }

  /**
   * {@return each row's part of the estimate, in the sample's order and the estimate's unit} Their
   * mean is the estimate; for Shannon entropy each is an estimate of −ln f at its row. A row that
   * was dropped or did not evaluate has NaN.
   */
  public double[] localValues() {
    double[] values = new double[rows.given()];
    Arrays.fill(values, Double.NaN);
    double[] parts = local.get();
    for (int i = 0; i < rows.source().length; i++) {
      values[rows.source()[i]] = parts[i];
    }
    return values;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: %.5g ± %.2g%s (%s, %d rows)",
        measure(),
        value(),
        fit.error(),
        unit() == Unit.NONE ? "" : " " + unit(),
        method(),
        rows());
  }
}
