package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.prepare.Variables.Variable;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * A statistic of dependence: how alike X is at rows that are neighbours in Y. The neighbours are
 * found once, so a shuffle of X costs no search. Its expectation rises with any dependence, since
 * it is an energy distance.
 */
final class Resemblance {
  private static final int MOST_NEIGHBOURS = 32;
  private static final int ROWS_PER_TASK = 512;

  /** Bounds the memory and the time of large samples. */
  private static final int MOST_PAIRS = 4_000_000;

  /** For each row, its neighbours. */
  private final int[][] neighbours;

  /**
   * Given Z, half the neighbours are near in Y alone, which has more power, and half in Y and Z,
   * which sees a dependence whose sign varies with Z. {@code rivals} statistics share the memory.
   */
  Resemblance(
      List<Variable> y, List<Variable> z, int rows, Window window, int rivals, Workers workers) {
    int searched = window.isClustered() ? window.clusters().size() : rows;
    int count =
        Math.max(
            2,
            Math.min(
                Math.min(MOST_NEIGHBOURS, (int) Math.sqrt(searched)), MOST_PAIRS / rivals / rows));
    neighbours =
        window.isClustered()
            ? inLayers(y, z, rows, window.clusters(), count, workers)
            : search(y, z, rows, window, count, workers);
  }

  private static int[][] search(
      List<Variable> y, List<Variable> z, int rows, Window window, int count, Workers workers) {
    List<Subspace> spaces =
        Stream.of(y, Variables.join(y, z))
            .limit(z.isEmpty() ? 1 : 2)
            .map(set -> Variables.subspace(set, rows, workers))
            .toList();
    Subspace strata =
        Variables.subspace(z.stream().filter(Variable::discrete).toList(), rows, workers);
    int[][] neighbours = new int[rows][0];
    for (Subspace space : spaces) {
      int[] order = space.order();
      workers
          .quiet()
          .mapRanges(
              rows,
              ROWS_PER_TASK,
              (from, to) -> {
                Subspace.Searcher searcher = space.new Searcher(window);
                for (int row : Arrays.copyOfRange(order, from, to)) {
                  neighbours[row] =
                      IntStream.concat(
                              Arrays.stream(neighbours[row]),
                              Arrays.stream(
                                  limited(
                                      searcher.neighbours(row, count / spaces.size()),
                                      space.equals(spaces.get(0)) ? rows : strata.classSize(row))))
                          .toArray();
                }
                return to;
              });
    }
    return neighbours;
  }

  /**
   * The nearest rows would all be of one other cluster. So the first rows of the clusters are
   * searched on their own, then the second, and so on, and a short cluster starts again. Each
   * cluster then counts alike.
   */
  private static int[][] inLayers(
      List<Variable> y,
      List<Variable> z,
      int rows,
      List<int[]> clusters,
      int count,
      Workers workers) {
    int usual =
        clusters.stream().mapToInt(own -> own.length).sorted().toArray()[clusters.size() / 2];
    int[][] neighbours = new int[rows][0];
    for (int layer = 0; layer < usual; layer++) {
      int place = layer;
      int[] own = clusters.stream().mapToInt(members -> members[place % members.length]).toArray();
      UnaryOperator<List<Variable>> select =
          side -> side.stream().map(column -> column.select(own)).toList();
      int[][] found =
          search(select.apply(y), select.apply(z), own.length, Window.NONE, count, workers);
      for (int i = 0; i < own.length; i++) {
        neighbours[own[i]] =
            IntStream.concat(
                    Arrays.stream(neighbours[own[i]]),
                    Arrays.stream(found[i]).map(other -> own[other]))
                .toArray();
      }
    }
    return neighbours;
  }

  /** Were all rows of a class of Z neighbours, no shuffle within it would change anything. */
  private static int[] limited(int[] nearest, int classSize) {
    return Arrays.copyOf(nearest, Math.min(nearest.length, Math.max(1, classSize / 4)));
  }

  /** Minus the sum of the distances in X. Rows of different classes lie 1 apart. */
  double of(List<Variable> x) {
    double[][] scores = Variables.values(x, false);
    double[][] classes = Variables.values(x, true);
    double sum = 0;
    for (int row = 0; row < neighbours.length; row++) {
      sum +=
          scores.length == 1 && classes.length == 0
              ? along(scores[0], row)
              : across(scores, classes, row);
    }
    return -sum / neighbours.length;
  }

  private double along(double[] values, int row) {
    double sum = 0;
    for (int other : neighbours[row]) {
      sum += Math.abs(values[row] - values[other]);
    }
    return sum;
  }

  private double across(double[][] scores, double[][] classes, int row) {
    double sum = 0;
    for (int other : neighbours[row]) {
      double square = 0;
      for (double[] column : scores) {
        square += (column[row] - column[other]) * (column[row] - column[other]);
      }
      for (double[] column : classes) {
        square += column[row] == column[other] ? 0 : 1;
      }
      sum += Math.sqrt(square);
    }
    return sum;
  }
}
