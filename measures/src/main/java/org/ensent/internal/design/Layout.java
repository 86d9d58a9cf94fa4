package org.ensent.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.Design;
import org.ensent.internal.rank.RankedColumn;

/**
 * How an estimate takes the rows of one sample. It is decided once for each call.
 *
 * @param column the one that shows the kind, or empty
 * @param words what was assumed, for people
 * @param clusters each place's label, or none
 */
public record Layout(
    Design.Kind kind,
    String column,
    boolean isDetected,
    String words,
    Timeline timeline,
    double[] clusters) {
  private static final double[] NO_LABELS = new double[0];

  /** A sample that is shorter by more than this factor may be too short to show a slow level. */
  private static final int LIKE_SIZE = 4;

  public static Layout independent(int rows, boolean isDetected) {
    return new Layout(
        Design.Kind.INDEPENDENT, "", isDetected, "independent", Timeline.asGiven(rows), NO_LABELS);
  }

  static Layout ofClusters(double[] labels, String column, boolean isDetected, String basis) {
    return new Layout(
        Design.Kind.CLUSTERS,
        column,
        isDetected,
        RankedColumn.of(labels).distinct() + " clusters" + basis,
        Timeline.asGiven(labels.length),
        labels);
  }

  static Layout inTime(Timeline line, boolean isDetected) {
    boolean hasTrials = line.trials().length > 0;
    return new Layout(
        hasTrials ? Design.Kind.TRIALS : Design.Kind.SERIES,
        line.trialColumn().isEmpty() ? line.clockColumn() : line.trialColumn(),
        isDetected,
        line.words(),
        line,
        NO_LABELS);
  }

  /** The same, with each of its runs as a cluster. */
  Layout clusteredByRun(Design.Kind named) {
    return new Layout(named, column, isDetected, words, timeline, timeline.trials());
  }

  public boolean isSerial() {
    return kind != Design.Kind.INDEPENDENT && clusters.length == 0;
  }

  /**
   * As it is taken beside a second sample, since a test must move the rows of both alike. A series
   * can hold clusters as stretches, and a row is a cluster of one.
   */
  public Layout beside(Layout other) {
    int rows = timeline.rows().length;
    if (other.isSerial() && !isSerial()) {
      Timeline line = clusters.length == 0 ? timeline : timeline.groupedBy(clusters);
      return new Layout(
          other.kind, other.column, other.isDetected, other.words + inOther(), line, NO_LABELS);
    } else if (other.clusters.length > 0 && kind == Design.Kind.INDEPENDENT) {
      return new Layout(
          other.kind,
          other.column,
          other.isDetected,
          other.words + inOther(),
          timeline,
          IntStream.range(0, rows).asDoubleStream().toArray());
    }
    return this;
  }

  /**
   * A series is taken as independent rows if it is only a changing level, and a second sample of
   * like size has no such thing. That change is then what tells the two apart, and no noise.
   */
  public Layout unlessChangeFrom(Layout other, List<Clue> columns) {
    int rows = columns.get(0).values().length;
    boolean isChange =
        isDetected
            && kind == Design.Kind.SERIES
            && other.kind == Design.Kind.INDEPENDENT
            && LIKE_SIZE * other.timeline.rows().length >= rows
            && Serial.isNoiseOnALevel(columns, timeline.rows());
    return isChange ? independent(rows, true) : this;
  }

  private static String inOther() {
    return ", as the second sample shows";
  }

  public Design described() {
    return new Design(kind, Optional.of(column).filter(name -> !name.isEmpty()), isDetected, words);
  }
}
