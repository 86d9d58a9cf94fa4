package org.ensent.internal.math;

import java.util.Arrays;

/**
 * The eigenvalues of a small symmetric matrix, by Jacobi's rotations.
 *
 * @param values falling
 * @param vectors of unit length, one for each value
 */
public record Eigen(double[] values, double[][] vectors) {
  /** Each sweep doubles the digits, once there are any. */
  private static final int SWEEPS = 10;

  private static final double NEGLIGIBLE = 1e-12;

  public static Eigen of(double[][] symmetric) {
    double[][] matrix = Vectors.copy(symmetric);
    double[][] vectors = new double[matrix.length][matrix.length];
    for (int j = 0; j < vectors.length; j++) {
      vectors[j][j] = 1;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int a = 0; a < matrix.length; a++) {
        for (int b = 0; b < a; b++) {
          if (Math.abs(matrix[a][b]) > NEGLIGIBLE * Math.abs(matrix[a][a] + matrix[b][b])) {
            clear(matrix, vectors, a, b);
          }
        }
      }
    }
    double[] negated = new double[matrix.length];
    Arrays.setAll(negated, j -> -matrix[j][j]);
    int[] falling = Sorting.order(negated);
    return new Eigen(
        Arrays.stream(falling).mapToDouble(j -> matrix[j][j]).toArray(),
        Arrays.stream(falling).mapToObj(j -> vectors[j]).toArray(double[][]::new));
  }

  private static void clear(double[][] matrix, double[][] vectors, int a, int b) {
    double angle = Math.atan(2 * matrix[a][b] / (matrix[a][a] - matrix[b][b])) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    turn(matrix[a], matrix[b], cos, sin);
    turn(vectors[a], vectors[b], cos, sin);
    for (double[] row : matrix) {
      double first = row[a];
      row[a] = cos * first + sin * row[b];
      row[b] = cos * row[b] - sin * first;
    }
  }

  public static void turn(double[] a, double[] b, double cos, double sin) {
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      a[i] = cos * first + sin * b[i];
      b[i] = cos * b[i] - sin * first;
    }
  }
}
