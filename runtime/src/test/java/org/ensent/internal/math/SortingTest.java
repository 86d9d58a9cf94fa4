package org.ensent.internal.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortingTest {
  @Property(tries = 60, seed = "1")
  void agreesWithAStableComparisonSort(
      @ForAll @IntRange(max = 5000) int count,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] values =
        DoubleStream.generate(
                () ->
                    switch (kind) {
                      case 0 -> random.nextGaussian();
                      case 1 -> random.nextInt(9) - 4;
                      case 2 -> random.nextInt(99) == 0 ? -1e300 : 1e12 + random.nextDouble();
                      default -> Math.pow(10, 100 * random.nextGaussian());
                    })
            .limit(count)
            .toArray();
    assertArrayEquals(
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray(),
        Sorting.order(values));
  }
}
