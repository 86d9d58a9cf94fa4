package org.ensent;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ensent.internal.inference.IndependenceTest;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.DivergenceMeasure;
import org.ensent.internal.measure.DriftMeasure;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;

/**
 * Estimates a divergence of P from Q, from a sample of each, by {@link Method#AUTO} or {@link
 * Method#KNN}. Below, s = p/(p + q), and a mean is over the even mixture of P and Q. The samples
 * may differ in size. The rows, local values and drift of the estimate are those of P.
 *
 * <pre>{@code
 * Estimate d = Divergence.kullbackLeibler().estimate(p, q);
 * }</pre>
 *
 * <p>See Q. Wang, S. R. Kulkarni and S. Verdú, <i>Divergence estimation for multidimensional
 * densities via k-nearest-neighbor distances</i>, IEEE Transactions on Information Theory 55
 * (2009).
 */
public final class Divergence extends Estimator<Divergence> {
  private static final long serialVersionUID = 1;

  /** Beyond this order the integral rests on a few rows, and the tables hold no weights for it. */
  private static final double HIGHEST_ORDER = 3;

  /** What is estimated. */
  final DivergenceMeasure measure;

  private Divergence(DivergenceMeasure measure, Settings settings) {
    super(settings);
    this.measure = measure;
  }

  /** {@return the estimator of ∫p ln(p/q)} */
  public static Divergence kullbackLeibler() {
    return new Divergence(DivergenceMeasure.KULLBACK_LEIBLER, Settings.DEFAULT);
  }

  /** {@return the estimator of ln 2 + mean[s ln s + (1 − s) ln(1 − s)], from 0 to ln 2} */
  public static Divergence jensenShannon() {
    return new Divergence(DivergenceMeasure.JENSEN_SHANNON, Settings.DEFAULT);
  }

  /** {@return the estimator of 1 − ∫√(pq), from 0 to 1} */
  public static Divergence squaredHellinger() {
    return new Divergence(DivergenceMeasure.SQUARED_HELLINGER, Settings.DEFAULT);
  }

  /** {@return the estimator of mean[(2s − 1)²], from 0 to 1} See {@link Estimate#bayesError}. */
  public static Divergence henzePenrose() {
    return new Divergence(DivergenceMeasure.HENZE_PENROSE, Settings.DEFAULT);
  }

  /**
   * Returns the estimator of ln(∫p^α q^(1 − α))/(α − 1). At α = 1 it is that of Kullback and
   * Leibler.
   *
   * @param alpha the order α
   * @return the estimator
   * @throws IllegalArgumentException unless 0 &lt; α ≤ 3
   */
  public static Divergence renyi(double alpha) {
    require(alpha > 0 && alpha <= HIGHEST_ORDER, "alpha must be above 0 and at most 3", alpha);
    return new Divergence(DivergenceMeasure.renyi(alpha), Settings.DEFAULT);
  }

  /**
   * Adds {@link Estimate#pValue() a p-value} of the hypothesis that P is Q, from seeded shuffles.
   *
   * @param count the number of shuffles; 0 for no test
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 0 to a million
   */
  public Divergence withPermutations(int count) {
    return withShuffles(count);
  }

  /**
   * Takes the columns of these names as classes, however many values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as continuous
   */
  public Divergence withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public Divergence withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Estimates from {@code sample[row][column]}, with the columns in one order.
   *
   * @param p the sample of P
   * @param q the sample of Q
   * @return the estimate
   * @throws InvalidSampleException if no estimate can be made from the data
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover them
   */
  public Estimate estimate(double[][] p, double[][] q) {
    return estimate(Sample.ofRows(p), Sample.ofRows(q));
  }

  /**
   * Estimates from two samples, whose columns are matched by name.
   *
   * @param p the sample of P
   * @param q the sample of Q
   * @return the estimate
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover them
   * @throws InvalidSampleException if their names differ, or no estimate can be made from one
   */
  public Estimate estimate(Sample p, Sample q) {
    Request request = new Request(settings, Contract.DIVERGENCE, p).against(q);
    return request.estimate(
        options ->
            request
                .data()
                .counted(0)
                .map(
                    table ->
                        table.divergence(
                            p.rows(), measure, settings.get(Setting.PERMUTATIONS) > 0, options))
                .orElseGet(
                    () ->
                        measure.estimate(
                            request.data().columns(0),
                            request.data().otherColumns(),
                            request.kinds(),
                            settings.get(Setting.PERMUTATIONS),
                            options)));
  }

  /**
   * Estimates each column's own divergence.
   *
   * @param p the sample of P
   * @param q the sample of Q
   * @return an estimate for each of P's columns, the largest first
   * @throws InvalidSampleException if their names differ, or no estimate can be made from one
   */
  public List<PairEstimate> eachColumn(Sample p, Sample q) {
    Request request = new Request(settings, Contract.DIVERGENCE, p).against(q);
    return request.pairs(
        options ->
            measure.eachColumn(
                request.data().columns(0),
                request.data().otherColumns(),
                request.kinds(),
                settings.get(Setting.PERMUTATIONS),
                options));
  }

  /**
   * Tests whether a batch has drifted from a reference, and puts the columns in order of blame. A
   * gap counts as a value, and the test has 199 shuffles unless you have chosen another number.
   *
   * @param reference the usual rows, which are Q
   * @param batch the new rows, which are P
   * @return the verdict and the columns
   * @throws InvalidSampleException if their names differ, or no estimate can be made from one
   */
  public DriftReport drift(Sample reference, Sample batch) {
    return driftOf(reference, batch, Optional.empty());
  }

  /**
   * The same, but the verdict says whether one column's relation to the others has changed. Its
   * size is a Jensen–Shannon divergence, and its rows are the batch's and then the reference's.
   *
   * @param reference the usual rows
   * @param batch the new rows
   * @param target the name of that column
   * @return the verdict and the columns
   * @throws InvalidSampleException if their names differ, or no estimate can be made from one
   */
  public DriftReport drift(Sample reference, Sample batch, String target) {
    return driftOf(reference, batch, Optional.of(target));
  }

  private DriftReport driftOf(Sample reference, Sample batch, Optional<String> target) {
    Request request =
        new Request(settings, Contract.DIVERGENCE, batch.withGapsKept())
            .against(reference.withGapsKept());
    DriftMeasure drift =
        new DriftMeasure(
            measure,
            request.kinds(),
            settings.has(Setting.PERMUTATIONS)
                ? settings.get(Setting.PERMUTATIONS)
                : IndependenceTest.USUAL_SHUFFLES);
    return new DriftReport(
        request.run(
            options ->
                drift.of(
                    request.data().columns(0), request.data().otherColumns(), target, options)),
        request);
  }

  @Override
  Divergence copy(Settings changed) {
    return new Divergence(measure, changed);
  }

  @Override
  Optional<Object> measure() {
    return Optional.of(measure);
  }
}
