package org.ensent.internal.learn.trees;

import org.jspecify.annotations.Nullable;

/**
 * A node adds an effect for the row's bin in one column, and passes the row on to one side.
 *
 * @param goesRight for each bin
 */
record Tree(
    int column, double[] effects, boolean[] goesRight, @Nullable Tree left, @Nullable Tree right) {
  /** Adds the tree's value at each row of the columns, times a factor. */
  void addTo(double[] scores, double factor, Bins[] columns) {
    for (int row = 0; row < scores.length; row++) {
      double sum = 0;
      for (Tree node = this; node != null; ) {
        int bin = columns[node.column].codes()[row];
        sum += node.effects[bin];
        node = node.goesRight[bin] ? node.right : node.left;
      }
      scores[row] += factor * sum;
    }
  }
}
