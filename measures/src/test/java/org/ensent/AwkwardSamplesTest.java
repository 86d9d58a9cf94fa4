package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.ensent.internal.Fixtures;

/** Whatever the sample, each measure ends in a finite estimate or a typed refusal. */
class AwkwardSamplesTest {
  private static double cell(int kind, Random random, double before) {
    return switch (kind) {
      case 0 -> random.nextGaussian();
      case 1 -> Math.pow(Math.tan(Math.PI * random.nextDouble()), 3);
      case 2 -> random.nextInt(3);
      case 3 -> random.nextInt(10) < 8 ? 0 : random.nextDouble();
      case 4 -> 2 * before + 1;
      case 5 -> Math.exp(30 * random.nextGaussian());
      case 6 -> 1e12 + random.nextInt(40);
      case 7 -> random.nextInt(100) == 0 ? 1e200 : random.nextDouble();
      case 8 -> 1e6 * random.nextInt(2) + 1e-3 * random.nextGaussian();
      default -> Math.sin(before);
    };
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  @Tag("slow")
  void noSampleBreaksAnEstimator(
      @ForAll @IntRange(min = 20, max = 900) int rows,
      @ForAll @IntRange(min = 1, max = 5) int d,
      @ForAll long seed) {
    int[] kinds = Fixtures.random(seed).ints(d, 0, 10).toArray();
    Function<Random, double[]> row =
        random -> {
          double[] values = new double[d];
          Arrays.setAll(
              values, j -> cell(kinds[j], random, j == 0 ? random.nextDouble() : values[j - 1]));
          return values;
        };
    double[][] x = Samples.of(rows, seed, row);
    double[][] y = Samples.of(rows, seed + 1, row);
    List<Supplier<Estimate>> measures =
        List.of(
            () -> Entropy.shannon().estimate(x),
            () -> Entropy.renyi(2).estimate(x),
            () -> MutualInformation.shannon().estimate(x, y),
            () -> Divergence.kullbackLeibler().estimate(x, y),
            () -> Dimension.intrinsic().estimate(x));
    for (Supplier<Estimate> measure : measures) {
      try {
        Estimate found = measure.get();
        assertThat(found.value()).isFinite().isLessThanOrEqualTo(found.interval().upper());
        if (Double.isInfinite(found.interval().upper())) {
          assertThat(Samples.kinds(found))
              .containsAnyOf(Warning.Kind.UNBOUNDED, Warning.Kind.UNCOVERED);
        }
      } catch (InvalidSampleException e) {
        assertThat(e).hasMessageFindingMatch("constant|not positive|range of a double");
      }
    }
  }
}
