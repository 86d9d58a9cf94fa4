package org.ensent.internal.auto.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;

/** A mixture of Student's densities, fitted by expectation–maximisation. */
final class StudentMixture {
  /** Or one more, to make ν + d even: the density is then a whole power, and quick. */
  private static final int FREEDOM = 12;

  /** A part with less weight than this is dropped. */
  private static final int LEAST_ROWS = 4;

  /** Rows with a smaller share in a part are left out of its sums. */
  private static final double NEGLIGIBLE = 3e-3;

  /** The prior on a part's shape counts as this many rows for each column. */
  private static final double PRIOR_ROWS = 0.4;

  /**
   * The rows that are evaluated together: few enough for their columns to stay in the nearest
   * cache.
   */
  private static final int BLOCK = 384;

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
    int[] centres = Shuffles.permutation(rows, random);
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
    List<Members> members = Stream.generate(Members::new).limit(count).toList();
    for (int i = 0; i < rows; i++) {
      members.get(owners[i]).add(i, 1);
      members.get(owners[i]).weight++;
    }
    return maximised(columns, members);
  }

  /** The rows that have a say in one part, which are few, and how much each pulls on its shape. */
  private static final class Members {
    private int[] rows = new int[BLOCK];
    private double[] pulls = new double[BLOCK];
    private int count;

    /** The sum of its shares in all rows. */
    private double weight;

    void add(int row, double pull) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        pulls = Arrays.copyOf(pulls, 2 * count);
      }
      rows[count] = row;
      pulls[count++] = pull;
    }

    Gaussian shape(double[][] columns) {
      return Gaussian.fit(
          Vectors.select(columns, Arrays.copyOf(rows, count)), Arrays.copyOf(pulls, count));
    }
  }

  StudentMixture improved(double[][] columns, int steps) {
    StudentMixture mixture = this;
    for (int step = 0; step < steps; step++) {
      Workers.checkInterrupt();
      mixture = maximised(columns, mixture.members(columns));
    }
    return mixture;
  }

  /** A far row has its share in a part, but pulls less on its shape. */
  private List<Members> members(double[][] columns) {
    List<Members> members = Stream.generate(Members::new).limit(size()).toList();
    Heights block = new Heights();
    double mostPull = 1 + (double) dimension / freedom();
    for (int from = 0; from < columns[0].length; from += BLOCK) {
      int count = block.moveTo(columns, from);
      double[] inverse = new double[BLOCK];
      for (int i = 0; i < count; i++) {
        inverse[i] = 1 / (block.total[i] + Double.MIN_NORMAL);
      }
      for (int k = 0; k < size(); k++) {
        double[] shares = block.heights[k];
        Vectors.multiply(shares, inverse);
        collect(shares, block.closeness[k], mostPull, from, members.get(k));
      }
    }
    return members;
  }

  private static void collect(
      double[] shares, double[] closeness, double mostPull, int from, Members members) {
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > NEGLIGIBLE) {
        members.weight += shares[i];
        members.add(from + i, mostPull * closeness[i] * shares[i]);
      }
    }
  }

  /** The parts at one block of rows after another. */
  private final class Heights {
    /** For each part, 1/(1 + δ²/ν) for each row's Mahalanobis distance δ. */
    private final double[][] closeness = new double[size()][BLOCK];

    /** Each part's weighted density, but for a factor that all parts share. */
    private final double[][] heights = new double[size()][BLOCK];

    private final double[] total = new double[BLOCK];
    private final double[] scratch = new double[BLOCK];

    /** The columns of the block, after one of ones. */
    private final double[][] block = new double[1 + dimension][BLOCK];

    /** For each part and whitened column, the factors of the block's first columns. */
    private final List<double[][]> whitenings =
        parts.stream().map(part -> whitening(part.shape)).toList();

    private final double[] peaks =
        parts.stream()
            .mapToDouble(part -> part.weight * Math.exp(-part.shape.factor().logDeterminant()))
            .toArray();

    /** Returns the number of rows, which is less in the last block. */
    int moveTo(double[][] columns, int from) {
      int count = Math.min(BLOCK, columns[0].length - from);
      Arrays.fill(block[0], 1);
      for (int j = 0; j < dimension; j++) {
        System.arraycopy(columns[j], from, block[1 + j], 0, count);
      }
      Arrays.fill(total, 0);
      for (int k = 0; k < heights.length; k++) {
        write(whitenings.get(k), peaks[k], closeness[k], heights[k]);
        Vectors.addMultiple(total, 1, heights[k]);
      }
      return count;
    }

    private void write(double[][] whitening, double peak, double[] near, double[] own) {
      Arrays.fill(near, 0);
      for (double[] factors : whitening) {
        Vectors.combine(block, factors, scratch);
        Vectors.addSquares(near, scratch);
      }
      double freedom = freedom();
      for (int i = 0; i < near.length; i++) {
        near[i] = freedom / (freedom + near[i]);
      }
      Arrays.fill(own, peak);
      System.arraycopy(near, 0, scratch, 0, BLOCK);
      for (int rest = (freedom() + dimension) / 2; rest > 0; rest /= 2) {
        if (rest % 2 == 1) {
          Vectors.multiply(own, scratch);
        }
        Vectors.multiply(scratch, scratch);
      }
    }
  }

  private static double[][] whitening(Gaussian shape) {
    double[][] inverse = Matrices.identity(shape.mean().length);
    shape.factor().whiten(inverse);
    double[][] factors = new double[inverse.length][];
    for (int j = 0; j < inverse.length; j++) {
      factors[j] = new double[j + 2];
      factors[j][0] = -Vectors.dot(inverse[j], shape.mean());
      System.arraycopy(inverse[j], 0, factors[j], 1, j + 1);
    }
    return factors;
  }

  /** Each shape is drawn towards the parts' mean shape at its own size. */
  private static StudentMixture maximised(double[][] columns, List<Members> members) {
    int d = columns.length;
    List<Part> raw = new ArrayList<>();
    double[][] pooled = new double[d][d];
    for (Members own : members) {
      double rows = own.weight;
      if (rows > LEAST_ROWS) {
        Gaussian shape = own.shape(columns);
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
    Heights block = new Heights();
    for (int from = 0; from < sum.length; from += BLOCK) {
      System.arraycopy(block.total, 0, sum, from, block.moveTo(columns, from));
    }
    Vectors.scale(sum, constant);
    return sum;
  }
}
