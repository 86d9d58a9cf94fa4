package org.ensent.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.algebra.Polynomials;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * What is left of a column that Z all but fixes. Ranks lose noise that is finer than the gaps
 * between values, so this works on the values as measured: by a polynomial around each row where Z
 * has few columns, and else by one plane.
 */
public final class TightFit {
  /** The residual's share of the column's size, below which a fit is tight. */
  private static final double TIGHT = 0.08;

  /** By the number of columns of Z. */
  private static final int[] DEGREES = {0, 5, 3, 2};

  private static final int LEAST_NEIGHBOURS = 40;
  private static final int NEIGHBOURS_PER_TERM = 5;
  private static final int PILOT_ROWS = 40;

  private TightFit() {}

  public static Optional<double[]> residual(
      Variables.Variable variable, List<Variables.Variable> given) {
    double[] column = variable.measured();
    double[][] z =
        given.stream()
            .filter(each -> !each.discrete())
            .map(each -> each.measured())
            .toArray(double[][]::new);
    if (column.length < 4 * LEAST_NEIGHBOURS
        || Arrays.stream(z).anyMatch(each -> each.length == 0)) {
      return Optional.empty();
    }
    Stream.concat(Stream.of(column), Arrays.stream(z)).forEach(TightFit::standardise);
    IntToDoubleFunction residual =
        z.length < DEGREES.length
            ? local(column, z, Variables.subspace(given, column.length, Workers.of(1)))
            : planar(column, z);
    return size(IntStream.range(0, PILOT_ROWS).mapToDouble(residual).toArray()) < TIGHT
        ? Optional.of(IntStream.range(0, column.length).mapToDouble(residual).toArray())
        : Optional.empty();
  }

  /** The median of the absolute values. */
  private static double size(double[] values) {
    return Arrays.stream(values).map(Math::abs).sorted().toArray()[values.length / 2];
  }

  private static void standardise(double[] values) {
    Vectors.shift(values, -Arrays.stream(values).sorted().toArray()[values.length / 2]);
    Vectors.scale(values, 1 / size(values));
  }

  private static IntToDoubleFunction planar(double[] column, double[][] z) {
    double[] rest =
        Matrices.residual(
            column, Features.join(z, new double[][] {Vectors.filled(column.length, 1)}));
    return row -> rest[row];
  }

  /** Each row is left out of its own fit. */
  private static IntToDoubleFunction local(double[] column, double[][] z, Subspace space) {
    int degree = DEGREES[z.length];
    int wanted =
        Math.max(LEAST_NEIGHBOURS, NEIGHBOURS_PER_TERM * Polynomials.count(z.length, degree));
    Subspace.Searcher searcher = space.new Searcher(Window.NONE);
    return row -> {
      int[] near = searcher.neighbours(row, wanted);
      if (2 * near.length < wanted) {
        return column[row];
      }
      // The row itself comes first, with no weight in the fit.
      int[] patch = IntStream.concat(IntStream.of(row), Arrays.stream(near)).toArray();
      double[][] terms = Polynomials.on(Vectors.select(z, patch), degree);
      double[] own = Arrays.stream(terms).mapToDouble(term -> term[0]).toArray();
      Arrays.stream(terms).forEach(term -> term[0] = 0);
      Cholesky gram = new Cholesky(Vectors.gram(terms));
      double[] reach = gram.whiten(own);
      double predicted =
          Vectors.dot(
              reach, gram.whiten(Vectors.dots(Vectors.select(column, patch), terms, terms.length)));
      // A row at the rim is predicted less well in X and in Y alike, which must not link the two.
      return (column[row] - predicted) / Math.sqrt(1 + Vectors.dot(reach, reach));
    };
  }
}
