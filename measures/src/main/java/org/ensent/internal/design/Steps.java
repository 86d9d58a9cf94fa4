package org.ensent.internal.design;

import java.util.Arrays;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;

/**
 * The spacing of some times.
 *
 * @param usual the step from one time to the next, where none is absent
 * @param isGrid whether the times lie on a grid of that step, up to jitter
 */
record Steps(double usual, boolean isGrid) {
  /** In usual steps: how far a stamp may be off, as with slow loggers and the lengths of months. */
  private static final double JITTER = 0.3;

  /** Of random times, about half of the steps are that near to a multiple by chance. */
  private static final double ON_GRID = 0.85;

  /** In usual steps. Off a grid, only a step this long is a pause. */
  private static final double PAUSE = 20;

  /** A longer gap in time is a break, since no lag that is sought would span it. */
  private static final int LONGEST_FILLED = 50;

  /** NaN marks a step that is not known. */
  static Steps of(double[] steps) {
    double[] known =
        Arrays.stream(Vectors.select(steps, Shuffles.spread(steps.length, Serial.MOST_ROWS)))
            .filter(step -> step >= 0)
            .sorted()
            .toArray();
    double[] moves = Arrays.stream(known).filter(step -> step > 0).toArray();
    if (moves.length == 0) {
      return new Steps(Double.POSITIVE_INFINITY, false);
    }
    // The lower quartile is a single step, even where most times are absent.
    double first = moves[moves.length / 4];
    double usual =
        Arrays.stream(moves)
            .filter(step -> Math.abs(step / first - 1) < 0.5)
            .average()
            .orElseThrow();
    long even =
        Arrays.stream(moves)
            .filter(step -> Math.abs(step / usual - Math.max(1, Math.rint(step / usual))) < JITTER)
            .count();
    return even >= ON_GRID * known.length
        ? new Steps(usual, true)
        : new Steps(moves[moves.length / 2], false);
  }

  /** Whether no lag should reach across a step. */
  boolean breaks(double step) {
    return !(step < usual * (isGrid ? LONGEST_FILLED : PAUSE));
  }

  /** How many times of the grid a step passes over. */
  int absent(double step) {
    return isGrid && !breaks(step) ? Math.max(0, (int) Math.round(step / usual) - 1) : 0;
  }
}
