package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  private static final List<String> NAMES = IntStream.range(0, 12).mapToObj(j -> "c" + j).toList();

  /** The last column is the target. At this level, no seed makes a pick by chance. */
  private static List<PairEstimate> select(double[][] rows, int count) {
    double[][] columns = Matrices.transposed(rows);
    return MutualInformation.shannon()
        .withConfidence(0.999)
        .select(
            Sample.ofColumnsWithGaps(NAMES, Arrays.copyOf(columns, 12)),
            Sample.ofColumns(List.of("y"), columns[12]),
            count);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoColumnsThatMatterOnlyTogetherAreFound(boolean asClasses) {
    List<PairEstimate> steps =
        select(
            Samples.of(
                500,
                1,
                r -> {
                  double[] row =
                      r.doubles(13, -1, 1).map(u -> asClasses ? Math.signum(u) : u).toArray();
                  row[12] = Math.signum(row[3] * row[7]);
                  return row;
                }),
            2);
    assertThat(steps).extracting(PairEstimate::x).containsExactlyInAnyOrder(3, 7);
    assertThat(Samples.kinds(steps.get(0).estimate()))
        .contains(Warning.Kind.JOINT_GAIN)
        .doesNotContain(Warning.Kind.NO_GAIN);
    assertThat(steps.get(1).estimate().value()).isCloseTo(Math.log(2), within(0.08));
  }

  @Test
  void aGapInOneCandidateCostsTheOthersNoRow() {
    double[][] rows =
        Samples.of(
            300,
            2,
            r -> {
              double[] row = DoubleStream.generate(r::nextGaussian).limit(13).toArray();
              row[12] += 2 * row[4] + row[9];
              IntStream.range(0, 12)
                  .filter(j -> j != 4 && r.nextInt(3) == 0)
                  .forEach(j -> row[j] = Double.NaN);
              return row;
            });
    List<PairEstimate> steps = select(rows, 2);
    assertThat(steps).extracting(PairEstimate::x).containsExactly(4, 9);
    assertThat(steps.get(0).estimate().rows()).isEqualTo(300);
    long gaps = Arrays.stream(rows).filter(row -> Double.isNaN(row[9])).count();
    assertThat(Samples.warning(steps.get(1).estimate(), Warning.Kind.GAPS).count()).isEqualTo(gaps);
    double[] local = steps.get(1).estimate().localValues();
    assertThat(IntStream.range(0, 300))
        .allMatch(row -> Double.isNaN(local[row]) == Double.isNaN(rows[row][9]));
  }

  @Test
  void noGainIsSaidOnlyWhereTheRowsCouldShowOne() {
    Function<Random, double[]> row = r -> r.doubles(13).map(u -> Math.floor(4 * u)).toArray();
    assertThat(Samples.kinds(select(Samples.of(3000, 3, row), 1).get(0).estimate()))
        .contains(Warning.Kind.NO_GAIN);
    assertThat(Samples.kinds(select(Samples.of(40, 3, row), 1).get(0).estimate()))
        .contains(Warning.Kind.UNSETTLED)
        .doesNotContain(Warning.Kind.NO_GAIN);
  }

  @Test
  void autoKeepsTheTrueColumnsAndDropsTheirProxy() {
    double[][] rows =
        Samples.of(
            800,
            4,
            r -> {
              double[] row = DoubleStream.generate(r::nextGaussian).limit(13).toArray();
              row[5] += row[0] + row[1];
              row[12] += row[0] + row[1] + Math.signum(row[3] * row[7]);
              return row;
            });
    Sample all = Sample.ofRows(rows);
    assertThat(
            MutualInformation.shannon()
                .withConfidence(0.999)
                .select(all.columnRange(0, 12), all.columnRange(12, 13)))
        .extracting(PairEstimate::x)
        .containsExactlyInAnyOrder(0, 1, 3, 7);
  }

  @Test
  void whatTheFitMissesOfAnExactFunctionMakesNoPick() {
    double[][] rows = Samples.gaussian(1500, 6, 5);
    for (double[] row : rows) {
      row[2] = row[0] + 0.3 * row[2];
      row[3] += row[0] * row[1];
      row[5] = Math.sin(row[0]) + row[0] * row[1];
    }
    Sample all = Sample.ofRows(rows);
    assertThat(
            MutualInformation.shannon()
                .withConfidence(0.999)
                .withQuickGains(true)
                .select(all.columnRange(0, 5), all.columnRange(5, 6)))
        .extracting(PairEstimate::x)
        .containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void theBestOfUselessColumnsGainsNextToNothing() {
    List<Estimate> winners =
        IntStream.range(0, 10)
            .mapToObj(
                seed ->
                    select(Samples.of(150, seed, r -> r.doubles(13).toArray()), 1)
                        .get(0)
                        .estimate())
            .toList();
    assertThat(winners.stream().mapToDouble(Estimate::value).average().orElseThrow())
        .isLessThan(0.02);
    assertThat(winners)
        .filteredOn(winner -> winner.interval().lower() > 0)
        .hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void otherEstimatesRefuseAGapByName() {
    Sample gappy = Sample.ofColumnsWithGaps(List.of("a"), new double[] {1, Double.NaN});
    assertThatThrownBy(() -> Entropy.shannon().estimate(gappy))
        .isInstanceOf(InvalidSampleException.class)
        .hasMessageContaining("'a' holds NaN in row 2");
  }
}
