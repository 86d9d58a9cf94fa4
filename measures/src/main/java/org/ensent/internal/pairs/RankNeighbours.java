package org.ensent.internal.pairs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.internal.data.Shuffles;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.sums.Ensemble;

/**
 * The neighbour ensemble in the space of ranks, where the margins are known and no tree is needed.
 * Shuffles that all pairs share give each plug-in's value and noise under independence.
 */
final class RankNeighbours {
  /** The shuffles evaluate about this many rows in all. */
  private static final int SHUFFLED_ROWS = 40_000;

  /** Moves each rank within its step, by the golden ratio, so that no two distances are equal. */
  private static final double DITHER = 0.6180339887498949;

  private final Ensemble ensemble;
  private final int[] ranks;
  private final double[] places;
  private final long seed;
  private final double variance;
  private double[] byChance = new double[0];

  RankNeighbours(RankGrid grid, Ensemble ensemble, long seed) {
    int rows = grid.rows();
    this.ensemble = ensemble;
    this.seed = seed;
    ranks = ensemble.ranks();
    places = IntStream.range(0, rows).mapToDouble(rank -> rank + rank * DITHER % 1).toArray();
    variance = ensemble.countingVariance(ranks);
  }

  /** Drawn when a pair first needs them. */
  private synchronized double[] byChance() {
    if (byChance.length == 0) {
      int count = SHUFFLED_ROWS / places.length;
      double[] means = new double[ranks.length];
      for (int i = 0; i < count; i++) {
        int[] shuffled = Shuffles.permutation(places.length, Seeds.stream(seed, "pairs", i));
        Vectors.addMultiple(
            means, 1.0 / count, logAreas(Vectors.select(places, shuffled), new double[0]));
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
    return Math.sqrt(variance / places.length);
  }

  /**
   * The plug-ins of two measurements. The rows' parts go to {@code local}, unless that is empty.
   */
  double[] plugins(ReadyColumn x, ReadyColumn y, double[] local) {
    double[] heights = new double[places.length];
    for (int rank = 0; rank < heights.length; rank++) {
      heights[rank] = places[y.ranks()[x.order()[rank]]];
    }
    double[] byRank = new double[local.length];
    double[] plugins = logAreas(heights, byRank);
    Arrays.setAll(local, row -> -byRank[x.ranks()[row]]);
    Arrays.setAll(plugins, j -> byChance()[j] - plugins[j]);
    return plugins;
  }

  private double[] logAreas(double[] heights, double[] local) {
    int rows = heights.length;
    double[] nearest = new double[ranks[ranks.length - 1]];
    double[] means = new double[ranks.length];
    for (int at = 0; at < rows; at++) {
      search(heights, at, nearest);
      for (int j = 0; j < ranks.length; j++) {
        double radius = nearest[ranks[j] - 1];
        double logArea = Math.log(side(places[at], radius) * side(heights[at], radius));
        means[j] += logArea / rows;
        if (local.length > 0) {
          local[at] += ensemble.weights()[j] * logArea;
        }
      }
    }
    return means;
  }

  private double side(double centre, double radius) {
    return Math.min(radius, centre) + Math.min(radius, places.length - centre);
  }

  /** Walks outwards along one column, until no further row can be nearer. */
  private void search(double[] heights, int at, double[] nearest) {
    Arrays.fill(nearest, heights.length);
    double reach = heights.length;
    for (int step = 1; step - 1 < reach; step++) {
      for (int other = at - step; other <= at + step; other += 2 * step) {
        if (other >= 0
            && other < heights.length
            && Math.abs(heights[other] - heights[at]) < reach) {
          double distance =
              Math.max(
                  Math.abs(heights[other] - heights[at]), Math.abs(places[other] - places[at]));
          int place = nearest.length - 1;
          if (distance < reach) {
            for (; place > 0 && nearest[place - 1] > distance; place--) {
              nearest[place] = nearest[place - 1];
            }
            nearest[place] = distance;
            reach = nearest[nearest.length - 1];
          }
        }
      }
    }
  }

  /**
   * The plug-ins of a measurement with classes, from the ranks that a row's neighbours in its class
   * span.
   */
  double[] pluginsOfClasses(ReadyColumn x, ReadyColumn classes) {
    int rows = places.length;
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
