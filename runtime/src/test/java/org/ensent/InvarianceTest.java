package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What every method promises, whatever the sample. */
class InvarianceTest {
  @Provide
  Arbitrary<double[][]> samples() {
    return Combinators.combine(
            Arbitraries.integers().between(20, 700),
            Arbitraries.integers().between(1, 5),
            Arbitraries.longs(),
            Arbitraries.of(10.0, 1e15))
        .as(
            (rows, d, seed, steps) ->
                Samples.map(Samples.gaussian(rows, d, seed), x -> Math.rint(x * steps) / steps));
  }

  @Property(tries = 40, seed = "1")
  void rowOrderAndThreadsDoNotChangeTheBits(
      @ForAll("samples") double[][] sample, @ForAll Method method, @ForAll long seed) {
    double[][] shuffled = sample.clone();
    Collections.shuffle(Arrays.asList(shuffled), new Random(seed));
    Entropy entropy = Entropy.shannon().withMethod(method).withSeed(seed);
    Estimate first = entropy.withThreads(1).estimate(sample);
    Estimate second = entropy.withThreads(3).estimate(shuffled);
    assertThat(second.value()).isEqualTo(first.value());
    assertThat(second.standardError()).isEqualTo(first.standardError());
  }

  @Property(tries = 40, seed = "2")
  void scalingAColumnAddsItsLogarithm(
      @ForAll("samples") double[][] sample,
      @ForAll Method method,
      @ForAll @IntRange(min = -150, max = 150) int exponent) {
    double factor = 3 * Math.pow(10, exponent);
    Entropy entropy =
        (exponent % 2 == 0 || method == Method.PAPER ? Entropy.shannon() : Entropy.renyi(0.8))
            .withMethod(method);
    assertThat(entropy.estimate(Samples.mapColumn(sample, 0, x -> x * factor)).value())
        .isCloseTo(entropy.estimate(sample).value() + Math.log(factor), within(1e-7));
  }

  @Property(tries = 20, seed = "3")
  void theSampleIsNotModifiedAndLocalValuesAverageToTheEstimate(
      @ForAll("samples") double[][] sample, @ForAll Method method) {
    double[][] copy = Samples.map(sample, x -> x);
    Estimate estimate = Entropy.shannon().withMethod(method).withUnit(Unit.BITS).estimate(sample);
    assertThat(sample).isDeepEqualTo(copy);
    assertThat(
            Arrays.stream(estimate.localValues())
                .filter(x -> !Double.isNaN(x))
                .average()
                .orElseThrow())
        .isCloseTo(estimate.value(), within(1e-9));
  }

  @Test
  void onlyPaperDependsOnTheSeed() {
    double[][] sample = Samples.gaussian(500, 2, 1);
    for (Method method : List.of(Method.PAPER, Method.KERNEL, Method.KNN)) {
      Entropy entropy = Entropy.shannon().withMethod(method);
      boolean same =
          entropy.withSeed(1).estimate(sample).value()
              == entropy.withSeed(2).estimate(sample).value();
      assertThat(same).isEqualTo(method != Method.PAPER);
    }
  }
}
