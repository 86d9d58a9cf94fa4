package org.ensent.internal.search;

import java.util.Arrays;
import org.ensent.internal.math.Sorting;

/** Lists the points within a radius of a query, nearest first. For one thread. */
public final class RangeLister extends BoxSearch {
  private int[] positions = new int[Leaf.CAPACITY];
  private double[] lengths = new double[Leaf.CAPACITY];
  private int size;

  public RangeLister(KdTree tree) {
    super(tree);
  }

  /** Where each stood at first. */
  public int[] rows(double[] query, double within) {
    radius = within;
    size = 0;
    walk(tree.root(), query);
    int[] order = Sorting.order(Arrays.copyOf(lengths, size));
    Arrays.setAll(order, i -> tree.rowAt(positions[order[i]]));
    return order;
  }

  /** The least of their distances. */
  public double[] distances(double[] query, double within, int most) {
    radius = within;
    size = 0;
    walk(tree.root(), query);
    Arrays.sort(lengths, 0, size);
    return Arrays.copyOf(lengths, Math.min(size, most));
  }

  @Override
  void accept(int count) {
    if (size + count > positions.length) {
      positions = Arrays.copyOf(positions, 2 * (size + count));
      lengths = Arrays.copyOf(lengths, positions.length);
    }
    for (int i = 0; i < count; i++) {
      positions[size] = indexes[i];
      lengths[size] = distances[i];
      size += distances[i] <= radius ? 1 : 0;
    }
  }
}
