package org.ensent.internal.search;

/** Points in one flat array, row after row. */
public record Points(double[] values, int dimension) {
  /** The first rows of some columns. */
  public static Points of(double[][] columns, int rows) {
    Points points = new Points(new double[rows * columns.length], columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows; i++) {
        points.values[i * columns.length + j] = columns[j][i];
      }
    }
    return points;
  }

  public int size() {
    return values.length / dimension;
  }

  public double get(int index, int axis) {
    return values[index * dimension + axis];
  }

  public void copy(int index, double[] target) {
    System.arraycopy(values, index * dimension, target, 0, dimension);
  }

  void swap(int a, int b) {
    for (int j = 0; j < dimension; j++) {
      double value = values[a * dimension + j];
      values[a * dimension + j] = values[b * dimension + j];
      values[b * dimension + j] = value;
    }
  }

  /**
   * Writes the distances from a query to the listed points. Each pass takes some axes of all the
   * points, which keeps the loops long and free of branches; repeating the last axis does no harm.
   */
  void distances(double[] query, int[] indexes, int count, double[] distances) {
    int second = Math.min(1, dimension - 1);
    double q0 = query[0];
    double q1 = query[second];
    for (int i = 0; i < count; i++) {
      int start = indexes[i] * dimension;
      distances[i] = Math.max(Math.abs(values[start] - q0), Math.abs(values[start + second] - q1));
    }
    for (int a = 2; a < dimension; a += 2) {
      int b = Math.min(a + 1, dimension - 1);
      double qa = query[a];
      double qb = query[b];
      for (int i = 0; i < count; i++) {
        int start = indexes[i] * dimension;
        distances[i] =
            Math.max(
                distances[i],
                Math.max(Math.abs(values[start + a] - qa), Math.abs(values[start + b] - qb)));
      }
    }
  }
}
