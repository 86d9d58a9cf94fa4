package org.ensent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;

/** Named columns of finite numbers. Immutable. It takes less memory than an array of rows. */
public final class Sample {
  private final List<String> names;
  private final double[][] columns;

  private Sample(List<String> names, double[][] columns) {
    this.names = names;
    this.columns = columns;
  }

  /**
   * Copies {@code rows[row][column]}, and names the columns "1", "2" and so on.
   *
   * @throws InvalidSampleException if it is empty or ragged, or a value is not finite
   */
  public static Sample ofRows(double[][] rows) {
    return ofRows(rows, "");
  }

  static Sample ofRows(double[][] rows, String namePrefix) {
    if (rows.length == 0) {
      throw new InvalidSampleException("the sample has no rows");
    }
    double[][] columns = new double[rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns.length) {
        throw new InvalidSampleException(
            "row "
                + (i + 1)
                + " has "
                + rows[i].length
                + " values and row 1 has "
                + columns.length
                + "; give every row the same columns");
      }
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return checked(
        IntStream.rangeClosed(1, columns.length).mapToObj(j -> namePrefix + j).toList(), columns);
  }

  /**
   * Copies {@code columns[column][row]}. Warnings and errors use the names.
   *
   * @throws InvalidSampleException if it is empty or ragged, or a value is not finite
   */
  public static Sample ofColumns(List<String> names, double[]... columns) {
    if (names.size() != columns.length) {
      throw new InvalidSampleException(
          "give one name for each column, not " + names.size() + " for " + columns.length);
    }
    return checked(
        List.copyOf(names), Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new));
  }

  private static Sample checked(List<String> names, double[][] columns) {
    if (columns.length == 0 || columns[0].length == 0) {
      throw new InvalidSampleException(
          "the sample has no " + (columns.length == 0 ? "columns" : "rows"));
    }
    if ((long) columns.length * columns[0].length > Integer.MAX_VALUE - 8) {
      throw new InvalidSampleException(
          "the sample passes the limit of 2^31 values; use fewer rows");
    }
    for (int j = 0; j < columns.length; j++) {
      if (columns[j].length != columns[0].length) {
        throw new InvalidSampleException(
            "column '"
                + names.get(j)
                + "' has "
                + columns[j].length
                + " rows and the first has "
                + columns[0].length);
      }
      for (int i = 0; i < columns[j].length; i++) {
        // Beyond this, the difference of two values could overflow.
        if (!(Math.abs(columns[j][i]) <= 1e300)) {
          throw new InvalidSampleException(
              "column '"
                  + names.get(j)
                  + "' holds "
                  + columns[j][i]
                  + " in row "
                  + (i + 1)
                  + "; values must be finite and at most 1e300 in size, so correct or remove that"
                  + " row",
              i);
        }
      }
    }
    return new Sample(names, columns);
  }

  /** Returns the number of rows, T. */
  public int rows() {
    return columns[0].length;
  }

  /** Returns the names of the columns. */
  public List<String> names() {
    return names;
  }

  /** Returns a copy of one column, counted from 0. */
  public double[] values(int column) {
    return columns[column].clone();
  }

  int dimension() {
    return columns.length;
  }

  double[] column(int index) {
    return columns[index];
  }

  /** The columns of several samples, whose rows correspond. */
  static Sample beside(List<Sample> samples) {
    return checked(
        samples.stream().flatMap(sample -> sample.names.stream()).toList(),
        samples.stream().flatMap(sample -> Arrays.stream(sample.columns)).toArray(double[][]::new));
  }

  /** These rows, and then another sample's. */
  Sample above(Sample other) {
    return new Sample(
        names,
        IntStream.range(0, columns.length)
            .mapToObj(
                j ->
                    DoubleStream.concat(Arrays.stream(columns[j]), Arrays.stream(other.columns[j]))
                        .toArray())
            .toArray(double[][]::new));
  }

  /** With its columns in the order of another sample's names. */
  Sample inOrderOf(Sample other) {
    if (names.equals(other.names)) {
      return this;
    } else if (names.size() != other.names.size()
        || !names.containsAll(other.names)
        || !other.names.containsAll(names)) {
      throw new InvalidSampleException(
          "the samples must have the same columns, not " + other.names + " and " + names);
    }
    return withColumns(other.names.stream().map(names::indexOf).toList());
  }

  Sample withoutConstants() {
    List<Integer> varying =
        IntStream.range(0, columns.length)
            .filter(j -> Arrays.stream(columns[j]).anyMatch(value -> value != columns[j][0]))
            .boxed()
            .toList();
    return varying.isEmpty() ? this : withColumns(varying);
  }

  private Sample withColumns(List<Integer> kept) {
    return new Sample(
        kept.stream().map(names::get).toList(),
        kept.stream().map(j -> columns[j]).toArray(double[][]::new));
  }

  Sample select(int[] rows) {
    return new Sample(names, Vectors.select(columns, rows));
  }
}
