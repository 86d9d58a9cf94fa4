package org.ensent.spark.whole;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.work.Workers;

/**
 * The coordinates that neighbours are sought in. Rows of different classes are never neighbours.
 */
record Space(List<Axis> continuous, List<Axis> discrete) implements Serializable {
  static final Space EMPTY = new Space(List.of(), List.of());

  /** Some rows in these coordinates, as [axis][row]. */
  record Placed(double[][] continuous, double[][] discrete, int rows) implements Serializable {
    Subspace subspace() {
      return new Subspace(continuous, discrete, rows, Workers.of(1));
    }

    Subspace.Probe probe(Placed others) {
      return others.subspace().probe(continuous, discrete);
    }
  }

  Space and(Space other) {
    return new Space(
        Stream.concat(continuous.stream(), other.continuous.stream()).toList(),
        Stream.concat(discrete.stream(), other.discrete.stream()).toList());
  }

  Placed place(Block block) {
    return new Placed(
        continuous.stream().map(axis -> axis.of(block)).toArray(double[][]::new),
        discrete.stream().map(axis -> axis.of(block)).toArray(double[][]::new),
        block.rows());
  }
}
