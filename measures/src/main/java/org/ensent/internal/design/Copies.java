package org.ensent.internal.design;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Columns;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.RowOrder;

/** Finds rows that stand several times, as after a join, where rounding does not explain it. */
public final class Copies {
  /**
   * About this many rows are looked at. They are chosen by their values, so copies stay together.
   */
  private static final int EXAMINED = 20_000;

  /** Fewer different rows may well be the cells of a table of codes. */
  private static final int FEWEST_ROWS = 15;

  /** Dependence that is no correlation may raise the chance of equal rows this much. */
  private static final double BEYOND_CHANCE = 4;

  /** Fewer copies than this share of the rows move no estimate by its standard error. */
  private static final double NOTABLE = 0.002;

  /** A column with a value for this share of the different rows nearly fixes the others. */
  private static final double OWN_VALUES = 0.8;

  /** In one column, fewer repeats than this share are taken for ties. */
  private static final double NOTABLE_ALONE = 0.05;

  private static final double POINT_MASS = 0.02;

  /** Of random values, one gap in forty is this near to the next. A grid that was bent has most. */
  private static final double EVEN = 0.05;

  private static final double FEW_EVEN_GAPS = 0.15;
  private static final int MOST_CODES = 100;

  private static final int MOST_CORRELATED = 8;

  private Copies() {}

  public static boolean areAmong(Columns sample) {
    return find(
            IntStream.range(0, sample.dimension())
                .mapToObj(
                    j -> new Clue(sample.names().get(j), sample.values()[j], Clue.Type.NUMBERS))
                .toList(),
            sample.rows())
        .isPresent();
  }

  /**
   * Whether a few records stand so often that all rows are worth less than half of those that stand
   * once. Each record once then tells more, and gives a learner no spikes to fit.
   */
  static boolean areLopsided(double[] records) {
    int[] sizes = RankedColumn.of(records).counts();
    double squares = Arrays.stream(sizes).mapToDouble(size -> (double) size * size).sum();
    long single = Arrays.stream(sizes).filter(size -> size == 1).count();
    return Math.pow(records.length, 2) / squares < single / 2.0;
  }

  /** Each row's record. */
  static Optional<double[]> find(List<Clue> columns, int count) {
    long[] keys =
        keys(columns.stream().map(Clue::values).toList(), IntStream.range(0, count).toArray());
    int stride = 1 + count / EXAMINED;
    int[] all = IntStream.range(0, count).filter(row -> keys[row] % stride == 0).toArray();
    List<int[]> cells = Sorting.groups(Arrays.stream(all).mapToLong(row -> keys[row]).toArray());
    if (all.length - cells.size() < Math.max(2, NOTABLE * all.length / 2)) {
      return Optional.empty();
    }
    // A cell with this many rows, such as all zeros, is a point mass and no copied record.
    double most = Math.max(POINT_MASS * all.length, 4.0 * all.length / Math.max(1, cells.size()));
    List<int[]> equal = cells.stream().filter(own -> own.length <= most).toList();
    int[] rows = equal.stream().flatMapToInt(Arrays::stream).map(i -> all[i]).toArray();
    if (equal.size() < FEWEST_ROWS
        || rows.length - equal.size() < Math.max(2, NOTABLE * rows.length)) {
      return Optional.empty();
    }
    int[] different = equal.stream().mapToInt(own -> all[own[0]]).toArray();
    boolean areCopies = exceedRounding(columns, equal, different, all, stride);
    // Classes repeat by nature, but only a join gives every one of many cells one factor.
    int multiple =
        equal.stream()
            .map(own -> BigInteger.valueOf(own.length))
            .reduce(BigInteger::gcd)
            .orElseThrow()
            .intValue();
    if (!areCopies && (multiple == 1 || equal.stream().allMatch(own -> own.length == multiple))) {
      return Optional.empty();
    }
    // Labels come from the ranks, so that no change of unit reorders the clusters.
    int[] everyRow = IntStream.range(0, count).toArray();
    long[] labels =
        keys(
            columns.stream()
                .map(
                    clue -> Arrays.stream(clue.ranked(everyRow).ranks()).asDoubleStream().toArray())
                .toList(),
            everyRow);
    double[] records = new double[count];
    for (int[] own : Sorting.groups(keys)) {
      int size = areCopies && own.length <= most * stride ? own.length : multiple;
      IntStream.range(0, own.length)
          .forEach(i -> records[own[i]] = (double) (Seeds.mix(labels[own[i]] + i / size) >>> 12));
    }
    return Optional.of(records);
  }

