package org.ensent.internal.sums;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.ensent.internal.search.KdTree;

/**
 * An estimator, as the terms of its rows. Any range of positions can be summed on its own.
 *
 * @param positions how many rows can evaluate; they are fastest in this order
 * @param rowAt the row at each position, below {@code rows}
 * @param evaluators makes an evaluator for one thread
 * @param gain the factor with which the variance from the density reaches the estimate
 */
public record Terms(
    int positions,
    IntUnaryOperator rowAt,
    int rows,
    Ensemble ensemble,
    Supplier<RowTerms> evaluators,
    double gain) {

  /** For the points of a tree, in tree order. */
  public static Terms of(
      KdTree tree, Ensemble ensemble, Supplier<RowTerms> evaluators, double gain) {
    int rows = tree.points().size();
    return new Terms(rows, tree::rowAt, rows, ensemble, evaluators, gain);
  }

  /**
   * Sums the rows that evaluate in a range of positions, and shows each one's terms to {@code
   * each}.
   */
  public PluginSums sum(int from, int to, IntPredicate evaluates, ObjIntConsumer<double[]> each) {
    RowTerms evaluator = evaluators.get();
    double[] terms = new double[ensemble.size()];
    double[] sums = new double[terms.length];
    double noise = 0;
    int count = 0;
    for (int position = from; position < to; position++) {
      int row = rowAt.applyAsInt(position);
      if (evaluates.test(row)) {
        noise += evaluator.evaluate(position, terms);
        for (int j = 0; j < terms.length; j++) {
          sums[j] += terms[j];
        }
        each.accept(terms, row);
        count++;
      }
    }
    return new PluginSums(count, sums, noise);
  }
}
