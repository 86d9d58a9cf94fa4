package org.ensent.internal.pairs;

import java.util.Arrays;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.sums.Ensemble;

/**
 * The neighbour ensemble in the space of ranks, where the margins are known and no tree is needed.
 * Shuffles that all pairs share give each plug-in's value and noise under independence.
 */
final class RankNeighbours {
  /** The shuffles evaluate about this many rows in all. */
  private static final int SHUFFLED_ROWS = 40_000;

  private final Ensemble ensemble;
  private final int[] ranks;
  private final int rows;
  private final long seed;
  private final double variance;
  private double[] byChance = new double[0];

  RankNeighbours(int rows, Ensemble ensemble, long seed) {
    this.rows = rows;
    this.ensemble = ensemble;
    this.seed = seed;
    ranks = ensemble.ranks();

    variance = ensemble.countingVariance(ranks);
  }

  /** Drawn when a pair first needs them. */
  private synchronized double[] byChance() {
    if (byChance.length == 0) {
      int count = SHUFFLED_ROWS / rows;
      double[] means = new double[ranks.length];
      for (int i = 0; i < count; i++) {
        int[] shuffled = Shuffles.permutation(rows, Seeds.stream(seed, "pairs", i));
        Vectors.addMultiple(means, 1.0 / count, logAreas(shuffled, new double[0]));
      }
      byChance = means;
    }
    return byChance;
  }

  Ensemble ensemble() {
    return ensemble;
  }

  /** The counting noise of an estimate. */
  double noise() {
    return Math.sqrt(variance / rows);
  }

  /**
   * The plug-ins of two measurements. The rows' parts go to {@code local}, unless that is empty.
   */
  double[] plugins(ReadyColumn x, ReadyColumn y, double[] local) {
    int[] heights = new int[rows];
    for (int rank = 0; rank < heights.length; rank++) {
      heights[rank] = y.ranks()[x.order()[rank]];
    }
    double[] byRank = new double[local.length];
    double[] plugins = logAreas(heights, byRank);
    Arrays.setAll(local, row -> -byRank[x.ranks()[row]]);
    Arrays.setAll(plugins, j -> byChance()[j] - plugins[j]);
    return plugins;
  }

  /** Of the rows in the order of one column, which have these ranks in the other. */
  private double[] logAreas(int[] otherRanks, double[] local) {
    // A margin of far values on each side spares the search any check of its bounds.
    int[] heights = new int[3 * rows];
    Arrays.fill(heights, Integer.MAX_VALUE / 2);
    int[] places = heights.clone();
    for (int rank = 0; rank < rows; rank++) {
      heights[rows + rank] = rows + otherRanks[rank];
      places[rows + otherRanks[rank]] = rows + rank;
    }
    double[] radii = new double[ranks.length];
    double[] means = new double[ranks.length];
    for (int rank = 0; rank < rows; rank++) {
      search(heights, places, rows + rank, radii);
      for (int j = 0; j < ranks.length; j++) {
        double logArea = Math.log(side(rank, radii[j]) * side(otherRanks[rank], radii[j]));
        means[j] += logArea / rows;
        if (local.length > 0) {
          local[rank] += ensemble.weights()[j] * logArea;
        }
      }
    }
    return means;
  }

  private double side(int rank, double radius) {
    return Math.min(radius, rank + 0.5) + Math.min(radius, rows - rank - 0.5);
  }

  /**
   * Grows a square about one row, whose rim meets at most one row on each side. Rows on one rim
   * count as evenly spread within its step.
   */
  private void search(int[] heights, int[] places, int at, double[] radii) {
    int height = heights[at];
    int step = 0;
    int inside = 0;
    int onRim = 0;
    for (int j = 0; j < ranks.length; j++) {
      while (inside < ranks[j]) {
        step++;
        onRim =
            isBelow(heights[at - step] - height, step + 1)
                + isBelow(heights[at + step] - height, step + 1)
                + isBelow(places[height - step] - at, step)
                + isBelow(places[height + step] - at, step);
        inside += onRim;
      }
      radii[j] = step + 0.5 - (inside - ranks[j] + 1.0) / (onRim + 1);
    }
  }

  /** 1 or 0, by the sign bit, which takes no branch. */
  private static int isBelow(int offset, int limit) {
    return (Math.abs(offset) - limit) >>> 31;
  }

  /**
   * The plug-ins of a measurement with classes, from the ranks that a row's neighbours in its class
   * span.
   */
  double[] pluginsOfClasses(ReadyColumn x, ReadyColumn classes) {

    int[][] members = Arrays.stream(classes.counts()).mapToObj(int[]::new).toArray(int[][]::new);
    int[] filled = new int[members.length];
    for (int rank = 0; rank < rows; rank++) {
      int own = classes.cells()[x.order()[rank]];
      members[own][filled[own]++] = rank;
    }
    double[] plugins = new double[ranks.length];
    for (int[] own : members) {
      double share = Counts.digamma(rows + 1) - Counts.digamma(own.length + 1);
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; j < ranks.length; j++) {
          int from = Math.max(0, i - (ranks[j] + 1) / 2);
          int to = Math.min(own.length - 1, i + (ranks[j] + 1) / 2);
          double term = share + Counts.digamma(to - from) - Counts.digamma(own[to] - own[from]);
          plugins[j] += term / rows;
        }
      }
    }
    return plugins;
  }
}
