package org.ensent.internal.shuffle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Refusal;

/** Rows that come several to a subject. */
public final class Clusters {

  private Clusters() {}

  /**
   * Numbers the labels in a seeded order. It goes by the label alone, so one subject has about one
   * place in two samples.
   */
  public static int[] numbered(double[] labels, long seed) {
    long[] keys =
        Arrays.stream(labels)
            .mapToLong(label -> Seeds.mix(Seeds.mix(seed) + Double.doubleToLongBits(label + 0.0)))
            .toArray();
    long[] distinct = Arrays.stream(keys).distinct().sorted().toArray();
    if (distinct.length < 2) {
      throw new Refusal(
          "the rows form one cluster, so nothing shows how clusters differ; give at least two, or"
              + " leave the clusters out");
    }
    return Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(distinct, key)).toArray();
  }

  /** The rows of each cluster together, and otherwise in the order that they have. */
  public static int[] together(int[] rows, IntUnaryOperator cluster) {
    return Arrays.stream(rows)
        .boxed()
        .sorted(Comparator.comparingInt(cluster::applyAsInt))
        .mapToInt(row -> row)
        .toArray();
  }

  /** Kish's design effect: by how much the clusters raise the variance of a column's mean rank. */
  public static double redundancy(RankedColumn column, int[] clusters) {
    double[] shares = column.middleShares();
    double[] sums = new double[Arrays.stream(clusters).max().orElseThrow() + 1];
    double squares = Double.MIN_NORMAL;
    for (int row = 0; row < clusters.length; row++) {
      double deviation = shares[column.ranks()[row]] - 0.5;
      sums[clusters[row]] += deviation;
      squares += deviation * deviation;
    }
    return Math.max(1, Vectors.dot(sums, sums) / squares);
  }
}
