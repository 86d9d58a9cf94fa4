package org.ensent.internal.pairs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Side;
import org.ensent.internal.options.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.GappyColumns;
import org.ensent.internal.selection.Information;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.selection.InformationPairs.Pair;
import org.ensent.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a ranking or a matrix. In a large table the cheap estimates answer for most, in a
 * few numbers each, and only the others go to the general estimator.
 *
 * @param columns NaN marks a gap, which costs only the pairs of its column a row
 * @param target none for a matrix
 */
public record PairEngine(
    Information measure, Columns columns, Optional<Columns> target, Side given, Options options) {
  /**
   * On fewer pairs the general estimator is quick enough, unless they have this many rows in all.
   */
  public static final int FEWEST_PAIRS = 32;

  private static final double MANY_ROWS = 1e6;
  private static final int PAIRS_PER_TASK = 16;

  /** Each column with the target, the strongest first. */
  public List<Pair> ranking() {
    return InformationPairs.ranked(
        estimate(IntStream.range(0, columns.dimension()).toArray(), new int[columns.dimension()]));
  }

  /** Each column with each later one. */
  public List<Pair> matrix() {
    int[] first =
        new int[Math.toIntExact((long) columns.dimension() * (columns.dimension() - 1) / 2)];
    int[] second = new int[first.length];
    for (int x = 0, index = 0; x < columns.dimension(); x++) {
      for (int y = x + 1; y < columns.dimension(); y++, index++) {
        first[index] = x;
        second[index] = y;
      }
    }
    return estimate(first, second);
  }

  private Outcome inFull(GappyColumns all, int x, int y, Options own) {
    List<Integer> second =
        target.isEmpty()
            ? List.of(y)
            : IntStream.range(columns.dimension(), all.all().dimension()).boxed().toList();
    return all.estimate(
        Stream.concat(Stream.of(x), second.stream()).toList(),
        Integer.MAX_VALUE,
        rows ->
            measure.estimate(
                all.side(List.of(x), rows, own),
                all.side(second, rows, own),
                given.select(rows),
                own.onRows(rows)));
  }

  private List<Pair> estimate(int[] first, int[] second) {
    int count = first.length;
    int rows = columns.rows();
    GappyColumns all = new GappyColumns(target.map(columns::beside).orElse(columns), options);
    if ((count < FEWEST_PAIRS && (double) count * rows < MANY_ROWS)
        || all.all().dimension() > columns.dimension() + 1
        || given.size() > 0
        || !ReadyTable.suits(rows, options)) {
      return InformationPairs.each(
          count,
          options,
          (i, own) -> new Pair(first[i], second[i], inFull(all, first[i], second[i], own)));
    }
    ReadyTable table = new ReadyTable(all, measure.kinds(), options);
    IntUnaryOperator inTable = i -> target.isPresent() ? columns.dimension() : second[i];
    QuickInformation.@Nullable Found[] found = new QuickInformation.Found[count];
    Map<Integer, Outcome> general = new ConcurrentHashMap<>();
    Options own = options.withWorkers(Workers.of(1));
    options
        .workers()
        .mapRanges(
            count,
            Math.max(1, Math.min(PAIRS_PER_TASK, count / FEWEST_PAIRS / 2)),
            (from, to) -> {
              for (int i = from; i < to; i++) {
                found[i] =
                    table.quickly(first[i], inTable.applyAsInt(i), new double[0]).orElse(null);
                if (found[i] == null) {
                  general.put(i, inFull(all, first[i], second[i], own));
                }
              }
              return to;
            });
    // An outcome is made when it is asked for.
    return new LazyList<>(
        count,
        i -> {
          QuickInformation.Found cheap = found[i];
          int y = inTable.applyAsInt(i);
          return cheap == null
              ? new Pair(first[i], second[i], Objects.requireNonNull(general.get(i)))
              : new Pair(
                  first[i],
                  second[i],
                  table.outcome(first[i], y, cheap),
                  () -> table.local(first[i], y, cheap));
        });
  }
}
