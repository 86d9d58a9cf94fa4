package org.ensent.weightgen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.gamma.Gamma;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.weightgen.solve.Certificate;
import org.ensent.weightgen.solve.Solver;
import org.junit.jupiter.api.Test;

/** Solved weights against a B and a proof that are built here, from the formulas of the manual. */
class ConstraintsTest {
  private static final double OFF = 1.01;

  record Problem(String family, int d, int size, long rows, double eta) {
    TableKey key() {
      return new TableKey(family, Program.RELAXED, d, size, eta);
    }

    BiasModel model() throws IOException {
      String own =
          "{'name':'own','nodes':{'from':0.5,'to':4,'spacing':'geometric'},'terms':["
              + "{'nodePower':2,'sizePower':0.2},{'nodePower':{'overD':3},'sizePower':{'constant':0.5,'overD':-1}}]}";
      String grid =
          "{'family':'"
              + family
              + "','d':"
              + d
              + ",'L':"
              + size
              + ",'T':"
              + rows
              + ",'eta':"
              + eta
              + "}";
      return TableGeneratorTest.parse(
              "{'formatVersion':1,'families':[" + own + "],'grids':[" + grid + "]}")
          .requests()
          .get(0)
          .model();
    }

    Entry solve() throws IOException {
      return Solver.solve(key(), model(), List.of(rows)).get(0);
    }

    double[][] matrix() {
      return switch (family) {
        case "paper" -> terms(1, d - 1, this::kernel);
        case "kernel" -> terms(2, 3, this::kernel);
        case "knn" -> terms(2, 3, (i, j) -> neighbour(i, j));
        case "knn-from-7" -> terms(2, 3, (i, j) -> neighbour(i, 6 + j));
        case "knn-spaced" ->
            terms(2, 2, (i, j) -> neighbour(i, Math.rint(Math.pow(2, (j + 1) / 2))));
        case "shares" ->
            terms(
                1,
                1,
                (i, j) ->
                    Math.sqrt((double) rows)
                        * Math.pow((double) rows * Math.pow(2, j - size), -2.0 / (d + 1)));
        default -> terms(1, 2, this::own);
      };
    }

    private double[][] terms(int first, int last, DoubleBinaryOperator term) {
      return IntStream.rangeClosed(first, last)
          .mapToObj(
              i ->
                  IntStream.rangeClosed(1, size)
                      .mapToDouble(j -> term.applyAsDouble(i, j))
                      .toArray())
          .toArray(double[][]::new);
    }

    private double kernel(double i, double j) {
      return Math.pow(0.3 + 2.7 * j / size, i / d) * Math.pow((double) rows, 0.5 - i / (2 * d));
    }

    private double neighbour(double i, double k) {
      double ratio = Gamma.value(1 + i / d);
      for (int below = 1; below < k; below++) {
        ratio *= 1 + i / d / below;
      }
      return ratio * Math.pow((double) rows, 0.5 - i / d);
    }

    private double own(double i, double j) {
      double node = 0.5 * Math.pow(8, (j - 1) / Math.max(1, size - 1));
      return i == 1
          ? node * node * Math.pow((double) rows, 0.2)
          : Math.pow(node, 3.0 / d) * Math.pow((double) rows, 0.5 - 1.0 / d);
    }

    double epsilon(double[] w) {
      return Arrays.stream(matrix()).mapToDouble(row -> Math.abs(dot(row, w))).max().orElse(0);
    }

    /** How far this B and the solver's can differ in Bw, by rounding. */
    double rounding(double[] w) {
      return 1e-13
          * Arrays.stream(matrix())
              .mapToDouble(row -> Math.sqrt(dot(row, row) * dot(w, w)))
              .max()
              .orElse(0);
    }

    /** By weak duality, which holds whatever multipliers the entry brings. */
    boolean isOptimal(Entry entry) {
      double[] w = entry.weights();
      double[] y = entry.epsilon() > 0 ? entry.dual() : entry.normDual();
      double[] v = new double[size];
      double[][] matrix = matrix();
      Arrays.setAll(
          v, j -> IntStream.range(0, y.length).mapToDouble(i -> y[i] * matrix[i][j]).sum());
      if (entry.epsilon() == 0) {
        return dot(w, w) * Arrays.stream(v).map(x -> (1 + x) * (1 + x)).sum() < 1 + 1e-4;
      }
      double mean = Arrays.stream(v).sum() / size;
      double spread = Math.sqrt(Arrays.stream(v).map(x -> (x - mean) * (x - mean)).sum());
      double bound =
          (mean - Math.sqrt(Math.max(0, eta - 1.0 / size)) * spread)
              / Math.max(1, Arrays.stream(y).map(Math::abs).sum());
      return epsilon(w) <= bound * (1 + 1e-5) + rounding(w);
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Combinators.combine(
            Arbitraries.of("paper", "kernel", "knn", "knn-from-7", "knn-spaced", "shares", "own"),
            Arbitraries.integers().between(1, 40),
            Arbitraries.integers().between(1, 120),
            Arbitraries.integers().between(30, 220),
            Arbitraries.integers().between(1, 100))
        .as(
            (family, d, most, growth, level) -> {
              int size =
                  family.equals("knn-spaced") || family.equals("shares") ? 1 + most % 19 : most;
              return new Problem(
                  family, d, size, (long) Math.pow(1.1, growth), Math.pow(1.1, level) / size);
            });
  }

