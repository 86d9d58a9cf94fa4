package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Intervals, drift, comparison, progress and interruption. The full studies are in {@code bench}.
 */
class TrustTest {
  @ParameterizedTest
  @CsvSource({"AUTO,1", "AUTO,2", "KNN,1", "KNN,2", "KNN,0.8", "KERNEL,1"})
  @Tag("slow")
  void standardErrorsMatchTheSpreadOfEstimates(Method method, double alpha) {
    Entropy entropy = Entropy.renyi(alpha).withMethod(method).withDriftCheck(false);
    List<Estimate> estimates =
        IntStream.range(0, 120)
            .mapToObj(seed -> entropy.estimate(Samples.gaussian(400, 2, seed)))
            .toList();
    double spread = Moments.of(120, i -> estimates.get(i).value()).standardDeviation();
    assertThat(Moments.of(120, i -> estimates.get(i).standardError()).mean())
        .isCloseTo(spread, withinPercentage(25));
  }

  @Test
  void theLevelSetsTheWidth() {
    Estimate estimate =
        Entropy.shannon().withConfidence(0.99).estimate(Samples.gaussian(300, 1, 1));
    assertThat(estimate.interval().upper() - estimate.value())
        .isCloseTo(2.5758293 * estimate.standardError() + estimate.biasAllowance(), within(1e-8));
  }

  @Test
  void dataOnACurveHaveNoLowerBound() {
    double[][] knot =
        Samples.of(
            4000,
            1,
            r -> {
              double t = 2 * Math.PI * r.nextDouble();
              return new double[] {Math.sin(3 * t), Math.cos(5 * t), Math.sin(7 * t + 1)};
            });
    Estimate estimate = Entropy.shannon().estimate(knot);
    assertThat(estimate.interval().lower()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(estimate.drift()).extracting(Estimate.Subsample::rows).containsExactly(250, 1000);
  }

  @Test
  void comparisonFindsAKnownDifference() {
    Entropy entropy = Entropy.shannon();
    Estimate narrow = entropy.estimate(Samples.gaussian(3000, 2, 1));
    Comparison test =
        Comparison.of(
            entropy.estimate(Samples.map(Samples.gaussian(3000, 2, 2), x -> 1.2 * x)), narrow);
    assertThat(test.difference()).isCloseTo(2 * Math.log(1.2), within(3 * test.standardError()));
    assertThat(test.pValue()).isLessThan(1e-6);
    assertThat(Comparison.of(narrow, narrow).pValue()).isEqualTo(1);
  }

  @Test
  void progressRisesToOneAndAnInterruptEndsTheWork() {
    double[][] sample = Samples.gaussian(5000, 3, 1);
    List<Double> shares = new ArrayList<>();
    Estimate finished = Entropy.shannon().withProgress(shares::add).estimate(sample);
    assertThat(finished.rows()).isEqualTo(5000);
    assertThat(shares).isSorted().endsWith(1.0).hasSizeGreaterThan(3);

    Entropy interrupted =
        Entropy.shannon().withProgress(share -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> interrupted.estimate(sample))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void fewerEvaluationsWidenTheInterval() {
    double[][] sample = Samples.gaussian(20_000, 2, 1);
    Entropy knn = Entropy.shannon().withMethod(Method.KNN);
    Estimate some = knn.withMaxEvaluations(800).estimate(sample);
    assertThat(Arrays.stream(some.localValues()).filter(Double::isFinite).count()).isEqualTo(800);
    assertThat(some.standardError() / knn.estimate(sample).standardError()).isBetween(4.0, 5.5);
    assertThat(some.value())
        .isCloseTo(2 * Samples.GAUSSIAN_ENTROPY, within(3 * some.standardError()));
  }
}
