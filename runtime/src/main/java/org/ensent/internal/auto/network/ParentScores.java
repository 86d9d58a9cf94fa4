package org.ensent.internal.auto.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ensent.internal.math.Cholesky;
import org.ensent.internal.math.Vectors;

/**
 * Quick estimates of a column's entropy given up to three others: polynomials predict its mean and
 * its scale, and the entropy of what is left comes from spacings. Sets of columns are bit masks.
 */
final class ParentScores {
  static final int MOST_PARENTS = 3;

  /** The polynomials' degree, by the number of parents: 1, 8, 28 and 35 terms. */
  private static final int[] DEGREES = {0, 7, 6, 4};

  private static final int SCALE_DEGREE = 2;

  /** Terms by rising degree, and the factor of their Gram matrix. */
  private record Basis(double[][] terms, Cholesky factor, int forScale) {}

  private final double[][] columns;

  /** As [column][degree][row]. */
  private final double[][][] powers;

  private final Map<Integer, Cholesky> factors = new HashMap<>();
  private final Map<Integer, Double> scores = new HashMap<>();

  ParentScores(double[][] columns) {
    this.columns = columns;
    powers = Arrays.stream(columns).map(ParentScores::powers).toArray(double[][][]::new);
  }

  /** Chebyshev's polynomials, of the column squeezed into (−1, 1). */
  private static double[][] powers(double[] column) {
    double[][] powers = new double[DEGREES[1] + 1][column.length];
    for (int i = 0; i < column.length; i++) {
      double x = column[i] / Math.sqrt(4 + column[i] * column[i]);
      powers[0][i] = 1;
      powers[1][i] = x;
      for (int degree = 2; degree < powers.length; degree++) {
        powers[degree][i] = 2 * x * powers[degree - 1][i] - powers[degree - 2][i];
      }
    }
    return powers;
  }

  /** The least score that adding one allowed parent after another reaches. */
  double best(int column, int allowed) {
    int parents = 0;
    for (int count = 0; count < MOST_PARENTS; count++) {
      int chosen = parents;
      for (int rest = allowed & ~parents; rest != 0; rest &= rest - 1) {
        int larger = parents | Integer.lowestOneBit(rest);
        chosen = score(column, larger) < score(column, chosen) ? larger : chosen;
      }
      parents = chosen;
    }
    return score(column, parents);
  }

  private double score(int column, int parents) {
    return scores.computeIfAbsent(
        parents * columns.length + column, key -> entropy(columns[column], basis(parents)));
  }

  private Basis basis(int parents) {
    int[] members = BitSet.valueOf(new long[] {parents}).stream().toArray();
    List<double[]> terms = new ArrayList<>();
    int forScale = 1;
    for (int degree = 0; degree <= DEGREES[members.length]; degree++) {
      addTerms(members, 0, degree, powers[0][0], terms);
      forScale = degree == SCALE_DEGREE ? terms.size() : forScale;
    }
    double[][] all = terms.toArray(double[][]::new);
    return new Basis(
        all, factors.computeIfAbsent(parents, key -> new Cholesky(Vectors.gram(all))), forScale);
  }

  private void addTerms(
      int[] members, int next, int degree, double[] product, List<double[]> terms) {
    if (degree == 0) {
      terms.add(product);
    } else if (next < members.length) {
      for (int own = next + 1 == members.length ? degree : 0; own <= degree; own++) {
        double[] longer = product;
        if (own > 0) {
          longer = product.clone();
          Vectors.multiply(longer, powers[members[next]][own]);
        }
        addTerms(members, next + 1, degree - own, longer, terms);
      }
    }
  }

  /** With Akaike's penalty. */
  private static double entropy(double[] target, Basis basis) {
    int rows = target.length;
    double[] rest = target.clone();
    Vectors.addMultiple(rest, -1, fitted(target, basis, basis.terms.length));
    double[] sizes = new double[rows];
    Arrays.setAll(sizes, i -> Math.sqrt(Math.abs(rest[i])));
    double floor = Vectors.sum(sizes) / rows / 3;
    double[] rootScales = fitted(sizes, basis, basis.forScale);
    double logScales = 0;
    for (int i = 0; i < rows; i++) {
      double scale = Math.pow(Math.max(floor, rootScales[i]), 2);
      rest[i] /= scale;
      logScales += Math.log(scale);
    }
    return (logScales + basis.terms.length + basis.forScale) / rows + spacingEntropy(rest);
  }

  private static double[] fitted(double[] target, Basis basis, int terms) {
    return Vectors.combine(
        basis.terms, basis.factor.solve(Vectors.dots(target, basis.terms, terms)));
  }

  /** Vasicek's estimate, up to a constant. */
  private static double spacingEntropy(double[] values) {
    Arrays.sort(values);
    int reach = (int) Math.sqrt(values.length) / 2;
    double sum = 0;
    for (int i = 0; i < values.length; i += 2) {
      sum +=
          Math.log(values[Math.min(values.length - 1, i + reach)] - values[Math.max(0, i - reach)]);
    }
    return 2 * sum / values.length;
  }
}
