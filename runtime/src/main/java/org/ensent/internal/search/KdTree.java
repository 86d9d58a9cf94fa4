package org.ensent.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ensent.internal.work.Workers;

/** A k-d tree over points that are stored in tree order. Immutable once built. */
public final class KdTree {
  /** Splitting goes on inside a leaf, so that points next to each other in the order are near. */
  private static final int ORDERED_DOWN_TO = 32;

  private static final int SPLIT_SAMPLE = 63;

  private final Points points;
  private final int[] rows;
  private final Node root;

  /** Takes over the points, and reorders them. The tree does not depend on the workers. */
  public KdTree(Points points, Workers workers) {
    this.points = points;
    this.rows = IntStream.range(0, points.size()).toArray();
    this.root =
        build(0, rows.length, workers.quiet(), rows.length < 20_000 ? 1 : workers.threads());
  }

  /** The points, in tree order. */
  public Points points() {
    return points;
  }

  /** Where the point at a position of the tree order stood at first. */
  public int rowAt(int position) {
    return rows[position];
  }

  Node root() {
    return root;
  }

  private record Cut(int axis, double value, int middle) {}

  private Node build(int from, int to, Workers workers, int threads) {
    if (to - from <= Leaf.CAPACITY) {
      order(from, to);
      return new Leaf(points, from, to);
    }
    Workers.checkInterrupt();
    Cut cut = cut(from, to);
    IntFunction<Node> side =
        i ->
            i == 0
                ? build(from, cut.middle, workers, threads / 2)
                : build(cut.middle, to, workers, threads - threads / 2);
    List<Node> sides = threads > 1 ? workers.map(2, side) : List.of(side.apply(0), side.apply(1));
    return new Node.Split(cut.axis, cut.value, sides.get(0), sides.get(1));
  }

  private void order(int from, int to) {
    if (to - from > ORDERED_DOWN_TO) {
      int middle = cut(from, to).middle;
      order(from, middle);
      order(middle, to);
    }
  }

  // One pass around a sample's median. Ties go to both sides, so repeated points split evenly too.
  private Cut cut(int from, int to) {
    int stride = Math.max(8, (to - from) / (to - from > 20_000 ? 16 * SPLIT_SAMPLE : SPLIT_SAMPLE));
    int axis = widestAxis(from, to, stride);
    double[] sample = new double[(to - from) / stride];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = points.get(from + i * stride, axis);
    }
    Arrays.sort(sample);
    double value = sample[sample.length / 2];
    int low = from - 1;
    int high = to;
    while (true) {
      do {
        low++;
      } while (points.get(low, axis) < value);
      do {
        high--;
      } while (points.get(high, axis) > value);
      if (low >= high) {
        return new Cut(axis, value, Math.min(high + 1, to - 1));
      }
      points.swap(low, high);
      int row = rows[low];
      rows[low] = rows[high];
      rows[high] = row;
    }
  }

  private int widestAxis(int from, int to, int stride) {
    int widest = 0;
    double greatestWidth = -1;
    for (int axis = 0; axis < points.dimension(); axis++) {
      // Mean distance between sampled points: a range would follow the tails, where few points are.
      double width = 0;
      for (int i = from + stride; i < to; i += stride) {
        width += Math.abs(points.get(i, axis) - points.get(i - stride, axis));
      }
      if (width > greatestWidth) {
        greatestWidth = width;
        widest = axis;
      }
    }
    return widest;
  }
}
