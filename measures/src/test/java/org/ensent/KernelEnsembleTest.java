package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.core.EnsembleEstimate;
import org.ensent.core.KernelEnsemble;
import org.ensent.internal.math.Vectors;
import org.ensent.tables.WeightTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The light runtime's estimator, against closed forms and the full library's method kernel. */
class KernelEnsembleTest {
  private static final double GAUSSIAN = Math.log(2 * Math.PI * Math.E) / 2;
  private static final KernelEnsemble LIGHT = KernelEnsemble.of(WeightTables.bundled());

  @Test
  void estimatesAUniformCube() {
    double[][] rows = Samples.map(Samples.uniform(3000, 2, 1), x -> 3 * x);
    assertThat(LIGHT.entropy(rows)).isCloseTo(Math.log(9), within(0.03));
    assertThat(LIGHT.mean((density, point) -> point[0] * point[1], rows))
        .isCloseTo(2.25, within(0.15));
  }

  @Test
  void givesTheBitsOfTheMethodKernelOnTiedRowsToo() {
    double[][] rows = Samples.mapColumn(Samples.gaussian(500, 3, 1), 1, x -> Math.rint(10 * x));
    assertThat(LIGHT.entropy(rows))
        .isEqualTo(Entropy.shannon().withMethod(Method.KERNEL).estimate(rows).value());
    assertThat(LIGHT.mean((f, x) -> f * x[0], rows))
        .isEqualTo(Functional.of((f, x) -> f * x[0]).estimate(rows).value());
  }

  @Test
  void namesWhatIsWrongWithTheRows() {
    double[][] rows = Samples.gaussian(50, 2, 1);
    assertThatThrownBy(() -> LIGHT.entropy(Arrays.copyOf(rows, 5)))
        .hasMessageContaining("at least 20 rows");
    assertThatThrownBy(() -> LIGHT.entropy(Samples.mapColumn(rows, 1, x -> 1)))
        .hasMessageContaining("column 1 is constant");
    assertThatThrownBy(() -> LIGHT.entropy(Samples.mapColumn(rows, 0, Math::log)))
        .hasMessageContaining("not finite");
    KernelEnsemble named = LIGHT.withColumnNames(List.of("load", "heat"));
    double[][] many = Samples.gaussian(500, 2, 1);
    assertThatThrownBy(() -> named.entropy(Samples.mapColumn(many, 1, Math::signum)))
        .hasMessageContaining("column 'heat' has only 2 values");
    assertThatThrownBy(() -> named.entropy(Samples.mapColumn(many, 0, x -> Math.max(0, x))))
        .hasMessageContaining("column 'load' is one exact value");
    Arrays.stream(many).forEach(row -> row[1] = Math.exp(row[0]));
    assertThatThrownBy(() -> named.entropy(many))
        .hasMessageContaining("column 'load' and column 'heat' determine each other");
  }

  @Test
  void refusesACurveButNotNoiseAroundOneOrALargeOffset() {
    double[][] rows = Samples.gaussian(2000, 2, 6);
    assertThatThrownBy(() -> LIGHT.entropy(chained(rows, (before, noise) -> before * before)))
        .hasMessageContaining("column 0 and column 1 determine each other");
    assertThat(LIGHT.entropy(chained(rows, (before, noise) -> before * before + 0.05 * noise)))
        .isCloseTo(2 * GAUSSIAN + Math.log(0.05), within(0.15));
    assertThat(LIGHT.entropy(Samples.mapColumn(rows, 0, x -> x + 2e9)))
        .isCloseTo(2 * GAUSSIAN, within(0.1));
  }

  /**
   * Each column after the first becomes a function of the new one before it and of its own value.
   */
  private static double[][] chained(double[][] rows, DoubleBinaryOperator step) {
    double[][] chained = Vectors.copy(rows);
    for (double[] row : chained) {
      for (int j = 1; j < row.length; j++) {
        row[j] = step.applyAsDouble(row[j - 1], row[j]);
      }
    }
    return chained;
  }

  @Test
  void followsAChainOfCurves() {
    double[][] rows =
        chained(Samples.gaussian(2000, 12, 7), (before, noise) -> 2 * Math.cos(2 * before) + noise);
    assertThat(LIGHT.entropy(rows)).isCloseTo(12 * GAUSSIAN, within(0.35));
  }

  @Test
  void followsAShapeThatChanges() {
    // Each step is uniform on half of a circle, so a column's level and scale say little.
    double[][] rows = chained(Samples.uniform(2000, 6, 8), (before, u) -> (before + u / 2) % 1);
    assertThat(LIGHT.entropy(rows)).isCloseTo(-5 * Math.log(2), within(0.6));
  }

  @Test
  void followsTheEdgesOfSortedColumns() {
    double[][] rows = Samples.uniform(2000, 10, 15);
    Arrays.stream(rows).forEach(Arrays::sort);
    // They fill one of the cube's 10! orders.
    assertThat(LIGHT.entropy(rows)).isCloseTo(-Math.log(3_628_800), within(0.35));
  }

