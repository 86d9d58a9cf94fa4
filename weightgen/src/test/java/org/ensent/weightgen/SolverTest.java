package org.ensent.weightgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Json;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.Table;
import org.ensent.internal.format.TableKey;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;
import org.ensent.tables.Weights;
import org.ensent.weightgen.solve.Certificate;
import org.ensent.weightgen.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverTest {
  static Stream<Json> reference(String name) throws IOException {
    try (InputStream in = SolverTest.class.getResourceAsStream("/reference/" + name)) {
      return Json.parse(in.readAllBytes()).items().stream();
    }
  }

  static Stream<Json> relaxedOptima() throws IOException {
    return reference("relaxed-optima.json");
  }

  private static Entry solve(TableKey key, long rows) {
    return Solver.solve(key, Families.require(key), List.of(rows)).get(0);
  }

  @ParameterizedTest
  @MethodSource("relaxedOptima")
  void matchesTheReference(Json optimum) {
    TableKey key =
        new TableKey(
            optimum.get("family").text(),
            Program.RELAXED,
            optimum.get("d").integer(1, 32),
            optimum.get("L").integer(1, 100),
            optimum.get("eta").number());
    Entry entry = solve(key, optimum.get("T").whole(1, 1L << 40));
    assertThat(entry.epsilon()).isCloseTo(optimum.get("epsilon").number(), withinPercentage(1e-4));
    assertThat(entry.normSquared())
        .isCloseTo(optimum.get("normSquared").number(), withinPercentage(1e-4));
  }

  static Stream<Json> exactOptima() throws IOException {
    return reference("exact-optima.json");
  }

  @ParameterizedTest
  @MethodSource("exactOptima")
  void exactAndSparseMatchTheReference(Json optimum) {
    int d = optimum.get("d").integer(1, 32);
    int size = optimum.get("L").integer(1, 100);
    TableKey exact = new TableKey("paper", Program.EXACT, d, size, 0);
    TableKey sparse = new TableKey("paper", Program.SPARSE, d, size, 0);
    assertThat(Solver.nearestDoubles(exact, Families.require(exact)).normSquared())
        .isCloseTo(optimum.get("minNormSquared").number(), withinPercentage(1e-4));
    double[] weights = Solver.nearestDoubles(sparse, Families.require(sparse)).weights();
    assertThat(Arrays.stream(weights).map(Math::abs).sum())
        .isCloseTo(optimum.get("minL1Norm").number(), withinPercentage(1e-4));
    assertThat(Arrays.stream(weights).filter(w -> w != 0).count()).isLessThanOrEqualTo(d);
    for (TableKey key : List.of(exact, sparse)) {
      if (d <= 6) {
        assertThat(solve(key, 1).epsilon()).isZero();
      } else if (d == 10) {
        assertThatThrownBy(() -> solve(key, 1)).hasMessageContaining("double precision");
      }
    }
  }

  @Provide
  Arbitrary<TableKey> keys() {
    return Combinators.combine(
            Arbitraries.of("paper", "kernel", "knn", "knn-from-5"),
            Arbitraries.integers().between(1, 40),
            Arbitraries.integers().between(1, 120),
            Arbitraries.integers().between(0, 100))
        .as(
            (family, d, size, level) ->
                new TableKey(family, Program.RELAXED, d, size, Math.pow(1.1, level) / size));
  }

  @Provide
  Arbitrary<Long> sizes() {
    return Arbitraries.integers().between(30, 220).map(level -> (long) Math.pow(1.1, level));
  }

  @Property(tries = 60, seed = "2")
  void epsilonNeverRisesWithEta(
      @ForAll("keys") TableKey key,
      @ForAll("sizes") long rows,
      @ForAll @DoubleRange(min = 1, max = 5) double factor) {
    TableKey looser =
        new TableKey(
            key.family(),
            key.program(),
            key.dimension(),
            key.ensembleSize(),
            key.normBound() * factor);
    assertThat(solve(looser, rows).epsilon())
        .isLessThanOrEqualTo(solve(key, rows).epsilon() * (1 + 1e-6));
  }

  @Property(tries = 60, seed = "3")
  void tablesSurviveARoundTripAndBlendFeasibly(
      @ForAll("keys") TableKey key, @ForAll("sizes") long rows) {
    BiasModel model = Families.require(key);
    Table table = new Table(key, "test", model, Solver.solve(key, model, List.of(rows, 2 * rows)));
    Table read = Table.read(table.toBytes());
    assertThat(read.toBytes()).isEqualTo(table.toBytes());
    assertArrayEquals(table.entries().get(1).weights(), read.entries().get(1).weights());
    double[] blend = read.weightsAt(rows * 7 / 5);
    assertFeasibleAsStored(key, blend);
    assertThat(epsilon(model.matrix(rows * 7 / 5), blend))
        .isGreaterThan(solve(key, rows * 7 / 5).epsilon() * (1 - 1e-6) - 1e-7);
  }

  @Property(tries = 150, seed = "4")
  void bundledWeightsAreWithinOnePercentBetweenGridPoints(
      @ForAll @IntRange(min = 1, max = 32) int d,
      @ForAll @IntRange(min = 4, max = 29) int octave,
      @ForAll @IntRange(max = 2) int which) {
    TableKey key =
        new TableKey(
            List.of("paper", "kernel", "knn").get(which),
            Program.RELAXED,
            d,
            which == 2 ? 64 : 50,
            which == 0 ? 3 * d : 3);
    long rows = (long) Math.pow(2, octave + 0.5);
    Weights blended =
        WeightTables.bundled()
            .lookup(Family.named(key.family()), d, key.ensembleSize(), rows, key.normBound());
    assertThat(blended.epsilon()).isCloseTo(solve(key, rows).epsilon(), withinPercentage(1));
  }

  @Test
  void theCertificateRejectsFeasibleWeightsThatAreNotOptimal() {
    TableKey key = new TableKey("paper", Program.RELAXED, 6, 50, 18);
    Entry tighter = solve(new TableKey("paper", Program.RELAXED, 6, 50, 17.99), 3000);
    assertThat(
            Certificate.objection(key, Families.require(key).matrix(3000), tighter).orElseThrow())
        .contains("the dual proves only");
  }

  static void assertFeasibleAsStored(TableKey key, double[] weights) {
    List<BigDecimal> digits =
        Arrays.stream(weights).mapToObj(w -> new BigDecimal(JsonText.number(w))).toList();
    assertThat(digits.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue())
        .isCloseTo(1, within(1e-12));
    assertThat(
            digits.stream()
                .map(w -> w.pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue())
        .isLessThanOrEqualTo(key.normBound() + 1e-12);
  }

  private static double epsilon(double[][] matrix, double[] weights) {
    return Arrays.stream(matrix)
        .mapToDouble(
            row ->
                Math.abs(
                    IntStream.range(0, row.length).mapToDouble(j -> row[j] * weights[j]).sum()))
        .max()
        .orElse(0);
  }
}
