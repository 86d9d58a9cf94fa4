package org.ensent.internal.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.work.Refusal;

/**
 * What a sample says of how its rows were collected. Each array is empty if it says nothing of that
 * kind.
 *
 * @param breaks the rows of a series that start a new stretch
 * @param trials each row's run of a series
 * @param clusters each row's label; rows of one label may depend on each other
 * @param counts how many rows each stands for
 * @param keepsGaps whether a gap is a value of its own
 * @param others the table's other columns, which are not estimated
 */
public record Stated(
    int[] breaks,
    double[] trials,
    double[] clusters,
    double[] counts,
    boolean keepsGaps,
    List<Clue> others) {
  public static final Stated NOTHING =
      new Stated(new int[0], new double[0], new double[0], new double[0], false, List.of());

  public Stated withBreaks(int[] rows) {
    return new Stated(rows, trials, clusters, counts, keepsGaps, others);
  }

  public Stated withTrials(double[] labels) {
    return new Stated(breaks, labels, clusters, counts, keepsGaps, others);
  }

  public Stated withClusters(double[] labels) {
    return new Stated(breaks, trials, labels, counts, keepsGaps, others);
  }

  public Stated withCounts(double[] each) {
    return new Stated(breaks, trials, clusters, each, keepsGaps, others);
  }

  public Stated keepingGaps() {
    return new Stated(breaks, trials, clusters, counts, true, others);
  }

  /** With more columns. Of two with one name, the first stays. */
  public Stated beside(Stream<Clue> more) {
    Set<String> seen = new HashSet<>();
    return new Stated(
        breaks,
        trials,
        clusters,
        counts,
        keepsGaps,
        Stream.concat(others.stream(), more).filter(clue -> seen.add(clue.name())).toList());
  }

  /** With what is known of other columns of the same rows. A break in any series is one in all. */
  public Stated and(Stated other) {
    return new Stated(
            IntStream.concat(Arrays.stream(breaks), Arrays.stream(other.breaks)).toArray(),
            either(trials, other.trials),
            either(clusters, other.clusters),
            either(counts, other.counts),
            keepsGaps || other.keepsGaps,
            others)
        .beside(other.others.stream());
  }

  private static double[] either(double[] first, double[] second) {
    if (first.length > 0 && second.length > 0 && !Arrays.equals(first, second)) {
      throw new Refusal(
          "the samples differ in their trials, clusters or counts; give those to one of them, or"
              + " the same to each");
    }
    return first.length > 0 ? first : second;
  }

  /** In a series, a cluster is a run too. */
  double[] runs() {
    return trials.length > 0 ? trials : clusters;
  }
}
