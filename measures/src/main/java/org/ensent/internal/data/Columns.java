package org.ensent.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Workers;

/** A caller's sample, as {@code values[column][row]}. Nothing changes the arrays. */
public record Columns(List<String> names, double[][] values) {
  public int rows() {
    return values[0].length;
  }

  public int dimension() {
    return values.length;
  }

  public List<RankedColumn> ranked(Workers workers) {
    return workers.quiet().map(dimension(), j -> RankedColumn.of(values[j]));
  }

  /** These rows, and then another sample's. */
  public Columns above(Columns other) {
    return new Columns(
        names,
        IntStream.range(0, values.length)
            .mapToObj(
                j ->
                    DoubleStream.concat(Arrays.stream(values[j]), Arrays.stream(other.values[j]))
                        .toArray())
            .toArray(double[][]::new));
  }

  public void requireSameRows(Columns other) {
    if (other.rows() != rows()) {
      throw new Refusal(
          "column '"
              + other.names.get(0)
              + "' has "
              + other.rows()
              + " rows and '"
              + names.get(0)
              + "' has "
              + rows());
    }
  }

  /** These columns, and then others of the same rows. */
  public Columns beside(Columns other) {
    requireSameRows(other);
    return new Columns(
        Stream.concat(names.stream(), other.names.stream()).toList(),
        Features.join(values, other.values));
  }

  /**
   * With each gap as a value just beyond those that these and some like columns have. It stands out
   * there as a point mass.
   */
  public Columns withGapsAsValues(Columns like) {
    double[][] filled = new double[values.length][];
    for (int j = 0; j < values.length; j++) {
      RankedColumn known =
          RankedColumn.of(
              DoubleStream.concat(Arrays.stream(values[j]), Arrays.stream(like.values[j]))
                  .filter(value -> !Double.isNaN(value))
                  .toArray());
      int last = known.distinct() - 1;
      double step = last < 1 ? 1 : (known.values()[last] - known.values()[0]) / last;
      double code =
          last < 0
              ? 0
              : known.counts()[0] < known.counts()[last]
                  ? known.values()[0] - step
                  : known.values()[last] + step;
      filled[j] =
          Arrays.stream(values[j]).map(value -> Double.isNaN(value) ? code : value).toArray();
    }
    return new Columns(names, filled);
  }

  /** With its columns in the order of another sample's names. */
  public Columns inOrderOf(Columns other) {
    if (names.equals(other.names)) {
      return this;
    } else if (names.size() != other.names.size()
        || !names.containsAll(other.names)
        || !other.names.containsAll(names)) {
      throw new Refusal(
          "the samples must have the same columns, not " + other.names + " and " + names);
    }
    return only(other.names.stream().map(names::indexOf).toList());
  }

  public Columns withoutConstants() {
    List<Integer> varying =
        IntStream.range(0, values.length)
            .filter(j -> Arrays.stream(values[j]).anyMatch(value -> value != values[j][0]))
            .boxed()
            .toList();
    return varying.isEmpty() ? this : only(varying);
  }

  public Columns only(List<Integer> kept) {
    return new Columns(
        kept.stream().map(names::get).toList(),
        kept.stream().map(j -> values[j]).toArray(double[][]::new));
  }

  /** Some of the rows, in the given order. */
  public Columns select(int[] rows) {
    return new Columns(names, Vectors.select(values, rows));
  }
}
