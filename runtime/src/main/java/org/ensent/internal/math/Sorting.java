package org.ensent.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Finds the order of many keys by radix sort, with no object for each key. Stable. */
public final class Sorting {
  private static final int DIGIT_BITS = 11;
  private static final int SHORT_RUN = 48;

  private Sorting() {}

  /** The indexes of the values, by rising value. */
  public static int[] order(double[] values) {
    return order(
        values.length,
        i -> {
          long bits = Double.doubleToRawLongBits(values[i] + 0.0);
          return bits ^ ((bits >> 63) & Long.MAX_VALUE);
        });
  }

  /** The indexes below {@code count}, by rising key. */
  public static int[] order(int count, IntToLongFunction key) {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    sort(order, 0, count, key);
    return order;
  }

  /** The indexes of each key, by rising key. */
  public static List<int[]> groups(long[] keys) {
    int[] order = order(keys.length, i -> keys[i]);
    List<int[]> groups = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= order.length; i++) {
      if (i == order.length || keys[order[i]] != keys[order[from]]) {
        groups.add(Arrays.copyOfRange(order, from, i));
        from = i;
      }
    }
    return groups;
  }

  // Packs the leading 32 bits of each key above its index, then settles the ties among those.
  private static void sort(int[] order, int from, int to, IntToLongFunction key) {
    if (to - from <= SHORT_RUN) {
      insertionSort(order, from, to, key);
      return;
    }
    long[] packed = new long[to - from];
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = 0; i < packed.length; i++) {
      packed[i] = key.applyAsLong(order[from + i]);
      min = Math.min(min, packed[i]);
      max = Math.max(max, packed[i]);
    }
    if (min == max) {
      return;
    }
    int dropped = Math.max(0, 32 - Long.numberOfLeadingZeros(max - min));
    for (int i = 0; i < packed.length; i++) {
      packed[i] = ((packed[i] - min) >>> dropped) << 31 | order[from + i];
    }
    packed = sortByKeyBits(packed);
    int runStart = 0;
    for (int i = 0; i < packed.length; i++) {
      order[from + i] = (int) (packed[i] & Integer.MAX_VALUE);
      if (i + 1 == packed.length || packed[i + 1] >>> 31 != packed[i] >>> 31) {
        if (dropped > 0 && i > runStart) {
          sort(order, from + runStart, from + i + 1, key);
        }
        runStart = i + 1;
      }
    }
  }

  private static long[] sortByKeyBits(long[] packed) {
    long[] source = packed;
    long[] target = new long[packed.length];
    int mask = (1 << DIGIT_BITS) - 1;
    for (int shift = 31; shift < 64; shift += DIGIT_BITS) {
      int[] starts = new int[mask + 2];
      for (long item : source) {
        starts[((int) (item >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (long item : source) {
        target[starts[(int) (item >>> shift) & mask]++] = item;
      }
      long[] sorted = target;
      target = source;
      source = sorted;
    }
    return source;
  }

  private static void insertionSort(int[] order, int from, int to, IntToLongFunction key) {
    for (int i = from + 1; i < to; i++) {
      int index = order[i];
      long value = key.applyAsLong(index);
      int slot = i;
      while (slot > from && key.applyAsLong(order[slot - 1]) > value) {
        order[slot] = order[slot - 1];
        slot--;
      }
      order[slot] = index;
    }
  }

  /** The indexes of the few least values, by rising value. */
  public static int[] least(double[] values, int count) {
    int[] least = new int[count];
    int size = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (values[i] < limit || size < count) {
        int slot = size < count ? size++ : count - 1;
        for (; slot > 0 && values[least[slot - 1]] > values[i]; slot--) {
          least[slot] = least[slot - 1];
        }
        least[slot] = i;
        limit = values[least[size - 1]];
      }
    }
    return least;
  }
}
