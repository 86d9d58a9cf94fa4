package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
  private static final TransferEntropy FIXED =
      TransferEntropy.shannon().withHistory(1).withSourceHistory(1).withDelay(1);

  private static double[] autoregression(double memory, int rows, long seed) {
    Random random = Fixtures.random(seed);
    double[] series = new double[rows];
    series[0] = random.nextGaussian();
    for (int t = 1; t < rows; t++) {
      series[t] = memory * series[t - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }
    return series;
  }

  /** Of a white source, so that the transfer is ln(1 + strength²)/2. */
  private static double[] driven(double[] source, int delay, double strength) {
    double[] target = autoregression(0, source.length, 99);
    for (int t = Math.max(3, delay); t < target.length; t++) {
      target[t] += 0.4 * target[t - 1] - 0.4 * target[t - 3] + strength * source[t - delay];
    }
    return target;
  }

  private static Sample of(double[] column) {
    return Sample.ofColumns(List.of("x"), column);
  }

  private static List<Warning.Kind> kinds(Estimate estimate) {
    return estimate.warnings().stream().map(Warning::kind).toList();
  }

  @Test
  @Tag("slow")
  void findsTheDelayTheHistoryAndTheDirection() {
    double[] source = autoregression(0, 2000, 1);
    double[] target = driven(source, 6, 0.8);
    TransferEntropy estimator = TransferEntropy.shannon().withPermutations(99).withMaxLag(8);
    Estimate forth = estimator.estimate(source, target);
    assertThat(forth.value()).isCloseTo(Math.log(1.64) / 2, within(3 * forth.standardError()));
    assertThat(forth.embedding().orElseThrow().sourceLags()).containsExactly(6);
    assertThat(forth.embedding().orElseThrow().targetLags()).containsExactly(1, 3);
    assertThat(forth.pValue().orElseThrow()).isLessThan(1e-4);
    Estimate back = estimator.estimate(target, source);
    assertThat(back.value()).isCloseTo(0, within(0.02));
    assertThat(kinds(back)).contains(Warning.Kind.NO_DELAY);
    assertThat(estimator.withThreads(1).estimate(source, target).value()).isEqualTo(forth.value());
  }

  @Test
  void aBitThatIsMixedIntoTheTargetIsOneBit() {
    double[] source = Fixtures.random(2).ints(1000, 0, 2).asDoubleStream().toArray();
    double[] target = new double[1000];
    IntStream.range(2, 1000).forEach(t -> target[t] = (target[t - 1] + source[t - 2]) % 2);
    Estimate estimate =
        TransferEntropy.shannon().withUnit(Unit.BITS).withPermutations(39).estimate(source, target);
    assertThat(estimate.value()).isCloseTo(1, within(0.02));
    assertThat(estimate.embedding().orElseThrow().delay()).isEqualTo(2);
    assertThat(estimate.pValue().orElseThrow()).isLessThan(1e-4);
  }

  @Test
  void aCommonDriverThatIsGivenExplainsAll() {
    double[] driver = autoregression(0, 1500, 3);
    double[] noise = autoregression(0, 1500, 4);
    Sample source =
        of(
            IntStream.range(0, 1500)
                .mapToDouble(t -> driver[Math.max(0, t - 1)] + 0.5 * noise[t])
                .toArray());
    Sample target = of(driven(driver, 3, 1));
    TransferEntropy estimator = TransferEntropy.shannon().withMaxLag(5);
    assertThat(estimator.estimate(source, target).value()).isGreaterThan(0.2);
    assertThat(estimator.estimate(source, target, of(driver)).value()).isCloseTo(0, within(0.02));
  }

  @Test
  void storageAndRateSplitTheEntropy() {
    Sample series = of(autoregression(0.8, 3000, 5));
    InformationStorage estimator = InformationStorage.active().withMaxLag(5);
    double stored = -Math.log(1 - 0.64) / 2;
    assertThat(estimator.estimate(series).value()).isCloseTo(stored, within(0.08));
    assertThat(estimator.entropyRate(series).value())
        .isCloseTo(Math.log(2 * Math.PI * Math.E) / 2 - stored, within(0.08));
  }

  @Test
  void aLagHasASign() {
    double[] source = autoregression(0, 1000, 6);
    double[] noise = autoregression(0, 1000, 7);
    Sample later =
        of(
            IntStream.range(0, 1000)
                .mapToDouble(t -> source[Math.max(0, t - 2)] + noise[t])
                .toArray());
    assertThat(MutualInformation.shannon().withLag(2).estimate(of(source), later).value())
        .isCloseTo(Math.log(2) / 2, within(0.08));
    assertThat(MutualInformation.shannon().withLag(-2).estimate(later, of(source)).value())
        .isCloseTo(Math.log(2) / 2, within(0.08));
    assertThat(MutualInformation.shannon().withLag(-2).estimate(of(source), later).value())
        .isCloseTo(0, within(0.06));
  }

  @Test
  void noHistoryCrossesABreak() {
    double[] source = autoregression(0, 300, 8);
    Estimate estimate =
        FIXED
            .withHistory(2)
            .withMethod(Method.KNN)
            .estimate(
                of(source).withBreaksBefore(100), of(driven(source, 1, 1)).withBreaksBefore(200));
    assertThat(IntStream.range(0, 300).filter(t -> Double.isNaN(estimate.localValues()[t])))
        .containsExactly(0, 1, 100, 101, 200, 201);
  }

  /** Kozachenko and Leonenko's formula, by brute force. */
  @Test
  void rowsInTheWindowAreNoNeighbours() {
    double[] series = autoregression(0.9, 400, 9);
    double expected = 0;
    for (int t = 0; t < 400; t++) {
      int row = t;
      double[] far =
          IntStream.range(0, 400)
              .filter(s -> Math.abs(s - row) > 10)
              .mapToDouble(s -> Math.abs(series[s] - series[row]))
              .sorted()
              .toArray();
      expected += (Math.log(2 * far[3]) + Digamma.value(far.length + 1) - Digamma.value(4)) / 400;
    }
    assertThat(
            Entropy.shannon()
                .withMethod(Method.PLAIN_KNN)
                .withWindow(10)
                .estimate(of(series))
                .value())
        .isCloseTo(expected, within(0.001));
  }

  @Test
  @Tag("slow")
  void intervalsCoverAndTestsKeepTheirLevel() {
    int covered = 0;
    int rejected = 0;
    for (int trial = 0; trial < 200; trial++) {
      Sample x = of(autoregression(0.9, 600, 1000L * trial));
      Sample y = of(autoregression(0.9, 600, 1000L * trial + 500));
      covered +=
          Entropy.shannon()
                  .withTimeSeries()
                  .estimate(x)
                  .interval()
                  .contains(Math.log(2 * Math.PI * Math.E) / 2)
              ? 1
              : 0;
      rejected +=
          MutualInformation.shannon()
                      .withTimeSeries()
                      .withPermutations(19)
                      .estimate(x, y)
                      .pValue()
                      .orElseThrow()
                  <= 0.05
              ? 1
              : 0;
    }
    // At 95% and 5%, chance passes each of these less than once in fifty times.
    assertThat(covered).isGreaterThanOrEqualTo(183);
    assertThat(rejected).isLessThanOrEqualTo(17);
  }

  @Test
  void aTrendIsNamed() {
    double[] noise = autoregression(0.5, 1500, 10);
    Entropy entropy = Entropy.shannon().withTimeSeries().withMethod(Method.KNN);
    assertThat(kinds(entropy.estimate(of(noise)))).isEmpty();
    assertThat(
            kinds(
                entropy.estimate(
                    of(IntStream.range(0, 1500).mapToDouble(t -> noise[t] + t / 500.0).toArray()))))
        .contains(Warning.Kind.TREND);
  }
}
