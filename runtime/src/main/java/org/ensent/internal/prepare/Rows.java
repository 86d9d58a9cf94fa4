package org.ensent.internal.prepare;

import java.util.List;

/**
 * The rows behind an estimate.
 *
 * @param source for each prepared row, its row in the caller's sample
 * @param given how many rows the caller's sample has
 */
public record Rows(List<String> columns, int[] source, int given) {
  public int count() {
    return source.length;
  }

  /** The same rows, in another order. */
  public Rows inOrder(int[] order) {
    return new Rows(columns, order, given);
  }
}
