package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Method;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Finding;
import org.ensent.internal.data.Shuffles;
import org.ensent.internal.data.Side;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Setting;
import org.ensent.internal.work.Workers;

/**
 * Which columns repeat a pick, and which picks tell more together. For two columns a and b, I(b; y
 * | a) − I(b; y) is negative in the first case and positive in the second. The neighbour ensemble
 * is quick, and suits so few columns.
 */
final class Overlaps {
  /** In standard errors. */
  private static final double CLEAR = 3.5;

  /** In nats. Columns that only add up tell a little more together too. */
  private static final double NOTABLE = 0.05;

  /** More rows would only cost time. */
  private static final int MOST_ROWS = 3000;

  /** The neighbour ensemble needs this many. */
  private static final int FEWEST_ROWS = 50;

  /** So many of the columns that go most closely with a pick are tried as its repeats. */
  private static final int MOST_TRIED = 5;

  /** Interactions are sought among this many of the first picks. */
  private static final int MOST_COMPARED = 8;

  private final Information measure;
  private final Columns candidates;
  private final Side target;
  private final Options options;
  private final Map<List<Integer>, Fit> found = new ConcurrentHashMap<>();

  Overlaps(Information measure, Columns candidates, Side target, Options options) {
    this.measure = measure;
    this.candidates = candidates;
    this.target = target;
    this.options =
        options.withoutDrift().with(Setting.METHOD, Method.KNN).withWorkers(Workers.of(1));
  }

  /** What there is to say of one pick. */
  List<Finding> of(int pick, List<Integer> picks) {
    List<String> repeats =
        IntStream.range(0, candidates.dimension())
            .filter(other -> !picks.contains(other))
            .boxed()
            .map(other -> Map.entry(other, closeness(pick, other)))
            .filter(other -> other.getValue() > NOTABLE)
            .sorted(Comparator.comparingDouble(other -> -other.getValue()))
            .limit(MOST_TRIED)
            .map(Map.Entry::getKey)
            .filter(other -> repeats(other, pick, picks))
            .map(candidates.names()::get)
            .toList();
    List<String> partners = partners(pick, picks).map(candidates.names()::get).toList();
    return Stream.<Finding>concat(
            repeats.isEmpty()
                ? Stream.empty()
                : Stream.of(new Finding.Repeated(candidates.names().get(pick), repeats)),
            partners.isEmpty()
                ? Stream.empty()
                : Stream.of(new Finding.Interaction(candidates.names().get(pick), partners)))
        .toList();
  }

  /** The information of a coarse table of two columns. */
  private double closeness(int first, int second) {
    int[] rows = completeIn(List.of(first, second));
    if (rows.length < FEWEST_ROWS) {
      return 0;
    }
    int[][] quarters =
        Stream.of(first, second)
            .map(j -> RankedColumn.of(Vectors.select(candidates.values()[j], rows)))
            .map(
                column ->
                    Arrays.stream(Vectors.select(column.middleShares(), column.ranks()))
                        .mapToInt(share -> (int) (4 * share))
                        .toArray())
            .toArray(int[][]::new);
    double[][] table = new double[4][4];
    IntStream.range(0, rows.length).forEach(row -> table[quarters[0][row]][quarters[1][row]]++);
    double sum = 0;
    for (double[] line : table) {
      for (int cell = 0; cell < line.length; cell++) {
        double expected =
            Vectors.sum(line)
                * (table[0][cell] + table[1][cell] + table[2][cell] + table[3][cell])
                / rows.length;
        sum += line[cell] == 0 ? 0 : line[cell] * Math.log(line[cell] / expected);
      }
    }
    return sum / rows.length;
  }

  /**
   * It tells something, alone or with a pick's partner, and less than half of that once the pick is
   * known.
   */
  private boolean repeats(int column, int pick, List<Integer> picks) {
    return Stream.concat(Stream.of(List.<Integer>of()), partners(pick, picks).map(List::of))
        .anyMatch(
            known -> {
              Fit before = information(column, known);
              return before.value() > CLEAR * before.standardError()
                  && information(column, Stream.concat(known.stream(), Stream.of(pick)).toList())
                          .value()
                      < before.value() / 2;
            });
  }

  private Stream<Integer> partners(int pick, List<Integer> picks) {
    List<Integer> first = picks.subList(0, Math.min(MOST_COMPARED, picks.size()));
    return first.stream()
        .filter(
            other ->
                other != pick
                    && first.contains(pick)
                    && interact(Math.min(pick, other), Math.max(pick, other)));
  }

  private boolean interact(int first, int second) {
    Fit together = information(second, List.of(first));
    Fit apart = information(second, List.of());
    return together.value() - apart.value()
        > Math.max(NOTABLE, CLEAR * Math.hypot(together.standardError(), apart.standardError()));
  }

  private Fit information(int column, List<Integer> known) {
    List<Integer> all = Stream.concat(Stream.of(column), known.stream()).toList();
    return found.computeIfAbsent(
        all,
        key -> {
          int[] rows = completeIn(all);
          if (rows.length < FEWEST_ROWS) {
            return Fit.none(0);
          }
          Function<List<Integer>, Side> side =
              some -> Side.of(candidates.only(some).select(rows), options.workers());
          return measure
              .estimate(
                  side.apply(List.of(column)),
                  target.select(rows),
                  side.apply(known),
                  options.forPart(rows))
              .fit();
        });
  }

  private int[] completeIn(List<Integer> columns) {
    return Arrays.stream(Shuffles.spread(candidates.rows(), MOST_ROWS))
        .filter(row -> columns.stream().noneMatch(j -> Double.isNaN(candidates.values()[j][row])))
        .toArray();
  }
}
