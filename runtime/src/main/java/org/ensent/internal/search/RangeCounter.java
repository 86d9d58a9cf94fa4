package org.ensent.internal.search;

import java.util.Arrays;

/** Counts the points within each of several radii of a query, in one walk. For one thread. */
public final class RangeCounter extends BoxSearch {
  private final int[] counts;
  private double[] radii = new double[0];

  public RangeCounter(KdTree tree, int radiusCount) {
    super(tree);
    counts = new int[radiusCount + 1];
  }

  /** Returns the counts for rising radii, at the start of an array that the next call reuses. */
  public int[] count(double[] query, double[] risingRadii) {
    radii = risingRadii;
    radius = radii[radii.length - 1];
    Arrays.fill(counts, 0);
    walk(tree.root(), query);
    for (int j = 1; j < radii.length; j++) {
      counts[j] += counts[j - 1];
    }
    return counts;
  }

  @Override
  void accept(int count) {
    for (int i = 0; i < count; i++) {
      int shell = radii.length;
      while (shell > 0 && distances[i] <= radii[shell - 1]) {
        shell--;
      }
      counts[shell]++;
    }
  }
}
