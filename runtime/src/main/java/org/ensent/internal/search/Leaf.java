package org.ensent.internal.search;

import java.util.Arrays;

/**
 * Up to 512 points with a bitmap index. In the maximum norm a ball is a box, so the points that may
 * lie in it are the intersection of one set for each axis, and that takes one operation for 64
 * points. This is what keeps the search fast at a d where a tree alone prunes little.
 */
final class Leaf implements Node {
  static final int CAPACITY = 512;
  static final int WORDS = CAPACITY / Long.SIZE;
  private static final int BINS = 32;
  private static final int AXIS_LENGTH = (BINS + 1) * WORDS;
  private static final int RANGE_SAMPLE = 48;

  /** Covers the rounding of the subtraction that gives a distance. */
  private static final double REACH = 1 + 1e-15;

  final int from;
  final int to;

  /**
   * For each axis: the least and the greatest value, where the bins start, and bins for each unit.
   */
  private final double[] axes;

  /** For each axis and bin, the set of the points in the bins below it. */
  private final long[] below;

  Leaf(Points points, int from, int to) {
    this.from = from;
    this.to = to;
    axes = new double[4 * points.dimension()];
    below = new long[AXIS_LENGTH * points.dimension()];
    for (int axis = 0; axis < points.dimension(); axis++) {
      placeBins(points, axis);
      index(points, axis);
    }
  }

  // The bins span a trimmed range, so that one far point does not push all others into one bin.
  private void placeBins(Points points, int axis) {
    double[] sample = new double[Math.min(RANGE_SAMPLE, to - from)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = points.get(from + i * (to - from) / sample.length, axis);
    }
    Arrays.sort(sample);
    int trim = sample.length / RANGE_SAMPLE;
    double binsPerUnit = (BINS - 2) / (sample[sample.length - 1 - trim] - sample[trim]);
    if (Double.isFinite(binsPerUnit) && binsPerUnit > 0) {
      axes[4 * axis + 2] = sample[trim] - 1 / binsPerUnit;
      axes[4 * axis + 3] = binsPerUnit;
    }
  }

  private void index(Points points, int axis) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    int start = axis * AXIS_LENGTH;
    for (int i = 0; i < to - from; i++) {
      double value = points.get(from + i, axis);
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      below[start + (bin(axis, value) + 1) * WORDS + (i >> 6)] |= 1L << i;
    }
    for (int word = start + WORDS; word < start + AXIS_LENGTH; word++) {
      below[word] |= below[word - WORDS];
    }
    axes[4 * axis] = least;
    axes[4 * axis + 1] = greatest;
  }

  private int bin(int axis, double value) {
    return Math.max(
        0, Math.min(BINS - 1, (int) ((value - axes[4 * axis + 2]) * axes[4 * axis + 3])));
  }

  /**
   * Marks every point within the radius, and a few beyond it. If there is none, the words are not
   * written.
   */
  boolean mark(double[] query, double radius, long[] words) {
    double reach = radius * REACH;
    // Eight named words stay in registers, where an array of them would not.
    long w0 = -1;
    long w1 = -1;
    long w2 = -1;
    long w3 = -1;
    long w4 = -1;
    long w5 = -1;
    long w6 = -1;
    long w7 = -1;
    for (int axis = 0; axis < query.length; axis++) {
      double low = query[axis] - reach;
      double high = query[axis] + reach;
      if (high < axes[4 * axis] || low > axes[4 * axis + 1]) {
        return false;
      }
      int a = axis * AXIS_LENGTH + bin(axis, low) * WORDS;
      int b = axis * AXIS_LENGTH + (bin(axis, high) + 1) * WORDS;
      w0 &= below[a] ^ below[b];
      w1 &= below[a + 1] ^ below[b + 1];
      w2 &= below[a + 2] ^ below[b + 2];
      w3 &= below[a + 3] ^ below[b + 3];
      w4 &= below[a + 4] ^ below[b + 4];
      w5 &= below[a + 5] ^ below[b + 5];
      w6 &= below[a + 6] ^ below[b + 6];
      w7 &= below[a + 7] ^ below[b + 7];
      if ((w0 | w1 | w2 | w3 | w4 | w5 | w6 | w7) == 0) {
        return false;
      }
    }
    words[0] = w0;
    words[1] = w1;
    words[2] = w2;
    words[3] = w3;
    words[4] = w4;
    words[5] = w5;
    words[6] = w6;
    words[7] = w7;
    return true;
  }

  /** Lists the marked points, and returns how many. */
  int list(long[] words, int[] indexes) {
    int count = 0;
    for (int word = 0; word < WORDS; word++) {
      for (long rest = words[word]; rest != 0; rest &= rest - 1) {
        indexes[count++] = from + word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return count;
  }
}
