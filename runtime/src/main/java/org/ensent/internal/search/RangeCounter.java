package org.ensent.internal.search;

import java.util.Arrays;

/** Counts the points within each of several radii of a query, in one walk. For one thread. */
public final class RangeCounter extends BoxSearch {
  /** Slots of the table for each radius, so that few slots hold a radius. */
  private static final int SLOTS_PER_RADIUS = 16;

  private final double[] radii;
  private final int[] counts;

  /** For each slot of distances, how many radii lie in the slots below it. */
  private final int[] shells;

  private double slotsPerUnit;

  public RangeCounter(KdTree tree, int radiusCount) {
    super(tree);
    radii = new double[radiusCount + 1];
    radii[radiusCount] = Double.POSITIVE_INFINITY;
    counts = new int[radiusCount + 1];
    shells = new int[SLOTS_PER_RADIUS * radiusCount + 2];
  }

  /** Returns the counts for rising radii, at the start of an array that the next call reuses. */
  public int[] count(double[] query, double[] risingRadii) {
    if (!Arrays.equals(radii, 0, risingRadii.length, risingRadii, 0, risingRadii.length)) {
      tabulate(risingRadii);
    }
    Arrays.fill(counts, 0);
    walk(tree.root(), query);
    for (int j = 1; j < risingRadii.length; j++) {
      counts[j] += counts[j - 1];
    }
    return counts;
  }

  private void tabulate(double[] risingRadii) {
    System.arraycopy(risingRadii, 0, radii, 0, risingRadii.length);
    radius = risingRadii[risingRadii.length - 1];
    slotsPerUnit = (shells.length - 2) / radius;
    int filled = 0;
    for (int j = 0; j < radii.length; j++) {
      int end = j == risingRadii.length ? shells.length : slot(radii[j]) + 1;
      Arrays.fill(shells, filled, end, j);
      filled = end;
    }
  }

  private int slot(double distance) {
    return Math.min(shells.length - 1, (int) (distance * slotsPerUnit));
  }

  @Override
  void accept(int count) {
    for (int i = 0; i < count; i++) {
      double distance = distances[i];
      int shell = shells[slot(distance)];
      while (distance > radii[shell]) {
        shell++;
      }
      counts[shell]++;
    }
  }
}
