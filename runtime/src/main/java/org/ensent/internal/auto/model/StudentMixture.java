package org.ensent.internal.auto.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Cholesky;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/** A mixture of Student's densities, fitted by expectation–maximisation. */
final class StudentMixture {
  /** Or one more, to make ν + d even: the density is then a whole power, and quick. */
  private static final int FREEDOM = 12;

  /** A part with less weight than this is dropped. */
  private static final int LEAST_ROWS = 4;

  /** Rows with less weight than this in a part are left out of its sums. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The prior on a part's shape counts as this many rows for each column. */
  private static final double PRIOR_ROWS = 0.4;

  private record Part(double weight, Gaussian shape) {}

  private final List<Part> parts;
  private final int dimension;

  private StudentMixture(List<Part> parts, int dimension) {
    this.parts = parts;
    this.dimension = dimension;
  }

  int size() {
    return parts.size();
  }

  private int freedom() {
    return FREEDOM + dimension % 2;
  }

  /** Starts with random rows as centres, and each row wholly in the nearest part. */
  static StudentMixture seeded(double[][] columns, int count, UniformRandomProvider random) {
    int rows = columns[0].length;
    double[] nearest = Vectors.filled(rows, Double.POSITIVE_INFINITY);
    int[] owners = new int[rows];
    int[] centres = Seeds.permutation(rows, random);
    double[] offsets = new double[rows];
    double[] squares = new double[rows];
    for (int k = 0; k < count; k++) {
      Arrays.fill(squares, 0);
      for (double[] column : columns) {
        System.arraycopy(column, 0, offsets, 0, rows);
        Vectors.shift(offsets, -column[centres[k]]);
        Vectors.addSquares(squares, offsets);
      }
      for (int i = 0; i < rows; i++) {
        owners[i] = squares[i] < nearest[i] ? k : owners[i];
        nearest[i] = Math.min(nearest[i], squares[i]);
      }
    }
    double[][] shares = new double[count][rows];
    IntStream.range(0, rows).forEach(i -> shares[owners[i]][i] = 1);
    return maximised(columns, shares, shares);
  }

  StudentMixture improved(double[][] columns, int steps) {
    int rows = columns[0].length;
    double[][] shares = new double[parts.size()][rows];
    double[][] pulls = new double[parts.size()][rows];
    StudentMixture mixture = this;
    for (int step = 0; step < steps; step++) {
      Workers.checkInterrupt();
      mixture = mixture.step(columns, Arrays.copyOf(shares, mixture.size()), pulls);
    }
    return mixture;
  }

  /** A far row has its share in a part, but pulls less on its shape. Both arrays are scratch. */
  private StudentMixture step(double[][] columns, double[][] shares, double[][] pulls) {
    Heights heights = new Heights(columns);
    double[] total = Vectors.filled(columns[0].length, Double.MIN_NORMAL);
    for (int k = 0; k < shares.length; k++) {
      heights.write(parts.get(k), pulls[k], shares[k]);
      Vectors.addMultiple(total, 1, shares[k]);
    }
    Arrays.setAll(total, i -> 1 / total[i]);
    for (int k = 0; k < shares.length; k++) {
      Vectors.multiply(shares[k], total);
      Vectors.multiply(pulls[k], shares[k]);
      Vectors.scale(pulls[k], 1 + (double) dimension / freedom());
    }
    return maximised(columns, shares, pulls);
  }

  /** Evaluates one part after another at some rows, with no new arrays. */
  private final class Heights {
    private final double[][] columns;
    private final double[] scratch;

    Heights(double[][] columns) {
      this.columns = columns;
      scratch = new double[columns[0].length];
    }

    /**
     * Writes 1/(1 + δ²/ν) for each row's Mahalanobis distance δ, and the part's weighted density
     * but for a factor that all parts share.
     */
    void write(Part part, double[] closeness, double[] heights) {
      double[][] whitening = Matrices.identity(dimension);
      part.shape.factor().whiten(whitening);
      Arrays.fill(closeness, 0);
      for (int j = 0; j < dimension; j++) {
        Arrays.fill(scratch, -Vectors.dot(whitening[j], part.shape.mean()));
        Vectors.addCombination(columns, Arrays.copyOf(whitening[j], j + 1), scratch);
        Vectors.addSquares(closeness, scratch);
      }
      double freedom = freedom();
      for (int i = 0; i < closeness.length; i++) {
        closeness[i] = freedom / (freedom + closeness[i]);
      }
      Arrays.fill(heights, part.weight * Math.exp(-part.shape.factor().logDeterminant()));
      System.arraycopy(closeness, 0, scratch, 0, scratch.length);
      for (int rest = (freedom() + dimension) / 2; rest > 0; rest /= 2) {
        if (rest % 2 == 1) {
          Vectors.multiply(heights, scratch);
        }
        Vectors.multiply(scratch, scratch);
      }
    }
  }

  /** Each shape is drawn towards the parts' mean shape at its own size. */
  private static StudentMixture maximised(double[][] columns, double[][] shares, double[][] pulls) {
    int d = columns.length;
    List<Part> raw = new ArrayList<>();
    double[][] pooled = new double[d][d];
    for (int k = 0; k < shares.length; k++) {
      double rows = Vectors.sum(shares[k]);
      if (rows > LEAST_ROWS) {
        Gaussian shape = weighted(columns, pulls[k]);
        raw.add(new Part(rows, shape));
        for (int j = 0; j < d; j++) {
          Vectors.addMultiple(pooled[j], rows, shape.covariance()[j]);
        }
      }
    }
    Cholesky usual = new Cholesky(pooled);
    double total = raw.stream().mapToDouble(Part::weight).sum();
    return new StudentMixture(
        raw.stream()
            .map(part -> new Part(part.weight / total, shrunk(part, pooled, usual)))
            .toList(),
        d);
  }

  /** From the rows that have a say, which are few for each part. */
  private static Gaussian weighted(double[][] columns, double[] weights) {
    int[] members = new int[weights.length];
    int count = 0;
    for (int i = 0; i < weights.length; i++) {
      members[count] = i;
      count += weights[i] > NEGLIGIBLE ? 1 : 0;
    }
    int[] rows = Arrays.copyOf(members, count);
    return count > LEAST_ROWS
        ? Gaussian.fit(Vectors.select(columns, rows), Vectors.select(weights, rows))
        : Gaussian.fit(columns, weights);
  }

  private static Gaussian shrunk(Part part, double[][] pooled, Cholesky usual) {
    int d = pooled.length;
    double[][] own = part.shape.covariance();
    double size = IntStream.range(0, d).mapToDouble(j -> usual.solve(own[j])[j]).sum() / d;
    double prior = PRIOR_ROWS * d / (PRIOR_ROWS * d + part.weight);
    double[][] covariance = new double[d][];
    Arrays.setAll(
        covariance,
        j ->
            Vectors.combine(
                new double[][] {own[j], pooled[j]}, new double[] {1 - prior, prior * size}));
    return new Gaussian(part.shape.mean(), covariance, new Cholesky(covariance), part.weight, true);
  }

  double[] densities(double[][] columns) {
    double[] sum = new double[columns[0].length];
    double freedom = freedom();
    double constant =
        Math.exp(
            LogGamma.value((freedom + dimension) / 2)
                - LogGamma.value(freedom / 2)
                - dimension / 2.0 * Math.log(freedom * Math.PI));
    Heights heights = new Heights(columns);
    double[] closeness = new double[sum.length];
    double[] own = new double[sum.length];
    for (Part part : parts) {
      heights.write(part, closeness, own);
      Vectors.addMultiple(sum, constant, own);
    }
    return sum;
  }
}
