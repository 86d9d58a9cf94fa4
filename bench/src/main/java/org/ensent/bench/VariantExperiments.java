package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Functional;
import org.ensent.Support;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.data.Line;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Volume;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The ensemble with the settings of a program that may be the authors' own: ∫f^½ of a gentler
 * density, L = 20, a bound on each weight, the terms 2 to d + 1, and g = 0 in an empty cell.
 */
record VariantExperiments(Study study) {
  private static final int SIZE = 20;
  private static final int COLUMNS = 6;

  /** The nodes of the paper's formula. */
  private static final double[] NODES =
      IntStream.range(0, SIZE).mapToDouble(j -> 0.3 + 2.7 * (j + 1) / SIZE).toArray();

  private static final Law DENSITY =
      Law.independent(Line.beta(2.25, 2.15)).mixed(0.65, Law.independent(Line.UNIFORM));

  void againstRows(int[] sizes, int trials) {
    double truth =
        Arrays.stream(DENSITY.sample(1_000_000, COLUMNS, new Draws("truth", 0)))
            .mapToDouble(row -> Math.exp(DENSITY.at(row) / 2))
            .average()
            .orElseThrow();
    Table table = new Table("%.4f", "T", "ensemble", "equal weights", "k-NN, k = 2", "auto");
    for (int rows : sizes) {
      double[] weights = weights(rows);
      table.add(
          rows,
          Study.rmse(
              study.repeat(
                  "variant T=" + rows,
                  trials,
                  draws -> estimates(DENSITY.sample(rows, COLUMNS, draws), weights)),
              truth));
    }
    study.report("paper-variant", table);
  }

  /** The least ε that bounds every bias term. */
  private static double[] weights(int rows) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    double bound = 1 / ((Math.pow(1.5, 1.0 / COLUMNS) - 1) * SIZE);
    List<Variable> weights =
        Stream.generate(() -> model.addVariable().lower(-bound).upper(bound)).limit(SIZE).toList();
    Variable epsilon = model.addVariable().lower(0).weight(1);
    Expression sum = model.addExpression().level(1);
    weights.forEach(weight -> sum.set(weight, 1));
    for (int i = 2; i <= COLUMNS + 1; i++) {
      for (int sign : new int[] {-1, 1}) {
        Expression term = model.addExpression().upper(0).set(epsilon, -1);
        for (int j = 0; j < SIZE; j++) {
          term.set(
              weights.get(j),
              sign * Math.sqrt(rows) * Math.pow(NODES[j] / Math.sqrt(rows), (double) i / COLUMNS));
        }
      }
    }
    Optimisation.Result solution = model.minimise();
    return IntStream.range(0, SIZE).mapToDouble(solution::doubleValue).toArray();
  }

  /** The first half of the rows evaluates the second. */
  private static double[] estimates(double[][] sample, double[] weights) {
    int half = sample.length / 2;
    Volume cube = Volume.between(0, 1, COLUMNS);
    double[] radii =
        Arrays.stream(NODES).map(l -> Math.pow(l / Math.sqrt(half), 1.0 / COLUMNS) / 2).toArray();
    double[] plugins = new double[SIZE];
    double neighbours = 0;
    for (double[] point : Arrays.copyOf(sample, half)) {
      double[] distances =
          Arrays.stream(sample, half, 2 * half)
              .mapToDouble(other -> distance(point, other))
              .sorted()
              .toArray();
      for (int j = 0; j < SIZE; j++) {
        int count = -1 - Arrays.binarySearch(distances, radii[j]);
        plugins[j] +=
            count == 0 ? 0 : Math.sqrt(Math.exp(cube.logVolume(point, radii[j])) / count / half);
      }
      neighbours +=
          Math.sqrt(Math.pow(2 * distances[1], COLUMNS) / half)
              / Math.exp(Counts.logRising(2, 0.5));
    }
    return new double[] {
      Vectors.dot(weights, plugins),
      Vectors.sum(plugins) / SIZE,
      neighbours,
      Study.lean(Functional.power(0.5)).withSupport(Support.cube(0, 1)).estimate(sample).value()
    };
  }

  private static double distance(double[] a, double[] b) {
    double most = 0;
    for (int j = 0; j < a.length; j++) {
      most = Math.max(most, Math.abs(a[j] - b[j]));
    }
    return most;
  }
}
