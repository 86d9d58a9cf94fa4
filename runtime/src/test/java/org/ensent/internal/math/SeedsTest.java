package org.ensent.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Test
  void theScrambleIsSplitMix64() {
    assertThat(new Random(1).longs(100).boxed())
        .allMatch(seed -> Seeds.mix(seed) == new SplitMix64(seed).nextLong());
  }
}
