package org.ensent.internal.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.Method;
import org.ensent.internal.auto.ModelEstimator;
import org.ensent.internal.data.Rows;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.CubeMap;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.NeighbourTerms;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.plugin.Volume;
import org.ensent.internal.prepare.PreparedSample;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.HistogramTerms;
import org.ensent.internal.terms.SplitTerms;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Refusal;
import org.ensent.tables.Family;

/** Integrates a function of the density by one of the methods. */
interface DensityMethod {
  /** The baselines' neighbour rank, as the paper has it. */
  int BASELINE_RANK = 4;

  Fit integrate(Cube cube, Integrand integrand, Job job);

  /** What the drift check follows. */
  default DensityMethod forDrift() {
    return this;
  }

  static DensityMethod of(Method method, PreparedSample sample, Options options) {
    WeightChoice weights = options.weights();

    return switch (method) {
      case AUTO ->
          new Modelled(new ModelEstimator(sample.inOwnOrder(), sample.rows().window(), options));
      case KNN ->
          (cube, integrand, job) -> {
            Ensemble ensemble =
                weights.neighbours(
                    cube.dimension(), job.window().visible(cube.rows()), integrand.exponent());
            return Fit.of(Pass.over(NeighbourTerms.of(cube, ensemble, integrand, job), job), "knn");
          };
      case KERNEL ->
          (cube, integrand, job) -> {
            Ensemble ensemble = weights.kernels(Family.KERNEL, cube.dimension(), cube.rows());
            return Fit.of(
                Pass.over(CubeMap.kernels(cube, ensemble, integrand, job), job), "kernel");
          };
      case PAPER, STANDARD, TRUNCATED -> split(method, sample.rows(), options);
      case HISTOGRAM -> (cube, integrand, job) -> histogram(cube, integrand);
      case PLAIN_KNN, GRAPH -> plainNeighbours(method);
      // Kraskov's estimator is a sum of these, so on one density it means the same.
      case KSG -> plainNeighbours(Method.PLAIN_KNN);
    };
  }

  /** The default. Its drift is that of its simple model. */
  record Modelled(ModelEstimator estimator) implements DensityMethod {
    @Override
    public Fit integrate(Cube cube, Integrand integrand, Job job) {
      return estimator.integrate(cube, integrand, job);
    }

    @Override
    public DensityMethod forDrift() {
      return estimator::integrateSimply;
    }
  }

  private static DensityMethod split(Method method, Rows rows, Options options) {
    return (cube, integrand, job) -> {
      int d = cube.dimension();
      Ensemble ensemble =
          method == Method.PAPER
              ? options.weights().kernels(Family.PAPER, d, cube.rows())
              : SplitTerms.rateOptimalNode(cube.rows(), d);
      Volume volume = method == Method.STANDARD ? Volume.uncut(d) : cube.volume();
      int[] order =
          options.get(Setting.SHUFFLE)
              ? Shuffles.permutation(cube.rows(), Seeds.stream(options.seed(), "split", 0))
              : Sorting.order(cube.rows(), row -> rows.source()[row]);
      return Fit.of(
          Pass.over(SplitTerms.of(cube, order, volume, ensemble, integrand, job), job),
          method.toString());
    };
  }

  private static Fit histogram(Cube cube, Integrand integrand) {
    double[] local = HistogramTerms.of(cube, integrand);
    Moments rows = Moments.of(local);
    return new Fit(
        rows.mean(),
        Math.abs(1 - integrand.exponent()) * ErrorModel.standardError(rows),
        local,
        Ensemble.single(HistogramTerms.bins(cube)),
        new double[] {rows.mean()},
        "histogram");
  }

  private static DensityMethod plainNeighbours(Method method) {
    return (cube, integrand, job) -> {
      Ensemble ensemble = baselineRanks(method, integrand);
      KdTree tree = new KdTree(cube.points(), job.workers());
      Terms terms =
          NeighbourTerms.of(
              tree, Volume.uncut(cube.dimension()), ensemble, integrand, job.window());
      return Fit.of(Pass.over(terms, job), method.toString());
    };
  }

  // The graph's length adds up each rank's distances, whose means grow as Γ(k + b)/Γ(k).
  private static Ensemble baselineRanks(Method method, Integrand integrand) {
    int lowest = method == Method.GRAPH ? 1 : BASELINE_RANK;
    if (lowest + integrand.exponent() <= 0) {
      throw new Refusal(
          "the method " + method + " needs alpha below " + (lowest + 1) + "; use another method");
    }
    double[] ranks = IntStream.rangeClosed(lowest, BASELINE_RANK).asDoubleStream().toArray();
    double[] lengths =
        Arrays.stream(ranks)
            .map(k -> Math.exp(Counts.logRising((int) k, integrand.exponent())))
            .toArray();
    double total = Arrays.stream(lengths).sum();
    return new Ensemble(ranks, Arrays.stream(lengths).map(length -> length / total).toArray());
  }
}
