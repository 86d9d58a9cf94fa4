package org.ensent.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.ensent.internal.search.KdTree;

/**
 * Sums over a set of evaluation rows. Those of disjoint sets add up, so any way of sharing out the
 * rows gives the same estimate.
 *
 * @param rows how many rows were evaluated
 * @param terms for each node, the sum of its plug-in terms
 * @param noise the sum of the variances that counting adds to the rows' weighted values
 */
public record PluginSums(int rows, double[] terms, double noise) {
  /**
   * What {@link RowTerms} returns to have all the variance of the rows taken for counting noise.
   */
  static final double ALL_NOISE = Double.POSITIVE_INFINITY;

  private static final int ROWS_PER_TASK = 256;

  /** Evaluates rows on one thread. */
  public interface RowTerms {
    /**
     * Writes a row's plug-in terms, and returns the variance that counting adds to their weighted
     * sum.
     */
    double evaluate(int position, double[] terms);
  }

  /**
   * A pass: the sums, and each row's weighted value, which is NaN for a row that did not evaluate.
   */
  public record Pass(Ensemble ensemble, PluginSums sums, double[] local) {}

  /**
   * Evaluates positions in order, in tasks of a fixed size.
   *
   * @param rowAt the row at each position, below {@code rows}
   */
  public static Pass over(
      int positions,
      IntUnaryOperator rowAt,
      int rows,
      Ensemble ensemble,
      Supplier<RowTerms> evaluators,
      Job job) {
    double[] local = new double[rows];
    Arrays.fill(local, Double.NaN);
    List<PluginSums> parts =
        job.workers()
            .map(
                (positions + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
                task -> {
                  RowTerms evaluator = evaluators.get();
                  double[] terms = new double[ensemble.size()];
                  double[] sums = new double[terms.length];
                  double noise = 0;
                  int count = 0;
                  int end = Math.min(positions, (task + 1) * ROWS_PER_TASK);
                  for (int position = task * ROWS_PER_TASK; position < end; position++) {
                    int row = rowAt.applyAsInt(position);
                    if (job.evaluates().test(row)) {
                      noise += evaluator.evaluate(position, terms);
                      for (int j = 0; j < terms.length; j++) {
                        sums[j] += terms[j];
                      }
                      local[row] = ensemble.combine(terms);
                      count++;
                    }
                  }
                  return new PluginSums(count, sums, noise);
                });
    return new Pass(ensemble, parts.stream().reduce(PluginSums::plus).orElseThrow(), local);
  }

  /** Evaluates the points of a tree, in tree order. */
  public static Pass over(KdTree tree, Ensemble ensemble, Supplier<RowTerms> evaluators, Job job) {
    int rows = tree.points().size();
    return over(rows, tree::rowAt, rows, ensemble, evaluators, job);
  }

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
