package org.ensent.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ensent.internal.data.Lag;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.selection.ChiSquare;
import org.ensent.internal.selection.ForwardSearch;

/**
 * One response's regression on the past. Terms enter by what they add beyond a bar, which is high
 * for a new series and low for one that is known, so that no remainder passes for a link.
 */
final class Stepwise {
  /** −ln p at which a further term of a known series enters, and below which one leaves again. */
  private static final double REFINES = 7;

  /** A series enters at this chance of a false one. The real level is applied afterwards. */
  private static final double ADMITTED = 0.2;

  /** A term's lags are reported, and enter the estimate, at this chance of a false one. */
  private static final double CLEAR = 0.01;

  private static final int MOST_AXES = 120;
  private static final int ROWS_PER_AXIS = 5;

  /** Products are tried among this many of the lags that have entered. */
  private static final int MOST_CROSSED = 12;

  /** A source's evidence comes from at most this many of its terms. */
  private static final int MOST_SUPPORTING = 3;

  /**
   * Added to the bar for each curved term that the fit needs without the source. The more it needs,
   * the more lie just below their own bar, and the source could stand in for those. Chosen on
   * simulated maps and flows.
   */
  private static final double REMAINDER = 0.4;

  /**
   * The best term of a source, and −ln of its p-value after Bonferroni's bound over the target's
   * terms.
   */
  record Support(Term term, double surprise, ChiSquare score) {}

  final List<Term> terms = new ArrayList<>();

  /** The terms that stood out from the whole search. Others may be there by chance. */
  final List<Term> clear = new ArrayList<>();

  private final Scope scope;
  private final Regression start;
  private final Set<Integer> free;
  private final Set<Integer> known;
  private final Candidates candidates;
  private final List<Lag> entered = new ArrayList<>();
  private Regression fit;

  /**
   * {@code start} holds what is always known, and {@code free} are the series that need no
   * evidence.
   */
  static Stepwise of(Scope scope, Regression start, Set<Integer> free) {
    Stepwise model = new Stepwise(scope, start, free, List.of(), series -> true);
    model.grow(true);
    return model;
  }

  private Stepwise(
      Scope scope, Regression start, Set<Integer> free, List<Term> first, IntPredicate allowed) {
    this.scope = scope;
    this.start = start;
    this.free = free;
    known = new HashSet<>(free);
    fit = start.copy();
    candidates = new Candidates(fit, scope.mask());
    scope
        .firstTerms()
        .filter(term -> term.lags().stream().allMatch(lag -> allowed.test(lag.column())))
        .forEach(candidates::add);
    scope.ownLags().forEach(this::offerAround);
    first.forEach(this::enter);
  }

  /**
   * The best regression without a series. The others may now need terms that it had stood in for.
   */
  Stepwise without(int series) {
    Stepwise rest =
        new Stepwise(
            scope,
            start,
            free,
            terms.stream().filter(term -> !term.uses(series)).toList(),
            other -> other != series && (free.contains(other) || uses(other)));
    known.stream().filter(other -> other != series).forEach(rest.known::add);
    rest.grow(false);
    return rest;
  }

  private void grow(boolean screens) {
    ForwardSearch.<Term>grown(
        MOST_AXES,
        before -> {
          List<Term> taken = step();
          if (taken.isEmpty() && screens && hasRoom()) {
            candidates.screenProducts(scope.factorLags(), entered, scope.signals());
            return step();
          }
          return taken;
        });
    prune();
    fit = start.copy();
    terms.forEach(term -> fit.add(term.columns(scope.mask())));
    candidates.release();
  }

  private boolean hasRoom() {
    return fit.axes.size() - start.axes.size() < MOST_AXES
        && fit.axes.size() * ROWS_PER_AXIS < scope.rows();
  }

  private boolean isKnown(Term term) {
    return term.lags().stream().allMatch(lag -> known.contains(lag.column()));
  }

  private double bar(Term term) {
    return isKnown(term) ? REFINES : Math.log(scope.trials(term, known) / ADMITTED);
  }

  /** Enters the best term that passes its bar, if there is one. */
  private List<Term> step() {
    if (!hasRoom()) {
      return List.of();
    }
    List<Term> tried =
        Stream.of(true, false)
            .flatMap(kind -> candidates.likeliest(term -> isKnown(term) == kind).stream())
            .toList();
    double[] shortfalls =
        tried.stream()
            .mapToDouble(term -> bar(term) - fit.gain(term.columns(scope.mask())).surprise())
            .toArray();
    // A few outliers can make a gain, so the robust test must bear out half of the bar.
    for (int i : Sorting.order(shortfalls)) {
      Term term = tried.get(i);
      double robust = shortfalls[i] < 0 ? fit.test(term.columns(scope.mask())).surprise() : 0;
      if (robust > bar(term) / 2) {
        if (robust > Math.log(scope.trials(term, free) / CLEAR)) {
          clear.add(term);
        }
        enter(term);
        return List.of(term);
      }
    }
    return List.of();
  }

