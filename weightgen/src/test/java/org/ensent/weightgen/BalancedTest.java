package org.ensent.weightgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.tables.Family;
import org.ensent.tables.WeightQuery;
import org.ensent.tables.WeightTables;
import org.ensent.tables.Weights;
import org.ensent.weightgen.solve.Certificate;
import org.ensent.weightgen.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The balanced program and the ranged families, against a B that is built here from the published
 * formulas.
 */
class BalancedTest {
  private static final Path ODIN = Path.of("../examples/families/odin.json");
  private static final int L = 40;

  private static BiasModel model(TableKey key) throws IOException {
    return TableGeneratorTest.parse(Files.readString(ODIN)).model(key);
  }

  private static double[][] matrix(boolean second, int d, long rows) {
    List<double[]> terms = new ArrayList<>();
    double[] nodes =
        IntStream.range(0, L)
            .mapToDouble(i -> second ? 2 + i / 39.0 : 1.5 + 1.5 * i / 39)
            .toArray();
    int last = second ? d / 2 : d;
    for (int j = 0; j <= last; j++) {
      for (int q = 0; q <= (second ? last : 0); q++) {
        // In tenths, so that the condition is exact.
        if (j + q > 0 && (!second || 10 * j + 2 * q < 5 * d + 1)) {
          double power = j - d * q;
          double size =
              Math.pow(
                  (double) rows, second ? 0.5 - (j + 0.2 * q) / (d + 0.2) : 0.5 - j / (2.0 * d));
          terms.add(Arrays.stream(nodes).map(node -> size * Math.pow(node, power)).toArray());
        }
      }
    }
    return terms.toArray(double[][]::new);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  private static double epsilon(double[][] matrix, double[] w, double eta) {
    return Arrays.stream(matrix)
        .mapToDouble(row -> Math.abs(dot(row, w)))
        .reduce(Math.sqrt(dot(w, w)) / eta, Math::max);
  }

  @Property(tries = 80, seed = "3")
  void solutionsAreFeasibleAndOptimalAndNoneThatIsOnePercentOffPasses(
      @ForAll boolean second,
      @ForAll @IntRange(min = 1, max = 10) int d,
      @ForAll @IntRange(min = 5, max = 24) int doublings,
      @ForAll @IntRange(min = -3, max = 3) int level)
      throws IOException {
    long rows = 1L << doublings;
    double eta = Math.pow(2, level);
    TableKey key = new TableKey(second ? "odin2" : "odin1", Program.BALANCED, d, L, eta);
    Entry best = Solver.solve(key, model(key), List.of(rows)).get(0);
    double[][] matrix = matrix(second, d, rows);
    double[] w = best.weights();
    assertThat(model(key).terms()).hasSize(matrix.length);
    assertThat(Arrays.stream(w).sum()).isCloseTo(1, within(1e-11));
    assertThat(epsilon(matrix, w, eta)).isCloseTo(best.epsilon(), within(1e-6 * best.epsilon()));
    // By weak duality, weights with the norm that a lower ε allows leave more bias than that ε.
    double lower = 0.9999 * best.epsilon();
    double room = Math.pow(eta * lower, 2) - 1.0 / L;
    double[] v =
        IntStream.range(0, L)
            .mapToDouble(
                j ->
                    IntStream.range(0, matrix.length)
                        .mapToDouble(i -> best.dual()[i] * matrix[i][j])
                        .sum())
            .toArray();
    double mean = Arrays.stream(v).sum() / L;
    double spread = Math.sqrt(Arrays.stream(v).map(x -> (x - mean) * (x - mean)).sum());
    assertThat(Arrays.stream(best.dual()).map(Math::abs).sum()).isLessThan(1 + 1e-6);
    assertThat(room < 0 || mean - Math.sqrt(room) * spread > lower).isTrue();

    double[] off = w.clone();
    for (double step = 1e-9; epsilon(matrix, off, eta) < 1.01 * best.epsilon(); step *= 1.2) {
      off[level + 3] += step;
      off[L - d] -= step;
    }
    Entry worse =
        new Entry(rows, epsilon(matrix, off, eta), dot(off, off), off, best.dual(), new double[0]);
    assertThat(Certificate.objection(key, model(key).matrix(rows), worse))
        .hasValueSatisfying(why -> assertThat(why).contains("does not rule out"));
  }

  @Test
  void chebyshevNodesAreTheCosines() throws IOException {
    String text =
        "{'formatVersion':2,'families':[{'name':'c','nodes':{'from':0,'to':1,'spacing':'chebyshev'},'terms':[]}],'grids':[{'family':'c','d':1,'L':2,'T':9,'eta':1}]}";
    assertThat(TableGeneratorTest.parse(text).requests().get(0).model().nodes())
        .containsExactly(
            new double[] {0.5 - Math.sqrt(0.125), 0.5 + Math.sqrt(0.125)}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "1/2 - x,cannot have \"x\"",
    "(1/2,ends too early",
    "1/(r - 1),is not finite",
    "1 2,cannot have \"2\""
  })
  void mistakesInAFormulaAreNamed(String wrong, String message) throws IOException {
    String text = Files.readString(ODIN).replace("1/2 - r/(2*d)", wrong);
    assertThatThrownBy(() -> TableGeneratorTest.parse(text))
        .hasMessageContainingAll("sizePower", message);
  }

  @Test
  void version2OpensWholeAndBlends() throws IOException {
    Path frozen = Path.of("src/test/resources/frozen/v2");
    TableStore store = TableStore.inDirectory(frozen);
    TableVerifier.requireCoverage(
        store, TableGeneratorTest.parse(Files.readString(frozen.resolve("grid.json"))));
    assertThat(TableVerifier.verify(store, Workers.of(1)))
        .isEqualTo(new TableVerifier.Summary(3, 5));
    assertThat(Files.readString(frozen.resolve("odin2/d4-L40-eta3.json")))
        .contains("\"formatVersion\": 1");
    TableKey key = new TableKey("odin1", Program.BALANCED, 3, L, 1);
    Weights blend =
        WeightTables.fromDirectory(frozen)
            .balanced()
            .lookup(
                WeightQuery.of(Family.named("odin1"))
                    .withDimension(3)
                    .withEnsembleSize(L)
                    .withSampleSize(1448));
    double least = Solver.solve(key, model(key), List.of(1448L)).get(0).epsilon();
    assertThat(epsilon(matrix(false, 3, 1448), blend.weights(), 1))
        .isBetween(least * (1 - 1e-6), 1.1 * least)
        .isCloseTo(blend.epsilon(), within(1e-9));
  }
}
