package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapCodesTest {
  private static List<Warning.Kind> kinds(double[][] sample) {
    return Samples.kinds(Entropy.shannon().withMethod(Method.KNN).estimate(sample));
  }

  @ParameterizedTest
  @CsvSource({"-999,2", "-200,40", "9999.9,900", "-200,950", "123456,3"})
  void aRepeatedFarValueIsNamedAtAnyShare(double code, int count) {
    double[][] sample = Samples.of(1000, 1, r -> new double[] {100 * Math.exp(r.nextGaussian())});
    IntStream.range(0, count).forEach(row -> sample[row][0] = code);
    Estimate estimate = Entropy.shannon().withMethod(Method.KNN).estimate(sample);
    assertThat(estimate.rows()).isEqualTo(1000 - count);
    Warning warning = Samples.warning(estimate, Warning.Kind.MISSING_CODE);
    assertThat(warning.count()).isEqualTo(count);
    assertThat(warning.columns()).containsExactly("1");
  }

  @Test
  void countsClippedValuesAndTailsAreNoCodes() {
    for (int seed = 0; seed < 10; seed++) {
      double[][] normal = Samples.gaussian(500, 1, seed);
      for (DoubleUnaryOperator shape :
          List.<DoubleUnaryOperator>of(
              x -> Math.max(0, x),
              x -> Math.max(-1, x),
              x -> Math.rint(3 * x),
              // A thin tail that ends in two rows of −3.
              x -> x < -2.2 ? -3 : Math.rint(10 * x) / 10,
              x -> Math.min(99, Math.rint(80 + 15 * x)),
              x -> Math.rint(Math.exp(2 * x)))) {
        assertThat(kinds(Samples.map(normal, shape))).doesNotContain(Warning.Kind.MISSING_CODE);
      }
    }
  }
}