  @Property(tries = 200, seed = "1")
  void solvedWeightsMeetTheirStatedEpsilonAndAreOptimal(@ForAll("problems") Problem problem)
      throws IOException {
    Entry entry = problem.solve();
    double[] w = entry.weights();
    SolverTest.assertFeasibleAsStored(problem.key(), w);
    assertThat(problem.epsilon(w))
        .isLessThanOrEqualTo(
            (entry.epsilon() == 0 ? 1e-7 : entry.epsilon() * (1 + 1e-7)) + problem.rounding(w));
    assertThat(problem.isOptimal(entry)).isTrue();
  }

  /** Each is feasible, states its ε truly, and brings the optimum's multipliers or its own. */
  @Property(tries = 150, seed = "2")
  void everySolutionOnePercentOffIsRejected(@ForAll("problems") Problem problem)
      throws IOException {
    Entry best = problem.solve();
    Entry tighter =
        new Problem(
                problem.family,
                problem.d,
                problem.size,
                problem.rows,
                (problem.eta + 1.0 / problem.size) / 2)
            .solve();
    Random random = new Random(problem.rows);
    for (double[] towards :
        List.of(tighter.weights(), feasible(problem, random), feasible(problem, random))) {
      double[] w = justOff(problem, best, towards);
      if (isOff(problem, best, w)) {
        for (double[] dual : List.of(best.dual(), tighter.dual())) {
          Entry off =
              new Entry(problem.rows, problem.epsilon(w), dot(w, w), w, dual, best.normDual());
          assertThat(problem.isOptimal(off)).isFalse();
          assertThat(
                  Certificate.objection(problem.key(), problem.model().matrix(problem.rows), off))
              .isPresent();
        }
      }
    }
  }

  private static boolean isOff(Problem problem, Entry best, double[] w) {
    return problem.epsilon(w) > OFF * best.epsilon() + 1e-6 + 10 * problem.rounding(w);
  }

  /** The nearest weights on the way to others that are 1% off, if any are. */
  private static double[] justOff(Problem problem, Entry best, double[] towards) {
    double[] w = towards;
    for (double share = 0.5; share > 1e-12; share /= 2) {
      double step = share;
      double[] nearer =
          IntStream.range(0, w.length)
              .mapToDouble(j -> (1 - step) * best.weights()[j] + step * towards[j])
              .toArray();
      if (!isOff(problem, best, nearer)) {
        break;
      }
      w = nearer;
    }
    return w;
  }

  private static double[] feasible(Problem problem, Random random) {
    double[] w = random.doubles(problem.size).toArray();
    double mean = Arrays.stream(w).sum() / w.length;
    double squares = Arrays.stream(w).map(x -> (x - mean) * (x - mean)).sum();
    double scale = squares == 0 ? 0 : 0.9 * Math.sqrt((problem.eta - 1.0 / w.length) / squares);
    return Arrays.stream(w).map(x -> 1.0 / w.length + scale * (x - mean)).toArray();
  }

  @Test
  void weightsThatCancelEveryTermWithTooLargeANormAreRejected() throws IOException {
    Problem problem = new Problem("paper", 2, 50, 3000, 6);
    Entry best = problem.solve();
    // A move of three weights that changes neither their sum nor Bw.
    double[] b = problem.matrix()[0];
    double[] w = best.weights().clone();
    w[0] += 0.02 * (b[25] - b[49]);
    w[25] += 0.02 * (b[49] - b[0]);
    w[49] += 0.02 * (b[0] - b[25]);
    assertThat(dot(w, w)).isBetween(OFF * best.normSquared(), problem.eta);
    Entry off = new Entry(3000, 0, dot(w, w), w, best.dual(), best.normDual());
    assertThat(problem.isOptimal(off)).isFalse();
    assertThat(
            Certificate.objection(problem.key(), problem.model().matrix(3000), off).orElseThrow())
        .contains("times the least");
  }
}
