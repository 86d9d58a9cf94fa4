package org.ensent.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ensent.internal.rank.RankedColumn;

/**
 * Classes that depend on classes alone are counted, since no regression follows a table of chances.
 */
final class ClassTables {
  /** A table with more cells is never worth its price. */
  private static final int MOST_CELLS = 1 << 14;

  /**
   * The mean log-likelihood of a row beyond that of no parents, and the chances that were fitted
   * for it.
   */
  record Counted(double explained, int parameters) {}

  /** Each row's class, or −1 at a gap. A measurement has none. */
  private final int[][] codes;

  private final int[] sizes;
  private final Map<List<Integer>, Counted> known = new ConcurrentHashMap<>();

  ClassTables(double[][] values, IntPredicate isClass) {
    codes = new int[values.length][0];
    sizes = new int[values.length];
    for (int j = 0; j < values.length; j++) {
      RankedColumn ranked =
          RankedColumn.of(Arrays.stream(values[j]).filter(value -> !Double.isNaN(value)).toArray());
      if (isClass.test(j) || ranked.distinct() == 2) {
        codes[j] =
            Arrays.stream(values[j])
                .mapToInt(
                    value ->
                        Double.isNaN(value)
                            ? -1
                            : Arrays.binarySearch(ranked.values(), value + 0.0))
                .toArray();
        sizes[j] = ranked.distinct();
      }
    }
  }

  /** Empty unless all these columns are classes. */
  Optional<Counted> of(int child, Stream<Integer> given) {
    List<Integer> family = Stream.concat(given.distinct().sorted(), Stream.of(child)).toList();
    return family.stream().allMatch(j -> sizes[j] > 0)
        ? Optional.of(known.computeIfAbsent(family, this::count))
        : Optional.empty();
  }

  /** The child is the last column. */
  private Counted count(List<Integer> family) {
    double cells = family.stream().mapToDouble(j -> sizes[j]).reduce(1, (a, b) -> a * b);
    int classes = sizes[family.get(family.size() - 1)];
    if (cells > MOST_CELLS) {
      return new Counted(0, MOST_CELLS);
    }
    int[] cellOf = new int[codes[family.get(0)].length];
    for (int j : family) {
      for (int row = 0; row < cellOf.length; row++) {
        cellOf[row] =
            cellOf[row] < 0 || codes[j][row] < 0 ? -1 : cellOf[row] * sizes[j] + codes[j][row];
      }
    }
    int[] table = new int[(int) cells];
    int[] ofParents = new int[table.length / classes];
    int[] ofChild = new int[classes];
    for (int cell : cellOf) {
      if (cell >= 0) {
        table[cell]++;
      }
    }
    for (int cell = 0; cell < table.length; cell++) {
      ofParents[cell / classes] += table[cell];
      ofChild[cell % classes] += table[cell];
    }
    return new Counted(
        entropy(ofParents) + entropy(ofChild) - entropy(table),
        (classes - 1) * (ofParents.length - 1));
  }

  private static double entropy(int[] counts) {
    double rows = Arrays.stream(counts).sum();
    return Arrays.stream(counts)
        .filter(count -> count > 0)
        .mapToDouble(count -> count / rows * Math.log(rows / count))
        .sum();
  }
}
