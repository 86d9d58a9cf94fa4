package org.ensent.spark.whole;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What reading some rows has found.
 *
 * @param repeats rows that equal another; 0 unless equal rows were brought together
 * @param fault about a cell that could not be read; empty if there is none
 */
record Census(long rows, long gaps, long repeats, double[] least, double[] greatest, String fault)
    implements Serializable {
  static Census of(Block block, long gaps, long repeats, String fault) {
    return new Census(
        block.rows(),
        gaps,
        repeats,
        Arrays.stream(block.values())
            .mapToDouble(column -> Arrays.stream(column).min().orElse(Double.POSITIVE_INFINITY))
            .toArray(),
        Arrays.stream(block.values())
            .mapToDouble(column -> Arrays.stream(column).max().orElse(Double.NEGATIVE_INFINITY))
            .toArray(),
        fault);
  }

  Census plus(Census other) {
    return new Census(
        rows + other.rows,
        gaps + other.gaps,
        repeats + other.repeats,
        IntStream.range(0, least.length)
            .mapToDouble(j -> Math.min(least[j], other.least[j]))
            .toArray(),
        IntStream.range(0, least.length)
            .mapToDouble(j -> Math.max(greatest[j], other.greatest[j]))
            .toArray(),
        fault.compareTo(other.fault) > 0 ? fault : other.fault);
  }
}
