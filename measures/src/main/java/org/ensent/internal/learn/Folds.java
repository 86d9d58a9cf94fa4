package org.ensent.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Cross-validation on a share of the training rows. Rows come in random order, and those of a time
 * series in blocks, so a fold is a run of rows. It is predicted from the rows that follow it.
 */
public final class Folds {
  /** More training rows would take too long. */
  private static final int MOST_TRAINING_ROWS = 16_000;

  /** Many rows can spare half of their number, and few cannot. */
  private static final int ROWS_FOR_TWO_FOLDS = 8000;

  private static final int ROWS_FOR_FOUR_FOLDS = 2500;

  private static final int ROWS_FOR_HALVES = 2000;
  private static final int MOST_FOLDS = 6;

  /** For each sample, the first row of each run that stays together, and then its end. */
  private final int[][] starts;

  private final Window window;
  private final int rows;
  private final int count;
  private final double share;
  private final boolean isHurried;

  private Folds(int[][] starts, Window window, double share, boolean isHurried) {
    this.isHurried = isHurried;
    this.starts = starts;
    this.window = window;
    this.share = share;
    rows = starts[starts.length - 1][starts[starts.length - 1].length - 1];
    int wanted =
        rows >= (isHurried ? ROWS_FOR_HALVES : ROWS_FOR_TWO_FOLDS)
            ? 2
            : isHurried ? 3 : rows >= ROWS_FOR_FOUR_FOLDS ? 4 : MOST_FOLDS;
    count =
        Math.max(
            2, Arrays.stream(starts).mapToInt(own -> own.length - 1).reduce(wanted, Math::min));
  }

  /** For samples of these sizes, one after the other. Each is spread evenly over the folds. */
  public static Folds of(int... sizes) {
    return of(Window.NONE, sizes);
  }

  /** The same, with each cluster whole in one fold. */
  public static Folds of(Window window, int... sizes) {
    int[][] starts = new int[sizes.length][];
    for (int i = 0, from = 0; i < sizes.length; from += sizes[i++]) {
      int first = from;
      int end = from + sizes[i];
      starts[i] =
          IntStream.rangeClosed(first, end)
              .filter(row -> row == first || row == end || !window.areOneCluster(row, row - 1))
              .toArray();
    }
    return new Folds(starts, window, 1, false);
  }

  /** The same folds, each with this share of its training rows. */
  public Folds onShare(double part) {
    return new Folds(starts, window, part, isHurried);
  }

  public Window window() {
    return window;
  }

  public double share() {
    return share;
  }

  public int count() {
    return count;
  }

  public int rows() {
    return rows;
  }

  public int[] heldOut(int fold) {
    return runs(fold, 1.0 / count);
  }

  public int[] training(int fold) {
    return runs(fold + 1, share * Math.min(1 - 1.0 / count, (double) MOST_TRAINING_ROWS / rows));
  }

  /** From each sample, this part of its rows, from the start of a fold on and round the end. */
  private int[] runs(int fold, double part) {
    IntStream.Builder chosen = IntStream.builder();
    for (int[] own : starts) {
      int size = own.length - 1;
      long from = Math.round((double) fold / count * size + 1e-6);
      long to = Math.max(from + 1, Math.round(((double) fold / count + part) * size + 1e-6));
      for (long run = from; run < to; run++) {
        for (int row = own[(int) (run % size)]; row < own[(int) (run % size) + 1]; row++) {
          chosen.add(row);
        }
      }
    }
    return chosen.build().toArray();
  }

  /** For each row, a figure from the fold that holds it out. The task gets a fold and its rows. */
  public double[] predict(Workers workers, BiFunction<Integer, int[], double[]> task) {
    return joined(workers.map(count, fold -> task.apply(fold, heldOut(fold))));
  }

  /** The folds' figures for their held-out rows, in the order of all rows. */
  public double[] joined(List<double[]> byFold) {
    double[] all = new double[rows];
    for (int fold = 0; fold < count; fold++) {
      int[] own = heldOut(fold);
      for (int i = 0; i < own.length; i++) {
        all[own[i]] = byFold.get(fold)[i];
      }
    }
    return all;
  }

  /** For one of many fits: two or three folds, on which learners take long steps and stop early. */
  public Folds hurried() {
    return new Folds(starts, window, share, true);
  }

  public boolean isHurried() {
    return isHurried;
  }
}
