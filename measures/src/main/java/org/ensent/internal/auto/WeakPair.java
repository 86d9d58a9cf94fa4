package org.ensent.internal.auto;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.math.Normal;
import org.ensent.internal.neighbours.NeighbourInformation;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;

/**
 * The information of one column with another, from a coarse table of counts. Near independence its
 * noise falls as 1/T, and that of neighbours only as 1/√T, so it can rank weak features.
 */
public final class WeakPair {
  static final String ROUTE = "binned counts";

  /** In nats. Above this, what bins lose matters more than the noise that they save. */
  private static final double WEAK = 0.04;

  /** In the neighbours' standard errors: a lead that shows structure within the bins. */
  private static final double CLEAR = 2.5;

  private static final int FEWEST_BINS = 4;
  private static final int MOST_BINS = 8;
  private static final int ROWS_PER_CELL = 80;

  /** Neighbours only check a weak pair's counts, so of more rows than this they take a quarter. */
  private static final int AMPLE_ROWS = 40_000;

  private final Variables table;
  private final int bins;
  private final int measured;

  WeakPair(Variables given) {
    measured = given.continuousCount();
    bins =
        Math.max(
            FEWEST_BINS,
            Math.min(
                MOST_BINS, (int) Math.pow((double) given.rows() / ROWS_PER_CELL, 1.0 / measured)));
    UnaryOperator<List<Variable>> binned =
        side ->
            side.stream().map(column -> column.discrete() ? column : binned(column, bins)).toList();
    table = new Variables(binned.apply(given.x()), binned.apply(given.y()), given.z());
  }

  /** The estimate from counts, unless the effect is strong or the neighbours find more. */
  Fit orElse(Measurement ofNeighbours, Job job) {
    int rows = table.rows();
    int checked = rows > AMPLE_ROWS ? rows / 4 : rows;
    // A few rows show whether the effect is plainly strong.
    if (checked < rows && counted(AMPLE_ROWS / 4, job).value() > 2 * WEAK) {
      return ofNeighbours.fit(rows, job);
    }
    Fit neighbours = ofNeighbours.fit(checked, job.part(0, (double) checked / rows));
    Fit counted = counted(rows, job);
    double lead = neighbours.value() - counted.value();
    if (counted.value() > WEAK || lead > CLEAR * neighbours.standardError()) {
      return checked == rows ? neighbours : ofNeighbours.fit(rows, job);
    }
    double unexcluded = Math.max(0, lead) + neighbours.standardError();
    return counted.withBias(
        Bias.lopsided(
            neighbours.bias().below(),
            Math.hypot(
                neighbours.bias().above(),
                Calibration.ofInformation().allowance("unexcluded", unexcluded))));
  }

  /** On the first rows, and scaled up by what the bins would lose of a linear effect. */
  Fit counted(int rows, Job job) {
    return NeighbourInformation.fit(table, rows, Ensemble.single(1), job.on(job.workers().quiet()))
        .times(Math.pow(keptVariance(bins), -measured))
        .withRoute(ROUTE);
  }

  private static Variable binned(Variable scores, int bins) {
    double[] edges =
        IntStream.range(1, bins).mapToDouble(bin -> Normal.quantile((double) bin / bins)).toArray();
    double[] codes = new double[scores.values().length];
    for (double edge : edges) {
      for (int row = 0; row < codes.length; row++) {
        // The sign takes no branch, which no processor could predict.
        codes[row] += (int) (Double.doubleToRawLongBits(edge - scores.values()[row]) >>> 63);
      }
    }
    return new Variable(codes, true);
  }

  /** The variance of a normal value's mean within its bin. */
  public static double keptVariance(int bins) {
    IntToDoubleFunction density =
        edge ->
            edge == 0 || edge == bins
                ? 0
                : Math.exp(-Normal.surprisal(Normal.quantile((double) edge / bins)));
    return bins
        * IntStream.range(0, bins)
            .mapToDouble(
                bin -> Math.pow(density.applyAsDouble(bin) - density.applyAsDouble(bin + 1), 2))
            .sum();
  }
}
