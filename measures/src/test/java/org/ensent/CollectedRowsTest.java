package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ensent.internal.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that come by subject, in trials, with gaps, as symbols, or counted. */
@Tag("slow")
class CollectedRowsTest {
  private final Random random = Fixtures.random(4);

  private double[] each(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private static Sample of(String name, double... values) {
    return Sample.ofColumnsWithGaps(List.of(name), values);
  }

  @Test
  void subjectsThatDifferByChanceShowNoDependence() {
    double[] levels = each(60, subject -> random.nextGaussian());
    double[] subjects = each(480, row -> row % 60);
    Sample marker = of("marker", each(480, row -> levels[row % 60] + 0.2 * random.nextGaussian()));
    Sample group = of("group", each(480, row -> row % 60 < 30 ? 0 : 1));
    MutualInformation test = MutualInformation.shannon().withPermutations(99);
    assertThat(test.estimate(marker, group).pValue().orElseThrow()).isLessThanOrEqualTo(0.01);
    Estimate bySubject = test.estimate(marker.withClusters(subjects), group);
    assertThat(bySubject.interval().lower()).isZero();
    assertThat(bySubject.pValue().orElseThrow()).isGreaterThan(0.05);
    // With next to nothing new within a subject, the error is about that of 60 rows.
    assertThat(Entropy.shannon().estimate(marker.withClusters(subjects)).standardError())
        .isBetween(0.06, 0.16);
    assertThatThrownBy(() -> test.estimate(marker.withClusters(each(480, row -> 0)), group))
        .hasMessageContaining("one cluster");
  }

  @Test
  void trialsShareNothingByTheirLevelsOrRates() {
    double[] levels = each(20, trial -> random.nextDouble());
    double[] trials = each(1000, row -> Math.floor(row / 50.0));
    for (IntToDoubleFunction value :
        List.<IntToDoubleFunction>of(
            row -> 4 * levels[row / 50] + random.nextGaussian(),
            row -> random.nextDouble() < levels[row / 50] ? 1 : 0)) {
      Estimate found =
          TransferEntropy.shannon()
              .withMaxLag(3)
              .withPermutations(99)
              .estimate(of("x", each(1000, value)).withTrials(trials), of("y", each(1000, value)));
      assertThat(found.value()).isLessThan(0.02);
      assertThat(found.pValue().orElseThrow()).isGreaterThan(0.05);
      assertThat(Samples.kinds(found)).contains(Warning.Kind.TRIAL_LEVELS);
    }
  }

  @Test
  void gapsCostOnlyTheRowsThatNeedThem() {
    double[] x = each(1500, row -> random.nextGaussian());
    double[] y =
        each(
            1500,
            row -> row % 7 == 0 ? Double.NaN : x[Math.max(0, row - 9)] + random.nextGaussian());
    Estimate found = TransferEntropy.shannon().withHistory(1).estimate(of("x", x), of("y", y));
    assertThat(found.embedding().orElseThrow().sourceLags()).containsExactly(9);
    assertThat(found.rows())
        .isEqualTo((int) IntStream.range(9, 1500).filter(row -> row % 7 > 1).count());
    assertThat(found.interval().contains(Math.log(2) / 2)).isTrue();
  }

  @Test
  void sparseSymbolsTakeNoFalseLags() {
    double[] x = each(1000, row -> random.nextInt(16));
    double[] y = each(1000, row -> (x[Math.max(0, row - 1)] + random.nextInt(4)) % 16);
    Estimate found =
        TransferEntropy.shannon().withDiscrete(List.of("x", "y")).estimate(of("x", x), of("y", y));
    assertThat(found.embedding().orElseThrow().sourceLags()).containsExactly(1);
    assertThat(found.embedding().orElseThrow().targetLags()).containsExactly(1);
    assertThat(found.interval().contains(Math.log(4))).isTrue();
  }

  @Test
  void weakLagsAreFoundTogether() {
    double[] x = each(8000, row -> random.nextDouble() < 0.1 ? 1 : 0);
    double[] y =
        each(
            8000,
            row ->
                random.nextDouble()
                        < 0.05 + 0.03 * Arrays.stream(x, Math.max(0, row - 6), row).sum()
                    ? 1
                    : 0);
    assertThat(
            TransferEntropy.shannon()
                .estimate(of("x", x), of("y", y))
                .embedding()
                .orElseThrow()
                .sourceLags())
        .hasSizeBetween(4, 7)
        .contains(2, 3, 4);
  }

  @Test
  void aKeptGapIsAValue() {
    Sample p = of("b", each(1000, row -> random.nextGaussian())).withGapsKept();
    Sample q =
        of("b", each(1000, row -> row % 2 == 0 ? Double.NaN : random.nextGaussian()))
            .withGapsKept();
    // (1, 0) against (½, ½): the entropy of (¾, ¼), less half of ln 2.
    assertThat(Divergence.jensenShannon().estimate(p, q).value())
        .isCloseTo(0.5623 - 0.3466, within(0.02));
    assertThatThrownBy(() -> Entropy.shannon().estimate(q)).hasMessageContaining("no density");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e11})
  void countsGiveTheValuesOfTheirShares(double unit) {
    double[] counts = {4 * unit, unit, unit, 4 * unit};
    Sample x = of("x", 0, 0, 1, 1).withCounts(counts).withDiscrete(List.of("x"));
    Sample y = of("y", 0, 1, 0, 1);
    double left = -0.8 * Math.log(0.8) - 0.2 * Math.log(0.2);
    double tolerance = 0.5 / Math.sqrt(unit);
    Estimate shared = MutualInformation.shannon().withPermutations(19).estimate(x, y);
    assertThat(shared.value()).isCloseTo(Math.log(2) - left, within(tolerance));
    assertThat(shared.pValue().orElseThrow()).isLessThanOrEqualTo(0.05);
    assertThat(shared.localValues()).hasSize(4);
    assertThat(Entropy.shannon().estimate(x, y).value()).isCloseTo(left, within(tolerance));
    assertThat(
            TotalCorrelation.shannon()
                .estimate(
                    Sample.ofColumns(List.of("x", "y"), x.values(0), y.values(0))
                        .withCounts(counts))
                .value())
        .isCloseTo(Math.log(2) - left, within(tolerance));
    assertThat(
            Divergence.kullbackLeibler()
                .estimate(of("x", 0, 1).withCounts(8 * unit, 2 * unit), x)
                .value())
        .isCloseTo(Math.log(2) - left, within(tolerance));
    assertThatThrownBy(() -> y.withCounts(1, 0.5, 1, 1)).hasMessageContaining("0.5 is no count");
  }
}
