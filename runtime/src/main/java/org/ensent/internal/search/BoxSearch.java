package org.ensent.internal.search;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Walks the leaves that a box around a query touches, nearest first. For one thread. */
public abstract class BoxSearch {
  final KdTree tree;
  private final long[] words = new long[Leaf.WORDS];
  final int[] indexes = new int[Leaf.CAPACITY];
  final double[] distances = new double[Leaf.CAPACITY];

  /** The half-width of the box. A subclass may lower it during the walk. */
  double radius;

  private @Nullable IntPredicate hidden;

  BoxSearch(KdTree tree) {
    this.tree = tree;
  }

  /** From now on, searches pass over these rows. */
  public final void hide(IntPredicate rows) {
    hidden = rows;
  }

  final boolean hidesRows() {
    return hidden != null;
  }

  private int withoutHidden(int count, IntPredicate rows) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!rows.test(tree.rowAt(indexes[i]))) {
        indexes[kept++] = indexes[i];
      }
    }
    return kept;
  }

  /**
   * Takes the first entries of {@link #indexes} and {@link #distances}; some lie beyond the radius.
   */
  abstract void accept(int count);

  final void walk(Node node, double[] query) {
    if (node instanceof Node.Split split) {
      double offset = query[split.axis()] - split.value();
      walk(offset < 0 ? split.low() : split.high(), query);
      if (Math.abs(offset) <= radius) {
        walk(offset < 0 ? split.high() : split.low(), query);
      }
    } else if (node instanceof Leaf leaf && leaf.mark(query, radius, words)) {
      int count = leaf.list(words, indexes);
      count = hidden == null ? count : withoutHidden(count, hidden);
      tree.points().distances(query, indexes, count, distances);
      accept(count);
    }
  }
}
