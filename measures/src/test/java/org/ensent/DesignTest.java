package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.Fixtures;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that depend on each other are found with no option, and sorted rows are not mistaken. */
class DesignTest {
  private static final MutualInformation MI = MutualInformation.shannon().withDriftCheck(false);
  private static final TransferEntropy TRANSFER =
      TransferEntropy.shannon().withMaxLag(4).withDriftCheck(false);

  /** A true null fails a test at this level on one seed in a thousand. */
  private static final double RARE = 0.001;

  /** ½ ln(1 + 0.8²), of {@link #driven}. */
  private static final double TRANSFERRED = 0.5 * Math.log(1.64);

  private final Random random = Fixtures.random(39);

  private double[] column(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private double[] noise(int rows) {
    return column(rows, row -> random.nextGaussian());
  }

  private double[] slow(int rows, double memory) {
    double[] series = noise(rows);
    IntStream.range(1, rows)
        .forEach(
            t ->
                series[t] =
                    memory * series[t - 1]
                        + series[t] * Math.sqrt(memory == 1 ? 1 : 1 - memory * memory));
    return series;
  }

  /** Each row is its label's level, and some noise. */
  private double[] bySubject(double[] labels) {
    double[] levels = noise(labels.length);
    return column(labels.length, row -> levels[(int) labels[row]] + 0.3 * random.nextGaussian());
  }

  private double[] driven(double[] source) {
    return column(source.length, t -> 0.8 * source[Math.max(0, t - 1)] + random.nextGaussian());
  }

  private static Sample table(String names, double[]... columns) {
    return Sample.ofColumns(List.of(names.split(",", -1)), columns);
  }

  private static Sample rows(Sample table, int[] rows) {
    return Sample.ofColumns(
        table.names(),
        IntStream.range(0, table.names().size())
            .mapToObj(j -> Vectors.select(table.values(j), rows))
            .toArray(double[][]::new));
  }

  private Sample shuffled(Sample table) {
    return rows(table, Sorting.order(noise(table.rows())));
  }

  private static Estimate information(Sample table) {
    return MI.withPermutations(199).estimate(table.columns("x"), table.columns("y"));
  }

  private static Estimate transfer(Sample table) {
    return TRANSFER.withPermutations(199).estimate(table.columns("x"), table.columns("y"));
  }

  private static List<String> links(Sample table) {
    return TRANSFER.graph(table, RARE).links().stream()
        .map(
            link ->
                table.names().get(link.source())
                    + ">"
                    + table.names().get(link.target())
                    + link.estimate().embedding().orElseThrow().delay())
        .toList();
  }

  private static void assertNothing(Estimate estimate, Design.Kind kind) {
    assertThat(estimate.design().kind()).isEqualTo(kind);
    assertThat(estimate.design().isDetected()).isTrue();
    assertThat(estimate.pValue().orElseThrow()).isGreaterThan(RARE);
    assertThat(estimate.interval().lower()).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, -0.9, 1})
  void unrelatedSeriesShareNothing(double memory) {
    Sample table =
        table("date,x,y", column(600, t -> 20_000 + t), slow(600, memory), slow(600, memory));
    assertNothing(information(table("x,y", table.values(1), table.values(2))), Design.Kind.SERIES);
    Estimate outOfOrder = information(shuffled(table));
    assertThat(outOfOrder.value()).isEqualTo(information(table).value());
    assertThat(outOfOrder.design().column()).contains("date");
  }

  @Test
  void levelsThatJumpTogetherAreSubjectsAndANoisyReadingOfASeriesIsNot() {
    double[] who = column(800, row -> Math.floor(row / 40.0));
    assertThat(takenForClusters(() -> table("x,y", bySubject(who), bySubject(who))))
        .isGreaterThan(5);
    assertThat(
            takenForClusters(
                () -> {
                  double[] x = slow(800, 0.97);
                  return table("x,y", x, driven(x));
                }))
        .isLessThan(4);
  }

  private static long takenForClusters(Supplier<Sample> draw) {
    return Stream.generate(draw)
        .limit(12)
        .map(table -> MI.withMethod(Method.KNN).estimate(table.columns("x"), table.columns("y")))
        .filter(estimate -> estimate.design().kind() == Design.Kind.CLUSTERS)
        .count();
  }

  @Test
  void theSpaceBetweenSubjectsIsNoHoleInTheirDistribution() {
    double[] who = column(600, row -> Math.floor(row / 40.0));
    Supplier<Sample> draw = () -> table("x,y", bySubject(who), bySubject(who)).withClusters(who);
    Divergence divergence = Divergence.kullbackLeibler().withMethod(Method.KNN);
    assertThat(divergence.estimate(draw.get(), draw.get()).interval().upper()).isFinite();
  }

