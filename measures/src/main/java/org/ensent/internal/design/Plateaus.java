package org.ensent.internal.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * Finds subjects that no column names, where a measurement is fresh noise on one level after
 * another. As a series they would get a false link, since both sides jump at the same rows, and no
 * shift in time keeps that.
 */
final class Plateaus {
  /** An autocorrelation below this, among the levels or around them, is as good as none. */
  private static final double SLIGHT = 0.15;

  private static final int MOST_EXAMINED = 4;

  /** A change is measured over this many rows each way, since a start may be off by one or two. */
  private static final int REACH = 4;

  /** The mean change of a series at a dozen places seldom passes its usual one by this factor. */
  private static final double CLEAR_JUMP = 1.5;

  private record Column(int side, double[] scores, boolean isMeasured) {}

  private Plateaus() {}

  /** Each row's stretch, if two sides jump at the same rows, and each to an unrelated level. */
  static Optional<double[]> find(List<List<Clue>> sides, int count) {
    if (sides.size() < 2) {
      return Optional.empty();
    }
    int[] rows = IntStream.range(0, count).toArray();
    List<Column> columns = new ArrayList<>();
    for (int side = 0; side < Math.min(MOST_EXAMINED, sides.size()); side++) {
      for (Clue clue : sides.get(side).stream().limit(MOST_EXAMINED).toList()) {
        RankedColumn ranked = clue.ranked(rows);
        boolean isMeasured = clue.type() == Clue.Type.NUMBERS && !ranked.isFewValued();
        for (double[] scores : Scores.of(clue, ranked).stream().limit(1).toList()) {
          columns.add(new Column(side, scores, isMeasured));
        }
      }
    }
    for (Column own : columns.stream().filter(Column::isMeasured).toList()) {
      int[] starts = starts(own.scores);
      double[] labels = new double[count];
      double[] noise = own.scores.clone();
      double[] levels = levels(own.scores, starts);
      for (int i = 0; i < levels.length; i++) {
        for (int row = starts[i]; row < starts[i + 1]; row++) {
          labels[row] = i;
          noise[row] -= levels[i];
        }
      }
      if (levels.length >= Subjects.FEWEST_UNITS
          && isFresh(noise)
          && isFresh(levels)
          && columns.stream()
              .anyMatch(
                  other -> other.side != own.side && jumpsAt(starts, own.scores, other.scores))) {
        return Optional.of(labels);
      }
    }
    return Optional.empty();
  }

  /**
   * A series changes about as fast at the starts as anywhere else, beyond what it shares with the
   * column that they come from.
   */
  private static boolean jumpsAt(int[] starts, double[] own, double[] other) {
    double[] unshared =
        Matrices.residual(
            changes(Arrays.stream(starts), other),
            new double[][] {changes(Arrays.stream(starts), own)});
    return meanSize(unshared)
        > CLEAR_JUMP * meanSize(changes(IntStream.range(0, other.length), other));
  }

  private static double[] changes(IntStream rows, double[] values) {
    return rows.filter(row -> row >= REACH && row + REACH <= values.length)
        .mapToDouble(
            row ->
                IntStream.range(row, row + REACH)
                    .mapToDouble(i -> values[i] - values[i - REACH])
                    .sum())
        .toArray();
  }

  private static double meanSize(double[] values) {
    return Arrays.stream(values).map(Math::abs).average().orElse(0);
  }

  /** By binary segmentation, with Schwarz's price for a jump. The last is the end of the rows. */
  private static int[] starts(double[] values) {
    int rows = values.length;
    double variance = Moments.of(rows - 1, i -> Math.pow(values[i + 1] - values[i], 2) / 2).mean();
    double[] sums = new double[rows + 1];
    IntStream.range(0, rows).forEach(row -> sums[row + 1] = sums[row] + values[row]);
    TreeSet<Integer> starts = new TreeSet<>(List.of(0, rows));
    Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {0, rows}));
    while (!open.isEmpty()) {
      int from = open.element()[0];
      int to = open.remove()[1];
      double mean = (sums[to] - sums[from]) / (to - from);
      double most = 2 * Math.log(rows) * variance;
      int best = from;
      for (int cut = from + 1; cut < to; cut++) {
        double excess = sums[cut] - sums[from] - (cut - from) * mean;
        double gain = excess * excess * (to - from) / (cut - from) / (to - cut);
        best = gain > most ? cut : best;
        most = Math.max(most, gain);
      }
      if (starts.add(best)) {
        open.addAll(List.of(new int[] {from, best}, new int[] {best, to}));
      }
    }
    return starts.stream().mapToInt(start -> start).toArray();
  }

  private static double[] levels(double[] values, int[] starts) {
    return IntStream.range(1, starts.length)
        .mapToDouble(i -> Arrays.stream(values, starts[i - 1], starts[i]).average().orElseThrow())
        .toArray();
  }

  private static boolean isFresh(double[] values) {
    double[] scores = Vectors.standardised(values);
    return Vectors.laggedDot(scores, scores, 1) < SLIGHT * scores.length;
  }
}
