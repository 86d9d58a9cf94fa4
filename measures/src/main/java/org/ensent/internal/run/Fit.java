package org.ensent.internal.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.sums.Ensemble;

/**
 * An estimate from one set of rows.
 *
 * @param local each row's part, with the estimate as their mean; NaN where a row did not evaluate
 * @param plugins the estimate at each node of the ensemble
 * @param route how it was made, in a few words
 * @param basis the quicker estimate that this one improves on, which the drift check follows
 */
public record Fit(
    double value,
    double standardError,
    Bias bias,
    double[] local,
    Ensemble ensemble,
    double[] plugins,
    String route,
    Optional<Fit> basis) {

  /** With no thought of bias. */
  public Fit(
      double value,
      double standardError,
      double[] local,
      Ensemble ensemble,
      double[] plugins,
      String route) {
    this(value, standardError, Bias.IGNORED, local, ensemble, plugins, route, Optional.empty());
  }

  /** Of a constant column, which tells exactly nothing. */
  public static Fit none(int rows) {
    return new Fit(0, 0, new double[rows], Ensemble.single(1), new double[1], "constant column")
        .withBias(Bias.lopsided(0, 0));
  }

  /** The fit of a function of this one, with its error by the delta method. */
  public Fit map(DoubleUnaryOperator function, double slope) {
    double mapped = function.applyAsDouble(value);
    return new Fit(
        mapped,
        Math.abs(slope) * standardError,
        bias.times(slope),
        Arrays.stream(local).map(own -> mapped + slope * (own - value)).toArray(),
        ensemble,
        Arrays.stream(plugins).map(function).toArray(),
        route,
        basis.map(fit -> fit.map(function, slope)));
  }

  /** With another value, to which the rows' parts move alike. The plug-ins stay. */
  public Fit movedTo(double other) {
    double[] moved = local.clone();
    Vectors.shift(moved, other - value);
    return new Fit(other, standardError, bias, moved, ensemble, plugins, route, basis);
  }

  /** With the standard error of an independent source of noise added. */
  public Fit withMoreNoise(double error) {
    return withStandardError(Math.hypot(standardError, error));
  }

  public Fit times(double factor) {
    return map(x -> factor * x, factor);
  }

  public Fit plus(double shift) {
    return map(x -> x + shift, 1);
  }

  public Fit withStandardError(double error) {
    return new Fit(value, error, bias, local, ensemble, plugins, route, basis);
  }

  public Fit withBias(Bias other) {
    return new Fit(value, standardError, other, local, ensemble, plugins, route, basis);
  }

  public Fit withRoute(String other) {
    return new Fit(value, standardError, bias, local, ensemble, plugins, other, basis);
  }

  public Fit withBasis(Fit other) {
    return new Fit(value, standardError, bias, local, ensemble, plugins, route, Optional.of(other));
  }

  /** The size of the whole error, of noise and bias together. */
  public double error() {
    return Math.hypot(standardError, bias.size());
  }

  /** The ends of the interval, before they are held to what is possible. */
  public double lower(double confidence) {
    return value - ErrorModel.halfWidth(Math.hypot(standardError, bias.below()), confidence);
  }

  public double upper(double confidence) {
    return value + ErrorModel.halfWidth(Math.hypot(standardError, bias.above()), confidence);
  }

  /** With the value moved to the nearer end of a range, if it lies outside. */
  public Fit within(double least, double most) {
    return movedTo(Math.max(least, Math.min(most, value)));
  }

  public boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(error());
  }

  /**
   * This fit plus a multiple of another of the same rows. What the rows' parts do not explain of
   * the noise is taken to be independent, and the biases to add up.
   */
  public Fit plus(double factor, Fit other) {
    double[] sum = local.clone();
    Vectors.addMultiple(sum, factor, other.local);
    double error =
        Math.sqrt(
            Math.pow(ErrorModel.standardError(Moments.of(sum)), 2)
                + unexplained()
                + factor * factor * other.unexplained());
    Bias both = bias.plus(other.bias.times(factor));
    // The parts have weights of their own, so no one ensemble makes the sum.
    double total = value + factor * other.value;
    String routes =
        Stream.of(route, other.route)
            .flatMap(each -> Arrays.stream(each.split("; ", -1)))
            .distinct()
            .collect(Collectors.joining("; "));
    return new Fit(
        total,
        error,
        both,
        sum,
        Ensemble.single(1),
        new double[] {total},
        routes,
        Optional.empty());
  }

  private double unexplained() {
    return Math.max(
        0,
        standardError * standardError - Math.pow(ErrorModel.standardError(Moments.of(local)), 2));
  }

  /** With the part of each row moved to the place that {@code places} gives it. */
  public Fit reordered(int[] places) {
    double[] moved = new double[local.length];
    IntStream.range(0, local.length).forEach(row -> moved[places[row]] = local[row]);
    return new Fit(value, standardError, bias, moved, ensemble, plugins, route, Optional.empty());
  }

  /** The weighted estimate of a pass, with its error. */
  public static Fit of(Pass pass, String route) {
    return new Fit(
        pass.value(),
        pass.standardError(),
        pass.local(),
        pass.ensemble(),
        pass.sums().means(),
        route);
  }

  /** With the value as the part of each of so many rows. */
  public Fit evenOn(int rows) {
    return new Fit(
        value, standardError, bias, Vectors.filled(rows, value), ensemble, plugins, route, basis);
  }
}