  /**
   * One value in {@code stride} was looked at with all its rows, which makes ties that much
   * commoner.
   */
  private static boolean exceedRounding(
      List<Clue> columns, List<int[]> equal, int[] different, int[] rows, int stride) {
    List<RankedColumn> once = columns.stream().map(clue -> clue.ranked(different)).toList();

    long repeated = equal.stream().filter(own -> own.length > 1).count();
    if (repeated < Math.max(2, NOTABLE * different.length)) {
      return false;
    }
    List<RankedColumn> fixing =
        once.stream().filter(column -> column.distinct() >= OWN_VALUES * different.length).toList();
    // The values of a rounded column fill a grid, and its ties then tie whatever follows from it.
    if (fixing.isEmpty()
        ? different.length <= MOST_CODES
        : fixing.stream().noneMatch(Copies::isFinerThanItsGaps)) {
      return false;
    }
    double chance = 0.5 * stride * different.length * different.length;
    for (RankedColumn column : once) {
      chance *= meeting(column);
    }
    return repeated > BEYOND_CHANCE * chance * crowding(once)
        && (!fixing.isEmpty()
            || (repeated > stride * nearMisses(once) && exceedTies(columns, equal, rows, stride)))
        && (columns.size() > 1 || repeated > NOTABLE_ALONE * different.length)
        && (!fixing.isEmpty()
            || new RowOrder(
                    columns.stream().map(clue -> clue.ranked(rows)).toList(),
                    IntStream.range(0, columns.size()).toArray())
                .hasCopies());
  }

  /** Whole numbers with few values are codes, however they are spaced. */
  private static boolean isFinerThanItsGaps(RankedColumn column) {
    return evenGaps(column, EVEN) < FEW_EVEN_GAPS * column.distinct()
        && (column.distinct() > MOST_CODES
            || Arrays.stream(column.values()).anyMatch(value -> value != Math.rint(value)));
  }

  /**
   * How many gaps between values equal the next or the smallest, up to a share. On a grid, about as
   * many values tie.
   */
  private static long evenGaps(RankedColumn column, double tolerance) {
    double[] gaps = Runs.steps(IntStream.range(0, column.distinct()).toArray(), column.values());
    double smallest = Arrays.stream(gaps).min().orElse(0);
    return Math.max(
        IntStream.range(1, gaps.length)
            .filter(i -> Math.abs(gaps[i] / gaps[i - 1] - 1) < tolerance)
            .count(),
        Arrays.stream(gaps).filter(gap -> gap / smallest - 1 < tolerance).count() - 1);
  }

  /** The chance that two different records have one value. */
  private static double meeting(RankedColumn column) {
    double pairs = Arrays.stream(column.counts()).mapToDouble(size -> size * (size - 1.0)).sum();
    return (pairs + (pairs == 0 ? 2.0 * evenGaps(column, 1e-6) : 0))
        / column.rows()
        / column.rows();
  }

  /** For each of some rows, a number that only equal rows share. */
  static long[] keys(List<double[]> columns, int[] rows) {
    long[] keys = new long[rows.length];
    for (double[] column : columns) {
      for (int i = 0; i < keys.length; i++) {
        keys[i] = Seeds.mix(keys[i] + Double.doubleToLongBits(column[rows[i]] + 0.0));
      }
    }
    return keys;
  }

  /** All but the first row of each key. */
  static BitSet later(long[] keys) {
    BitSet later = new BitSet();
    Sorting.groups(keys).forEach(equal -> Arrays.stream(equal).skip(1).forEach(later::set));
    return later;
  }

  /** The factor by which correlations raise that chance in normal columns, 1/√det R. */
  private static double crowding(List<RankedColumn> columns) {
    double[][] units =
        columns.stream()
            .filter(column -> column.distinct() > 1)
            .limit(MOST_CORRELATED)
            .map(
                column ->
                    Vectors.standardised(Vectors.select(column.middleShares(), column.ranks())))
            .toArray(double[][]::new);
    Arrays.stream(units).forEach(unit -> Vectors.scale(unit, 1 / Math.sqrt(unit.length)));
    return Math.exp(-Matrices.logDeterminant(units));
  }

  /**
   * How many records equal another in all but one column. Where codes depend on each other, those
   * outnumber the equal ones.
   */
  private static long nearMisses(List<RankedColumn> columns) {
    int count = columns.get(0).rows();
    long[][] parts =
        IntStream.range(0, columns.size())
            .mapToObj(
                j ->
                    Arrays.stream(columns.get(j).ranks())
                        .mapToLong(rank -> Seeds.mix(((long) j << 32) + rank))
                        .toArray())
            .toArray(long[][]::new);
    long[] whole =
        IntStream.range(0, count)
            .mapToLong(row -> Arrays.stream(parts).mapToLong(part -> part[row]).sum())
            .toArray();
    BitSet near = new BitSet();
    for (int j = 0; j < parts.length; j++) {
      long[] part = parts[j];
      if (columns.get(j).isFewValued()) {
        near.or(
            later(IntStream.range(0, count).mapToLong(row -> whole[row] - part[row]).toArray()));
      }
    }
    return near.cardinality();
  }

  /**
   * Favourite values, such as round ones, tie in all rows far more often than the different records
   * show.
   */
  private static boolean exceedTies(List<Clue> columns, List<int[]> equal, int[] rows, int stride) {
    double chance =
        columns.stream()
            .mapToDouble(clue -> meeting(clue.ranked(rows)))
            .reduce(0.5 * stride * rows.length * rows.length, (a, b) -> a * b);
    return equal.stream().mapToDouble(own -> own.length * (own.length - 1) / 2.0).sum()
        > BEYOND_CHANCE * chance;
  }
}
