package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.auto.model.Density;
import org.ensent.internal.auto.model.Flow;
import org.ensent.internal.auto.model.Learners;
import org.ensent.internal.auto.model.Learnt;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.plugin.NeighbourTerms;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.rank.Column;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;

/**
 * The default estimator, as docs/method.md derives it. Fitted densities give first estimates, the
 * neighbour ensemble measures what they missed, and a calibration combines all that.
 */
public final class ModelEstimator {
  // Shares of the work, for progress.
  private static final double SIMPLE_DONE = 0.4;
  private static final double NETWORK_DONE = 0.7;

  /** A weighted integral can come out negative. It then counts as this share of the model's. */
  private static final double LEAST_RATIO = 0.1;

  private final StandardRows sample;
  private final SimpleModel simple;
  private final WeightChoice weights;
  private final long seed;

  /** Chooses the simple model. */
  public ModelEstimator(List<Column> columns, Window window, Options options) {
    this.seed = options.seed();
    this.sample = new StandardRows(columns, seed);
    this.simple = new SimpleModel(sample, window, options.workers());
    this.weights = options.weights();
  }

  /** A learner's estimate, and what it adds to the survey. */
  private record Route(Fit fit, Survey.Learner reading) {}

  /** The simple model and its check alone, which is quick enough for the drift check. */
  public Fit integrateSimply(Cube cube, Integrand integrand, Job job) {
    int rows = cube.rows();
    return isModelled(integrand)
        ? Checked.of(sample, simple.at(rows), rows, ensemble(rows, integrand, job), integrand, job)
            .fit()
        : direct(cube, integrand, job);
  }

  private static boolean isModelled(Integrand integrand) {
    return integrand instanceof Integrand.Power || integrand.equals(Integrand.SHANNON);
  }

  public Fit integrate(Cube cube, Integrand integrand, Job job) {
    if (!isModelled(integrand)) {
      return direct(cube, integrand, job);
    }
    int rows = cube.rows();
    Model<Flow> model = simple.at(rows);
    Checked first =
        Checked.of(
            sample,
            model,
            rows,
            ensemble(rows, integrand, job),
            integrand,
            job.part(0, SIMPLE_DONE));

    Nats nats =
        new Nats(
            first.fit().value() > 0 || integrand.exponent() == 0
                ? first.fit().value()
                : first.modelValue(),
            integrand.exponent());
    Survey.Simple reading =
        new Survey.Simple(model.gap(), first.confidence(), first.extrapolatedMisfit());
    if (simple.isPlain() && first.confidence() == 0) {
      return nats.calibrated(
          first.fit(),
          new Survey(rows, cube.dimension(), reading, Survey.Learner.NONE, Survey.Learner.NONE, 0));
    }

    Route network = new Route(first.fit(), Survey.Learner.NONE);
    Route mixture = network;
    if (Learners.suit((int) (rows / job.window().redundancy()), cube.dimension())) {
      int fitted = Math.min(rows, Learners.MOST_ROWS);
      double[][] block = sample.forFitting(fitted);

      double[] rival = model.density().surprisals(Learnt.heldOutRows(block));
      Vectors.shift(rival, model.fittedRows() < fitted ? 0 : model.gap());
      Learners learners = Learners.fit(block, rival, seed, job.workers().quiet());
      network =
          network(
              learners.network(),
              rival,
              rows,
              integrand,
              nats,
              job.part(SIMPLE_DONE, NETWORK_DONE));
      mixture = mixture(learners.mixture(), rival, network.fit, integrand, nats, job);
    }
    Fit direct = direct(cube, integrand, job.part(NETWORK_DONE, 1));
    Survey survey =
        new Survey(
            rows,
            cube.dimension(),
            reading,
            network.reading,
            mixture.reading,
            nats.of(direct.value()));
    Fit leading =
        survey.learnerShare() < 0.5
            ? first.fit()
            : survey.mixtureShare() < 0.5 ? network.fit : mixture.fit;
    return nats.calibrated(leading, survey).withBasis(first.fit());
  }

  private Ensemble ensemble(int rows, Integrand integrand, Job job) {
    return weights.afterModel(sample.dimension(), job.window().visible(rows), integrand.exponent());
  }

  private Fit direct(Cube cube, Integrand integrand, Job job) {
    Ensemble ensemble =
        weights.neighbours(
            cube.dimension(), job.window().visible(cube.rows()), integrand.exponent());
    return Fit.of(Pass.over(NeighbourTerms.of(cube, ensemble, integrand, job), job), "knn");
  }

  private Route network(
      Learnt<Flow> learnt, double[] rival, int rows, Integrand integrand, Nats nats, Job job) {
    Model<Flow> model = Model.of(learnt, Math.min(rows, Learners.MOST_ROWS));
    Checked checked =
        Checked.of(sample, model, rows, ensemble(rows, integrand, job), integrand, job);
    return new Route(
        checked.fit().withRoute(route(learnt)),
        new Survey.Learner(
            nats.of(checked.modelValue()),
            learnt.gap(),
            learnt.gapError(),
            learnt.advantageOver(rival),
            checked.misfit(),
            checked.extrapolatedMisfit()));
  }

  /** Mixtures map no rows, so the plug-ins that are shown are those of the network. */
  private Route mixture(
      Learnt<Density> learnt,
      double[] rival,
      Fit network,
      Integrand integrand,
      Nats nats,
      Job job) {
    int rows = network.local().length;
    Model<Density> model = Model.of(learnt, Math.min(rows, Learners.MOST_ROWS));
    double[] local =
        sample.surprisals(model.density(), model.fittedRows(), rows, job.workers().quiet());
    double alpha = 1 - integrand.exponent();
    model.undoOverfit(local, alpha);
    Arrays.setAll(
        local, row -> job.evaluates().test(row) ? integrand.value(local[row], row) : Double.NaN);
    Moments values = Moments.of(local);
    double error =
        Math.sqrt(
            ErrorModel.variance(values, alpha * alpha, rows)
                + Math.pow(integrand.slope(values.mean()) * learnt.gapError(), 2));
    return new Route(
        new Fit(values.mean(), error, local, network.ensemble(), network.plugins(), route(learnt)),
        new Survey.Learner(
            nats.of(values.mean()),
            learnt.gap(),
            learnt.gapError(),
            learnt.advantageOver(rival),
            0,
            0));
  }

  private static String route(Learnt<?> learnt) {
    return "model (" + learnt.density() + ") corrected by knn";
  }

  /**
   * Measures an estimate in nats from an origin: for ∫f^α, as the difference of Rényi's entropies.
   * One calibration then serves every α.
   */
  private record Nats(double origin, double exponent) {
    double of(double value) {
      return exponent == 0
          ? value - origin
          : Math.log(Math.max(LEAST_RATIO, value / origin)) / exponent;
    }

    Fit calibrated(Fit leading, Survey survey) {
      if (exponent == 0) {
        return ErrorModel.calibrated(leading, origin, survey);
      }
      double correction = Calibration.of(survey.estimator()).correction(survey);
      double value = origin * Math.exp(exponent * correction);
      return leading.movedTo(value).withBias(ErrorModel.bias(survey).times(exponent * value));
    }
  }
}
