package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Information and divergence on tables with ties, zeros, classes and useless columns. */
class MixedTablesTest {
  private static final MutualInformation INFORMATION = MutualInformation.shannon();

  private static double[][] part(double[][] rows, int from, int to) {
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, from, to))
        .toArray(double[][]::new);
  }

  /** Of the first columns with the next one, given the rest. */
  private static Estimate information(MutualInformation estimator, double[][] rows, int xColumns) {
    double[][] x = part(rows, 0, xColumns);
    double[][] y = part(rows, xColumns, xColumns + 1);
    return rows[0].length == xColumns + 1
        ? estimator.estimate(x, y)
        : estimator.estimate(x, y, part(rows, xColumns + 1, rows[0].length));
  }

  private static void assertHolds(Estimate estimate, double truth, double width) {
    assertThat(truth).isBetween(estimate.interval().lower(), estimate.interval().upper());
    assertThat(estimate.interval().upper() - estimate.interval().lower()).isLessThan(width);
  }

  private static double coin(double chance) {
    return -chance * Math.log(chance) - (1 - chance) * Math.log(1 - chance);
  }

  @Test
  void diceBesideAUsefulColumnChangeNothing() {
    double[][] rows =
        Samples.of(
            800,
            1,
            r -> {
              double x = r.nextGaussian();
              return new double[] {
                x, r.nextInt(6), r.nextInt(6), r.nextInt(6), x + r.nextGaussian() / 2
              };
            });
    assertHolds(information(INFORMATION, rows, 4), Math.log(5) / 2, 0.25);
  }

  @Test
  void aClassIsFoundAmongManyColumnsOfTiesAndZeros() {
    double[][] rows =
        Samples.of(
            600,
            2,
            r -> {
              double[] row = r.doubles(31).map(u -> Math.max(0, Math.floor(32 * u) - 15)).toArray();
              row[30] = (row[7] > 0) == (r.nextDouble() < 0.9) ? 1 : 0;
              return row;
            });
    Estimate estimate = information(INFORMATION, rows, 30);
    assertThat(estimate.value()).isCloseTo(Math.log(2) - coin(0.1), within(0.08));
    assertThat(estimate.normalised().orElseThrow())
        .isCloseTo(1 - coin(0.1) / Math.log(2), within(0.12));
    // The side that a learner can have missed is the longer one, and the allowance is its.
    double above = estimate.interval().upper() - estimate.value();
    assertThat(above).isGreaterThan(estimate.value() - estimate.interval().lower());
    assertThat(above)
        .isCloseTo(1.959964 * estimate.standardError() + estimate.biasAllowance(), within(1e-6));
  }

  @Test
  void anIntervalEndsAtZeroAndAtTheEntropyOfTheClasses() {
    double[][] rows =
        Samples.of(
            300,
            3,
            r -> {
              double x = r.nextGaussian();
              return new double[] {x, r.nextGaussian(), x > 0 ? 1 : 0};
            });
    Estimate whole = information(INFORMATION, rows, 2);
    assertThat(whole.interval().upper()).isLessThanOrEqualTo(Math.log(2));
    assertThat(whole.normalised().orElseThrow()).isBetween(0.9, 1.0);
    Estimate none = information(INFORMATION, Samples.gaussian(300, 3, 3), 2);
    assertThat(none.interval().lower()).isZero();
    assertThat(none.normalised()).isEmpty();
  }

  @Test
  void halvesOfOneTableWithSharedZerosDoNotDiverge() {
    Function<Random, double[]> row =
        r -> {
          int present = r.nextInt(3) == 0 ? 0 : 1;
          return new double[] {
            present * Math.rint(30 + 9 * r.nextGaussian()),
            present * Math.rint(150 * r.nextExponential()),
            r.nextInt(9),
            r.nextGaussian()
          };
        };
    assertHolds(
        Divergence.kullbackLeibler().estimate(Samples.of(380, 4, row), Samples.of(380, 5, row)),
        0,
        0.1);
  }

  @Test
  void aConditionOfManySmallClassesHidesNothing() {
    double[][] rows =
        Samples.of(
            1000,
            6,
            r -> {
              int x = r.nextInt(2);
              return new double[] {x, r.nextDouble() < 0.9 ? x : 1 - x, r.nextInt(300)};
            });
    assertHolds(
        information(INFORMATION.withDiscrete(List.of("z1")), rows, 1),
        Math.log(2) - coin(0.1),
        0.3);
  }

  @Test
  void rareClassesShareNothingByChance() {
    double[][] rows = Samples.of(600, 7, r -> new double[] {r.nextInt(200), r.nextInt(200)});
    Estimate estimate = information(INFORMATION.withDiscrete(List.of("x1", "y1")), rows, 1);
    assertThat(estimate.value()).isLessThan(0.03);
    assertThat(estimate.interval().lower()).isZero();
  }

  @Test
  void wideSidesGiveUpTheFewColumnsThatTheyShare() {
    double[][] rows =
        Samples.of(
            1000,
            8,
            r -> {
              double[] row = DoubleStream.generate(r::nextGaussian).limit(300).toArray();
              row[150] = 0.8 * row[0] + 0.6 * row[150];
              Arrays.fill(row, 1, 70, row[0]);
              return row;
            });
    assertThat(INFORMATION.estimate(part(rows, 0, 150), part(rows, 150, 300)).value())
        .isCloseTo(-Math.log(0.6), within(0.08));
  }

  @Test
  void neighboursRaiseWhatLearnersOverlook() {
    // On a chequered board, neither column says anything alone, at any scale but the squares'.
    double[][] rows =
        Samples.of(
            3000,
            9,
            r -> {
              double a = r.nextDouble(8);
              double b = r.nextDouble(8);
              return new double[] {a, b, ((int) a + (int) b) % 2};
            });
    assertThat(information(INFORMATION, rows, 2).value()).isBetween(0.4, Math.log(2));
  }

  @Test
  void onlyAGridIsBlamedOnADesign() {
    MutualInformation neighbours =
        INFORMATION.withMethod(Method.KNN).withContinuous(List.of("x1", "y1"));
    double[][] grid =
        IntStream.range(0, 900)
            .mapToObj(i -> new double[] {Math.floorDiv(i, 30), i % 30})
            .toArray(double[][]::new);
    assertThat(Samples.kinds(information(neighbours, grid, 1)))
        .contains(Warning.Kind.NEGATIVE)
        .doesNotContain(Warning.Kind.IMPOSSIBLE);
    // Two multiples of irrational numbers fill the square as evenly, and no value repeats.
    double[][] even =
        IntStream.range(0, 900)
            .mapToObj(i -> new double[] {i, (i * (Math.sqrt(5) - 1) / 2) % 1})
            .toArray(double[][]::new);
    Estimate failed = information(neighbours, even, 1);
    assertThat(Samples.kinds(failed)).contains(Warning.Kind.IMPOSSIBLE);
    assertThat(failed.value()).isZero();
    assertThat(failed.interval().upper()).isGreaterThan(3 * failed.standardError());
  }

  @Test
  void anIntervalThatContradictsItsTestSaysWhy() {
    double[][] rows =
        Samples.of(
            200,
            10,
            r -> {
              double x = r.nextGaussian();
              return new double[] {x, x + r.nextGaussian()};
            });
    MutualInformation named = INFORMATION.withMethod(Method.KNN);
    assertThat(Samples.kinds(information(named.withPermutations(9), rows, 1)))
        .contains(Warning.Kind.TEST_DISAGREES);
    assertThat(Samples.kinds(information(named.withPermutations(99), rows, 1)))
        .containsExactly(Warning.Kind.EXTRAPOLATED);
  }

  @Test
  void aTestGivenColumnsThatFixBothSidesHoldsItsLevelOrGivesNoPValue() {
    MutualInformation test =
        INFORMATION.withMethod(Method.KNN).withDriftCheck(false).withPermutations(19);
    long misled =
        IntStream.range(0, 20)
            .mapToObj(
                seed ->
                    Samples.of(
                        300,
                        seed,
                        r -> {
                          double a = r.nextInt(100) / 100.0;
                          double b = r.nextInt(100) / 100.0;
                          double rough = Math.floor(5 * a) % 2 * b + Math.sin(12 * a * b);
                          return new double[] {
                            Math.rint(50 * rough), rough + r.nextGaussian() / 5, a, b
                          };
                        }))
            .map(rows -> information(test, rows, 1))
            .filter(each -> each.pValue().orElse(1) <= 0.05)
            .count();
    assertThat(misled).isLessThanOrEqualTo(2);
  }
}