  @Test
  void mapsEachClusterOnItsOwn() {
    double[][] rows = Samples.gaussian(2000, 8, 9);
    for (int i = 0; i < rows.length; i++) {
      int cluster = i % 4;
      // Each has its own shear, which keeps volumes, and a corner far from the others.
      rows[i] =
          chained(new double[][] {rows[i]}, (before, x) -> (cluster - 1.5) / 2 * before + x)[0];
      rows[i][cluster] += 40;
    }
    assertThat(LIGHT.entropy(rows)).isCloseTo(8 * GAUSSIAN + Math.log(4), within(0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void noiseThatIsFinerThanRanksKeepsItsEntropy(double size) {
    double[][] rows = chained(Samples.gaussian(2000, 4, 10), (before, x) -> before + size * x);
    assertThat(LIGHT.entropy(rows)).isCloseTo(4 * GAUSSIAN + 3 * Math.log(size), within(0.15));
  }

  @Test
  void fewRowsOfManyColumnsShowNoFalseStructure() {
    assertThat(LIGHT.entropy(Samples.gaussian(80, 20, 11))).isCloseTo(20 * GAUSSIAN, within(1.8));
  }

  @Test
  void oneColumnHasNoBiasWithEitherEnsemble() {
    double[][] rows = Samples.uniform(2000, 1, 12);
    assertThat(LIGHT.entropy(rows)).isCloseTo(0, within(0.02));
    assertThat(LIGHT.withNeighbours().entropy(rows)).isCloseTo(0, within(0.02));
  }

  @Test
  void theMethodKernelTakesNoStructureFromTheWanderingOfSlowSeries() {
    double[][] rows = Samples.gaussian(2000, 10, 13);
    for (int time = 1; time < rows.length; time++) {
      Vectors.scale(rows[time], Math.sqrt(1 - 0.99 * 0.99));
      Vectors.addMultiple(rows[time], 0.99, rows[time - 1]);
    }
    Estimate found =
        Entropy.shannon().withMethod(Method.KERNEL).withDriftCheck(false).estimate(rows);
    // The rows are worth about 20, so the noise is 0.5.
    assertThat(found.value()).isCloseTo(10 * GAUSSIAN, within(2.0));
  }

  @Test
  void theMethodKernelTakesNoStructureFromCopies() {
    double[][] records = chained(Samples.gaussian(100, 5, 16), (before, x) -> 0.8 * before + x);
    double[][] rows =
        IntStream.range(0, 2000).mapToObj(i -> records[i / 20]).toArray(double[][]::new);
    Sample copied =
        Sample.ofRows(rows)
            .withClusters(
                IntStream.range(0, 2000).mapToDouble(i -> Math.floorDiv(i, 20)).toArray());
    assertThat(Entropy.shannon().withMethod(Method.KERNEL).estimate(copied).value())
        .isCloseTo(5 * GAUSSIAN, within(0.8));
  }

  @Test
  void aCallersFunctionAllowsForTheNoiseOfTheMap() {
    // The cube's density is 1, and so is the mean of any power of it.
    assertThat(LIGHT.mean((f, x) -> f, Samples.uniform(2000, 8, 14))).isCloseTo(1, within(0.15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6, 20})
  void correlatedLogNormalColumnsNeedNoSupport(int d) {
    double[][] rows = Samples.gaussian(2000, d, 2);
    // Each column adds its own standard normal to the one before, which keeps volumes.
    Arrays.stream(rows).forEach(row -> Arrays.parallelPrefix(row, Double::sum));
    double stretch = Arrays.stream(rows).mapToDouble(Vectors::sum).average().orElseThrow();
    EnsembleEstimate found = LIGHT.estimate(Samples.map(rows, Math::exp));
    assertThat(found.value())
        .isCloseTo(d * GAUSSIAN + stretch, within(0.08 * Math.sqrt(d) + 0.01 * d));
  }

  @Test
  void theValueIsThePluginsTimesTheirWeights() {
    for (KernelEnsemble each : List.of(LIGHT, LIGHT.withNeighbours())) {
      EnsembleEstimate found = each.estimate(Samples.gaussian(2000, 4, 3));
      assertThat(
              IntStream.range(0, found.nodes().size())
                  .mapToDouble(j -> found.plugins().get(j) * found.weights().get(j))
                  .sum())
          .isCloseTo(found.value(), within(1e-9));
      // −ln f of d normal columns has the variance d/2.
      assertThat(found.standardError() / Math.sqrt(2.0 / 2000)).isBetween(0.9, 3.0);
      assertThat(found.value()).isCloseTo(4 * GAUSSIAN, within(4 * found.standardError()));
    }
  }

  @Test
  void powersHaveTheirClosedForms() {
    double[][] rows = Samples.map(Samples.gaussian(4000, 3, 4), x -> 5 * x);
    DoubleUnaryOperator renyi =
        alpha -> 1.5 * (Math.log(50 * Math.PI) + Math.log(alpha) / (alpha - 1));
    assertThat(LIGHT.renyi(2, rows).value()).isCloseTo(renyi.applyAsDouble(2), within(0.1));
    assertThat(LIGHT.withNeighbours().renyi(0.8, rows).value())
        .isCloseTo(renyi.applyAsDouble(0.8), within(0.12));
    assertThat(LIGHT.panterDite(8, rows).value())
        .isCloseTo(Math.exp(0.4 * renyi.applyAsDouble(0.6)) / 4, withinPercentage(7));
    assertThat(LIGHT.mean((f, x) -> f, rows))
        .isCloseTo(Math.exp(-renyi.applyAsDouble(2)), withinPercentage(15));
  }

  @Test
  void aSupportAndOtherWeightsAreUsed() {
    double[][] rows = Samples.uniform(1000, 2, 5);
    assertThat(LIGHT.withSupport(new double[] {0, 0}, new double[] {1, 1}).entropy(rows))
        .isEqualTo(
            Entropy.shannon()
                .withMethod(Method.KERNEL)
                .withSupport(Support.cube(0, 1))
                .estimate(rows)
                .value());
    assertThat(LIGHT.withNeighbours().withEnsembleSize(32).estimate(rows).nodes())
        .allMatch(rank -> rank <= 32);
    assertThatThrownBy(() -> LIGHT.withNormBound(7).entropy(rows))
        .hasMessageContaining("\"T\":{\"from\":64,\"times\":2,\"to\":32000}");
  }
}
