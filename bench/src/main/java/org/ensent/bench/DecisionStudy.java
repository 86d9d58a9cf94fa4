package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Divergence;
import org.ensent.Estimate;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.Warning;
import org.ensent.bench.data.Draws;
import org.ensent.bench.planted.MixedTable;
import org.ensent.bench.planted.Planted;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import picocli.CommandLine.Command;

@Command(
    name = "decisions",
    description = "Power and level of the tests, beside the largest rank correlation.")
final class DecisionStudy extends Study {
  private static final double LEVEL = 0.05;
  private static final int SHUFFLES = 199;
  private static final int ROWS = 400;

  /** How X, Y and Z of one row are drawn. The last value is Y, and the first few are Z. */
  private record Kind(String name, int conditions, Function<Draws, double[]> row) {}

  private static final List<Kind> KINDS =
      List.of(
          ofOne(
              "a rare class, shifted",
              (x, d) -> d.uniform() < 0.03 * Math.exp(0.9 * x - 0.4) ? 1 : 0),
          ofOne("a line under Cauchy noise", (x, d) -> 0.35 * x + Math.tan(Math.PI * d.uniform())),
          ofOne("a narrow bump", (x, d) -> (Math.abs(x - 0.3) < 0.08 ? 1.3 : 0) + d.gaussian()),
          ofOne("a U in counts", (x, d) -> Math.floor(Math.exp(0.13 * x * x) * d.gamma(2))),
          new Kind(
              "a product of two of four columns",
              0,
              d -> withLast(normals(4, d), x -> 0.25 * x[0] * x[1] + d.gaussian())),
          new Kind(
              "a sign that follows the condition",
              2,
              d -> withLast(normals(3, d), x -> 0.25 * x[0] * x[2] + x[1] + d.gaussian())),
          new Kind(
              "a spread, given three columns",
              3,
              d -> withLast(normals(4, d), x -> x[0] + Math.exp(0.18 * x[3]) * d.gaussian())),
          ofOne("null: a rare class", (x, d) -> d.uniform() < 0.02 ? 1 : 0),
          confounded("null: a shared spread", z -> 0, z -> Math.exp(0.5 * z[0])),
          confounded("null: a shared product", z -> z[0] * z[1], z -> 0.5),
          confounded("null: a shared step", z -> Math.signum(z[0]) + Math.abs(z[1]), z -> 0.7));

  private static Kind ofOne(String name, ToDoubleBiFunction<Double, Draws> y) {
    return new Kind(name, 0, d -> withLast(normals(1, d), x -> y.applyAsDouble(x[0], d)));
  }

  private static Kind confounded(
      String name, ToDoubleFunction<double[]> mean, ToDoubleFunction<double[]> scale) {
    return new Kind(
        name,
        3,
        d -> {
          ToDoubleFunction<double[]> side =
              z -> mean.applyAsDouble(z) + scale.applyAsDouble(z) * d.gaussian();
          return withLast(withLast(normals(3, d), side), side);
        });
  }

  private static double[] normals(int count, Draws draws) {
    return DoubleStream.generate(draws::gaussian).limit(count).toArray();
  }

  private static double[] withLast(double[] row, ToDoubleFunction<double[]> last) {
    return DoubleStream.concat(Arrays.stream(row), DoubleStream.of(last.applyAsDouble(row)))
        .toArray();
  }

  @Override
  public void run() {
    Table table =
        new Table("%.2f", "kind", "rejected", "with no warning", "by the largest correlation");
    for (Kind kind : small ? KINDS.subList(0, 2) : KINDS) {
      table.add(
          kind.name,
          Arrays.stream(repeat(seeds + kind.name, trials(200), draws -> trial(kind, draws)))
              .mapToDouble(hits -> Moments.of(hits).mean())
              .toArray());
    }
    report("decisions", table);
    if (!small) {
      reportAgreement();
    }
  }

  private static double[] trial(Kind kind, Draws draws) {
    Sample all =
        Sample.ofRows(
            Stream.generate(() -> kind.row.apply(draws)).limit(ROWS).toArray(double[][]::new));
    int last = all.names().size() - 1;
    Sample x = all.columnRange(kind.conditions, last);
    Sample y = all.columnRange(last, last + 1);
    // The quick method stands in, so the learners' held-out score adds nothing here.
    MutualInformation test =
        lean(MutualInformation.shannon())
            .withMethod(Method.KNN)
            .withMaxEvaluations(100)
            .withPermutations(SHUFFLES);
    Estimate found =
        kind.conditions == 0
            ? test.estimate(x, y)
            : test.estimate(x, y, all.columnRange(0, kind.conditions));
    boolean rejects = found.pValue().orElse(1) <= LEVEL;
    boolean warns =
        found.warnings().stream()
            .anyMatch(warning -> warning.kind() == Warning.Kind.UNRELIABLE_TEST);
    return new double[] {
      rejects ? 1 : 0, rejects && !warns ? 1 : 0, correlates(all, kind.conditions) ? 1 : 0
    };
  }

  /** Spearman's partial correlation of Y with each column of X, at Bonferroni's level. */
  private static boolean correlates(Sample all, int conditions) {
    double[][] ranks =
        IntStream.range(0, all.names().size())
            .mapToObj(j -> RankedColumn.of(all.values(j)))
            .map(
                column ->
                    Vectors.standardised(Vectors.select(column.middleShares(), column.ranks())))
            .toArray(double[][]::new);
    double[][] rest =
        Arrays.stream(ranks, conditions, ranks.length)
            .map(
                column ->
                    conditions == 0
                        ? column
                        : Vectors.standardised(
                            Matrices.residual(column, Arrays.copyOf(ranks, conditions))))
            .toArray(double[][]::new);
    int last = rest.length - 1;
    return Arrays.stream(Vectors.dots(rest[last], rest, last))
        .anyMatch(sum -> 2 * last * Normal.cdf(-Math.abs(sum) / Math.sqrt(ROWS)) <= LEVEL);
  }

  /** The interval is that of an estimate with no test, which a test would otherwise widen to 0. */
  private void reportAgreement() {
    Table table = new Table("%.0f", "table", "intervals above 0", "of which the test rejects");
    for (String name :
        List.of(
            "tables/bike",
            "tables/phoneme",
            "tables/sachs",
            "tables/sonar",
            "power-plant",
            "winequality-white")) {
      MixedTable real = MixedTable.read(data.resolve(name + ".csv"));
      double[][] found =
          repeat(
              seeds + " agreement " + name,
              trials(12),
              draws -> {
                boolean isDrift = draws.below(2) == 0;
                Planted planted =
                    isDrift
                        ? Planted.drift(real, draws.between(0, 1.5), draws)
                        : Planted.classes(real, draws);
                IntFunction<Estimate> estimate =
                    shuffles ->
                        isDrift
                            ? lean(Divergence.kullbackLeibler())
                                .withPermutations(shuffles)
                                .estimate(planted.first(), planted.second())
                            : lean(MutualInformation.shannon())
                                .withPermutations(shuffles)
                                .estimate(planted.first(), planted.second());
                boolean excludes = estimate.apply(0).interval().lower() > 0;
                return new double[] {
                  excludes ? 1 : 0,
                  excludes && estimate.apply(SHUFFLES).pValue().orElse(1) <= LEVEL ? 1 : 0
                };
              });
      table.add(name, Arrays.stream(found).mapToDouble(Vectors::sum).toArray());
    }
    report("decisions-agreement", table);
  }
}
