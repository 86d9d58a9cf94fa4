package org.ensent.internal.search;

/** A part of a {@link KdTree}. */
sealed interface Node permits Node.Split, Leaf {
  /**
   * Points at or below {@code value} on the axis are on the low side, those at or above it on the
   * high.
   */
  record Split(int axis, double value, Node low, Node high) implements Node {}
}
