package org.ensent.internal.learn.trees;

import java.util.Arrays;
import org.ensent.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** Grows one tree after another on some training rows. Gains are in units of a χ². */
final class Grower {
  private static final int MOST_LEVELS = 5;
  private static final int FEWEST_ROWS = 16;

  /** About what the best of a column's knots gains by chance. A node must gain more. */
  private static final double CHANCE_GAIN = 4;

  /** Below this gain a node's own step means little, so its rows part in the middle. */
  private static final double CLEAR_GAIN = 15;

  /** A column's entry fee has halved once it has gained this much. */
  private static final double PROVEN = 10;

  private final Bins[] columns;
  private final Histogram[] histograms;

  /** For each column, what its nodes have gained so far. */
  private final double[] gains;

  private double noise;
  private int turn;

  Grower(Bins[] columns) {
    this.columns = columns;

    histograms = Arrays.stream(columns).map(Histogram::new).toArray(Histogram[]::new);

    gains = new double[columns.length];
  }

  double[] gains() {
    return gains;
  }

  /** Adds the tree to the scores, times the rate. The pulls are used up. */
  @Nullable Tree grow(double[] pulls, double[] curvatures, double[] scores, double rate) {

    noise = Vectors.dot(pulls, pulls) / (Vectors.sum(curvatures) + 1e-9) + 1e-12;
    return new Growth(pulls, curvatures, scores, rate).node(0, scores.length, 0);
  }

  private final class Growth {
    private final double[] pulls;
    private final double[] curvatures;
    private final double[] scores;
    private final double rate;
    private final Partition partition;

    Growth(double[] pulls, double[] curvatures, double[] scores, double rate) {
      this.pulls = pulls;
      this.curvatures = curvatures;
      this.scores = scores;
      this.rate = rate;
      partition = new Partition(scores.length);
    }

    @Nullable Tree node(int from, int to, int level) {
      if (level == MOST_LEVELS || to - from < FEWEST_ROWS) {
        return null;
      }
      int best = -1;
      double bestGain = CHANCE_GAIN;
      for (int j = 0; j < columns.length; j++) {
        double gain =
            histograms[j].fit(
                        columns[j].codes(), partition.rows, from, to, pulls, curvatures, noise)
                    / noise
                - entryFee(j);
        best = gain > bestGain ? j : best;
        bestGain = Math.max(gain, bestGain);
      }
      if (level == 0 && best < 0) {
        // No column shows anything alone, so each in turn halves the rows, for a product to show.
        best = turn++ % columns.length;
        bestGain = 0;
      }
      if (best < 0) {
        return null;
      }
      gains[best] += bestGain;
      double[] effects = histograms[best].effects();
      boolean[] goesRight =
          bestGain < CLEAR_GAIN ? histograms[best].halves() : histograms[best].goesRight();
      int middle = apply(columns[best].codes(), effects, goesRight, from, to);
      return new Tree(
          best, effects, goesRight, node(from, middle, level + 1), node(middle, to, level + 1));
    }

    /**
     * The best of many useless columns gains 2 ln(columns), so one that has shown little pays that.
     */
    private double entryFee(int column) {
      return 2 * Math.log(columns.length) * PROVEN / (PROVEN + gains[column]);
    }

    /**
     * Takes a node's effect off the pulls, and parts its rows. Returns where the right ones start.
     */
    private int apply(char[] codes, double[] effects, boolean[] goesRight, int from, int to) {
      for (int i = from; i < to; i++) {
        int row = partition.rows[i];
        pulls[row] -= curvatures[row] * effects[codes[row]];
      }
      partition.add(scores, rate, effects, codes, from, to);
      return partition.part(goesRight, codes, from, to);
    }
  }
}