  @Test
  void subjectsAreFoundWithOrWithoutTheirColumn() {
    double[] who = column(400, row -> Math.floor(row / 10.0));
    Sample table =
        table(
            "x,y,patient,code",
            bySubject(who),
            bySubject(who),
            who,
            column(400, row -> who[row] * 17 % 41));
    assertNothing(information(table), Design.Kind.CLUSTERS);
    assertThat(information(shuffled(table)).design().column()).contains("patient");
    assertThat(
            information(
                    shuffled(table("x,y,code", table.values(0), table.values(1), table.values(3))))
                .design()
                .column())
        .contains("code");
    Estimate unnamed = information(table("x,y", table.values(0), table.values(1)));
    assertThat(unnamed.design().kind()).isIn(Design.Kind.CLUSTERS, Design.Kind.SERIES);
    assertNothing(unnamed, unnamed.design().kind());
    double[] inTurn = column(400, row -> row % 40);
    assertNothing(
        information(table("x,y", bySubject(inTurn), bySubject(inTurn))), Design.Kind.CLUSTERS);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void fewClustersGiveAWideAnswer(int count) {
    double[] who = column(300, row -> row % count);
    Sample table = table("x,y", bySubject(who), bySubject(who));
    Estimate few =
        MI.withPermutations(199).estimate(table.columns("x").withClusters(who), table.columns("y"));
    assertThat(few.design().isDetected()).isFalse();
    assertThat(few.interval().lower()).isZero();
    assertThat(few.interval().upper()).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.2})
  void copiesAreOneRecord(double share) {
    int[] copied =
        IntStream.range(0, 300)
            .flatMap(row -> IntStream.generate(() -> row).limit(row < 300 * share ? 4 : 1))
            .toArray();
    Sample first = shuffled(rows(table("x,y", noise(300), noise(300)), copied));
    assertNothing(information(first), Design.Kind.CLUSTERS);
    assertNothing(
        Divergence.jensenShannon()
            .drift(first, rows(table("x,y", noise(300), noise(300)), copied))
            .table(),
        Design.Kind.CLUSTERS);
    assertThat(Entropy.shannon().withMethod(Method.KERNEL).estimate(first).value())
        .isCloseTo(2 * Samples.GAUSSIAN_ENTROPY, within(0.35));
  }

  @Test
  void aRecordThatIsCopiedOftenIsNoPointMass() {
    int[] copied =
        IntStream.range(0, 1500)
            .flatMap(row -> IntStream.generate(() -> row).limit(row < 30 ? 30 : 1))
            .toArray();
    Sample sample = shuffled(rows(table("x,y", noise(1500), noise(1500)), copied));
    assertThat(Entropy.shannon().estimate(sample).value())
        .isCloseTo(2 * Samples.GAUSSIAN_ENTROPY, within(0.12));
  }

  @Test
  void copiesAreNoExactRelation() {
    int[] copied = IntStream.range(0, 2000).map(row -> row / 4).toArray();
    Sample records = table("a,b,c,d", noise(500), noise(500), noise(500), noise(500));
    Estimate entropy = Entropy.shannon().estimate(shuffled(rows(records, copied)));
    assertThat(entropy.interval().lower()).isCloseTo(4 * Samples.GAUSSIAN_ENTROPY, within(0.5));
  }

