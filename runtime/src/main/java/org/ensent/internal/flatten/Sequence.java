package org.ensent.internal.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which columns are conditioned, so that each follows those that explain it. */
final class Sequence {
  /** Columns that tell of another mostly tell the same, so all but the best count for little. */
  private static final double SHARE_OF_OTHERS = 0.2;

  private Sequence() {}

  /** Moves one column, or reverses a stretch, for as long as that gains. */
  static List<Integer> of(MappedRows rows, List<Pivot> columns) {
    double[][] gains =
        IntStream.range(0, columns.size())
            .mapToObj(j -> gains(rows.column(j), columns.get(j), columns))
            .toArray(double[][]::new);
    List<Integer> best = IntStream.range(0, gains.length).boxed().toList();
    double most = total(best, gains);
    for (double before = -1; most > before; ) {
      before = most;
      for (int from = 0; from < gains.length; from++) {
        for (int to = 0; to < gains.length; to++) {
          List<Integer> moved = new ArrayList<>(best);
          moved.add(to, moved.remove(from));
          List<Integer> reversed = new ArrayList<>(best);
          Collections.reverse(reversed.subList(Math.min(from, to), to + 1));
          for (List<Integer> next : List.of(moved, reversed)) {
            double total = total(next, gains);
            if (total > most) {
              most = total;
              best = next;
            }
          }
        }
      }
    }
    return best;
  }

  /** How much each other column alone lowers this one's entropy. */
  private static double[] gains(MappedRows own, Pivot column, List<Pivot> columns) {
    double entropy = own.ranked().bound();
    double[] gains = new double[columns.size()];
    for (int j = 0; j < gains.length; j++) {
      Pivot other = columns.get(j);
      double information = other.equals(column) ? 0 : other.information(column);
      if (information > 0) {
        double fall =
            entropy - RunningLine.scaled(RunningLine.levelled(own, other), other).ranked().bound();
        gains[j] = fall > information ? fall : information;
      }
    }
    return gains;
  }

  private static double total(List<Integer> sequence, double[][] gains) {
    double total = 0;
    for (int place = 0; place < gains.length; place++) {
      double most = 0;
      for (int earlier = 0; earlier < place; earlier++) {
        double gain = gains[sequence.get(place)][sequence.get(earlier)];
        most = Math.max(most, gain);
        total += SHARE_OF_OTHERS * gain;
      }
      total += most;
    }
    return total;
  }
}
