package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts a group's rows into unbroken stretches: a new trial, a dropped row or a jump in time ends
 * one.
 */
final class Timeline {
  /** Steps within this share of the usual one are even, as the lengths of months are. */
  private static final double EVEN = 0.15;

  /** With this share of even steps, the times lie on a grid, and any longer step is a gap. */
  private static final double GRID = 0.6;

  /** In usual steps: what counts as a gap on a grid, and off one. */
  private static final double GAP_ON_GRID = 1.5;

  private static final double GAP_OFF_GRID = 10;

  /** A longer gap in time is a break, since no lag that is sought would span it. */
  private static final int LONGEST_FILLED = 50;

  /**
   * Rows of the file, with −1 for a time that has none; the places among them that start a stretch,
   * and what is to be said.
   */
  record Stretches(int[] rows, int[] breaks, List<Remark> remarks) {}

  private final Optional<FileColumn> trial;
  private final Optional<FileColumn> clock;
  private final double[] times;

  private final boolean takesLags;

  Timeline(DataFile file, Optional<FileColumn> trial, boolean takesLags) {
    this.takesLags = takesLags;
    this.trial = trial;
    this.clock =
        file.columns().stream()
            .filter(column -> !trial.equals(Optional.of(column)) && column.isClock())
            .min(Comparator.comparing(column -> column.content() != FileColumn.Content.DATES));
    this.times = clock.map(TimeStamps::times).orElse(new double[0]);
  }

  boolean takesLags() {
    return takesLags;
  }

  Optional<FileColumn> trial() {
    return trial;
  }

  /** Whether a column says when a row was taken, and so is no series itself. */
  boolean owns(FileColumn column) {
    return trial.equals(Optional.of(column)) || clock.equals(Optional.of(column));
  }

  /**
   * {@code dropped} are the file's rows that no group has, and {@code by} tells the groups apart.
   */
  Stretches of(int[] given, BitSet dropped, Optional<FileColumn> by) {
    int[] rows = trial.map(column -> byTrial(given, column.values())).orElse(given);
    List<double[]> keys =
        Stream.concat(trial.stream(), by.stream()).map(FileColumn::values).toList();
    BitSet breaks = new BitSet();
    for (int i = 1; i < rows.length; i++) {
      breaks.set(
          i, !isAlike(keys, rows[i - 1], rows[i]) || losesRow(keys, dropped, rows[i - 1], rows[i]));
    }
    List<Remark> remarks = new ArrayList<>();
    int[] missing = new int[rows.length];
    clock.flatMap(column -> checkClock(column, rows, breaks, missing)).ifPresent(remarks::add);
    if (!breaks.isEmpty()) {
      remarks.add(
          Remark.note(
              "The rows fall into "
                  + (breaks.cardinality() + 1)
                  + " stretches, by gaps or trials. No lag reaches from one into the next."));
    }
    IntStream.Builder filled = IntStream.builder();
    IntStream.Builder starts = IntStream.builder();
    for (int i = 0, place = 0; i < rows.length; place += missing[i++] + 1) {
      IntStream.range(0, missing[i]).forEach(unused -> filled.add(-1));
      filled.add(rows[i]);
      if (breaks.get(i)) {
        starts.add(place);
      }
    }
    return new Stretches(filled.build().toArray(), starts.build().toArray(), remarks);
  }

  /** Trials may be interleaved, as in a file that is sorted by time. */
  private static int[] byTrial(int[] rows, double[] trials) {
    return Arrays.stream(rows)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> trials[row]))
        .mapToInt(row -> row)
        .toArray();
  }

  /** A row whose trial or group is missing may belong to any. */
  private static boolean isAlike(List<double[]> keys, int row, int other) {
    return keys.stream().allMatch(key -> key[row] == key[other] || Double.isNaN(key[other]));
  }

  private static boolean losesRow(List<double[]> keys, BitSet dropped, int from, int to) {
    return IntStream.range(from + 1, to)
        .anyMatch(row -> dropped.get(row) && isAlike(keys, from, row));
  }

  /**
   * Adds a break wherever time jumps or turns back, or else notes how many rows of a grid are
   * missing there.
   */
  private Optional<Remark> checkClock(FileColumn clock, int[] rows, BitSet breaks, int[] missing) {
    double[] steps = new double[rows.length];
    Arrays.setAll(
        steps, i -> i == 0 || breaks.get(i) ? Double.NaN : times[rows[i]] - times[rows[i - 1]]);
    double[] known = Arrays.stream(steps).filter(step -> !Double.isNaN(step)).sorted().toArray();
    if (known.length == 0) {
      return Optional.empty();
    }
    double usual = known[known.length / 2];
    long backwards = Arrays.stream(known).filter(step -> step < 0).count();
    long uneven =
        Arrays.stream(known).filter(step -> Math.abs(step - usual) > EVEN * usual).count();
    if (usual > 0 && backwards < known.length / 4) {
      boolean isGrid = uneven < (1 - GRID) * known.length;
      for (int i = 0; i < steps.length; i++) {
        boolean jumps = steps[i] > usual * (isGrid ? GAP_ON_GRID : GAP_OFF_GRID);
        missing[i] =
            jumps && isGrid && takesLags && steps[i] < LONGEST_FILLED * usual
                ? (int) Math.round(steps[i] / usual) - 1
                : 0;
        if (steps[i] < 0 || (jumps && missing[i] == 0)) {
          breaks.set(i);
        }
      }
    }
    BiFunction<String, String, Remark> warning =
        (kind, finding) ->
            Remark.warning(kind, "Column '" + clock.name() + "' " + finding)
                .about(List.of(clock.name()));
    String spacing = "is unevenly spaced, and lags count rows, not time. ";
    if (known[known.length - 1] <= 0 && usual < 0) {
      return Optional.of(
          warning
              .apply("time-order", "is in reverse order, so past and future are swapped.")
              .advising("Sort the rows, the oldest first."));
    } else if (backwards > 0) {
      return Optional.of(
          warning
              .apply("time-order", "is out of order: it goes back in " + backwards + " places.")
              .advising(
                  "Sort the rows by it, or name the column of separate runs with %s.", Flag.TRIAL));
    } else if (usual == 0) {
      return Optional.of(
          warning
              .apply("time-spacing", spacing + "It repeats from row to row.")
              .advising("If several series are interleaved, use %s or %s.", Flag.BY, Flag.TRIAL));
    }
    return Optional.of(
            warning
                .apply(
                    "time-spacing",
                    spacing
                        + uneven
                        + " of its "
                        + known.length
                        + " steps differ from the usual one.")
                .advising("Resample the series if that matters."))
        .filter(remark -> uneven > 0);
  }
}
