package org.ensent.internal.search;

import java.util.Arrays;
import org.ensent.internal.work.Window;

/**
 * The distances to a query's k nearest points. It starts from the last query's radius, so it is
 * fastest on queries in tree order; the result never depends on that. For one thread.
 */
public final class NearestSearch extends BoxSearch {
  private final int wanted;
  private final int crowded;
  private final double margin;
  private final int squarings;
  private final int[] bucketStarts;
  private final int[] buckets;
  private double[] found;
  private double[] sorted;
  private int foundCount;

  /** {@code wanted} must not exceed the number of points. */
  public NearestSearch(KdTree tree, int wanted) {
    super(tree);
    int dimension = tree.points().dimension();
    this.wanted = wanted;
    crowded = 3 * wanted + 16;
    margin = Math.pow(1 + 2.5 / Math.sqrt(wanted) + 0.06 * dimension, 1.0 / dimension);
    squarings = Math.min(4, 31 - Integer.numberOfLeadingZeros(dimension * 3 / 2));
    found = new double[crowded + Leaf.CAPACITY];
    sorted = new double[found.length];
    buckets = new int[found.length];
    bucketStarts = new int[2 * found.length + 2];
    radius = Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the distances, rising, at the start of an array that the next call reuses. A query that
   * is one of the points finds itself first. Where too many are hidden, the last are infinite.
   */
  public double[] distances(double[] query) {
    radius *= margin;
    for (int attempt = 0; ; attempt++) {
      foundCount = 0;
      walk(tree.root(), query);
      if (foundCount >= wanted) {
        keepNearest();
        return found;
      } else if (radius == Double.POSITIVE_INFINITY) {
        if (!hidesRows()) {
          throw new IllegalStateException("the tree has fewer than " + wanted + " points");
        }
        Arrays.fill(found, foundCount, wanted, Double.POSITIVE_INFINITY);
        Arrays.sort(found, 0, wanted);
        return found;
      }
      double growth = margin * Math.pow(wanted / (foundCount + 1.0), 1.0 / query.length);
      radius = attempt < 2 && radius > 0 ? radius * growth : Double.POSITIVE_INFINITY;
    }
  }

  @Override
  void accept(int count) {
    double limit = radius;
    int size = foundCount;
    for (int i = 0; i < count; i++) {
      found[size] = distances[i];
      size += distances[i] <= limit ? 1 : 0;
    }
    foundCount = size;
    if (size >= crowded) {
      keepNearest();
    }
  }

  // The d-th powers of the distances are about uniform, so buckets nearly sort them in one pass.
  private void keepNearest() {
    int count = foundCount;
    double largest = radius;
    if (count >= crowded || largest == Double.POSITIVE_INFINITY) {
      largest = 0;
      for (int i = 0; i < count; i++) {
        largest = Math.max(largest, found[i]);
      }
    }
    int bucketCount = 2 * count;
    double scale = 1 / largest;
    Arrays.fill(bucketStarts, 0, bucketCount + 2, 0);
    for (int i = 0; i < count; i++) {
      double share = found[i] * scale;
      share *= squarings > 0 ? share : 1;
      share *= squarings > 1 ? share : 1;
      share *= squarings > 2 ? share : 1;
      share *= squarings > 3 ? share : 1;
      buckets[i] = Math.min(bucketCount, (int) (share * bucketCount));
      bucketStarts[buckets[i] + 1]++;
    }
    int needed = count;
    int total = 0;
    for (int bucket = 1; bucket <= bucketCount; bucket++) {
      total += bucketStarts[bucket];
      bucketStarts[bucket] = total;
      needed = total >= wanted ? Math.min(needed, total) : needed;
    }
    for (int i = 0; i < count; i++) {
      sorted[bucketStarts[buckets[i]]++] = found[i];
    }
    insertionSort(sorted, needed);
    double[] spare = found;
    found = sorted;
    sorted = spare;
    foundCount = wanted;
    radius = found[wanted - 1];
  }

  private static void insertionSort(double[] values, int count) {
    for (int i = 1; i < count; i++) {
      double value = values[i];
      int slot = i;
      while (slot > 0 && values[slot - 1] > value) {
        values[slot] = values[slot - 1];
        slot--;
      }
      values[slot] = value;
    }
  }

  /** The same for one of the tree's own points, among those outside its window. */
  public double[] distancesFrom(int position, Window window, double[] point) {
    if (window.width() > 0) {
      int row = tree.rowAt(position);
      hide(other -> window.hides(row, other));
    }
    return distances(point);
  }
}
