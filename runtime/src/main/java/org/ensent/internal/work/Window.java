package org.ensent.internal.work;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which prepared rows depend on each other, and so are never neighbours: those that are close in
 * time, which is Theiler's window, or those of one cluster.
 */
public final class Window {
  /** For independent rows. */
  public static final Window NONE = new Window(0, 1, 1, new int[0], 0);

  /** Of its own cluster, for the average row. */
  private static final double FEW_COMPANIONS = 0.1;

  private final int width;
  private final int blockLength;
  private final int[] times;

  /** The row at each time, or −1. */
  private final int[] rowAt;

  /** The cluster at each time, and the rows of each cluster. Both are empty for a series. */
  private final int[] clusterAt;

  private final int[][] members;
  private final double memory;

  /** For a series. Times are distinct, and lie from 0 up to {@code span}. */
  public Window(int width, int blockLength, double memory, int[] times, int span) {
    this(width, blockLength, times, span, new int[0], memory);
  }

  private Window(
      int width, int blockLength, int[] times, int span, int[] clusterAt, double memory) {
    this.blockLength = blockLength;
    this.times = times;
    this.clusterAt = clusterAt;
    this.memory = memory;
    rowAt = new int[span];
    Arrays.fill(rowAt, -1);
    IntStream.range(0, times.length).forEach(row -> rowAt[times[row]] = row);
    int[] sizes = new int[Arrays.stream(clusterAt).max().orElse(-1) + 1];
    IntStream.range(0, isClustered() ? times.length : 0).forEach(row -> sizes[cluster(row)]++);
    this.width = Arrays.stream(sizes).max().orElse(width + 1) - 1;
    members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int row = isClustered() ? times.length - 1 : -1; row >= 0; row--) {
      members[cluster(row)][--sizes[cluster(row)]] = row;
    }
  }

  /**
   * For clusters. A row's time is its place in the caller's sample.
   *
   * @param memory how many rows are worth one independent row
   */
  public static Window ofClusters(int[] times, int[] clusterAt, double memory) {
    return new Window(0, 1, times, clusterAt.length, clusterAt, memory);
  }

  /** The same window, on other rows of the sample. */
  public Window on(int[] otherTimes, int span) {
    return isDependent()
        ? new Window(width, blockLength, otherTimes, span, clusterAt, memory)
        : NONE;
  }

  /** These rows, and then those of another sample. */
  public Window followedBy(Window other) {
    int widest = isClustered() ? 0 : Math.max(width, other.width);
    int start = rowAt.length + widest;
    return new Window(
        widest,
        Math.max(blockLength, other.blockLength),
        joined(times, other.times, start),
        start + other.rowAt.length,
        joined(clusterAt, other.clusterAt, members.length),
        Math.max(memory, other.memory));
  }

  private static int[] joined(int[] first, int[] second, int shift) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second).map(each -> shift + each))
        .toArray();
  }

  public boolean isDependent() {
    return times.length > 0;
  }

  public boolean isClustered() {
    return clusterAt.length > 0;
  }

  public boolean isTimed() {
    return isDependent() && !isClustered();
  }

  /** The most rows that are hidden from one, on one side of it. */
  public int width() {
    return width;
  }

  /**
   * Stretches of this many rows of a series are about independent. Prepared rows come in such
   * blocks.
   */
  public int blockLength() {
    return blockLength;
  }

  /** How many rows are worth one independent row. */
  public double memory() {
    return memory;
  }

  /** The same, but 1 for a series, whose rows are each new to a learner that knows their past. */
  public double redundancy() {
    return isClustered() ? memory : 1;
  }

  public int cluster(int row) {
    return clusterAt[times[row]];
  }

  public int clusterAt(int time) {
    return clusterAt[time];
  }

  public boolean areOneCluster(int row, int other) {
    return isClustered() && cluster(row) == cluster(other);
  }

  /**
   * Whether a row's nearest rows come several to a cluster, which neighbours would take for
   * structure. A few copies make no such clumps.
   */
  public boolean hasClumps() {
    return companions() > FEW_COMPANIONS;
  }

  /** How many other rows a row's cluster has, on average. */
  public double companions() {
    return Arrays.stream(members).mapToDouble(rows -> rows.length * (rows.length - 1.0)).sum()
        / Math.max(1, times.length);
  }

  /** The rising rows of each cluster that has any. */
  public List<int[]> clusters() {
    return Arrays.stream(members).filter(rows -> rows.length > 0).toList();
  }

  public int[] rowsInTimeOrder() {
    return Arrays.stream(rowAt).filter(row -> row >= 0).toArray();
  }

  /** Of this many rows, how many each one is sure to see, itself included. */
  public int visible(int rows) {
    return Math.max(1, rows - (isClustered() ? 1 : 2) * width);
  }

  /** No row is hidden from itself. */
  public boolean hides(int row, int other) {
    return width > 0
        && row != other
        && (isClustered()
            ? cluster(row) == cluster(other)
            : Math.abs(times[row] - times[other]) <= width);
  }

  /** Room for all the rows that can be hidden from one. */
  public int[] room() {
    return new int[2 * Math.min(width, rowAt.length) + 1];
  }

  /** Lists those of the first rows that are hidden from one, and returns how many they are. */
  public int listHidden(int row, int rows, int[] room) {
    if (width == 0) {
      return 0;
    }
    int[] near = isClustered() ? members[cluster(row)] : rowAt;
    int last = isClustered() ? near.length - 1 : Math.min(rowAt.length - 1, times[row] + width);
    int count = 0;
    for (int i = isClustered() ? 0 : Math.max(0, times[row] - width); i <= last; i++) {
      if (near[i] >= 0 && near[i] < rows && near[i] != row) {
        room[count++] = near[i];
      }
    }
    return count;
  }

  /** How many of the first rows are hidden from one. */
  public int hidden(int row, int rows) {
    return listHidden(row, rows, room());
  }

  /** How many of the first rows one of them sees, on average. */
  public int usuallyVisible(int rows) {
    return width == 0
        ? rows
        : rows
            - (int)
                Math.round(
                    IntStream.range(0, rows).map(row -> hidden(row, rows)).average().orElse(0));
  }
}
