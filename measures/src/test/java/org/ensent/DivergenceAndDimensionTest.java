package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ensent.Samples.gaussian;
import static org.ensent.Samples.kinds;
import static org.ensent.Samples.map;
import static org.ensent.Samples.uniform;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivergenceAndDimensionTest {
  private static final Divergence KL = Divergence.kullbackLeibler();

  @Test
  void aFlatTorusHasTheDimensionOfItsAngles() {
    Function<Random, double[]> torus =
        r ->
            r.doubles(5, 0, 2 * Math.PI)
                .flatMap(angle -> DoubleStream.of(Math.cos(angle), Math.sin(angle)))
                .toArray();
    // An estimate averages over a bounded number of rows, so only more samples reduce its noise.
    assertThat(
            IntStream.range(0, 8)
                .mapToObj(seed -> Samples.of(20_000, seed, torus))
                .mapToDouble(
                    rows -> Dimension.intrinsic().withDriftCheck(false).estimate(rows).value())
                .average()
                .orElseThrow())
        .isCloseTo(5, within(0.25));
  }

  @Test
  void shiftedGaussiansOfDifferentSizes() {
    Estimate estimate = KL.estimate(map(gaussian(3000, 2, 1), x -> x + 0.5), gaussian(7000, 2, 2));
    assertThat(estimate.value()).isCloseTo(0.25, within(3 * estimate.standardError()));
    assertThat(estimate.standardError()).isLessThan(0.04);
    assertThat(estimate.warnings()).isEmpty();
  }

  @Test
  @Tag("slow")
  void divergenceErrorsMatchTheSpreadOfEstimates() {
    List<Estimate> estimates =
        IntStream.range(0, 100)
            .mapToObj(
                seed ->
                    KL.withDriftCheck(false)
                        .estimate(
                            map(gaussian(500, 2, seed), x -> 0.7 * x),
                            gaussian(300, 2, 500 + seed)))
            .toList();
    assertThat(Moments.of(100, i -> estimates.get(i).standardError()).mean())
        .isCloseTo(
            Moments.of(100, i -> estimates.get(i).value()).standardDeviation(),
            withinPercentage(25));
  }

  @Test
  void columnsAreMatchedByName() {
    Sample p = Sample.ofRows(gaussian(300, 2, 1));
    Sample q = Sample.ofRows(Samples.mapColumn(gaussian(300, 2, 2), 0, x -> 2 * x));
    assertThat(
            KL.estimate(p, Sample.ofColumns(List.of("2", "1"), q.values(1), q.values(0))).value())
        .isEqualTo(KL.estimate(p, q).value());
    assertThatThrownBy(
            () -> KL.estimate(p, Sample.ofColumns(List.of("1", "b"), q.values(0), q.values(1))))
        .hasMessageContaining("same columns");
  }

  @Test
  void massWhereQHasNoneIsNamed() {
    double[][] p = uniform(2000, 1, 1);
    assertThat(kinds(KL.estimate(p, map(uniform(2000, 1, 2), x -> 0.9 * x))))
        .contains(Warning.Kind.UNCOVERED);
    assertThat(kinds(KL.estimate(p, map(uniform(2000, 1, 2), x -> 0.8 * x + (x > 0.5 ? 0.2 : 0)))))
        .contains(Warning.Kind.UNCOVERED);
    assertThat(kinds(KL.estimate(map(p, x -> 0.5 * x), uniform(2000, 1, 2))))
        .doesNotContain(Warning.Kind.UNCOVERED);
  }

  @Test
  void aSampleAgainstItselfIsNearZeroAndSaysWhy() {
    double[][] p = map(gaussian(1000, 3, 1), x -> Math.rint(100 * x));
    Estimate estimate = KL.estimate(p, p);
    assertThat(estimate.value()).isCloseTo(0, within(0.002));
    assertThat(Samples.warning(estimate, Warning.Kind.SHARED_ROWS).count()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({"1,3", "3,3", "4,400"})
  @Tag("slow")
  void aCurvedSheetInManyColumns(int dimension, int columns) {
    double[][] directions = gaussian(columns, dimension, 1);
    double[][] sample =
        Arrays.stream(uniform(2000, dimension, 2))
            .map(
                x ->
                    Arrays.stream(directions)
                        .mapToDouble(direction -> Math.sin(0.5 * Vectors.dot(direction, x)))
                        .toArray())
            .toArray(double[][]::new);
    Estimate estimate = Dimension.intrinsic().estimate(sample);
    assertThat(estimate.value()).isCloseTo(dimension, withinPercentage(10));
    assertThat(estimate.unit()).isEqualTo(Unit.NONE);
  }

  @Test
  void aConstantColumnAddsNoDimension() {
    assertThat(
            Dimension.intrinsic()
                .estimate(Samples.mapColumn(gaussian(2000, 3, 1), 1, x -> 4))
                .value())
        .isCloseTo(2, within(0.15));
  }

  @Test
  void neighboursClaimNoDifferenceBetweenASampleAndItself() {
    double[][] sample = Samples.gaussian(200, 3, 41);
    assertThat(
            Divergence.jensenShannon()
                .withMethod(Method.KNN)
                .estimate(sample, sample)
                .interval()
                .lower())
        .isZero();
  }
}
