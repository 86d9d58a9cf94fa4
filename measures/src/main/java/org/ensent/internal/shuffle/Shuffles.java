package org.ensent.internal.shuffle;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ensent.internal.math.Seeds;

/** Seeded random orders of rows. */
public final class Shuffles {
  private Shuffles() {}

  /** The numbers below {@code count} in random order. */
  public static int[] permutation(int count, UniformRandomProvider random) {
    return ArraySampler.shuffle(random, IntStream.range(0, count).toArray());
  }

  /** Gives each row the one to take from, within its own group. */
  public static int[] within(List<int[]> groups, int rows, UniformRandomProvider random) {
    int[] source = new int[rows];
    for (int[] group : groups) {
      int[] shuffled = ArraySampler.shuffle(random, group.clone());
      for (int i = 0; i < group.length; i++) {
        source[group[i]] = shuffled[i];
      }
    }
    return source;
  }

  /** Shuffles whole blocks of a time series, so that held-out rows are other stretches of time. */
  public static int[] inBlocks(int[] times, int length, long seed) {
    return inBlocks(times, length, Seeds.stream(seed, "blocks", 0));
  }

  public static int[] inBlocks(int[] times, int length, UniformRandomProvider random) {
    int whole = times.length / length;
    int[] blocks = permutation(whole, random);
    int[] order = times.clone();
    for (int i = 0; i < whole; i++) {
      System.arraycopy(times, blocks[i] * length, order, i * length, length);
    }
    return order;
  }

  /**
   * At most this many rows, rising. Each lies anywhere in its stride, since even steps could fall
   * in with a pattern.
   */
  public static int[] spread(int rows, int most) {
    int count = Math.min(rows, most);
    return IntStream.range(0, count)
        .map(i -> (int) (((long) i * rows + Math.floorMod(Seeds.mix(i), rows - count + 1)) / count))
        .toArray();
  }
}
