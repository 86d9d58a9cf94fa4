package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.plugin.InformationTerms;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Pass;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** Mutual information by the neighbour ensemble, and by the default, which adds two models. */
public final class InformationEstimator {
  /** With two columns, the neighbour ensemble has little bias for a model to remove. */
  private static final int LEAST_MODELLED_COLUMNS = 3;

  private static final int LEAST_ROWS_FOR_CRITIC = 150;
  private static final int LEAST_ROWS_PER_COLUMN = 4;

  /** The share of the work that the ensemble takes beside the models. */
  private static final double NEIGHBOURS_DONE = 0.3;

  private InformationEstimator() {}

  /**
   * A quick estimate that orders candidates. It is a plain mean over two ranks, and cancels no
   * bias.
   */
  public static Fit screen(Variables variables, int rows, Window window) {
    return neighbours(
        variables,
        rows,
        Ensemble.even(new double[] {8, 16}),
        new Job(Workers.of(1), row -> true, window));
  }

  /** An ensemble on the first rows. */
  public static Fit neighbours(Variables variables, int rows, Ensemble ensemble, Job job) {
    return neighbours(new InformationTerms(variables, rows, job.workers()), rows, ensemble, job);
  }

  private static Fit neighbours(InformationTerms terms, int rows, Ensemble ensemble, Job job) {
    Pass pass = Pass.over(terms.at(ensemble, job.window()), job);
    // Near independence, counts have the noise of a χ² with a degree for each cell.
    return terms.joint().isDiscrete()
        ? pass.fit("counts").withMoreNoise(Math.sqrt(terms.joint().classCount() / 2.0) / rows)
        : pass.fit("ksg");
  }

  /** The default, on all rows. Given Z, the variables should be {@link Residuals}. */
  public static Fit auto(Variables variables, Ensemble ensemble, Job job) {
    int rows = variables.rows();
    int columns = variables.all().size();
    boolean modelled = columns >= LEAST_MODELLED_COLUMNS && variables.continuousCount() > 0;
    InformationTerms terms = new InformationTerms(variables, rows, job.workers());
    Fit direct = neighbours(terms, rows, ensemble, job.part(0, modelled ? NEIGHBOURS_DONE : 1));

    Fit gaussian = direct;
    InformationSurvey.Route ofGaussian = InformationSurvey.Route.NONE;
    if (modelled && variables.isContinuous() && rows >= LEAST_ROWS_PER_COLUMN * columns) {
      double freedom = (double) variables.x().size() * variables.y().size();
      gaussian =
          fit(GaussianInformation.of(variables), direct, "Gaussian copula checked by ksg", job)
              .withMoreNoise(Math.sqrt(freedom / 2) / rows);
      ofGaussian =
          new InformationSurvey.Route(1, gaussian.value() - direct.value(), freedom / rows, 0, 0);
    }
    Fit critic = direct;
    InformationSurvey.Route ofCritic = InformationSurvey.Route.NONE;
    if (modelled && rows >= LEAST_ROWS_FOR_CRITIC) {
      CriticLearner.Verdict verdict = verdict(variables, job.workers());
      critic =
          fit(verdict.local(), direct, "networks with ksg", job)
              .withMoreNoise(Math.hypot(verdict.gapError(), Soft.leastLearnt(rows)));
      ofCritic =
          new InformationSurvey.Route(
              1,
              critic.value() - direct.value(),
              verdict.gap(),
              verdict.gapError(),
              verdict.progress());
    }

    double[] plugins = direct.plugins();
    double singles =
        IntStream.range(0, rows).filter(row -> terms.joint().classSize(row) == 1).count()
            / (double) rows;
    InformationSurvey survey =
        new InformationSurvey(
            rows,
            columns,
            variables.z().size(),
            direct.value(),
            plugins[0] - plugins[plugins.length - 1],
            direct.standardError(),
            singles,
            ofGaussian,
            ofCritic);
    Fit leading =
        survey.gaussianShare() > 0.5 ? gaussian : survey.criticShare() > 0.5 ? critic : direct;
    double floor =
        ofCritic.ran() > 0
            ? critic.value() - Math.max(0, ofCritic.gap())
            : variables.continuousCount() > 0 ? direct.value() : 0;
    return belowCeiling(ErrorModel.calibrated(leading, direct.value(), survey), floor, variables)
        .withBasis(direct);
  }

  /**
   * I(X; Y | Z) = I(X; Y, Z) − I(X; Y′, Z), where Y′ is that of another row with nearly the same Z.
   * What Y only reveals of Z then helps both critics alike.
   */
  private static CriticLearner.Verdict verdict(Variables given, Workers workers) {
    if (given.z().isEmpty()) {
      return CriticLearner.of(given.x(), given.y(), workers);
    }
    Variables variables = Variables.values(given.x(), true).length > 0 ? given.swapped() : given;
    int[] next = new int[variables.rows()];
    for (int[] block : Variables.subspace(variables.z(), next.length, workers).blocks(2)) {
      IntStream.range(0, block.length).forEach(i -> next[block[i]] = block[(i + 1) % block.length]);
    }
    List<List<Variables.Variable>> sides =
        List.of(variables.y(), variables.y().stream().map(column -> column.select(next)).toList());
    List<CriticLearner.Verdict> both =
        workers
            .quiet()
            .map(
                2,
                i ->
                    CriticLearner.of(
                        variables.x(), Variables.join(sides.get(i), variables.z()), Workers.of(1)));
    return both.get(0).minus(both.get(1));
  }

  /**
   * A side of classes holds no more than its entropy, and the critic on new rows finds no more than
   * there is.
   */
  private static Fit belowCeiling(Fit fit, double floor, Variables variables) {
    double ceiling = Math.min(entropy(variables.x()), entropy(variables.y()));
    Bias bias =
        new Bias(
            Math.min(fit.bias().size(), Math.max(0, ceiling - floor) / 2), fit.bias().evidence());
    return fit.movedTo(Math.min(fit.value(), ceiling)).withBias(bias);
  }

  private static double entropy(List<Variables.Variable> side) {
    if (Variables.values(side, false).length > 0) {
      return Double.POSITIVE_INFINITY;
    }
    int rows = side.get(0).values().length;
    Subspace classes = Variables.subspace(side, rows, Workers.of(1));
    return Counts.digamma(rows)
        - Moments.of(rows, row -> Counts.digamma(classes.classSize(row))).mean();
  }

  private static Fit fit(double[] local, Fit direct, String route, Job job) {
    Arrays.setAll(local, row -> job.evaluates().test(row) ? local[row] : Double.NaN);
    Moments values = Moments.of(local);
    return new Fit(
        values.mean(),
        ErrorModel.standardError(values),
        local,
        direct.ensemble(),
        direct.plugins(),
        route);
  }
}
