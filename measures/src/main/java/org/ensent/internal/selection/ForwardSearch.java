package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.ensent.internal.work.Workers;

/**
 * The stepwise search behind the lags of a series, the picks of a selection and the parents in a
 * network or a graph. Each of them brings its own evidence.
 */
public final class ForwardSearch {
  private ForwardSearch() {}

  /**
   * Adds what {@code next} takes, given the picks so far, until it takes none or there are enough.
   */
  public static <T> List<T> grown(int most, Function<List<T>, List<T>> next) {
    List<T> picks = new ArrayList<>();
    for (int before = -1; before < picks.size() && picks.size() < most; ) {
      Workers.checkInterrupt();
      before = picks.size();
      picks.addAll(next.apply(List.copyOf(picks)));
    }
    return picks;
  }

  /**
   * An early pick may only have stood in for later ones. This goes through the picks in the given
   * order, and drops each that is needless beside the others that are left.
   */
  public static <T> List<T> pruned(List<T> picks, BiPredicate<T, List<T>> isNeedless) {
    List<T> kept = picks;
    for (T pick : picks) {
      List<T> others = kept.stream().filter(other -> !other.equals(pick)).toList();
      kept = isNeedless.test(pick, others) ? others : kept;
    }
    return kept;
  }
}
