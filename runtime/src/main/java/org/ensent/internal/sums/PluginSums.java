package org.ensent.internal.sums;

import java.util.Arrays;

/**
 * Sums over a set of evaluation rows. Those of disjoint sets add up, so any way of sharing out the
 * rows gives the same estimate.
 *
 * @param rows how many rows were evaluated
 * @param terms for each node, the sum of its plug-in terms
 * @param noise the sum of the variances that counting adds to the rows' weighted values
 */
public record PluginSums(int rows, double[] terms, double noise) {
  public PluginSums plus(PluginSums other) {
    double[] total = terms.clone();
    for (int j = 0; j < total.length; j++) {
      total[j] += other.terms[j];
    }
    return new PluginSums(rows + other.rows, total, noise + other.noise);
  }

  /** The plug-in estimates. */
  public double[] means() {
    return Arrays.stream(terms).map(sum -> sum / rows).toArray();
  }
}
