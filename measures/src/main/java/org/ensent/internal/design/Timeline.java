package org.ensent.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * The rows of a sample in the order in which an estimate takes them.
 *
 * @param rows the caller's row at each place; −1 at a time that has none
 * @param trials each place's run, or none
 * @param breaks the places that start a new stretch
 * @param trialColumn the name of what marks the runs, or empty; and likewise for the clock
 * @param changes what was done to the caller's rows, in words
 */
public record Timeline(
    int[] rows,
    double[] trials,
    int[] breaks,
    String trialColumn,
    String clockColumn,
    List<String> changes) {
  static Timeline asGiven(int rows) {
    return new Timeline(
        IntStream.range(0, rows).toArray(), new double[0], new int[0], "", "", List.of());
  }

  /**
   * By run, and within each by time.
   *
   * @param copies rows that only repeat another's time and values
   * @param fills whether a time that has no row gets a place
   */
  static Timeline of(
      int count,
      Optional<Clue> runs,
      Optional<Clock> clock,
      BitSet copies,
      int[] givenBreaks,
      boolean fills) {
    if (runs.isEmpty() && clock.isEmpty() && copies.isEmpty() && givenBreaks.length == 0) {
      return asGiven(count);
    }
    int[] rows = IntStream.range(0, count).filter(row -> !copies.get(row)).toArray();
    int direction = clock.map(Clock::direction).orElse(1);
    double[] times =
        clock
            .map(own -> direction == 0 ? own.times() : interpolated(own.times()))
            .orElse(new double[0]);
    if (clock.isPresent()) {
      // Rows of one time keep their order, which is backwards too if the newest is on top.
      rows =
          sorted(
              direction < 0
                  ? Arrays.stream(rows).map(row -> -row).sorted().map(row -> -row).toArray()
                  : rows,
              times);
    }
    double[] labels = runs.map(Clue::values).orElse(new double[0]);
    int[] order = runs.isPresent() ? sorted(rows, labels) : rows;
    IntPredicate startsRun =
        i -> i == 0 || (runs.isPresent() && labels[order[i]] != labels[order[i - 1]]);
    double[] steps = new double[order.length];
    Arrays.setAll(
        steps,
        i ->
            clock.isEmpty() || startsRun.test(i)
                ? Double.NaN
                : times[order[i]] - times[order[i - 1]]);
    Steps spacing = Steps.of(steps);
    BitSet given = new BitSet();
    Arrays.stream(givenBreaks).forEach(given::set);
    IntStream.Builder places = IntStream.builder();
    IntStream.Builder breaks = IntStream.builder();
    DoubleStream.Builder trials = DoubleStream.builder();
    int absent = 0;
    boolean moves = false;
    for (int i = 0; i < order.length; i++) {
      boolean goesOn = !startsRun.test(i);
      moves |= goesOn && order[i] < order[i - 1];
      boolean pauses =
          goesOn
              && (given.get(Math.max(order[i], order[i - 1]))
                  || (clock.isPresent() && spacing.breaks(steps[i])));
      if (pauses) {
        breaks.add(i + absent);
      }
      int gaps = fills && goesOn && !pauses ? spacing.absent(steps[i]) : 0;
      absent += gaps;
      for (int gap = gaps; gap >= 0; gap--) {
        places.add(gap > 0 ? -1 : order[i]);
        if (runs.isPresent()) {
          trials.add(labels[order[i]]);
        }
      }
    }
    int[] starts = breaks.build().toArray();
    List<String> changes =
        Stream.of(
                moves ? "sorted" : "",
                copies.isEmpty() ? "" : "without " + copies.cardinality() + " copied rows",
                absent > 0 ? "with " + absent + " absent steps as gaps" : "",
                fills && starts.length > 0
                    ? "with " + starts.length + " pauses that no lag crosses"
                    : "",
                fills && clock.isPresent() && !spacing.isGrid()
                    ? "unevenly spaced, so lags count rows"
                    : "")
            .filter(words -> !words.isEmpty())
            .toList();
    return new Timeline(
        places.build().toArray(),
        trials.build().toArray(),
        starts,
        runs.map(Clue::name).orElse(""),
        clock.map(Clock::name).orElse(""),
        changes);
  }

  /** Stable, and with NaN last. */
  static int[] sorted(int[] rows, double[] keys) {
    return Arrays.stream(Sorting.order(Vectors.select(keys, rows))).map(i -> rows[i]).toArray();
  }

  /** In a table that is in order, a row without a time lies between its neighbours. */
  private static double[] interpolated(double[] times) {
    double[] all = times.clone();
    for (int row = 0, last = -1; row < all.length; row++) {
      if (!Double.isNaN(all[row])) {
        for (int between = last + 1; last >= 0 && between < row; between++) {
          all[between] = all[last] + (all[row] - all[last]) * (between - last) / (row - last);
        }
        last = row;
      }
    }
    return all;
  }

  /** With the places of each label together. */
  Timeline groupedBy(double[] labels) {
    return new Timeline(
        Arrays.stream(Sorting.order(labels)).map(place -> rows[place]).toArray(),
        new double[0],
        new int[0],
        "",
        clockColumn,
        changes);
  }

  /** Whether every row of a sample of this size keeps its place. */
  public boolean keepsAll(int count) {
    return rows.length == count
        && IntStream.range(0, count).allMatch(place -> rows[place] == place);
  }

  String words() {
    String what =
        trials.length == 0
            ? "a series"
            : RankedColumn.of(trials).distinct()
                + " trials"
                + (trialColumn.isEmpty() ? "" : " by '" + trialColumn + "', each");
    return Stream.concat(
            Stream.of(
                what
                    + (clockColumn.isEmpty()
                        ? " in the given order"
                        : " in the order of '" + clockColumn + "'")),
            changes.stream())
        .collect(Collectors.joining(", "));
  }
}
