package org.ensent.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * The columns by which some rows were sorted. Whatever follows a key changes slowly down the file,
 * though the rows are independent, so that part is taken out before a series is sought.
 */
final class SortKeys {
  /** Along a measured key, a line is fitted to pieces of this many rows, or to this many pieces. */
  private static final int SHORTEST_PIECE = 25;

  private static final int MOST_PIECES = 40;

  /** With less of its variance left, a column is a function of the keys. */
  private static final double EXHAUSTED = 1e-3;

  /** Noise turns at two rows in three, whatever it lies on. A walk turns at one in two. */
  private static final double FEW_TURNS = 0.6;

  private final Set<String> names = new HashSet<>();
  private final List<double[]> measured = new ArrayList<>();

  /** Where any key changes its value, and where one of classes does. */
  private final BitSet changes = new BitSet();

  private final BitSet classChanges = new BitSet();
  private final int rows;

  /** A later key is in order wherever the earlier ones are tied. */
  SortKeys(Map<Clue, RankedColumn> candidates, int rows) {
    this.rows = rows;
    for (int known = -1; known < names.size(); ) {
      known = names.size();
      candidates.forEach(this::offer);
    }
  }

  private void offer(Clue clue, RankedColumn column) {
    int[] ranks = column.ranks();
    boolean isLabels = clue.type() == Clue.Type.LABELS;
    // Within few ties, any column may be in order by chance.
    if (names.contains(clue.name())
        || 2 * changes.cardinality() > rows
        || column.distinct() < 2
        || !isInOrder(column, isLabels, changes)) {
      return;
    }
    names.add(clue.name());
    boolean isClasses = isLabels || column.isFewValued();
    for (int row = 1; row < rows; row++) {
      if (ranks[row] != ranks[row - 1]) {
        changes.set(row);
        classChanges.set(row, isClasses || classChanges.get(row));
      }
    }
    if (!isClasses) {
      measured.add(Arrays.stream(ranks).asDoubleStream().toArray());
    }
  }

  /** Between some cuts, numbers must only rise or only fall, and a label must not come back. */
  private static boolean isInOrder(RankedColumn column, boolean isLabels, BitSet cuts) {
    int[] ranks = column.ranks();
    BitSet seen = new BitSet();
    int direction = 0;
    for (int row = 1; row < ranks.length; row++) {
      seen.set(ranks[row - 1]);
      int step = Integer.signum(ranks[row] - ranks[row - 1]);
      if (cuts.get(row)) {
        seen.clear();
      } else if (step != 0 && (isLabels ? seen.get(ranks[row]) : step == -direction)) {
        return false;
      } else if (step != 0) {
        direction = step;
      }
    }
    return true;
  }

  boolean has(Clue clue) {
    return names.contains(clue.name());
  }

  /** What the keys leave of some scores, unless that can only be their own effect and noise. */
  Optional<double[]> rest(double[] scores) {
    if (names.isEmpty()) {
      return Optional.of(scores);
    }
    double[] rest = new double[rows];
    int longest = measured.isEmpty() ? rows : Math.max(SHORTEST_PIECE, rows / MOST_PIECES);
    for (int from = 0, to; from < rows; from = to) {
      int next = classChanges.nextSetBit(from + 1);
      to = Math.min(from + longest, next < 0 ? rows : next);
      int[] piece = IntStream.range(from, to).toArray();
      double[][] lines =
          measured.stream()
              .map(key -> Vectors.standardised(Vectors.select(key, piece)))
              .toArray(double[][]::new);
      double[] own = Vectors.select(scores, piece);
      Vectors.centre(own);
      for (double[] axis : Matrices.orthogonalised(lines, new double[0][])) {
        Vectors.addMultiple(own, -Vectors.dot(own, axis) / own.length, axis);
      }
      System.arraycopy(own, 0, rest, from, own.length);
    }
    long turns =
        IntStream.range(2, rows)
            .filter(i -> (rest[i] - rest[i - 1]) * (rest[i - 1] - rest[i - 2]) < 0)
            .count();
    return Optional.of(rest)
        .filter(
            left ->
                Vectors.dot(left, left) > EXHAUSTED * rows
                    && (measured.isEmpty() || turns < FEW_TURNS * rows));
  }
}
