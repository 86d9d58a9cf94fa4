package org.ensent.internal.options;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * The options that bear on preparing a sample.
 *
 * @param window for a time series; the data choose it if it is empty
 * @param clusters each row's label, or none
 * @param otherClusters the same for a second sample
 */
public record Preparation(
    long seed,
    boolean dropDuplicates,
    boolean keepsCodes,
    Workers workers,
    boolean timeSeries,
    OptionalInt window,
    double[] clusters,
    double[] otherClusters) {
  /** For independent rows. */
  public Preparation(
      long seed, boolean dropDuplicates, boolean keepsCodes, Workers workers, OptionalInt window) {
    this(seed, dropDuplicates, keepsCodes, workers, false, window, new double[0], new double[0]);
  }

  public Preparation withDesign(boolean isSeries, double[] first, double[] second) {
    return new Preparation(
        seed, dropDuplicates, keepsCodes, workers, isSeries, window, first, second);
  }

  public Preparation on(Workers others) {
    return new Preparation(
        seed, dropDuplicates, keepsCodes, others, timeSeries, window, clusters, otherClusters);
  }

  public Preparation keepingCodes() {
    return new Preparation(
        seed, dropDuplicates, true, workers, timeSeries, window, clusters, otherClusters);
  }

  public Preparation keepingRows() {
    return new Preparation(
        seed, false, keepsCodes, workers, timeSeries, window, clusters, otherClusters);
  }

  private Preparation withClusters(double[] first, double[] second) {
    return withDesign(timeSeries, first, second);
  }

  /** For some of the first sample's rows. */
  public Preparation onRows(int[] rows) {
    return clusters.length == 0
        ? this
        : withClusters(Vectors.select(clusters, rows), otherClusters);
  }

  /**
   * For the first sample's rows and then the second's, as one. No shift in time could move a row
   * from one to the other fairly, so two series are cut into blocks, which count as clusters.
   */
  public Preparation pooled(int firstRows, int rows, int blockLength) {
    DoubleStream labels =
        timeSeries
            ? IntStream.range(0, rows)
                .mapToDouble(
                    row ->
                        row < firstRows
                            ? Math.floorDiv(row, blockLength)
                            : -1 - Math.floorDiv(row - firstRows, blockLength))
            : DoubleStream.concat(Arrays.stream(clusters), Arrays.stream(otherClusters));
    return withDesign(false, labels.toArray(), new double[0]);
  }

  public Preparation ofOther() {
    return withClusters(otherClusters, clusters);
  }
}