  private void enter(Term term) {
    terms.add(term);
    fit.add(term.columns(scope.mask()));
    if (term.shape() == Term.Shape.PRODUCT
        && term.lags().stream().allMatch(lag -> scope.signals().get(lag.column()).isPlain())) {
      candidates.add(term.unbounded(scope.signals()));
    }
    for (Lag lag : term.lags()) {
      known.add(lag.column());
      offerAround(lag);
    }
  }

  private void offerAround(Lag lag) {
    if (entered.contains(lag) || !scope.factorLags().contains(lag)) {
      return;
    }
    Signal signal = scope.signals().get(lag.column());
    if (signal.isMeasured) {
      signal
          .steps
          .orElse(signal)
          .details()
          .forEach(waves -> candidates.add(Term.of(Term.Shape.DETAIL, lag, waves)));
    }
    entered.stream()
        .limit(MOST_CROSSED)
        .forEach(other -> candidates.add(Term.product(lag, other, scope.signals())));
    entered.add(lag);
  }

  /**
   * Drops each term that later ones have made needless. In the axes' own coordinates that costs
   * little.
   */
  private void prune() {
    double[][] axes = fit.axes.subList(start.axes.size(), fit.axes.size()).toArray(double[][]::new);
    UnaryOperator<double[][]> reduced =
        columns ->
            Arrays.stream(columns)
                .map(
                    column ->
                        Arrays.copyOf(Vectors.dots(column, axes, axes.length), axes.length + 1))
                .toArray(double[][]::new);
    double[][] responses = reduced.apply(start.residuals);
    for (int j = 0; j < responses.length; j++) {
      responses[j][axes.length] = Math.sqrt(Vectors.dot(fit.residuals[j], fit.residuals[j]));
    }
    IdentityHashMap<Term, double[][]> columns = new IdentityHashMap<>();
    terms.forEach(term -> columns.put(term, reduced.apply(term.columns(scope.mask()))));
    terms.retainAll(
        ForwardSearch.pruned(
            List.copyOf(terms),
            (term, others) -> {
              Regression rest = new Regression(responses, scope.rows());
              others.stream().map(columns::get).forEach(rest::add);
              double before = rest.logSize();
              int freedom =
                  rest.add(Objects.requireNonNull(columns.get(term))).length * responses.length;
              return new ChiSquare(
                          Math.max(0, 2 * scope.rows() * (before - rest.logSize())), freedom)
                      .surprise()
                  < REFINES;
            }));
  }

  Stream<Lag> clearLags() {
    return terms.stream()
        .flatMap(term -> term.lags().stream())
        .filter(lag -> clear.stream().anyMatch(term -> term.lags().contains(lag)));
  }

  Regression fit() {
    return fit;
  }

  boolean uses(int series) {
    return terms.stream().anyMatch(term -> term.uses(series));
  }

  /**
   * The evidence for a source, given a regression that lacks it. Its terms are taken one at a time,
   * and each pays for the choice.
   *
   * @param present series whose value at the same instant is known too
   */
  Optional<Support> support(int source, Stepwise rest, List<Integer> present) {
    Set<Integer> partners = new HashSet<>(free);
    terms.stream()
        .filter(term -> !term.uses(source))
        .forEach(term -> term.lags().forEach(lag -> partners.add(lag.column())));
    partners.remove(source);
    // A product speaks for a source only if it has entered, or its partner has.
    List<Term> own =
        candidates
            .terms()
            .filter(term -> term.uses(source) && term.shape().share > 0)
            .filter(
                term ->
                    terms.contains(term)
                        || term.lags().stream()
                            .allMatch(
                                lag ->
                                    lag.column() == source
                                        || lag.column() == scope.target()
                                        || uses(lag.column())))
            .toList();
    Regression growing = rest.fit.copy();
    present.forEach(
        series -> growing.add(scope.columns(new Lag(series, 0), scope.signals().get(series).line)));
    Optional<Support> best = Optional.empty();
    ChiSquare total = ChiSquare.NONE;
    double cost =
        REMAINDER * rest.terms.stream().filter(term -> term.shape() != Term.Shape.LINE).count();
    for (int taken = 0; taken < (uses(source) ? MOST_SUPPORTING : 1) && !own.isEmpty(); taken++) {
      double sources = taken == 0 ? 1 : scope.signals().size() - 1;
      ToDoubleFunction<Term> price = term -> Math.log(scope.trials(term, partners) / sources);
      Term next =
          own.get(
              Sorting.order(
                  own.stream()
                      .mapToDouble(
                          term ->
                              price.applyAsDouble(term)
                                  - growing.gain(term.columns(scope.mask())).surprise())
                      .toArray())[0]);
      ChiSquare score = growing.test(next.columns(scope.mask()));
      total = total.plus(score);
      cost += price.applyAsDouble(next);
      if (best.isPresent() && total.surprise() - cost < best.get().surprise) {
        break;
      }
      best =
          Optional.of(
              new Support(best.map(Support::term).orElse(next), total.surprise() - cost, total));
      growing.add(next.columns(scope.mask()));
    }
    return best;
  }
}
