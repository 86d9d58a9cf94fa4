package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ensent.internal.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
    Collections.shuffle(Arrays.asList(shuffled), Fixtures.random(seed));
    Entropy entropy = Entropy.shannon().withMethod(method).withSeed(seed);
    Estimate first = entropy.withThreads(1).estimate(sample);
    Estimate second = entropy.withThreads(seed % 2 == 0 ? 8 : 32).estimate(shuffled);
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

  @ParameterizedTest
  @ValueSource(ints = {8, 32})
  @Tag("slow")
  void manyThreadsGiveTheBitsOfOneForEveryMeasure(int threads) {
    double[][] x = Samples.gaussian(3000, 2, 1);
    double[][] y = Samples.uniform(3000, 2, 2);
    IntFunction<List<Double>> values =
        count -> {
          Estimate information =
              MutualInformation.shannon().withPermutations(9).withThreads(count).estimate(x, y);
          return List.of(
              information.value(),
              information.pValue().orElseThrow(),
              Entropy.shannon().withThreads(count).estimate(y).value(),
              Divergence.kullbackLeibler().withThreads(count).estimate(y, x).value(),
              Dimension.intrinsic().withThreads(count).estimate(x).value());
        };
    assertThat(values.apply(threads)).isEqualTo(values.apply(1));
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> double fail(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void aCheckedExceptionFromACallersFunctionReachesTheCaller(int threads) {
    IOException thrown = new IOException("from g");
    Thread caller = Thread.currentThread();
    Functional functional =
        Functional.of(
            (density, point) ->
                threads > 1 && Thread.currentThread().equals(caller) ? 0 : fail(thrown));
    assertThatThrownBy(
            () -> functional.withThreads(threads).estimate(Samples.uniform(30_000, 2, 1)))
        .isSameAs(thrown);
  }

  @Test
  void fewRoundedValuesAreNoCopiesInAnyUnit() {
    for (int seed = 0; seed < 200; seed++) {
      for (double unit : new double[] {0.1, 3e138}) {
        double[][] sample =
            Samples.map(Samples.gaussian(24, 1, seed), x -> Math.rint(10 * x) * unit);
        assertThat(Entropy.shannon().withMethod(Method.KNN).estimate(sample).design().description())
            .doesNotContain("copies");
      }
    }
  }
}
