package org.ensent.internal.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Lag;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.run.Lags;

/** One series, with the regressions of its mean and of its spread on the past. */
final class Target {
  /** The spread's share of the level. The shapes of the mean's terms have the rest. */
  private static final double SPREAD_SHARE = 0.1;

  /** The sizes of this many earlier residuals are known to the spread's regression. */
  private static final int SPREAD_MEMORY = 3;

  /** No row's predicted size is taken to be below this share of the usual one. */
  private static final double LEAST_SIZE = 0.3;

  /** A series has at most this many lags in an estimate. */
  private static final int MOST_LAGS = 5;

  private final Scope scope;
  private final Set<Integer> drivers;
  private final double[][] always;
  private final Stepwise mean;
  private final Optional<Stepwise> spread;

  /** {@code always} are further columns that are known, over the whole series. */
  Target(Scope scope, Set<Integer> drivers, double[][] always) {
    this.scope = scope;
    this.drivers = drivers;
    this.always = always;
    Set<Integer> free =
        Stream.concat(drivers.stream(), Stream.of(scope.target())).collect(Collectors.toSet());
    Stepwise even = Stepwise.of(scope, start(scope), free);
    if (!scope.signals().get(scope.target()).hasSpread || even.fit().surprises().length != 1) {
      mean = even;
      spread = Optional.empty();
      return;
    }
    double[] sizes =
        Arrays.stream(even.fit().surprises()[0])
            .map(value -> Math.log1p(Math.abs(value) * Math.sqrt(scope.rows())))
            .toArray();
    Set<Integer> known = new HashSet<>(free);
    even.terms.forEach(term -> term.lags().forEach(lag -> known.add(lag.column())));
    Stepwise ofSizes = Stepwise.of(scope, startOfSizes(sizes, even), known);
    spread = Optional.of(ofSizes);
    // Where the spread varies, the quiet rows tell most, so the mean is fitted again with weights.
    double[] weights = new double[sizes.length];
    Arrays.setAll(
        weights,
        t ->
            scope.mask()[t]
                / Math.max(LEAST_SIZE, Math.expm1(sizes[t] - ofSizes.fit().residuals[0][t])));
    Scope weighted = scope.weighted(weights);
    mean = ofSizes.terms.isEmpty() ? even : Stepwise.of(weighted, start(weighted), free);
  }

  private Regression start(Scope rows) {
    Regression start =
        withConstant(
            rows,
            rows.columns(new Lag(rows.target(), 0), rows.signals().get(rows.target()).response));
    Stream.concat(
            rows.ownLags().stream(),
            rows.sourceLags().stream().filter(lag -> drivers.contains(lag.column())))
        .forEach(lag -> start.add(rows.columns(lag, rows.signals().get(lag.column()).line)));
    return start;
  }

  /** A spread that follows the mean, as that of counts does, says nothing more of any source. */
  private Regression startOfSizes(double[] sizes, Stepwise ofMean) {
    Regression start = withConstant(scope, new double[][] {sizes});
    double[] predicted =
        Arrays.copyOf(scope.signals().get(scope.target()).response[0], sizes.length);
    Vectors.addMultiple(predicted, -1, ofMean.fit().residuals[0]);
    start.add(scope.columns(new Lag(scope.target(), 0), Signal.curveOf(predicted)));
    Lag.of(scope.target(), scope.target() + 1, 1, SPREAD_MEMORY)
        .forEach(lag -> start.add(scope.columns(lag, new double[][] {sizes})));
    return start;
  }

  private Regression withConstant(Scope rows, double[][] responses) {
    Regression start = new Regression(responses, rows.rows());
    start.add(new double[][] {rows.mask()});
    start.add(rows.columns(new Lag(rows.target(), 0), always));
    return start;
  }

  /** What the past leaves unexplained at each time, with a sum of squares of 1; or all 0. */
  double[] surprise() {
    double[][] all = mean.fit().surprises();
    return all.length == 0 ? new double[scope.mask().length] : all[0];
  }

