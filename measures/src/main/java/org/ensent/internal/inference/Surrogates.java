package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Window;

/**
 * Moves dependent rows against each other, in ways that keep their dependence. Each gives every row
 * the one to take from.
 */
final class Surrogates {
  /** Smaller classes have few shifts, so each takes its own. */
  private static final int LARGE_CLASS = 30;

  /** Fewer blocks or clusters have too few orders for a small p-value. */
  private static final int FEWEST_BLOCKS = 8;

  private Surrogates() {}

  /**
   * Rows move only within their class and their trial.
   *
   * @param trials each row's, numbered from 0
   * @param cuts whether a series is cut into blocks that are shuffled. The best of many lags needs
   *     that, since nearby shifts share most of those lags, and are worth few shuffles
   * @param exchanges whether clusters change places, where otherwise rows are shifted in time
   */
  static Function<UniformRandomProvider, int[]> of(
      Window window, IntUnaryOperator classOf, int[] trials, boolean cuts, boolean exchanges) {
    int[] inTime = window.rowsInTimeOrder();
    List<int[]> members =
        Sorting.groups(
                Arrays.stream(inTime)
                    .mapToLong(row -> (long) trials[row] * trials.length + classOf.applyAsInt(row))
                    .toArray())
            .stream()
            .map(places -> Arrays.stream(places).sorted().map(place -> inTime[place]).toArray())
            .toList();
    return exchanges
        ? ofClusters(window, members, trials.length)
        : random ->
            cuts
                ? inBlocks(members, trials.length, window, random)
                : shift(members, trials, random);
  }

  private static int[] shift(List<int[]> members, int[] trials, UniformRandomProvider random) {
    int[] lengths = new int[Arrays.stream(trials).max().orElseThrow() + 1];
    Arrays.stream(trials).forEach(trial -> lengths[trial]++);
    double[] shares = new double[lengths.length];
    for (int trial = 0; trial < shares.length; trial++) {

      shares[trial] =
          lengths[trial] < 2 ? 0 : (double) random.nextInt(1, lengths[trial]) / lengths[trial];
    }
    int[] source = new int[trials.length];
    for (int[] inTime : members) {
      int steps =
          inTime.length < LARGE_CLASS
              ? random.nextInt(inTime.length)
              : (int) Math.round(shares[trials[inTime[0]]] * inTime.length);
      for (int i = 0; i < inTime.length; i++) {
        source[inTime[i]] = inTime[(i + steps) % inTime.length];
      }
    }
    return source;
  }

  /** Each class and trial starts anywhere, so that the cuts fall anywhere. */
  private static int[] inBlocks(
      List<int[]> members, int rows, Window window, UniformRandomProvider random) {
    int[] source = new int[rows];
    for (int[] inTime : members) {
      int start = random.nextInt(inTime.length);
      int[] turned =
          IntStream.range(0, inTime.length).map(i -> inTime[(i + start) % inTime.length]).toArray();
      int[] moved =
          Shuffles.inBlocks(
              turned,
              Math.max(1, Math.min(window.blockLength(), inTime.length / FEWEST_BLOCKS)),
              random);
      IntStream.range(0, moved.length).forEach(i -> source[inTime[i]] = moved[i]);
    }
    return source;
  }

  /**
   * Whole clusters change places. One that is too short for its new place repeats its rows. Where
   * they are few, each also turns round.
   */
  private static Function<UniformRandomProvider, int[]> ofClusters(
      Window window, List<int[]> members, int rows) {
    List<Map<Integer, List<Integer>>> pieces =
        members.stream()
            .map(own -> Arrays.stream(own).boxed().collect(Collectors.groupingBy(window::cluster)))
            .toList();
    int clusters = IntStream.range(0, rows).map(window::cluster).max().orElseThrow() + 1;
    return random -> {
      int[] next = Shuffles.permutation(clusters, random);
      int[] source = new int[rows];
      for (Map<Integer, List<Integer>> own : pieces) {
        own.forEach(
            (cluster, places) -> {
              // One permutation serves all classes. It passes over the clusters that have no rows
              // in one.
              int other = cluster;
              List<Integer> taken = null;
              while (taken == null) {
                other = next[other];
                taken = own.get(other);
              }
              int start = clusters < FEWEST_BLOCKS ? random.nextInt(taken.size()) : 0;
              for (int i = 0; i < places.size(); i++) {
                source[places.get(i)] = taken.get((start + i) % taken.size());
              }
            });
      }
      return source;
    };
  }

  /**
   * For a side that marks stretches of time or clusters, as a sample's label does: shuffles of
   * whole blocks.
   */
  static Function<UniformRandomProvider, int[]> ofBlocks(Window window) {
    int[] inTime = window.rowsInTimeOrder();
    return window.isClustered()
        ? ofClusters(window, List.of(inTime), inTime.length)
        : random -> {
          // Each cut breaks some dependence and narrows the null, so these blocks are long.
          int[] moved =
              Shuffles.inBlocks(
                  inTime,
                  Math.min(
                      inTime.length / 4,
                      Math.max(2 * window.blockLength(), (int) (4 * window.memory()))),
                  random);
          int[] source = new int[inTime.length];
          IntStream.range(0, source.length).forEach(i -> source[inTime[i]] = moved[i]);
          return source;
        };
  }
}
