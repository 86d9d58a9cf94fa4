package org.ensent.internal.math;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/** Random streams whose bits are the same on every JDK. */
public final class Seeds {
  private Seeds() {}

  /** An independent stream for each purpose of one seed. */
  public static UniformRandomProvider stream(long seed, String purpose, long index) {
    return new SplitMix64(mix(mix(mix(seed) + purpose.hashCode()) + index));
  }

  /** A one-to-one scramble. */
  public static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }

  /** The numbers below {@code count} in random order. */
  public static int[] permutation(int count, UniformRandomProvider random) {
    return ArraySampler.shuffle(random, IntStream.range(0, count).toArray());
  }
}
