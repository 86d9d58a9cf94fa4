package org.ensent.bench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ensent.internal.math.Normal;

/**
 * A pair of variables with a known mutual information, perhaps given a third.
 *
 * @param sampler fills one row: X, then Y, then Z
 */
public record Task(
    String name,
    int xColumns,
    int yColumns,
    int zColumns,
    double truth,
    BiConsumer<Draws, double[]> sampler) {
  /** As [side][row][column]. */
  public double[][][] sample(int rows, Draws draws) {
    double[][] all =
        new Law(sampler, row -> Double.NaN).sample(rows, xColumns + yColumns + zColumns, draws);
    int[] ends = {0, xColumns, xColumns + yColumns, all[0].length};
    return IntStream.range(0, 3)
        .mapToObj(
            side ->
                Arrays.stream(all)
                    .map(row -> Arrays.copyOfRange(row, ends[side], ends[side + 1]))
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private Task then(String prefix, BiConsumer<Draws, double[]> change) {
    return new Task(prefix + name, xColumns, yColumns, zColumns, truth, sampler.andThen(change));
  }

  private static double gaussianInformation(double rho) {
    return -Math.log1p(-rho * rho) / 2;
  }

  /** The first few columns of X and Y are pairs of correlation ρ, and the rest independent. */
  public static Task pairs(int m, int pairs, double rho) {
    return new Task(
        pairs + " Gaussian pair(s) at " + rho + ", m = " + m,
        m,
        m,
        0,
        pairs * gaussianInformation(rho),
        (draws, row) -> {
          Arrays.setAll(
              row,
              j ->
                  j >= m && j < m + pairs
                      ? rho * row[j - m] + Math.sqrt(1 - rho * rho) * draws.gaussian()
                      : draws.gaussian());
        });
  }

  /** Gaussian columns that all have one correlation. */
  private static Task dense(int x, int y, int z, double rho) {
    IntToDoubleFunction logDeterminant =
        n -> n == 0 ? 0 : (n - 1) * Math.log(1 - rho) + Math.log1p((n - 1) * rho);
    double truth =
        (logDeterminant.applyAsDouble(x + z)
                + logDeterminant.applyAsDouble(y + z)
                - logDeterminant.applyAsDouble(x + y + z)
                - logDeterminant.applyAsDouble(z))
            / 2;
    return new Task(
        "all correlations " + rho + ", " + x + " + " + y + (z > 0 ? " given " + z : ""),
        x,
        y,
        z,
        truth,
        (draws, row) -> {
          double common = Math.sqrt(rho) * draws.gaussian();
          Arrays.setAll(row, j -> common + Math.sqrt(1 - rho) * draws.gaussian());
        });
  }

  private static Task additive(double e) {
    return new Task(
        "uniform plus noise " + e,
        1,
        1,
        0,
        e <= 0.5 ? e - Math.log(2 * e) : 1 / (4 * e),
        (draws, row) -> {
          row[0] = draws.uniform();
          row[1] = row[0] + e * (2 * draws.uniform() - 1);
        });
  }

  private static Task student(int m, double freedom) {
    DoubleUnaryOperator part = n -> LogGamma.value(n / 2) - n / 2 * Digamma.value(n / 2);
    return new Task(
        "Student t(" + (int) freedom + "), m = " + m,
        m,
        m,
        0,
        part.applyAsDouble(freedom)
            + part.applyAsDouble(freedom + 2 * m)
            - 2 * part.applyAsDouble(freedom + m),
        Law.student(freedom).sampler());
  }

  private static Task spiral(int m) {
    return pairs(m, 2, 0.8)
        .then(
            "spiral of ",
            (draws, row) -> {
              Law.turn(row, 0, Arrays.stream(row, 0, m).map(v -> v * v).sum() / m);
              Law.turn(row, m + 1, Arrays.stream(row, m, 2 * m).map(v -> v * v).sum() / m);
            });
  }

  /** From Czyż et al., Beyond Normal (2023). */
  public static List<Task> fourteen() {
    Task roll =
        new Task(
            "Swiss roll",
            2,
            1,
            0,
            gaussianInformation(0.75),
            (draws, row) -> {
              double x = draws.gaussian();
              double t = 1.5 * Math.PI * (1 + 2 * Normal.cdf(x));
              row[0] = t * Math.cos(t) / 21;
              row[1] = t * Math.sin(t) / 21;
              row[2] = Normal.cdf(0.75 * x + Math.sqrt(1 - 0.75 * 0.75) * draws.gaussian());
            });
    return List.of(
        pairs(1, 1, 0.75),
        additive(0.1),
        additive(0.75),
        roll,
        dense(3, 3, 0, 0.5),
        dense(5, 5, 0, 0.5),
        pairs(3, 2, 0.8),
        pairs(5, 2, 0.8),
        spiral(3),
        spiral(5),
        student(1, 1),
        student(2, 2),
        student(3, 2),
        student(5, 3));
  }

  /** Tasks that the estimator was not developed on. Keep it so. */
  public static List<Task> heldOut() {
    return List.of(
        pairs(2, 0, 0),
        pairs(1, 1, 0.98),
        dense(4, 1, 0, 0.7),
        student(2, 5),
        student(4, 8),
        pairs(2, 2, 0.7)
            .then(
                "bent ",
                (draws, row) -> {
                  row[1] += row[0] * row[0];
                  row[2] += Math.sin(2 * row[3]);
                }),
        pairs(4, 3, 0.6)
            .then(
                "cubed and turned ",
                (draws, row) -> {
                  Arrays.setAll(row, j -> row[j] + Math.pow(row[j], 3) / 3);
                  IntStream.of(0, 1, 2, 4, 5, 6).forEach(axis -> Law.turn(row, axis, 0.7));
                }),
        pairs(3, 1, 0.9).then("random signs on ", (draws, row) -> row[1] *= Math.signum(row[2])),
        new Task(
            "sum modulo 1",
            2,
            1,
            0,
            Math.log(2),
            (draws, row) ->
                Arrays.setAll(
                    row,
                    j -> j < 2 ? draws.uniform() : (row[0] + row[1] + draws.uniform() / 2) % 1)),
        new Task(
            "exponential scale",
            1,
            1,
            0,
            Digamma.value(3) - Math.log(3) + 1.0 / 3,
            (draws, row) -> {
              row[0] = draws.gamma(3);
              row[1] = draws.gamma(1) / row[0];
            }));
  }

  /** Gaussian tasks with up to five conditioning columns. */
  public static List<Task> conditional() {
    List<Task> tasks = new ArrayList<>();
    for (int z : new int[] {1, 2, 3, 5}) {
      tasks.add(dense(1, 1, z, 0.6));
      for (double rho : new double[] {0, 0.6}) {
        Task pair = pairs(1, 1, rho);
        tasks.add(
            new Task(
                "partial correlation " + rho + " given " + z,
                1,
                1,
                z,
                pair.truth,
                pair.sampler.andThen(
                    (draws, row) -> {
                      double common = Arrays.stream(row, 2, row.length).sum() / Math.sqrt(z);
                      row[0] += common;
                      row[1] += common;
                    })));
      }
    }
    return tasks;
  }
}
