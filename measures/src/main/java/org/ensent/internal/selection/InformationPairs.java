package org.ensent.internal.selection;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ensent.internal.options.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.work.Workers;

/** Many estimates of one call, each about a pair of columns. */
public final class InformationPairs {
  /** The positions of two columns, what they share, and the prepared rows' parts of that. */
  public record Pair(int x, int y, Outcome outcome, Supplier<double[]> local) {
    public Pair(int x, int y, Outcome outcome) {
      this(x, y, outcome, outcome.fit()::local);
    }
  }

  private InformationPairs() {}

  public static List<Pair> ranked(List<Pair> pairs) {
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.outcome.fit().value()))
        .toList();
  }

  /** Many estimates share out the threads, since each has steps that only one thread can do. */
  public static <T> List<T> each(
      int count, Options options, BiFunction<Integer, Options, T> estimate) {
    Options own =
        options.withWorkers(
            Workers.of(Math.max(1, options.workers().threads() / Math.max(1, count))));
    return options.workers().map(count, index -> estimate.apply(index, own));
  }
}
