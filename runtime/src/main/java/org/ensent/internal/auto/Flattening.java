package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.auto.model.Bounds;
import org.ensent.internal.auto.model.Flow;
import org.ensent.internal.auto.model.FlowSearch;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Column;
import org.ensent.internal.search.Points;
import org.ensent.internal.work.Workers;

/**
 * Fits a density q to a sample, and maps the rows to the unit cube so that q becomes uniform there.
 * The model is chosen once, and subsamples keep its recipe. Immutable.
 */
public final class Flattening {
  private static final int LEAST_FITTED = 10_000;
  private static final int MOST_FITTED = 100_000;
  private static final int ROWS_PER_FITTED = 25;
  private static final int ROWS_PER_TASK = 2048;

  /** A Gaussian's spread, in standard deviations. */
  static final double SPREAD = 3.2;

  private static final double FARTHEST = 1e100;
  private static final double ISOLATED = 6;

  /**
   * Some rows in the unit cube.
   *
   * @param surprisals −ln q at each row, in the cube's units, corrected for overfitting
   * @param overfit how much more uniform than uniform the fit has made the rows, in nats
   */
  public record Flat(Points points, double[] surprisals, double overfit, String model) {}

  private final List<Column> columns;
  private final Bounds bounds;
  private final FlowSearch.Choice choice;
  private final int mostFitted;

  Flattening(List<Column> columns, Workers workers) {
    this.columns = columns;
    bounds =
        new Bounds(
            columns.stream().mapToDouble(column -> standardised(column, column.lower())).toArray(),
            columns.stream().mapToDouble(column -> standardised(column, column.upper())).toArray());
    int rows = columns.get(0).values().length;
    mostFitted =
        Math.min(rows, Math.max(LEAST_FITTED, Math.min(MOST_FITTED, rows / ROWS_PER_FITTED)));
    choice = FlowSearch.choose(withoutStrays(block(0, mostFitted)), bounds, workers.quiet());
  }

  private static double standardised(Column column, double value) {
    double z = SPREAD * (value - column.centre()) / column.spread();
    return Double.isInfinite(value) ? value : Math.max(-FARTHEST, Math.min(FARTHEST, z));
  }

  /** Maps the first rows, for a functional of f^α. */
  public Flat flatten(int rows, double alpha, Workers workers) {
    int fittedRows = Math.min(rows, mostFitted);
    Flow flow =
        rows < mostFitted
            ? choice.recipe().fit(withoutStrays(block(0, rows)), bounds)
            : choice.flow();
    int d = columns.size();
    double logUnit =
        columns.stream()
            .mapToDouble(column -> Math.log(column.spread() / column.unit() / SPREAD))
            .sum();
    // ln(q/f) has this mean on the fitted rows, minus it on the others, and twice it as variance.
    double bias = flow.optimism() / fittedRows;
    Flat flat =
        new Flat(
            new Points(new double[rows * d], d),
            new double[rows],
            bias * fittedRows / rows,
            flow.toString());
    workers.forEach(
        (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int from = task * ROWS_PER_TASK;
          double[][] block = block(from, Math.min(rows, from + ROWS_PER_TASK));
          double[] surprisals = guarded(flow, fittedRows, block, from);
          for (int i = 0; i < surprisals.length; i++) {
            flat.surprisals[from + i] =
                surprisals[i] + logUnit + (from + i < fittedRows ? alpha : alpha - 2) * bias;
            for (int j = 0; j < d; j++) {
              flat.points.values()[(from + i) * d + j] = block[j][i];
            }
          }
        });
    return flat;
  }

  boolean isPlain() {
    return choice.recipe().isPlain();
  }

  private double[][] block(int from, int to) {
    double[][] block = new double[columns.size()][to - from];
    for (int j = 0; j < block.length; j++) {
      Column column = columns.get(j);
      for (int row = from; row < to; row++) {
        block[j][row - from] = standardised(column, column.values()[row]);
      }
    }
    return block;
  }

  /** Leaves out the few rows that lie far beyond all others, since they would dictate the fit. */
  private static double[][] withoutStrays(double[][] block) {
    int rows = block[0].length;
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

  /** A row that the model all but rules out is given to a faint Cauchy background instead. */
  private static double[] guarded(Flow flow, int fittedRows, double[][] block, int firstRow) {
    double[][] given = Vectors.copy(block);
    double[] surprisals = flow.toUniform(block);
    double faint = 2 * Math.log(fittedRows) + given.length * Math.log(Math.PI);
    for (int i = 0; i < surprisals.length; i++) {
      if (!(Double.isFinite(surprisals[i]) && surprisals[i] < faint)) {
        double background = faint;
        for (double[] column : given) {
          background += Math.log1p(column[i] * column[i]);
        }
        if (!(Double.isFinite(surprisals[i]) && surprisals[i] < background)) {
          surprisals[i] = background;
          UniformRandomProvider random = Seeds.stream(0, "background", firstRow + i);
          for (double[] column : block) {
            column[i] = random.nextDouble();
          }
        }
      }
    }
    return surprisals;
  }
}
