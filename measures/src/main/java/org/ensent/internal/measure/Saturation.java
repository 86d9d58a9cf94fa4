package org.ensent.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.InformationTerms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/**
 * What the very nearest neighbours show of an information. They are too noisy to estimate it, but
 * they see a function, and structure that is finer than the estimate's own scale.
 *
 * @param isFunction whether neighbours in X are neighbours in Y too, down to the finest scale
 * @param least in nats: what the nearest row in one side tells of the other, beyond its noise
 */
record Saturation(boolean isFunction, double least) {
  private static final int FINE_RANK = 4;
  private static final int COARSE_RANK = 16;

  private static final int EXAMINED = 300;

  /** The share of the greatest possible rise, from the coarse rank to the fine one. */
  private static final double SATURATED = 0.6;

  private static final double SAME_RANKS = 0.9999;

  /** In standard errors. */
  private static final double CLEAR = 3;

  /** In more columns, the nearest row is not near. */
  private static final int MOST_COLUMNS = 3;

  /** Gaps between two rows' ranks, as shares of all rows. */
  private static final List<Double> CLOSE = List.of(0.02, 0.06, 0.15);

  /** A function shows as well on this many rows as on more. */
  private static final int MOST_SEARCHED = 20_000;

  static Saturation of(Variables variables, Rows rows, Workers workers) {
    if (!variables.isContinuous() || variables.x().isEmpty() || variables.y().isEmpty()) {
      return new Saturation(false, 0);
    }
    for (Variables.Variable x : variables.x()) {
      double[] first = Vectors.standardised(x.values());
      for (Variables.Variable y : variables.y()) {
        if (Math.abs(Vectors.dot(first, Vectors.standardised(y.values())))
                > SAME_RANKS * Vectors.dot(first, first)
            && variables.z().isEmpty()) {
          return new Saturation(true, 0);
        }
      }
    }
    Terms terms =
        new InformationTerms(variables, Math.min(rows.count(), MOST_SEARCHED), workers)
            .at(Ensemble.even(new double[] {FINE_RANK, COARSE_RANK}), rows.window());
    double[] plugins = Pass.over(terms, new Job(workers, row -> row < EXAMINED)).sums().means();
    // Between a function and its argument, the estimate rises by all that ψ(k) falls.
    return new Saturation(
        plugins[0] - plugins[1]
            > SATURATED * (Counts.digamma(COARSE_RANK) - Counts.digamma(FINE_RANK)),
        variables.z().isEmpty()
            ? Math.max(
                least(variables.x(), variables.y(), rows),
                least(variables.y(), variables.x(), rows))
            : 0);
  }

  /**
   * A row's value tells no more of the value at its nearest row than of the side in which they are
   * near. So the relative entropy of "the two are close", against chance, bounds the information.
   */
  private static double least(
      List<Variables.Variable> from, List<Variables.Variable> to, Rows rows) {
    if (from.size() > MOST_COLUMNS) {
      return 0;
    }
    int count = Math.min(rows.count(), MOST_SEARCHED);
    Subspace.Searcher searcher =
        Variables.subspace(from, count, Workers.of(1)).new Searcher(rows.window());
    int[] nearest =
        IntStream.range(0, Math.min(count, 3 * EXAMINED))
            .map(row -> Arrays.stream(searcher.neighbours(row, 1)).findFirst().orElse(-1))
            .toArray();
    return to.stream()
        .filter(column -> column.source().isPresent())
        .mapToDouble(
            column -> {
              double[] ranks = Arrays.stream(column.values()).map(Normal::cdf).toArray();
              return CLOSE.stream()
                  .mapToDouble(
                      gap -> {
                        Moments close =
                            Moments.of(
                                nearest.length,
                                row ->
                                    nearest[row] < 0
                                        ? Double.NaN
                                        : Math.abs(ranks[row] - ranks[nearest[row]]) < gap ? 1 : 0);
                        double share =
                            Math.min(
                                close.mean() - CLEAR * close.standardError(),
                                1 - CLEAR / nearest.length);
                        double chance = gap * (2 - gap);
                        return share > chance
                            ? share * Math.log(share / chance)
                                + (1 - share) * Math.log((1 - share) / (1 - chance))
                            : 0;
                      })
                  .max()
                  .orElseThrow();
            })
        .max()
        .orElse(0);
  }
}
