package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.junit.jupiter.api.Test;

/** Many pairs at once, against closed forms. */
class WideTablesTest {
  private static final MutualInformation MI = MutualInformation.shannon().withConfidence(0.999);

  /** Columns 1 to 4 follow column 0: linearly, folded, as a fine saw, and as a function. */
  private static double[][] table(int rows) {
    double[][] table = Samples.gaussian(rows, 12, 1);
    for (double[] row : table) {
      row[1] += row[0];
      row[2] = (Normal.cdf((row[0] + row[2]) / Math.sqrt(2)) + 0.5) % 1;
      row[3] = (16 * Normal.cdf(row[0]) + 0.5 * Normal.cdf(row[3])) % 1;
      row[4] = Math.exp(row[0]);
    }
    return table;
  }

  @Test
  void eachKindOfPairGetsTheEstimateThatItNeeds() {
    List<PairEstimate> pairs = MI.matrix(Sample.ofRows(table(3000)));
    assertThat(pairs).hasSize(66);
    assertThat(pairs.get(0).estimate().value()).isCloseTo(Math.log(2) / 2, within(0.05));
    assertThat(pairs.get(1).estimate().value()).isCloseTo(Math.log(2) / 2, within(0.07));
    assertThat(pairs.get(2).estimate().value()).isGreaterThan(Math.log(2) / 3);
    assertThat(pairs.get(3).estimate().interval().upper()).isInfinite();
    assertThat(pairs.subList(4, 11))
        .allMatch(
            pair -> pair.estimate().value() < 0.02 && pair.estimate().interval().upper() < 0.08);
    for (PairEstimate pair : pairs.subList(0, 3)) {
      assertThat(Moments.of(pair.estimate().localValues()).mean())
          .isCloseTo(pair.estimate().value(), within(1e-6));
    }
  }

  @Test
  void unrelatedColumnsKeepTheLevel() {
    double[][] table = Samples.gaussian(100, 60, 2);
    Arrays.stream(table)
        .forEach(row -> IntStream.range(0, 10).forEach(j -> row[j] = Math.signum(row[j])));
    List<PairEstimate> pairs =
        MI.withIndependentRows().withPermutations(99).matrix(Sample.ofRows(table));
    assertThat(
            pairs.stream().filter(pair -> pair.estimate().pValue().orElseThrow() <= 0.05).count())
        .isBetween(25L, 125L);
  }

  @Test
  void aShiftAndASpreadStandOutOfFewRows() {
    double[][] table = Samples.gaussian(200, 100, 3);
    double[] label = IntStream.range(0, 200).mapToDouble(row -> row % 2).toArray();
    IntStream.range(0, 200)
        .forEach(
            row -> {
              table[row][5] += label[row];
              table[row][9] *= 1 + 1.5 * label[row];
            });
    assertThat(MI.rank(Sample.ofRows(table), Sample.ofColumns(List.of("ill"), label)).subList(0, 2))
        .extracting(PairEstimate::x)
        .containsExactlyInAnyOrder(5, 9);
  }

  @Test
  void ofAColumnAndItsCopyOneIsPickedInItsPlace() {
    double[][] table = Samples.gaussian(600, 4, 4);
    double[] target =
        Arrays.stream(table).mapToDouble(row -> 2 * row[0] + row[1] + row[2] / 2).toArray();
    Arrays.stream(table).forEach(row -> row[2] = 3 * row[0]);
    assertThat(
            MI.withDriftCheck(false)
                .select(Sample.ofRows(table), Sample.ofColumns(List.of("y"), target)))
        .extracting(pair -> pair.x() % 2)
        .containsExactly(0, 1);
  }

  @Test
  void pairsOfClassesAreCounted() {
    double[][] table = Samples.map(Samples.uniform(2000, 10, 5), u -> Math.floor(2 * u));
    double[][] flips = Samples.uniform(2000, 1, 6);
    IntStream.range(0, 2000)
        .forEach(row -> table[row][1] = flips[row][0] < 0.2 ? 1 - table[row][0] : table[row][0]);
    List<PairEstimate> pairs = MI.matrix(Sample.ofRows(table));
    assertThat(
            pairs
                .get(0)
                .estimate()
                .interval()
                .contains(Math.log(2) + 0.2 * Math.log(0.2) + 0.8 * Math.log(0.8)))
        .isTrue();
    assertThat(pairs.subList(1, 9)).allMatch(pair -> pair.estimate().interval().upper() < 0.02);
  }

  @Test
  void quickGainsKeepThePicksAndCoverTheTruth() {
    double[][] table = Samples.gaussian(3000, 6, 7);
    Arrays.stream(table).forEach(row -> row[5] += 2 * row[0] + row[1]);
    Sample all = Sample.ofRows(table);
    List<PairEstimate> steps =
        MI.withQuickGains(true).select(all.columnRange(0, 5), all.columnRange(5, 6));
    assertThat(steps).extracting(PairEstimate::x).containsExactly(0, 1);
    assertThat(steps.get(0).estimate().interval().contains(Math.log(3) / 2)).isTrue();
    assertThat(steps.get(1).estimate().interval().contains(Math.log(2) / 2)).isTrue();
  }

  @Test
  void aSmallBatchHasNarrowIntervalsWhereNothingHasChanged() {
    double[][] batch = Samples.gaussian(200, 3, 8);
    Arrays.stream(batch).forEach(row -> row[2] += 1);
    DriftReport report =
        Divergence.kullbackLeibler()
            .withConfidence(0.999)
            .drift(Sample.ofRows(Samples.gaussian(3000, 3, 9)), Sample.ofRows(batch));
    assertThat(report.columns().get(0).position()).isEqualTo(2);
    assertThat(report.table().interval().contains(0.5)).isTrue();
    assertThat(report.columns().subList(1, 3))
        .allMatch(
            column ->
                column.alone().interval().contains(0) && column.alone().interval().upper() < 0.45);
  }

  @Test
  void aGapCostsOnlyItsOwnPairsARow() {
    double[][] columns = Matrices.transposed(table(2000));
    IntStream.range(0, 2000)
        .forEach(
            row -> columns[row % 12][row] = row % 5 == 0 ? Double.NaN : columns[row % 12][row]);
    List<String> names = IntStream.range(0, 12).mapToObj(j -> "c" + j).toList();
    List<PairEstimate> pairs = MI.matrix(Sample.ofColumnsWithGaps(names, columns));
    Estimate first = pairs.get(0).estimate();
    double[] local = first.localValues();
    assertThat(IntStream.range(0, 2000))
        .allMatch(
            row -> Double.isNaN(local[row]) == Double.isNaN(columns[0][row] + columns[1][row]));
    assertThat(first.route()).startsWith("normal scores");
    assertThat(first.interval().contains(Math.log(2) / 2)).isTrue();
    assertThat(pairs.get(3).estimate().interval().upper()).isInfinite();
  }
}
