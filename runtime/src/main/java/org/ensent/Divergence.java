package org.ensent;

import java.util.Collection;
import org.ensent.internal.measure.DivergenceMeasure;

/**
 * Estimates the Kullback–Leibler divergence D(P‖Q) = ∫p ln(p/q) from a sample of each. The samples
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

  private Divergence(Settings settings) {
    super(settings);
  }

  /** {@return the estimator} Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static Divergence kullbackLeibler() {
    return new Divergence(Settings.DEFAULT);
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
    return settings.estimate(
        options ->
            DivergenceMeasure.KULLBACK_LEIBLER.estimate(
                p.columns(), q.columns(), settings.kinds, options));
  }

  @Override
  Divergence copy(Settings changed) {
    return new Divergence(changed);
  }
}
