package org.ensent.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * The rows of a sample as seen in some of its columns. Rows that differ in a discrete column are
 * infinitely far apart, so each class of rows has a tree of its own.
 */
public final class Subspace {
  private final double[][] continuous;
  private final int[] classOf;
  private final List<int[]> members;
  private final List<KdTree> trees = new ArrayList<>();

  /** For one continuous column: each class's values, rising. */
  private final List<double[]> lines = new ArrayList<>();

  /** Takes the first rows of the columns. */
  public Subspace(double[][] continuous, double[][] discrete, int rows, Workers workers) {
    this.continuous = continuous;
    long[] keys = new long[rows];
    for (double[] column : discrete) {
      Arrays.setAll(keys, row -> Seeds.mix(keys[row] + (long) column[row]));
    }
    members = Sorting.groups(keys);
    classOf = new int[rows];
    for (int c = 0; c < members.size(); c++) {
      for (int row : members.get(c)) {
        classOf[row] = c;
      }
      double[][] own = Vectors.select(continuous, members.get(c));
      if (own.length > 0) {
        trees.add(new KdTree(Points.of(own, own[0].length), workers));
      }
      if (own.length == 1) {
        lines.add(Vectors.select(own[0], Sorting.order(own[0])));
      }
    }
  }

  public boolean isDiscrete() {
    return continuous.length == 0;
  }

  public int classCount() {
    return members.size();
  }

  public int classSize(int row) {
    return members.get(classOf[row]).length;
  }

  /** The rows, with near ones next to each other, which is the fastest order for queries. */
  public int[] order() {
    return IntStream.range(0, members.size())
        .flatMap(
            c ->
                IntStream.range(0, members.get(c).length)
                    .map(i -> members.get(c)[isDiscrete() ? i : trees.get(c).rowAt(i)]))
        .toArray();
  }

  /**
   * The classes, halved along their widest column until each part has from {@code least} to twice
   * as many rows.
   */
  public List<int[]> blocks(int least) {
    List<int[]> blocks = new ArrayList<>();
    members.forEach(rows -> halve(rows, least, blocks));
    return blocks;
  }

  private void halve(int[] rows, int least, List<int[]> blocks) {
    if (isDiscrete() || rows.length < 2 * least) {
      blocks.add(rows);
      return;
    }
    int[] order =
        Sorting.order(
            Collections.max(
                Arrays.asList(Vectors.select(continuous, rows)),
                Comparator.comparingDouble(values -> Moments.of(values).variance())));
    Arrays.setAll(order, i -> rows[order[i]]);
    halve(Arrays.copyOf(order, rows.length / 2), least, blocks);
    halve(Arrays.copyOfRange(order, rows.length / 2, rows.length), least, blocks);
  }

  /** Searches for one thread. Their results stand in arrays that the next call reuses. */
  public final class Searcher {
    private final double[] point = new double[continuous.length];
    private final Map<Integer, NearestSearch> searches = new HashMap<>();
    private final Map<Integer, RangeCounter> counters = new HashMap<>();

    private double[] point(int row) {
      for (int j = 0; j < point.length; j++) {
        point[j] = continuous[j][row];
      }
      return point;
    }

    /** The distances to the nearest rows of its class, itself first; as many as it has, at most. */
    public double[] distances(int row, int wanted) {
      return searches
          .computeIfAbsent(
              classOf[row], c -> new NearestSearch(trees.get(c), Math.min(wanted, classSize(row))))
          .distances(point(row));
    }

    /** Writes how many rows of its class lie within each rising radius, itself included. */
    public void count(int row, double[] radii, int[] counts) {
      if (isDiscrete()) {
        Arrays.fill(counts, classSize(row));
      } else if (continuous.length == 1) {
        double[] line = lines.get(classOf[row]);
        for (int j = 0; j < radii.length; j++) {
          counts[j] =
              atMost(line, continuous[0][row], radii[j])
                  - atMost(line, continuous[0][row], Math.nextDown(-radii[j]));
        }
      } else {
        int[] found =
            counters
                .computeIfAbsent(classOf[row], c -> new RangeCounter(trees.get(c), radii.length))
                .count(point(row), radii);
        System.arraycopy(found, 0, counts, 0, counts.length);
      }
    }
  }

  // Compares differences, as the trees do, so that both round alike.
  private static int atMost(double[] rising, double origin, double offset) {
    int low = 0;
    for (int length = rising.length; length > 1; length -= length / 2) {
      low = rising[low + length / 2] - origin <= offset ? low + length / 2 : low;
    }
    return rising[low] - origin <= offset ? low + 1 : low;
  }
}
