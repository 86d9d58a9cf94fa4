package org.ensent.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.work.Window;

/**
 * Whether a term adds to a column's other parents. It is a score test with the rows' own variance,
 * so a misfit in a few rows, or noise that varies, proves nothing.
 *
 * @param sign 1 or −1 where the column rises or falls with the term, and otherwise 0
 */
record TermTest(double pValue, int sign) {
  /** The share of an effect that a line must explain for the effect to have a sign. */
  private static final double STRAIGHT = 0.6;

  static TermTest of(
      Regressors.Term child, Regressors.Term tested, List<Regressors.Term> others, Window window) {
    BitSet present = (BitSet) child.present().clone();
    present.and(tested.present());
    others.forEach(term -> present.and(term.present()));
    int[] rows = present.stream().toArray();
    if (rows.length < RankedSample.MIN_ROWS) {
      return new TermTest(1, 0);
    }
    double[][] known =
        Matrices.orthogonalised(
            Stream.concat(
                    Stream.<double[]>of(Vectors.filled(rows.length, 1)),
                    others.stream()
                        .flatMap(term -> Arrays.stream(Vectors.select(term.functions(), rows))))
                .toArray(double[][]::new),
            new double[0][]);
    double[][] rest =
        Matrices.orthogonalised(
            Vectors.select(Arrays.copyOf(child.functions(), child.predicted()), rows), known);
    double[][] own = Matrices.orthogonalised(Vectors.select(tested.functions(), rows), known);
    double[][] scores =
        Arrays.stream(rest)
            .flatMap(
                left ->
                    Arrays.stream(own)
                        .map(
                            function -> {
                              double[] product = left.clone();
                              Vectors.multiply(product, function);
                              return product;
                            }))
            .toArray(double[][]::new);
    if (scores.length == 0) {
      return new TermTest(1, 0);
    }
    double[] sums = Arrays.stream(scores).mapToDouble(Vectors::sum).toArray();
    double[] whitened = new Cholesky(Vectors.gram(scores)).whiten(sums);
    double widening =
        Arrays.stream(scores)
            .mapToDouble(
                score -> {
                  double[] local = Vectors.filled(child.functions()[0].length, Double.NaN);
                  IntStream.range(0, rows.length).forEach(i -> local[rows[i]] = score[i]);
                  return ErrorModel.widening(local, window);
                })
            .max()
            .orElseThrow();
    return new TermTest(
        RegularizedGamma.Q.value(
            scores.length / 2.0, Vectors.dot(whitened, whitened) / (2 * widening * widening)),
        sums[0] * sums[0] > STRAIGHT * Vectors.dot(sums, sums) ? (int) Math.signum(sums[0]) : 0);
  }

  /**
   * With the G-test of two tables, which also sees an effect that differs from cell to cell. Each
   * test has half of the level.
   */
  TermTest orByCounts(ClassTables.Counted with, ClassTables.Counted without, double rows) {
    int freedom = with.parameters() - without.parameters();
    double counted =
        freedom <= 0
            ? 1
            : RegularizedGamma.Q.value(
                freedom / 2.0, Math.max(0, rows * (with.explained() - without.explained())));
    return new TermTest(Math.min(1, 2 * Math.min(pValue, counted)), sign);
  }
}
