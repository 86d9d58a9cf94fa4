package org.ensent.internal.inference;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ensent.internal.data.Side;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.work.Workers;

/** The mutual information of many pairs of columns, each of which is ranked once. */
public final class InformationPairs {
  /** The positions of two columns, what they share, and the prepared rows' parts of that. */
  public record Pair(int x, int y, Outcome outcome, Supplier<double[]> local) {
    public Pair(int x, int y, Outcome outcome) {
      this(x, y, outcome, outcome.fit()::local);
    }
  }

  private InformationPairs() {}

  /** Each candidate with the target, the strongest first. */
  public static List<Pair> ranking(
      Information measure, Side candidates, Side target, Side given, Options options) {
    return ranked(
        each(
            candidates.size(),
            options,
            (i, own) ->
                new Pair(i, 0, measure.estimate(candidates.column(i), target, given, own))));
  }

  public static List<Pair> ranked(List<Pair> pairs) {
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.outcome.fit().value()))
        .toList();
  }

  /** Each column with each later one. */
  public static List<Pair> matrix(Information measure, Side columns, Side given, Options options) {
    int d = columns.size();
    int[] cells = IntStream.range(0, d * d).filter(cell -> cell / d < cell % d).toArray();
    return each(
        cells.length,
        options,
        (index, own) -> {
          int i = cells[index] / d;
          int j = cells[index] % d;
          return new Pair(i, j, measure.estimate(columns.column(i), columns.column(j), given, own));
        });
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
