package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ensent.Samples.GAUSSIAN_ENTROPY;
import static org.ensent.Samples.gaussian;
import static org.ensent.Samples.kinds;
import static org.ensent.Samples.map;
import static org.ensent.Samples.mapColumn;
import static org.ensent.Samples.warning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ensent.Warning.Kind;
import org.ensent.tables.MissingWeightsException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data as it really is: rounded, copied, degenerate, badly scaled or out of order. */
class RealDataTest {
  private static final Entropy SHANNON = Entropy.shannon();

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "KNN", "KERNEL"})
  void roundedValuesGiveTheEntropyBeforeRounding(Method method) {
    Entropy entropy = SHANNON.withMethod(method);
    Estimate tenths = entropy.estimate(map(gaussian(5000, 1, 1), x -> Math.rint(10 * x) / 10));
    assertThat(tenths.value()).isCloseTo(1.419, within(0.05));
    assertThat(kinds(tenths)).contains(Kind.ROUNDED).doesNotContain(Kind.POINT_MASS);
    assertThat(tenths.design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
    assertThat(entropy.estimate(map(gaussian(5000, 1, 2), x -> Math.rint(50 + 10 * x))).value())
        .isCloseTo(GAUSSIAN_ENTROPY + Math.log(10), within(0.05));
    for (int digits = 2; digits <= 3; digits++) {
      MathContext kept = new MathContext(digits);
      assertThat(
              entropy
                  .estimate(
                      map(gaussian(5000, 1, 3), x -> new BigDecimal(x).round(kept).doubleValue()))
                  .value())
          .isCloseTo(GAUSSIAN_ENTROPY, within(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1e12", "3,1e12", "3,10", "2,100"})
  void copiedRecordsAreCountedAndCanBeDropped(int d, double steps) {
    double[][] original = map(gaussian(4000, d, 4), x -> Math.rint(x * steps) / steps);
    double[][] copied =
        IntStream.range(0, 5000).mapToObj(i -> original[i % 4000]).toArray(double[][]::new);
    double[][] distinct =
        Arrays.stream(copied)
            .map(row -> Arrays.stream(row).mapToObj(x -> x + 0.0).toList())
            .distinct()
            .map(row -> row.stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new);
    long repeats = 5000L - distinct.length;

    Estimate whole = SHANNON.estimate(copied);
    assertThat(whole.design().description()).contains(repeats + " rows are copies");
    assertThat(whole.value()).isCloseTo(d * GAUSSIAN_ENTROPY, within(0.1));
    Estimate clean = SHANNON.withDuplicatesDropped(true).estimate(copied);
    assertThat(clean.rows()).isEqualTo(5000 - repeats);
    assertThat(clean.value()).isEqualTo(SHANNON.estimate(distinct).value());
    // On a coarse grid, rows that are equal by chance go too, and that raises the estimate.
    if (distinct.length > 3990) {
      assertThat(clean.value()).isCloseTo(d * GAUSSIAN_ENTROPY, within(0.1));
    }
  }

  @Property(tries = 60, seed = "1")
  void roundingAloneIsNotCalledDuplication(
      @ForAll @IntRange(min = 1, max = 4) int d,
      @ForAll @IntRange(min = 0, max = 9) int fineness,
      @ForAll @IntRange(min = 50, max = 4000) int rows,
      @ForAll boolean correlated) {
    double steps = Math.pow(2, fineness);
    double[][] sample = gaussian(rows, d, rows);
    for (double[] row : sample) {
      for (int j = 1; correlated && j < d; j++) {
        row[j] = 0.9 * row[j - 1] + 0.44 * row[j];
      }
    }
    Estimate rounded =
        SHANNON
            .withMethod(Method.KNN)
            .withDriftCheck(false)
            .estimate(map(sample, x -> Math.rint(x * steps) / steps));
    assertThat(kinds(rounded)).doesNotContain(Kind.POINT_MASS, Kind.DEGENERATE);
    assertThat(rounded.design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
  }

  @Test
  void aPointMassIsNamed() {
    Warning warning =
        warning(
            SHANNON.estimate(mapColumn(gaussian(2000, 2, 5), 1, x -> Math.max(0, x - 0.25))),
            Kind.POINT_MASS);
    assertThat(warning.columns()).containsExactly("2");
    assertThat(warning.message()).contains("point mass mixed with a density");
  }

  @Test
  void aConstantColumnIsRefusedAndAFewValuedOneNamed() {
    assertThatThrownBy(() -> SHANNON.estimate(mapColumn(gaussian(100, 2, 6), 1, x -> 7)))
        .isInstanceOf(InvalidSampleException.class)
        .hasMessageContaining("column '2' is constant");
    assertThat(
            warning(
                    SHANNON.estimate(mapColumn(gaussian(500, 2, 6), 0, Math::signum)),
                    Kind.FEW_VALUES)
                .columns())
        .containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1e5, 1e15})
  void aLinearRelationIsNamed(double steps) {
    double[][] sample = gaussian(2000, 4, 7);
    Arrays.stream(sample).forEach(row -> row[3] = 2 * row[0] - row[2] + 5);
    Warning warning =
        warning(SHANNON.estimate(map(sample, x -> Math.rint(x * steps) / steps)), Kind.DEGENERATE);
    assertThat(warning.columns()).containsExactly("1", "3", "4");
    assertThat(warning.message()).contains("no lower bound");
  }

  @Test
  void extremeUnitsAndOffsetsShiftTheEstimateExactly() {
    double[][] sample = map(gaussian(2000, 3, 8), x -> Math.rint(x * 4096) / 4096);
    double plain = SHANNON.estimate(sample).value();
    for (double scale : new double[] {1e-150, 1e150}) {
      assertThat(SHANNON.estimate(map(sample, x -> x * scale)).value())
          .isCloseTo(plain + 3 * Math.log(scale), within(1e-7));
    }
    assertThat(SHANNON.estimate(mapColumn(sample, 1, x -> x + 1e12)).value())
        .isCloseTo(plain, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "KNN", "KERNEL"})
  @Tag("slow")
  void sortingAndOneFarOutlierChangeLittle(Method method) {
    Entropy entropy = SHANNON.withMethod(method);
    double[][] sample = gaussian(5000, 3, 9);
    Estimate plain = entropy.estimate(sample);
    Arrays.sort(sample, Comparator.comparingDouble(row -> row[0]));
    Estimate sorted = entropy.estimate(sample);
    assertThat(sorted.value()).isEqualTo(plain.value());
    assertThat(sorted.design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
    sample[17][1] = 1e6;
    assertThat(entropy.estimate(sample).value())
        .isCloseTo(plain.value(), within(plain.standardError()));
  }

  @Test
  void refusalsNameTheColumnRowOrLimit() {
    double[][] sample = Samples.uniform(100, 2, 10);
    sample[41][1] = 1.5;
    assertThatThrownBy(() -> SHANNON.withSupport(Support.cube(0, 1)).estimate(sample))
        .hasMessageContainingAll("column '2'", "row 42", "support");
    sample[41][1] = Double.POSITIVE_INFINITY;
    assertThatThrownBy(() -> SHANNON.estimate(sample))
        .hasMessageContainingAll("column '2'", "row 42", "Infinity");
    assertThatThrownBy(() -> SHANNON.estimate(gaussian(19, 1, 1)))
        .hasMessageContainingAll("at least 20", "19");
    assertThatThrownBy(() -> SHANNON.estimate(gaussian(200, 33, 1)))
        .isInstanceOf(MissingWeightsException.class)
        .hasMessageContainingAll("d = 33", "d = 32");
    assertThatThrownBy(() -> SHANNON.estimate(new double[][] {{1, 2}, {3}}))
        .hasMessageContaining("row 2");
  }

  @Test
  void aNegativeResultIsExplained() {
    Estimate estimate = SHANNON.estimate(map(gaussian(1000, 1, 11), x -> x / 100));
    assertThat(estimate.value()).isCloseTo(GAUSSIAN_ENTROPY - Math.log(100), within(0.08));
    assertThat(warning(estimate, Kind.NEGATIVE).message()).contains("negative", "units");
  }

  @Test
  void aTimeSeriesIsNoticed() {
    double[][] sample = gaussian(2000, 2, 12);
    assertThat(kinds(SHANNON.estimate(sample))).isEmpty();
    for (int i = 1; i < sample.length; i++) {
      sample[i][1] += 0.7 * sample[i - 1][1];
    }
    assertThat(SHANNON.estimate(sample).design().kind()).isEqualTo(Design.Kind.SERIES);
  }

  @Test
  void aTotalAmongTheRowsIsNamed() {
    double[][] sample = gaussian(300, 2, 1);
    assertThat(kinds(SHANNON.estimate(sample))).doesNotContain(Kind.OUTLIER);
    sample[299][1] = -1500;
    assertThat(warning(SHANNON.estimate(sample), Kind.OUTLIER).message()).contains("'2'", "-1500");
  }
}
