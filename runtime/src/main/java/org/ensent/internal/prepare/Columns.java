package org.ensent.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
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
