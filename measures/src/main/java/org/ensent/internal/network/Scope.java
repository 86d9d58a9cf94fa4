package org.ensent.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Lag;
import org.ensent.internal.selection.Pasts;
import org.ensent.internal.series.Series;

/**
 * What the search for one target's sources may use.
 *
 * @param mask each time's weight, which is 0 if it is not used
 * @param ownLags the target's lags that are always known
 * @param olderLags its other lags, which reach further than a source's, since a smooth series needs
 *     that
 * @param sourceLags those of the other series
 * @param factorLags those of either that may be curved, or enter a product
 */
record Scope(
    int target,
    List<Signal> signals,
    double[] mask,
    double rows,
    List<Lag> ownLags,
    List<Lag> olderLags,
    List<Lag> sourceLags,
    List<Lag> factorLags) {
  private static final int LONGEST_OWN_PAST = 40;

  /** The target's own past may cost at most this part of the rows. */
  private static final int PARTS = 25;

  /** More rows would take too long. */
  private static final int MOST_ROWS = 20_000;

  private static final int MOST_PRODUCT_CELLS = 4_000_000;

  static Scope of(int target, Series series, List<Signal> signals, Pasts pasts) {
    List<Lag> sources =
        IntStream.range(0, signals.size())
            .filter(column -> column != target)
            .boxed()
            .flatMap(column -> pasts.delays(series, column, column + 1).stream())
            .flatMap(List::stream)
            .distinct()
            .toList();
    int reach = Math.max(pasts.reach(series), Lag.deepest(sources));
    int depth = Math.max(reach, Math.min(LONGEST_OWN_PAST, 2 * series.usualDepth() / PARTS));
    List<Lag> own = Lag.of(target, target + 1, 1, Math.max(1, pasts.history()));
    List<Lag> older = Lag.of(target, target + 1, 2, pasts.history() > 0 ? 0 : depth - 1);
    int[] times =
        Arrays.stream(
                series
                    .rows(
                        Math.max(Lag.deepest(sources), Lag.deepest(older)),
                        Lag.join(List.of(new Lag(target, 0)), own))
                    .source())
            .sorted()
            .limit(MOST_ROWS)
            .toArray();
    double[] mask = new double[times[times.length - 1] + 1];
    Arrays.stream(times).forEach(time -> mask[time] = 1);
    return new Scope(
        target,
        signals,
        mask,
        times.length,
        own,
        older,
        sources,
        Lag.join(
            Lag.join(own, older.stream().filter(lag -> lag.steps() <= reach).toList()), sources));
  }

  /**
   * The terms of one lag, and the products of the nearest lags. A wandering series may act by its
   * level or by its step.
   */
  Stream<Term> firstTerms() {
    List<Term> terms = new ArrayList<>();
    for (Lag lag : Lag.join(Lag.join(ownLags, olderLags), sourceLags)) {
      Signal signal = signals.get(lag.column());
      terms.add(Term.of(Term.Shape.LINE, lag, signal.line));
      signal.steps.ifPresent(steps -> terms.add(Term.of(Term.Shape.LINE, lag, steps.line)));
      signal.unlogged.ifPresent(line -> terms.add(Term.of(Term.Shape.LINE, lag, line)));
      if (signal.isMeasured && factorLags.contains(lag)) {
        terms.add(Term.of(Term.Shape.PARABOLA, lag, signal.parabola()));
        terms.add(Term.of(Term.Shape.CURVE, lag, signal.curve()));
        signal.steps.ifPresent(steps -> terms.add(Term.of(Term.Shape.CURVE, lag, steps.curve())));
      }
    }
    List<Lag> nearest = nearestLags();
    for (int i = 0; i < nearest.size(); i++) {
      for (Lag other : nearest.subList(0, i)) {
        terms.add(Term.product(nearest.get(i), other, signals));
      }
    }
    return terms.stream();
  }

  /** What a p-value of a term is multiplied by, for all the terms of this target. */
  double trials(Term term, Set<Integer> known) {
    if (term.shape() == Term.Shape.PRODUCT) {
      double series = signals.size();
      // A product's share is halved between those with a known series, which are few, and all
      // others.
      double pairs =
          term.lags().stream().anyMatch(lag -> known.contains(lag.column()))
              ? (series - known.size()) * known.size()
              : series * (series - 1) / 2;
      return 2
          * Math.max(1, pairs)
          / term.shape().share
          / term.lags().stream().mapToDouble(this::weight).reduce(1, (a, b) -> a * b);
    }
    return (sourceLags.size()
            + sourceLags.stream()
                .filter(
                    lag ->
                        signals.get(lag.column()).steps.isPresent()
                            || signals.get(lag.column()).unlogged.isPresent())
                .count())
        / term.shape().share;
  }

  /**
   * Pairs of lags are many, so the nearest lag, which a sampled flow acts by, gets half of the
   * weight first.
   */
  private double weight(Lag lag) {
    return (lag.steps() == sourceLags.get(0).steps() ? 0.5 : 0)
        + 0.5 * (signals.size() - 1) / sourceLags.size();
  }

  double[][] columns(Lag lag, double[][] functions) {
    return Term.of(Term.Shape.LINE, lag, functions).columns(mask);
  }

  /** The nearest lag of each series, if those are few enough to try the product of every pair. */
  private List<Lag> nearestLags() {
    return signals.size() * signals.size() * rows > MOST_PRODUCT_CELLS
        ? List.of()
        : factorLags.stream().filter(lag -> lag.steps() == 1).toList();
  }

  Scope weighted(double[] weights) {
    return new Scope(target, signals, weights, rows, ownLags, olderLags, sourceLags, factorLags);
  }
}
