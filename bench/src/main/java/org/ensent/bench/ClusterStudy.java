package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Divergence;
import org.ensent.Entropy;
import org.ensent.Interval;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.bench.data.Draws;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;

@Command(
    name = "clusters",
    description = "Intervals and tests on rows that come several to a subject.")
final class ClusterStudy extends Study {
  /** Clusters, their mean size, and the correlation within them. */
  private static final double[][] DESIGNS = {
    {20, 2, 0.5},
    {20, 10, 0.95},
    {20, 50, 0.95},
    {20, 50, 0.2},
    {60, 8, 0.7},
    {200, 2, 0.95},
    {200, 10, 0.5}
  };

  private static final double RHO = 0.6;
  private static final int SHUFFLES = 39;

  /** Three standard Gaussian columns, and the labels. Sizes vary by half. */
  private static double[][] draw(double[] design, Draws draws) {
    List<double[]> rows = new ArrayList<>();
    for (int cluster = 0; cluster < design[0]; cluster++) {
      double[] level = {draws.gaussian(), draws.gaussian(), draws.gaussian()};
      for (long i = Math.round(design[1] * draws.between(0.5, 1.5)); i > 0; i--) {
        DoubleStream own =
            Arrays.stream(level)
                .map(
                    shared ->
                        Math.sqrt(design[2]) * shared
                            + Math.sqrt(1 - design[2]) * draws.gaussian());
        rows.add(DoubleStream.concat(own, DoubleStream.of(cluster)).toArray());
      }
    }
    return Matrices.transposed(rows.toArray(double[][]::new));
  }

  private static Sample of(double[][] table, double[]... columns) {
    return Sample.ofRows(Matrices.transposed(columns)).withClusters(table[3]);
  }

  private static Sample firstRows(double[][] table, double[] column) {
    return Sample.ofColumns(
        List.of("1"),
        Vectors.select(
            column,
            IntStream.range(0, column.length)
                .filter(row -> row == 0 || table[3][row] != table[3][row - 1])
                .toArray()));
  }

  private static double[] correlated(double[][] table, double rho) {
    return Vectors.combine(
        new double[][] {table[0], table[1]}, new double[] {rho, Math.sqrt(1 - rho * rho)});
  }

  private static double[] shifted(double[] column, double shift) {
    return Arrays.stream(column).map(value -> value + shift).toArray();
  }

  @Override
  public void run() {
    Table coverage =
        new Table(
            "%.2f",
            "clusters",
            "rows",
            "correlation",
            "entropy covered",
            "its half-width",
            "information covered",
            "its half-width",
            "divergence covered",
            "its half-width");
    Table tests =
        new Table(
            "%.3f",
            "clusters",
            "rows",
            "correlation",
            "mi level",
            "conditional level",
            "two-sample level",
            "mi power",
            "one row each",
            "two-sample power",
            "one row each");
    for (double[] design : small ? new double[][] {DESIGNS[0]} : DESIGNS) {
      List<Object> name = List.of((int) design[0], (int) design[1], design[2]);
      coverage.add(
          name,
          means(
              repeat(
                  "clusters coverage " + name,
                  trials(30),
                  draws -> intervals(draw(design, draws), draw(design, draws)))));
      tests.add(
          name,
          means(
              repeat(
                  "clusters tests " + name,
                  5 * trials(30),
                  draws -> tests(draw(design, draws), draw(design, draws), design[0]))));
    }
    report("clusters-coverage", coverage);
    report("clusters-tests", tests);
  }

  private static double[] means(double[][] figures) {
    return Arrays.stream(figures).mapToDouble(each -> Moments.of(each).mean()).toArray();
  }

  private static double[] intervals(double[][] p, double[][] q) {
    double information = -Math.log1p(-RHO * RHO) / 2;
    double[] y = correlated(p, RHO);
    Interval[] found = {
      lean(Entropy.shannon()).estimate(of(p, p[0], y)).interval(),
      lean(MutualInformation.shannon()).estimate(of(p, p[0]), of(p, y)).interval(),
      lean(Divergence.kullbackLeibler())
          .estimate(of(p, p[0], p[1]), of(q, shifted(q[0], 1), q[1]))
          .interval()
    };
    double[] truths = {2 * Normal.surprisal(1) - information, information, 0.5};
    return IntStream.range(0, 3)
        .boxed()
        .flatMapToDouble(
            i ->
                DoubleStream.of(
                    found[i].contains(truths[i]) ? 1 : 0,
                    (found[i].upper() - found[i].lower()) / 2))
        .toArray();
  }

  /**
   * The tests do not depend on the method, so the quick one stands in. Effects shrink as clusters
   * grow in number.
   */
  private static double[] tests(double[][] p, double[][] q, double clusters) {
    MutualInformation information =
        lean(MutualInformation.shannon())
            .withMethod(Method.KNN)
            .withMaxEvaluations(100)
            .withPermutations(SHUFFLES);
    Divergence divergence =
        lean(Divergence.jensenShannon())
            .withMethod(Method.KNN)
            .withMaxEvaluations(100)
            .withPermutations(SHUFFLES);
    double[] y = correlated(p, 2.2 / Math.sqrt(clusters));
    double[] moved = shifted(q[0], 3.5 / Math.sqrt(clusters));
    return Stream.of(
            information.estimate(of(p, p[0]), of(p, p[1])),
            information.estimate(
                of(p, correlated(p, RHO)),
                of(p, Vectors.combine(new double[][] {p[0], p[2]}, new double[] {1, 1})),
                of(p, p[0])),
            divergence.estimate(of(p, p[0]), of(q, q[0])),
            information.estimate(of(p, p[0]), of(p, y)),
            information.estimate(firstRows(p, p[0]), firstRows(p, y)),
            divergence.estimate(of(p, p[0]), of(q, moved)),
            divergence.estimate(firstRows(p, p[0]), firstRows(q, moved)))
        .mapToDouble(estimate -> estimate.pValue().orElse(1) <= 0.05 ? 1 : 0)
        .toArray();
  }
}