  /**
   * How strongly the rows speak for a source. A link within one step, c → a → target, would fake
   * one from c, unless a's present is known. Knowing it fakes others if the target drives a. So the
   * evidence must hold both ways, as in Runge's PCMCI+ (2020).
   *
   * @param companions the series that move with the target at one instant
   */
  Link link(int source, List<Integer> companions) {
    boolean isSpread = !mean.uses(source) && spread.filter(own -> own.uses(source)).isPresent();
    Stepwise model = isSpread ? spread.orElseThrow() : mean;
    Stepwise rest = model.uses(source) ? model.without(source) : model;
    Optional<Stepwise.Support> plain = model.support(source, rest, List.of());
    double surprise = plain.map(Stepwise.Support::surprise).orElse(Double.NEGATIVE_INFINITY);
    for (List<Integer> present : subsets(surprise > 0 ? companions : List.of())) {
      surprise = Math.min(surprise, model.support(source, rest, present).orElseThrow().surprise());
    }
    return new Link(
        source,
        scope.target(),
        lags(source, plain),
        surprise + (isSpread ? Math.log(SPREAD_SHARE) : 0),
        plain
            .map(
                found ->
                    Math.max(0, found.score().value() - found.score().freedom()) / 2 / scope.rows())
            .orElse(0.0),
        effect(source));
  }

  private static List<List<Integer>> subsets(List<Integer> companions) {
    return Stream.concat(companions.stream().map(List::of), Stream.of(companions))
        .filter(some -> !some.isEmpty())
        .distinct()
        .toList();
  }

  /** If the source only adds to the target: what it adds, and what the other terms leave. */
  private Optional<double[][]> effect(int source) {
    boolean onlyAdds =
        mean.terms.stream().anyMatch(term -> term.uses(source) && term.lags().size() == 1)
            && spread.isPresent()
            && scope.signals().get(source).isMeasured
            && spread.orElseThrow().clear.stream().noneMatch(term -> term.uses(source))
            && mean.clear.stream().noneMatch(term -> term.uses(source) && term.lags().size() > 1);
    if (!onlyAdds) {
      return Optional.empty();
    }
    Regression fit = start(scope);
    mean.terms.stream()
        .filter(term -> !term.uses(source))
        .forEach(term -> fit.add(term.columns(scope.mask())));
    double[] left = fit.residuals[0].clone();
    mean.terms.stream()
        .filter(term -> term.uses(source))
        .forEach(term -> fit.add(term.columns(scope.mask())));
    double[] added = left.clone();
    Vectors.addMultiple(added, -1, fit.residuals[0]);
    return Optional.of(new double[][] {atAllTimes(added), atAllTimes(left)});
  }

  /** With NaN at the times that are not used. */
  double[] atAllTimes(double[] values) {
    return IntStream.range(0, scope.signals().get(scope.target()).response[0].length)
        .mapToDouble(
            time -> time < values.length && scope.mask()[time] > 0 ? values[time] : Double.NaN)
        .toArray();
  }

  /** Those of the mean's clear terms, of the source's best term, and the nearest of each driver. */
  private Lags lags(int source, Optional<Stepwise.Support> best) {
    Stream<Lag> used =
        Stream.concat(
            best.stream().flatMap(support -> support.term().lags().stream()), mean.clearLags());
    List<Lag> all =
        Stream.concat(used, drivers.stream().sorted().map(driver -> new Lag(driver, 1)))
            .distinct()
            .toList();
    IntFunction<List<Lag>> of =
        column ->
            all.stream()
                .filter(lag -> lag.column() == column && scope.factorLags().contains(lag))
                .limit(MOST_LAGS)
                .toList();
    return new Lags(
        Lag.withAll(scope.ownLags(), List.of(of.apply(scope.target()))),
        of.apply(source),
        all.stream()
            .map(Lag::column)
            .distinct()
            .filter(column -> column != source && column != scope.target())
            .flatMap(column -> of.apply(column).stream())
            .toList());
  }
}
