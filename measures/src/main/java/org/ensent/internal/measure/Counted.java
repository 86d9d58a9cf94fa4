package org.ensent.internal.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** The measures of a table of counts whose columns are all classes, from its cells alone. */
public final class Counted {
  private final Columns columns;
  private final double[] counts;
  private final double total;

  public Counted(Columns columns, double[] counts) {
    this.columns = columns;
    this.counts = counts;
    this.total = Vectors.sum(counts);
  }

  /**
   * For each row, the count of its cell in the columns of some ranges, each given by its two ends.
   */
  private double[] cellCounts(double[] own, int... ranges) {
    double[][] chosen =
        IntStream.range(0, ranges.length / 2)
            .flatMap(i -> IntStream.range(ranges[2 * i], ranges[2 * i + 1]))
            .mapToObj(j -> columns.values()[j])
            .toArray(double[][]::new);
    Subspace cells = new Subspace(new double[0][], chosen, counts.length, Workers.of(1));
    double[] sums = new double[cells.classCount()];
    IntStream.range(0, own.length).forEach(row -> sums[cells.classOf(row)] += own[row]);
    return IntStream.range(0, own.length).mapToDouble(row -> sums[cells.classOf(row)]).toArray();
  }

  /** A sum of entropies, each by Grassberger's ψ(T) − ψ(n). */
  private final class Sum {
    final double[] local = new double[counts.length];
    double plugin;
    double cells;
    double rare;

    Sum add(int sign, int... ranges) {
      double[] sizes = cellCounts(counts, ranges);
      for (int row = 0; row < local.length; row++) {
        if (counts[row] > 0) {
          local[row] += sign * (Counts.digamma((long) total) - Counts.digamma((long) sizes[row]));
          plugin += sign * counts[row] * Math.log(total / sizes[row]) / total;
          cells += sign * counts[row] / sizes[row];
          rare = rare + (sizes[row] == 1 ? 1 / total : 0);
        }
      }
      return this;
    }

    Outcome outcome(Measurement.Quantity quantity, Options options) {
      return Counted.this.outcome(quantity, fit(local, counts, Math.abs(cells), rare), options);
    }

    /** By the G-test, which is sound where the counts are large. */
    double pValue() {
      return RegularizedGamma.Q.value(Math.max(1, -cells) / 2, Math.max(0, total * plugin));
    }
  }

  /** Of the first columns, given the rest. */
  public Outcome entropy(int own, Options options) {
    int all = columns.dimension();
    return new Sum()
        .add(1, 0, all)
        .add(-1, own, all)
        .outcome(
            new Measurement.Quantity(
                own < all ? "conditional-entropy" : "shannon", List.of(), true),
            options);
  }

  /** The first columns are X, the next are Y, and the rest are Z. */
  public Outcome information(int x, int y, boolean tests, Options options) {
    int all = columns.dimension();
    Sum sum = new Sum().add(1, 0, x, x + y, all).add(1, x, all).add(-1, 0, all).add(-1, x + y, all);
    Outcome outcome =
        sum.outcome(
            Measurement.Quantity.information(
                x + y < all ? "conditional-mutual-information" : "mutual-information"),
            options);
    return tests ? outcome.withPValue(sum.pValue()) : outcome;
  }

  public Outcome totalCorrelation(Options options) {
    Sum sum = new Sum().add(-1, 0, columns.dimension());
    IntStream.range(0, columns.dimension()).forEach(j -> sum.add(1, j, j + 1));
    return sum.outcome(Measurement.Quantity.information("total-correlation"), options);
  }

  /**
   * The first rows are P's, and the rest are Q's. Each cell counts half a row more, so that no
   * ratio is infinite.
   */
  public Outcome divergence(int rows, DivergenceMeasure measure, boolean tests, Options options) {
    double[] ofP =
        IntStream.range(0, counts.length)
            .mapToDouble(row -> row < rows ? counts[row] : 0)
            .toArray();
    double[] ofQ =
        IntStream.range(0, counts.length)
            .mapToDouble(row -> row < rows ? 0 : counts[row])
            .toArray();
    double[] p = cellCounts(ofP, 0, columns.dimension());
    double[] q = cellCounts(ofQ, 0, columns.dimension());
    double inP = Vectors.sum(ofP);
    double[] local = new double[counts.length];
    double cells = 0;
    double uncovered = 0;
    for (int row = 0; row < local.length; row++) {
      double t = Math.log((p[row] + 0.5) / (q[row] + 0.5) * (total - inP) / inP);
      local[row] = row < rows ? measure.contrast().onP(t) : measure.contrast().onQ(t);
      cells += counts[row] / Math.max(1, p[row] + q[row]);
      uncovered += q[row] == 0 ? ofP[row] / inP : 0;
    }
    Fit first = fit(local, ofP, cells, cells / inP / 2);
    Fit second = fit(local, ofQ, cells, cells / (total - inP) / 2);
    Fit both =
        first
            .plus(second.value())
            .withMoreNoise(second.standardError())
            .withBias(first.bias().plus(second.bias()));
    Outcome outcome =
        outcome(measure.quantity(), measure.inRange(measure.finish().apply(both), true), options);
    outcome =
        uncovered > 0 && Double.isInfinite(measure.quantity().most())
            ? outcome.withFinding(new Finding.Uncovered(uncovered, rows))
            : outcome;
    double[] labels =
        IntStream.range(0, counts.length).mapToDouble(row -> row < rows ? 0 : 1).toArray();
    Counted labelled =
        new Counted(columns.beside(new Columns(List.of(""), new double[][] {labels})), counts);
    return tests
        ? outcome.withPValue(
            labelled.information(columns.dimension(), 1, true, options).pValue().orElseThrow())
        : outcome;
  }

  /**
   * Even counts still have the noise of a χ², and cells that were seen once leave a bias of about
   * their share.
   */
  private static Fit fit(double[] local, double[] weights, double cells, double bias) {
    double rows = Vectors.sum(weights);
    double mean = Vectors.dot(local, weights) / rows;
    double variance =
        IntStream.range(0, local.length)
                .mapToDouble(row -> weights[row] * Math.pow(local[row] - mean, 2))
                .sum()
            / rows;
    return new Fit(
            mean,
            Math.sqrt(variance / rows + cells / 2 / rows / rows),
            local,
            Ensemble.single(1),
            new double[] {mean},
            "counts")
        .withBias(Bias.lopsided(bias, bias));
  }

  private Outcome outcome(Measurement.Quantity quantity, Fit fit, Options options) {
    Rows rows =
        new Rows(
            columns.names(),
            IntStream.range(0, counts.length).toArray(),
            counts.length,
            Window.NONE);
    return Estimation.run(
        quantity,
        rows,
        List.of(new Finding.Discrete(columns.names())),
        (count, job) -> fit,
        options.withoutDrift());
  }
}
