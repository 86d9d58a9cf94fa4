package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.Fixtures;
import org.ensent.internal.math.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The level and the power of the tests, and the ranking of weak features. */
class DecisionsTest {
  private static final MutualInformation MI =
      MutualInformation.shannon()
          .withMethod(Method.KNN)
          .withDriftCheck(false)
          .withMaxEvaluations(100)
          .withPermutations(99);
  private static final Divergence KL =
      Divergence.kullbackLeibler()
          .withMethod(Method.KNN)
          .withDriftCheck(false)
          .withMaxEvaluations(100)
          .withPermutations(99);

  private final Random random = Fixtures.random(1);

  private double[][] table(int rows, int columns, IntToDoubleFunction ofRow) {
    double[][] table = new double[rows][columns];
    IntStream.range(0, rows)
        .forEach(
            row ->
                Arrays.setAll(table[row], j -> ofRow.applyAsDouble(row) + random.nextGaussian()));
    return table;
  }

  private double[][] noise(int rows, int columns) {
    return table(rows, columns, row -> 0);
  }

  private static double p(Estimate estimate) {
    return estimate.pValue().orElseThrow();
  }

  /** At 5%, more than 14 of 100 come about once in 7,000 times. */
  private static void assertLevel(Supplier<Estimate> trial) {
    // A p-value that is withheld rejects nothing.
    assertThat(
            Stream.generate(trial)
                .limit(100)
                .filter(each -> each.pValue().orElse(1) <= 0.05)
                .count())
        .isLessThanOrEqualTo(14);
  }

  private double[][] wandering(int rows) {
    double[][] series = noise(rows, 1);
    IntStream.range(1, rows).forEach(row -> series[row][0] += 0.8 * series[row - 1][0]);
    return series;
  }

  @Test
  @Tag("slow")
  void eachKindOfRearrangementKeepsItsLevel() {
    assertLevel(() -> KL.estimate(noise(50, 2), noise(200, 2)));
    assertLevel(() -> MI.estimate(noise(150, 3), noise(150, 1)));
    assertLevel(() -> MI.withTimeSeries().estimate(wandering(300), wandering(300)));
    assertLevel(
        () ->
            InformationStorage.active()
                .withMethod(Method.KNN)
                .withHistory(2)
                .withPermutations(99)
                .estimate(Sample.ofRows(noise(200, 1))));
  }

  @Test
  @Tag("slow")
  void aStrongConfounderOfManyColumnsMakesNoLink() {
    assertLevel(
        () -> {
          double[][] z = noise(300, 5);
          IntToDoubleFunction common = row -> 4 * Vectors.sum(z[row]);
          return MI.estimate(table(300, 1, common), table(300, 1, common), z);
        });
  }

  @Test
  @Tag("slow")
  void aConfounderThatActsByAStepMakesNoLink() {
    assertLevel(
        () -> {
          double[][] z = noise(300, 2);
          IntToDoubleFunction step = row -> z[row][0] > 0.3 ? 2 : 0;
          return MI.estimate(table(300, 1, step), table(300, 1, step), z);
        });
  }

  @Test
  void aWaveIsFoundFromEitherSide() {
    double[][] x = noise(600, 1);
    double[][] y = table(600, 1, row -> Math.sin(9 * x[row][0]));
    assertThat(p(MI.estimate(x, y))).isLessThan(0.01);
    assertThat(p(MI.estimate(y, x))).isLessThan(0.01);
  }

  @Test
  void aLinkWhoseSignFollowsTheConditionIsFound() {
    double[][] x = noise(2000, 1);
    double[][] z = noise(2000, 2);
    assertThat(p(MI.estimate(x, table(2000, 1, row -> x[row][0] * z[row][1]), z))).isLessThan(0.01);
  }

  @Test
  void memoryIsFound() {
    assertThat(
            p(
                InformationStorage.active()
                    .withMethod(Method.KNN)
                    .withPermutations(99)
                    .estimate(Sample.ofRows(wandering(300)))))
        .isLessThan(1e-4);
  }

  @Test
  void oneShiftedColumnAmongManySurvivesTheAdjustment() {
    double[][] usual = noise(500, 1);
    double[][] moved =
        Arrays.stream(usual).map(row -> new double[] {row[0] + 0.36}).toArray(double[][]::new);
    Estimate shifted = KL.withPermutations(199).estimate(usual, moved);
    // The shift is about 5.7 standard errors, for which a z-test gives 1e-8.
    assertThat(p(shifted)).isBetween(1e-12, 0.05 / 300);
    assertThat(Samples.kinds(shifted)).contains(Warning.Kind.EXTRAPOLATED);
  }

  @Test
  void twoRareClassesThatMeetOnceAreNoStrongEvidence() {
    double[][] x =
        IntStream.range(0, 2000)
            .mapToObj(row -> new double[] {row < 2 ? 1 : 0})
            .toArray(double[][]::new);
    double[][] y =
        IntStream.range(0, 2000)
            .mapToObj(row -> new double[] {row == 0 || row == 5 ? 1 : 0})
            .toArray(double[][]::new);
    // Fisher's exact test gives 0.002.
    assertThat(p(MI.estimate(x, y))).isGreaterThanOrEqualTo(0.002);
  }

  @Test
  void weakFeaturesRankAboveNoise() {
    double[][] x = noise(3000, 20);
    double[][] label =
        Arrays.stream(x)
            .map(
                row ->
                    new double[] {
                      random.nextDouble()
                              < 1 / (1 + Math.exp(-0.3 * Arrays.stream(row, 0, 5).sum()))
                          ? 1
                          : 0
                    })
            .toArray(double[][]::new);
    List<PairEstimate> ranking =
        MutualInformation.shannon().rank(Sample.ofRows(x), Sample.ofRows(label));
    assertThat(ranking.subList(0, 5))
        .filteredOn(pair -> pair.x() < 5)
        .hasSizeGreaterThanOrEqualTo(4);
  }
}