  @Test
  void aSortedTableIsIndependent() {
    double[] x = noise(600);
    double[] kind = column(600, row -> row % 3);
    double[] age = column(600, row -> 20 + random.nextInt(60));
    for (Sample table :
        List.of(
            table("x,y", x, column(600, row -> x[row] + 0.3 * random.nextGaussian())),
            table("x,y", x, column(600, row -> Math.sin(8 * x[row]) + 0.3 * random.nextGaussian())),
            table(
                "kind,x,y",
                kind,
                column(600, row -> kind[row] + x[row]),
                column(600, row -> kind[row] + random.nextGaussian())),
            table(
                "age,x,y",
                age,
                column(600, row -> age[row] / 10 + x[row]),
                column(600, row -> age[row] / 10 + random.nextGaussian())))) {
      Estimate sorted = information(rows(table, Sorting.order(table.values(0))));
      assertThat(sorted.design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
      assertThat(sorted.value()).isEqualTo(information(shuffled(table)).value());
    }
  }

  @Test
  void theCallerOverrules() {
    Sample table = table("x,y", slow(300, 0.9), slow(300, 0.9));
    assertThat(Entropy.shannon().withIndependentRows().estimate(table).design())
        .isEqualTo(new Design(Design.Kind.INDEPENDENT, Optional.empty(), false, "independent"));
    assertThatThrownBy(
            () -> Entropy.shannon().withIndependentRows().withTimeSeries().estimate(table))
        .hasMessageContaining("one of the two");
  }

  @Test
  void twoStretchesOfOneSeriesDoNotDriftButAJumpDoes() {
    double[] series = slow(1000, 0.97);
    Sample before = table("x", Arrays.copyOf(series, 500));
    DriftReport same =
        Divergence.jensenShannon().drift(before, table("x", Arrays.copyOfRange(series, 500, 1000)));
    assertThat(same.table().design().kind()).isEqualTo(Design.Kind.SERIES);
    assertThat(same.table().pValue().orElseThrow()).isGreaterThan(RARE);
    Estimate moved =
        Divergence.jensenShannon()
            .drift(before, table("x", column(500, t -> series[500 + t] + 10)))
            .table();
    assertThat(moved.interval().lower()).isGreaterThan(0.05);
  }

  @Test
  void aTargetsRelationIsComparedBetweenSeries() {
    Function<Double, Sample> stretch =
        slope -> {
          double[] x = slow(800, 0.7);
          return table("x,y", x, column(800, t -> slope * x[t] + random.nextGaussian()));
        };
    assertThat(
            Divergence.jensenShannon()
                .drift(stretch.apply(1.0), stretch.apply(-1.0), "y")
                .table()
                .pValue()
                .orElseThrow())
        .isLessThan(0.05);
    assertThat(
            Divergence.jensenShannon()
                .drift(stretch.apply(1.0), stretch.apply(1.0), "y")
                .table()
                .pValue()
                .orElseThrow())
        .isGreaterThan(RARE);
  }

  @Test
  void aCycleIsFoundThoughShiftsKeepIt() {
    double[] level = slow(1200, 0.95);
    Estimate hour =
        information(
            table(
                "x,y",
                column(1200, t -> t % 12),
                column(1200, t -> level[t] + Math.sin(Math.PI * t / 6))));
    assertThat(hour.pValue().orElseThrow()).isLessThan(RARE);
  }

  @Test
  void anyOrderOfDatedRowsGivesOneAnswer() {
    double[] x = noise(800);
    Sample table = table("date,x,y", column(800, t -> 20_000 + t), x, driven(x));
    Estimate inOrder = transfer(table);
    assertThat(inOrder.value()).isCloseTo(TRANSFERRED, within(0.09));
    Sample newestFirst = rows(table, IntStream.range(0, 800).map(row -> 799 - row).toArray());
    assertThat(transfer(newestFirst).value()).isEqualTo(inOrder.value());
    assertThat(transfer(newestFirst).localValues()[100]).isEqualTo(inOrder.localValues()[699]);
    assertThat(transfer(shuffled(table)).value()).isEqualTo(inOrder.value());
    assertThat(
            transfer(rows(table, IntStream.range(0, 2400).map(row -> row / 3).toArray())).value())
        .isEqualTo(inOrder.value());
    assertThat(links(newestFirst)).containsExactly("x>y1");
  }

  @Test
  void absentStepsOfAJitteredClockAreGaps() {
    double[] x = noise(3000);
    Sample table = table("time,x,y", column(3000, t -> 60 * t + random.nextInt(14)), x, driven(x));
    Estimate patchy =
        transfer(
            rows(
                table,
                IntStream.range(0, 3000).filter(row -> random.nextDouble() < 0.65).toArray()));
    assertThat(patchy.value()).isCloseTo(TRANSFERRED, within(0.07));
  }

  @ParameterizedTest
  @ValueSource(strings = {"day,x,y", "subject,x,y"})
  void stackedSubjectsAreTrials(String names) {
    double[] who = column(600, row -> Math.floor(row / 30.0));
    double[] x = bySubject(who);
    Sample table =
        table(
            names,
            names.startsWith("day") ? column(600, row -> row % 30) : who,
            x,
            column(600, row -> x[row - row % 30] + random.nextGaussian()));
    assertNothing(transfer(table), Design.Kind.TRIALS);
    assertThat(links(table)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trend", "season", "jump", "growth"})
  void whatTimeDoesToBothIsNoLink(String kind) {
    IntToDoubleFunction shared =
        t ->
            switch (kind) {
              case "season" -> 2 * Math.sin(t / 3.7);
              case "jump" -> t < 250 ? 0 : 3;
              default -> t / 60.0;
            };
    IntToDoubleFunction noisy =
        t ->
            kind.equals("growth")
                ? Math.exp((shared.applyAsDouble(t) + random.nextGaussian()) / 3)
                : shared.applyAsDouble(t) + random.nextGaussian();
    Sample table = table("x,y", column(600, noisy), column(600, noisy));
    assertNothing(transfer(table), Design.Kind.SERIES);
    assertThat(links(table)).isEmpty();
  }

  @Test
  void burstsOfCountsHaveOnlyTheirOwnLink() {
    double[][] counts = new double[3][3000];
    for (int t = 2; t < 3000; t++) {
      double[] rates = {
        0.03 + 0.4 * counts[0][t - 1], 0.02 + 0.6 * counts[0][t - 2], 0.05 + 0.6 * counts[2][t - 1]
      };
      for (int j = 0; j < 3; j++) {
        for (double left = random.nextDouble();
            left > Math.exp(-rates[j]);
            left *= random.nextDouble()) {
          counts[j][t]++;
        }
      }
    }
    assertThat(links(table("power,link,fan", counts))).containsExactly("power>link2");
  }

  @Test
  void competingPopulationsHaveOnlyTheirOwnLinks() {
    double[][] sizes = new double[4][1500];
    for (int j = 0; j < 4; j++) {
      sizes[j][0] = 0.5;
      for (int t = 1; t < 1500; t++) {
        sizes[j][t] =
            sizes[j][t - 1]
                * Math.exp(
                    2.3 * (1 - sizes[j][t - 1])
                        - (j == 0 ? 0 : 0.15 * sizes[j - 1][t - 1])
                        + 0.1 * random.nextGaussian());
      }
    }
    assertThat(links(table("a,b,c,d", sizes))).containsExactly("a>b1", "b>c1", "c>d1");
  }

  @Test
  @Tag("slow")
  void theChoiceOfALagIsAllowedFor() {
    TransferEntropy quick =
        TransferEntropy.shannon()
            .withMethod(Method.KNN)
            .withPermutations(199)
            .withDriftCheck(false);
    // At a level of 1%, chance passes 8 in 240 once in a thousand times.
    assertThat(
            IntStream.range(0, 240)
                .filter(
                    trial -> quick.estimate(noise(400), noise(400)).pValue().orElseThrow() <= 0.01)
                .count())
        .isLessThanOrEqualTo(8);
  }

  @Test
  void aChangeWithinOneOfTwoSamplesIsNoMemory() {
    Divergence test = Divergence.jensenShannon().withDriftCheck(false).withPermutations(199);
    Sample usual = table("x", noise(400));
    for (IntToDoubleFunction level :
        List.<IntToDoubleFunction>of(row -> row < 250 ? 0 : 3, row -> row / 150.0)) {
      Estimate found =
          test.estimate(
              table("x", column(400, row -> level.applyAsDouble(row) + random.nextGaussian())),
              usual);
      assertThat(found.interval().lower()).isPositive();
      assertThat(found.pValue().orElseThrow()).isLessThan(0.01);
    }
    assertThat(test.estimate(table("x", slow(400, 0.9)), usual).design().kind())
        .isEqualTo(Design.Kind.SERIES);
  }

  @Test
  void aFewYearsDoNotMakeAFileThatIsSortedByClassASeries() {
    double[] kind = column(360, row -> Math.floorDiv(row, 120));
    Sample table =
        table(
            "x,y,year",
            kind,
            column(360, row -> 2 * kind[row] + random.nextGaussian()),
            column(360, row -> 2007 + random.nextInt(3)));
    assertThat(information(table).design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
  }

  @Test
  void theTiesOfManyRoundedRowsAreNoCopiesButAJoinOfThemIs() {
    double[][] rounded =
        Samples.map(Samples.gaussian(120_000, 1, 31), x -> Math.rint(1e5 * x) / 1e5);
    Entropy quick = Entropy.shannon().withMethod(Method.HISTOGRAM).withDriftCheck(false);
    assertThat(quick.estimate(rounded).design().kind()).isEqualTo(Design.Kind.INDEPENDENT);
    double[][] fine = Samples.gaussian(60_000, 1, 32);
    double[][] joined =
        IntStream.range(0, 120_000).mapToObj(row -> fine[row % 60_000]).toArray(double[][]::new);
    assertThat(quick.estimate(joined).design().kind()).isEqualTo(Design.Kind.CLUSTERS);
  }
}
