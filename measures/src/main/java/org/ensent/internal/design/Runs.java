package org.ensent.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.rank.RankedColumn;

/** Finds the separate runs of a series, from a column of subjects or from a clock that restarts. */
final class Runs {
  /** A clock has each time once if at most this share of its rows repeat one. */
  private static final double FEW_REPEATS = 0.05;

  /** Runs overlap in time if this share of the rows follow one of another run, by the clock. */
  private static final double INTERLEAVED = 0.3;

  /** With fewer rows on average, a run has no past to speak of. */
  private static final int SHORTEST = 3;

  private Runs() {}

  /** Each row's run, under the name of the column that marks it. A restart has no name. */
  static Optional<Clue> find(List<Clue> labels, Optional<Clock> clock, int[] rows) {
    boolean isUnique = clock.filter(own -> repeats(rows, own.times()) <= FEW_REPEATS).isPresent();
    boolean isOneSeries =
        isUnique
            && Steps.of(
                    steps(
                        Timeline.sorted(rows, clock.orElseThrow().times()),
                        clock.orElseThrow().times()))
                .isGrid();
    return labels.stream()
        .filter(
            label ->
                label.type() != Clue.Type.DATES
                    && label.isWhole()
                    && label.present().count() == label.values().length)
        .filter(
            label ->
                clock.filter(own -> own.name().equals(label.name())).isEmpty()
                    && Clock.of(label).isEmpty()
                    && !Clock.isCalendarPart(label))
        .sorted(Comparator.comparing(label -> !Subjects.isNamed(label)))
        .filter(
            label -> {
              RankedColumn ranked = label.ranked(rows);
              if (ranked.distinct() < 2 || SHORTEST * ranked.distinct() > rows.length) {
                return false;
              }
              boolean isTogether = Subjects.standTogether(ranked);
              if (clock.isPresent()
                  && !isUnique
                  && repeats(rows, clock.get().times(), label.values()) <= FEW_REPEATS
                  && (isTogether
                      || Subjects.isNamed(label)
                      || isPanel(ranked, clock.get(), rows))) {
                return true;
              }
              return isOneSeries
                  ? isTogether && Subjects.namesPeople(label.name())
                  : Subjects.namesPeople(label.name())
                      || (isTogether
                          && (Subjects.isNamed(label) || label.type() == Clue.Type.LABELS));
            })
        .findFirst()
        .or(() -> clock.filter(own -> !isOneSeries).flatMap(Runs::byRestarts));
  }

  /** Any fine column tells the rows of one time apart, but a subject has a row at most times. */
  private static boolean isPanel(RankedColumn label, Clock clock, int[] rows) {
    return (double) label.distinct() * (1 - repeats(rows, clock.times())) < 2;
  }

  private static Optional<Clue> byRestarts(Clock clock) {
    double[] times = clock.times();
    int direction = clock.direction();
    double[] runs = new double[times.length];
    for (int row = 1; row < runs.length; row++) {
      runs[row] = runs[row - 1] + (direction * (times[row] - times[row - 1]) < 0 ? 1 : 0);
    }
    int[] inTime = Sorting.order(times);
    long changes =
        IntStream.range(1, inTime.length)
            .filter(i -> runs[inTime[i]] != runs[inTime[i - 1]])
            .count();
    return Optional.of(new Clue("", runs, Clue.Type.LABELS))
        .filter(found -> changes > INTERLEAVED * runs.length);
  }

  /** The share of some rows that equal another in all of some columns. */
  static double repeats(int[] rows, double[]... columns) {
    long[] keys = Copies.keys(List.of(columns), rows);
    Arrays.sort(keys);
    return IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).count()
        / (double) keys.length;
  }

  static double[] steps(int[] rows, double[] times) {
    return IntStream.range(1, rows.length)
        .mapToDouble(i -> times[rows[i]] - times[rows[i - 1]])
        .toArray();
  }
}
