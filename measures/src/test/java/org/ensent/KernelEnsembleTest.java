package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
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
