package org.ensent.internal.neighbours;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.rank.Column;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.Contrast;
import org.ensent.internal.terms.DivergenceTerms;
import org.ensent.internal.terms.Overlap;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** A {@link Contrast} by the neighbour ensemble, on two samples in one unit. */
public record NeighbourRatios(List<Column> p, List<Column> q, Window inQ) {
  /** In spreads. Rows of different classes lie this far apart, so that they are never near. */
  private static final double APART = 1e4;

  /** On the samples' own columns. */
  public static NeighbourRatios of(TwoSamples samples, long seed) {
    return samples.classes().isEmpty()
        ? new NeighbourRatios(samples.p(), samples.q(), samples.other().window())
        : of(samples.pooled(), samples.classes(), samples, seed);
  }

  /** From columns of about unit spread, of P's rows and then Q's. */
  public static NeighbourRatios of(
      double[][] pooled, List<Variables.Variable> classes, TwoSamples samples, long seed) {
    int rows = samples.rows().count();
    double[][] columns = pooled;
    if (!classes.isEmpty()) {
      int all = classes.get(0).values().length;
      UniformRandomProvider random = Seeds.stream(seed, "classes", 0);
      columns =
          pooled.length > 0 ? Vectors.copy(pooled) : new double[][] {random.doubles(all).toArray()};
      Subspace strata = Variables.subspace(classes, all, Workers.of(1));
      for (int row = 0; row < all; row++) {
        columns[0][row] += APART * strata.classOf(row);
      }
    }
    return new NeighbourRatios(
        part(columns, 0, rows), part(columns, rows, columns[0].length), samples.other().window());
  }

  private static List<Column> part(double[][] columns, int from, int to) {
    return Arrays.stream(columns)
        .map(
            column ->
                new Column(
                    Arrays.copyOfRange(column, from, to),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    0,
                    1))
        .toList();
  }

  private int rows() {
    return p.get(0).values().length;
  }

  public double uncovered(Workers workers) {
    return Overlap.uncovered(
        new Cube(p, rows()), new Cube(q, q.get(0).values().length), inQ.memory(), workers);
  }

  /** On the first rows of P, and the same share of Q's. */
  public Fit fit(Contrast contrast, int rows, WeightChoice weights, Job job) {
    Cube first = new Cube(p, rows);
    Cube second = new Cube(q, (int) ((long) q.get(0).values().length * rows / rows()));
    Ensemble ensemble =
        weights.neighbours(
            p.size(),
            Math.min(job.window().visible(rows), inQ.visible(second.rows())),
            -contrast.heaviness());
    if (!contrast.isSymmetric()) {
      return oneWay(first, second, ensemble, contrast, job);
    }
    Fit there = oneWay(first, second, ensemble, contrast, job.part(0, 0.5));
    Job others = new Job(job.workers().part(0.5, 1), row -> job.evaluates().test(row % rows), inQ);
    Fit back = oneWay(second, first, ensemble, contrast, others);
    return bothWays(there, back);
  }

  public static Fit bothWays(Fit there, Fit back) {
    return there
        .movedTo((there.value() + back.value()) / 2)
        .withStandardError((there.standardError() + back.standardError()) / 2);
  }

  private static Fit oneWay(Cube p, Cube q, Ensemble ensemble, Contrast contrast, Job job) {
    return fit(pass(DivergenceTerms.of(p, q, ensemble, contrast, job), job), contrast, q.rows());
  }

  /** Keeps each row's p/q beside its terms. */
  public static Pass pass(Terms terms, Job job) {
    return Pass.over(terms, job, each -> Math.exp(each[each.length / 2]));
  }

  /** With the noise of Q's rows, which no term shows. */
  public static Fit fit(Pass pass, Contrast contrast, long otherRows) {
    Ensemble ensemble = pass.ensemble();
    if (!(contrast instanceof Contrast.KullbackLeibler)) {
      // Q's rows are taken to sway the estimate as much as P's do.
      Fit fit = Fit.of(pass, "knn");
      return fit.withMoreNoise(
          fit.standardError() * Math.sqrt((double) pass.sums().rows() / otherRows));
    }
    // Q's rows sway the estimate through p/q, whose variance under Q is its mean under P, less 1.
    double ratioVariance = Math.max(0, Moments.of(pass.summaries()).mean() - 1);
    return Fit.of(pass, "knn")
        .withMoreNoise(
            Math.sqrt((ratioVariance + ensemble.countingVariance(ensemble.ranks())) / otherRows));
  }
}
