package org.ensent.internal.data;

import java.util.Arrays;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/** Counts values near a point on one axis, in constant time where they are spread evenly enough. */
final class Line {
  /** With more slots their table would not stay in a near cache. */
  private static final int VALUES_PER_SLOT = 2;

  private static final int SCANNED = 4;

  /** Rising, and then infinity. */
  private final double[] values;

  /** For each slot of an even grid, how many values lie in the slots below it. */
  private final int[] below;

  private final double slotsPerUnit;

  Line(double[] unsorted) {
    int count = unsorted.length;
    values = Arrays.copyOf(Vectors.select(unsorted, Sorting.order(unsorted)), count + SCANNED);
    Arrays.fill(values, count, values.length, Double.POSITIVE_INFINITY);
    below = new int[count / VALUES_PER_SLOT + 3];
    slotsPerUnit = Math.min(Double.MAX_VALUE, (below.length - 2) / (values[count - 1] - values[0]));
    for (int i = 0; i < count; i++) {
      below[slot(values[i]) + 1]++;
    }
    for (int slot = 1; slot < below.length; slot++) {
      below[slot] += below[slot - 1];
    }
  }

  private int slot(double value) {
    return Math.max(0, Math.min(below.length - 2, (int) ((value - values[0]) * slotsPerUnit)));
  }

  int within(double origin, double radius) {
    return atMost(origin, radius) - atMost(origin, Math.nextDown(-radius));
  }

  // Compares differences, as the trees do, so that both round alike.
  private int atMost(double origin, double offset) {
    int slot = slot(origin + offset);
    int count = below[slot];
    for (int length = below[slot + 1] - count; length > SCANNED; length -= length / 2) {
      count += values[count + length / 2] - origin <= offset ? length / 2 : 0;
    }
    // Counting by sign bits takes no branch, and leaves the two loops hardly any work.
    int first = count;
    for (int i = 0; i < SCANNED; i++) {
      count += (int) (Double.doubleToRawLongBits(values[first + i] - origin - offset) >>> 63);
    }
    while (values[count] - origin <= offset) {
      count++;
    }
    while (count > 0 && values[count - 1] - origin > offset) {
      count--;
    }
    return count;
  }
}
