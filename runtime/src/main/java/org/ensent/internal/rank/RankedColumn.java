package org.ensent.internal.rank;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * A column as its distinct values.
 *
 * @param ranks for each row, the index of its value
 * @param values the distinct values, rising
 * @param counts how many rows hold each
 */
public record RankedColumn(int[] ranks, double[] values, int[] counts) {
  public static final int FEW_VALUES = 12;
  private static final int NEIGHBOURS = 5;

  /** Among random values, half of the gaps differ from the next by more than this factor. */
  private static final double UNEVEN = 3;

  /** A point mass spoils an entropy from this share of the rows on. */
  private static final double POINT_MASS_SHARE = 0.05;

  /** A measure that can count it as such does so from this share on. */
  private static final double ATOM_SHARE = 0.01;

  /** In spreads. No bounded density puts three of a billion rows this close to 0. */
  private static final double POLE_DEPTH = 1e-10;

  public static RankedColumn of(double[] column) {
    int[] order = Sorting.order(column);
    int[] ranks = new int[column.length];
    double[] values = new double[column.length];
    int[] counts = new int[column.length];
    int rank = -1;
    for (int row : order) {
      if (rank < 0 || column[row] != values[rank]) {
        values[++rank] = column[row];
      }
      counts[rank]++;
      ranks[row] = rank;
    }
    RankedColumn exact =
        rank + 1 == column.length
            ? new RankedColumn(ranks, values, counts)
            : new RankedColumn(
                ranks, Arrays.copyOf(values, rank + 1), Arrays.copyOf(counts, rank + 1));
    double tolerance = LastBits.tolerance(exact.values);
    return tolerance == 0 ? exact : exact.merged(tolerance);
  }

  private RankedColumn merged(double tolerance) {
    double[] first = values.clone();
    for (int rank = 1; rank < first.length; rank++) {
      first[rank] = values[rank] - values[rank - 1] < tolerance ? first[rank - 1] : values[rank];
    }
    return of(Vectors.select(first, ranks));
  }

  /** The column of some of its rows. */
  public RankedColumn select(int[] rows) {
    return of(Arrays.stream(rows).mapToDouble(row -> values[ranks[row]]).toArray());
  }

  public int rows() {
    return ranks.length;
  }

  public int distinct() {
    return values.length;
  }

  /** Whether it looks more like classes than like a measurement. */
  public boolean isFewValued() {
    return distinct() <= FEW_VALUES && rows() > 2 * distinct();
  }

  /**
   * Whether its values lie off any grid that rounding would fill. On a grid, each gap is like the
   * next.
   */
  public boolean isScattered() {
    long uneven =
        IntStream.range(2, distinct())
            .mapToDouble(
                rank -> (values[rank] - values[rank - 1]) / (values[rank - 1] - values[rank - 2]))
            .filter(ratio -> ratio > UNEVEN || ratio < 1 / UNEVEN)
            .count();
    return distinct() > 2 * FEW_VALUES && 4 * uneven > distinct();
  }

  public boolean hasTies() {
    return distinct() < rows();
  }

  /** For each value, the share of the rows below it, with its own counted half. */
  public double[] middleShares() {
    double[] shares = new double[distinct()];
    double below = 0;
    for (int rank = 0; rank < shares.length; rank++) {
      shares[rank] = (below + counts[rank] / 2.0) / rows();
      below += counts[rank];
    }
    return shares;
  }

  /** The value that the given share of the rows lie below. */
  public double quantile(double share) {
    long target = Math.round(share * (rows() - 1));
    int rank = 0;
    for (long seen = counts[0]; seen <= target; seen += counts[rank]) {
      rank++;
    }
    return values[rank];
  }

  /** Whether a value holds far more rows than rounding would give it, judging by its neighbours. */
  public boolean isPointMass(int rank) {
    return standsOut(rank, POINT_MASS_SHARE);
  }

  private boolean standsOut(int rank, double leastShare) {
    if (counts[rank] < Math.max(10, leastShare * rows())) {
      return false;
    }
    int rival = 0;
    for (int other = Math.max(0, rank - NEIGHBOURS);
        other <= rank + NEIGHBOURS && other < distinct();
        other++) {
      rival = Math.max(rival, other == rank ? 0 : counts[other]);
    }
    return counts[rank] > 4 * (rival + Math.sqrt(rival));
  }

  /** The ranks of all values that hold far more rows than their neighbours. */
  public int[] atoms() {
    return hasTies()
        ? IntStream.range(0, distinct()).filter(rank -> standsOut(rank, ATOM_SHARE)).toArray()
        : new int[0];
  }

  /** Whether values crowd towards 0 over many orders of magnitude, as at a pole of the density. */
  public boolean hasPoleAtZero() {
    double near = POLE_DEPTH * (quantile(0.9) - quantile(0.1));
    return Arrays.stream(values).filter(value -> Math.abs(value) < near).count() > 2;
  }

  /** The ranks of the point masses. Among values that hardly tie, small ones stand out too. */
  public int[] pointMasses() {
    int[] atoms = atoms();
    long inAtoms = Arrays.stream(atoms).map(rank -> counts[rank]).sum();
    return Arrays.stream(atoms)
        .filter(rank -> isPointMass(rank) || 2L * distinct() > rows() - inAtoms)
        .toArray();
  }
}
