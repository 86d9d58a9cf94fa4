package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.auto.model.Bounds;
import org.ensent.internal.auto.model.Density;
import org.ensent.internal.auto.model.Flow;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.Column;
import org.ensent.internal.search.Points;
import org.ensent.internal.work.Workers;

/** A sample in the units that the models work in: each column centred, and of about unit spread. */
final class StandardRows {
  /** A Gaussian's spread, in standard deviations. */
  private static final double SPREAD = 3.2;

  /** Its square, and so a variance, is still a finite float. */
  private static final double FARTHEST = 1e18;

  /** A row is a stray if it lies this many times as far out as all but a few. */
  private static final double ISOLATED = 6;

  private static final int ROWS_PER_TASK = 2048;

  /**
   * A fit to few rows magnifies the last bits, which a change of units alters. So values are
   * rounded to this many steps a unit, about nine digits, wherever that merges none of them.
   */
  private static final double STEPS = 0x1p30;

  private static final int MOST_ROUNDED = 10_000;

  /** Rows in the unit cube, and −ln q at each in the units of the columns. */
  record Flat(Points points, double[] surprisals) {}

  private final List<Column> columns;
  private final double logUnit;
  private final long seed;
  private final BitSet rounded = new BitSet();

  StandardRows(List<Column> columns, long seed) {
    this.seed = seed;
    this.columns = columns;
    logUnit =
        columns.stream()
            .mapToDouble(column -> Math.log(column.spread() / column.unit() / SPREAD))
            .sum();
    for (int j = 0; j < columns.size() && count() <= MOST_ROUNDED; j++) {
      long exact = distinct(j);
      rounded.set(j);
      rounded.set(j, distinct(j) == exact);
    }
  }

  private long distinct(int j) {
    Column column = columns.get(j);
    double[] sorted =
        DoubleStream.concat(
                Arrays.stream(column.values()), DoubleStream.of(column.lower(), column.upper()))
            .map(value -> standardised(j, value))
            .sorted()
            .toArray();
    return IntStream.range(1, sorted.length).filter(i -> sorted[i] > sorted[i - 1]).count();
  }

  int count() {
    return columns.get(0).values().length;
  }

  int dimension() {
    return columns.size();
  }

  Bounds bounds() {
    return new Bounds(
        IntStream.range(0, dimension())
            .mapToDouble(j -> standardised(j, columns.get(j).lower()))
            .toArray(),
        IntStream.range(0, dimension())
            .mapToDouble(j -> standardised(j, columns.get(j).upper()))
            .toArray());
  }

  private double standardised(int j, double value) {
    Column column = columns.get(j);
    double z =
        Math.max(
            -FARTHEST, Math.min(FARTHEST, SPREAD * (value - column.centre()) / column.spread()));
    return Double.isInfinite(value) ? value : rounded.get(j) ? Math.rint(z * STEPS) / STEPS : z;
  }

  double[][] block(int from, int to) {
    double[][] block = new double[columns.size()][to - from];
    for (int j = 0; j < block.length; j++) {
      Column column = columns.get(j);
      for (int row = from; row < to; row++) {
        block[j][row - from] = standardised(j, column.values()[row]);
      }
    }
    return block;
  }

  /** The first rows, but for the few far beyond all others, which would dictate a fit. */
  double[][] forFitting(int rows) {
    double[][] block = block(0, rows);
    BitSet kept = new BitSet();
    kept.set(0, rows);
    for (double[] column : block) {
      double[] far =
          Arrays.stream(column).map(Math::abs).filter(size -> size > 2).sorted().toArray();
      int few = 2 + rows / 500;
      double limit = ISOLATED * (far.length > few ? far[far.length - 1 - few] : 2);
      for (int row = 0; row < rows; row++) {
        if (Math.abs(column[row]) > limit) {
          kept.clear(row);
        }
      }
    }
    return 2 * kept.cardinality() > rows ? Vectors.select(block, kept.stream().toArray()) : block;
  }

  /** −ln q at each of the first rows. */
  double[] surprisals(Density density, int fittedRows, int rows, Workers workers) {
    double[] all = new double[rows];
    inBlocks(
        rows,
        workers,
        (block, from) -> {
          double[] surprisals = density.surprisals(block);
          guard(surprisals, block, fittedRows);
          System.arraycopy(surprisals, 0, all, from, surprisals.length);
        });
    return all;
  }

  /** Maps the first rows to where the flow's density is uniform. */
  Flat flatten(Flow flow, int fittedRows, int rows, Workers workers) {
    int d = dimension();
    Flat flat = new Flat(new Points(new double[rows * d], d), new double[rows]);
    inBlocks(
        rows,
        workers,
        (block, from) -> {
          double[][] mapped = Vectors.copy(block);
          double[] surprisals = flow.toUniform(mapped);
          for (int i : guard(surprisals, block, fittedRows).stream().toArray()) {
            UniformRandomProvider random = Seeds.stream(seed, "background", from + i);
            Arrays.stream(mapped).forEach(column -> column[i] = random.nextDouble());
          }
          System.arraycopy(surprisals, 0, flat.surprisals, from, surprisals.length);
          for (int i = 0; i < surprisals.length; i++) {
            for (int j = 0; j < d; j++) {
              flat.points.values()[(from + i) * d + j] = mapped[j][i];
            }
          }
        });
    return flat;
  }

  private void inBlocks(int rows, Workers workers, ObjIntConsumer<double[][]> task) {
    workers.forEach(
        (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        index -> {
          int from = index * ROWS_PER_TASK;
          task.accept(block(from, Math.min(rows, from + ROWS_PER_TASK)), from);
        });
  }

  /**
   * Gives the rows that a model all but rules out to a faint Cauchy background, and returns them.
   * Then brings all surprisals to the units of the columns.
   */
  private BitSet guard(double[] surprisals, double[][] block, int fittedRows) {
    BitSet moved = new BitSet();
    double faint = 2 * Math.log(fittedRows) + block.length * Math.log(Math.PI);
    for (int i = 0; i < surprisals.length; i++) {
      if (!(Double.isFinite(surprisals[i]) && surprisals[i] < faint)) {
        double background = faint;
        for (double[] column : block) {
          background += Math.log1p(column[i] * column[i]);
        }
        if (!(Double.isFinite(surprisals[i]) && surprisals[i] < background)) {
          surprisals[i] = background;
          moved.set(i);
        }
      }
    }
    Vectors.shift(surprisals, logUnit);
    return moved;
  }
}
