package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.bench.data.Draws;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.search.NearestSearch;
import org.ensent.internal.search.Points;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.Contrast;
import org.ensent.internal.terms.InformationTerms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** The estimators that other tools use, from their papers' formulas, in the maximum norm. */
final class Peers {
  private static final int WEIGHTED_RANKS = 10;

  private Peers() {}

  private static KdTree tree(double[][] sample) {
    return new KdTree(
        new Points(
            Arrays.stream(sample).flatMapToDouble(Arrays::stream).toArray(), sample[0].length),
        Workers.of(1));
  }

  /** As [row][k]: each query's distance to its k-th nearest point, from k = 0. */
  private static double[][] distances(double[][] queries, double[][] points, int count) {
    NearestSearch search = new NearestSearch(tree(points), count);
    KdTree ordered = tree(queries);
    double[][] distances = new double[queries.length][];
    for (int position = 0; position < distances.length; position++) {
      distances[ordered.rowAt(position)] =
          Arrays.copyOf(search.distances(queries[ordered.rowAt(position)]), count);
    }
    return distances;
  }

  private static double meanLog(double[][] distances, int rank) {
    return Arrays.stream(distances).mapToDouble(row -> Math.log(row[rank])).average().orElseThrow();
  }

  /** Kozachenko–Leonenko at k = 1 (JIDT's) and 4, and weighted after Berrett, Samworth and Yuan. */
  static double[] entropies(double[][] sample) {
    int d = sample[0].length;
    double[][] distances = distances(sample, sample, WEIGHTED_RANKS + 1);
    double[] byRank =
        IntStream.rangeClosed(1, WEIGHTED_RANKS)
            .mapToDouble(
                k ->
                    Counts.digamma(sample.length)
                        - Counts.digamma(k)
                        + d * (Math.log(2) + meanLog(distances, k)))
            .toArray();
    // The weights of least norm that cancel the terms in 2i/d, for i up to d/4.
    double[][] rows =
        IntStream.rangeClosed(0, d / 4)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(1, WEIGHTED_RANKS)
                        .mapToDouble(k -> Math.exp(Counts.logRising(k, 2.0 * i / d)))
                        .toArray())
            .toArray(double[][]::new);
    double[] target = new double[rows.length];
    target[0] = 1;
    return new double[] {
      byRank[0],
      byRank[3],
      Vectors.dot(byRank, Vectors.combine(rows, new Cholesky(Vectors.gram(rows)).solve(target)))
    };
  }

  /** The neighbour-ratio estimator of the divergence at k = 1 and 4. */
  static double[] divergences(double[][] p, double[][] q) {
    double[][] own = distances(p, p, 5);
    double[][] other = distances(p, q, 4);
    return IntStream.of(1, 4)
        .mapToDouble(
            k ->
                p[0].length * (meanLog(other, k - 1) - meanLog(own, k))
                    + Math.log(q.length / (p.length - 1.0)))
        .toArray();
  }

  /** The plain estimator of any contrast, from the fourth neighbours. */
  static double contrast(Contrast contrast, double[][] p, double[][] q) {
    double[][] own = distances(p, p, 5);
    double[][] other = distances(p, q, 4);
    DoubleUnaryOperator term = contrast.term(4);
    return Moments.of(
            p.length,
            i ->
                term.applyAsDouble(
                    p[0].length * Math.log(other[i][3] / own[i][4])
                        + Math.log(q.length / (p.length - 1.0))))
        .mean();
  }

  /** Kraskov's first estimator at k = 3 on standardised columns; with a Z, Frenzel and Pompe's. */
  static double information(double[][][] sides) {
    List<List<Variables.Variable>> columns =
        Arrays.stream(sides)
            .map(
                side ->
                    IntStream.range(0, side[0].length)
                        .mapToObj(
                            j -> {
                              double[] values =
                                  Arrays.stream(side).mapToDouble(row -> row[j]).toArray();
                              Vectors.scale(values, 1 / Moments.of(values).standardDeviation());
                              return new Variables.Variable(values, false);
                            })
                        .toList())
            .toList();
    Variables variables = new Variables(columns.get(0), columns.get(1), columns.get(2));
    Terms terms =
        new InformationTerms(variables, sides[0].length, Workers.of(1))
            .at(Ensemble.single(3), Window.NONE);
    return Pass.over(terms, new Job(Workers.of(1), row -> true)).value();
  }

  /** Frenzel and Pompe's estimate against shuffles of X among rows that are close in Z. */
  static boolean rejects(double[][][] sides, int shuffles, Draws draws) {
    double observed = information(sides);
    List<int[]> blocks =
        new Subspace(Matrices.transposed(sides[2]), new double[0][], sides[2].length, Workers.of(1))
            .blocks(3);
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      double[][] x = sides[0].clone();
      for (int[] block : blocks) {
        int[] order = draws.permutation(block.length);
        IntStream.range(0, block.length).forEach(i -> x[block[i]] = sides[0][block[order[i]]]);
      }
      if (information(new double[][][] {x, sides[1], sides[2]}) >= observed) {
        return false;
      }
    }
    return true;
  }

  /** Facco's TwoNN, and Levina and Bickel's inverse mean at k = 10. Euclidean. */
  static double[] dimensions(double[][] sample) {
    double[][] columns = Matrices.transposed(sample);
    double[] sums = new double[2];
    for (double[] row : sample) {
      double[] squares = new double[sample.length];
      for (int j = 0; j < row.length; j++) {
        double[] offsets = columns[j].clone();
        Vectors.shift(offsets, -row[j]);
        Vectors.addSquares(squares, offsets);
      }
      double[] logs =
          Arrays.stream(Sorting.least(squares, 11))
              .mapToDouble(i -> Math.log(squares[i]) / 2)
              .toArray();
      sums[0] += logs[2] - logs[1];
      sums[1] += logs[10] - Arrays.stream(logs, 1, 10).sum() / 9;
    }
    return new double[] {sample.length / sums[0], sample.length / sums[1]};
  }
}
