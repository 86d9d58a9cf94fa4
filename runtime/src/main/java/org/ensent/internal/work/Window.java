package org.ensent.internal.work;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * When each prepared row of a time series was taken, and which rows are too close in time to be
 * neighbours: Theiler's window.
 */
public final class Window {
  /** For independent rows. */
  public static final Window NONE = new Window(0, 1, new int[0], 0);

  private final int width;
  private final int blockLength;
  private final int[] times;

  /** The row at each time, or −1. */
  private final int[] rowAt;

  /** Times are distinct, and lie from 0 up to {@code span}. */
  public Window(int width, int blockLength, int[] times, int span) {
    this.width = width;
    this.blockLength = blockLength;
    this.times = times;
    this.rowAt = new int[span];
    Arrays.fill(rowAt, -1);
    IntStream.range(0, times.length).forEach(row -> rowAt[times[row]] = row);
  }

  /** The same window, on other rows of the series. */
  public Window on(int[] otherTimes, int span) {
    return isTimed() ? new Window(width, blockLength, otherTimes, span) : NONE;
  }

  /** These rows, and then those of another series. */
  public Window followedBy(Window other) {
    int widest = Math.max(width, other.width);
    int start = rowAt.length + widest;
    return new Window(
        widest,
        Math.max(blockLength, other.blockLength),
        IntStream.concat(Arrays.stream(times), Arrays.stream(other.times).map(time -> start + time))
            .toArray(),
        start + other.rowAt.length);
  }

  public boolean isTimed() {
    return times.length > 0;
  }

  public int width() {
    return width;
  }

  /** Stretches of this many rows are about independent. Prepared rows come in such blocks. */
  public int blockLength() {
    return blockLength;
  }

  public int[] rowsInTimeOrder() {
    return Arrays.stream(rowAt).filter(row -> row >= 0).toArray();
  }

  /** Of this many rows, how many each one is sure to see, itself included. */
  public int visible(int rows) {
    return Math.max(1, rows - 2 * width);
  }

  /** No row is hidden from itself. */
  public boolean hides(int row, int other) {
    return width > 0 && row != other && Math.abs(times[row] - times[other]) <= width;
  }

  /** Visits those of the first rows that are hidden from one. */
  public void forEachHidden(int row, int rows, IntConsumer action) {
    if (width > 0) {
      int last = Math.min(rowAt.length - 1, times[row] + width);
      for (int time = Math.max(0, times[row] - width); time <= last; time++) {
        if (rowAt[time] >= 0 && rowAt[time] < rows && rowAt[time] != row) {
          action.accept(rowAt[time]);
        }
      }
    }
  }

  /** How many of the first rows are hidden from one. */
  public int hidden(int row, int rows) {
    int[] count = {0};
    forEachHidden(row, rows, other -> count[0]++);
    return count[0];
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
