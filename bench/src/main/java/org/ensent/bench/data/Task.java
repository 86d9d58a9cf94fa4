package org.ensent.bench.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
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

  Task then(String prefix, BiConsumer<Draws, double[]> change) {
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

  /**
   * The benchmark of Gowri and others (2024). The first few columns are Gaussian pairs that share
   * this information. Half of the rest copy those, and half are noise.
   */
  public static Task latent(int m, int shared, double information) {
    return pairs(m, shared, Math.sqrt(-Math.expm1(-2 * information / shared)))
        .then(
            "copies of ",
            (draws, row) -> {
              for (int j = shared; j < (m + shared) / 2; j++) {
                row[j] = row[j % shared];
                row[m + j] = row[m + j % shared];
              }
            });
  }

  /** Gaussian columns that all have one correlation. */
  static Task dense(int x, int y, int z, double rho) {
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

  static Task additive(double e) {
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

  static Task student(int m, double freedom) {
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

  /** Each side is turned in one plane, by an angle that grows with its radius. */
  Task spiralled() {
    int m = xColumns;
    return then(
        "spiral of ",
        (draws, row) -> {
          Law.turn(row, 0, Arrays.stream(row, 0, m).map(v -> v * v).sum() / m);
          Law.turn(row, m + 1, Arrays.stream(row, m, 2 * m).map(v -> v * v).sum() / m);
        });
  }

  static Task swissRoll() {
    return new Task(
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
  }

  /** X and Y that depend on each other through Z, and beyond that with a correlation ρ. */
  public static List<Task> givenZ(double rho) {
    Task pair = pairs(1, 1, rho);
    BiFunction<String, Integer, Task> given =
        (name, z) -> new Task(name + ", rho = " + rho, 1, 1, z, pair.truth, pair.sampler);
    return List.of(
        given
            .apply("whole numbers", 1)
            .then(
                "",
                (draws, row) -> {
                  row[2] = draws.below(30);
                  row[0] += 3 * Math.sin(37 * row[2]);
                  row[1] += 3 * Math.sin(37 * row[2]);
                }),
        given
            .apply("non-linear", 2)
            .then(
                "",
                (draws, row) -> {
                  row[0] += 2 * Math.sin(2 * row[2]) + row[3] * row[3];
                  row[1] += row[2] * row[3] + 2 * Math.abs(row[3]);
                }),
        given
            .apply("tight", 1)
            .then(
                "",
                (draws, row) -> {
                  row[0] = Math.sin(2 * row[2]) + 0.02 * row[0];
                  row[1] = row[2] * row[2] + 0.02 * row[1];
                }),
        given
            .apply("five columns", 5)
            .then(
                "",
                (draws, row) -> {
                  double common = Arrays.stream(row, 2, row.length).sum() / 2;
                  row[0] += common;
                  row[1] += common + Math.tanh(2 * row[2]);
                }));
  }
}
