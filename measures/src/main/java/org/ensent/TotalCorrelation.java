package org.ensent;

import java.util.Collection;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.TotalCorrelationMeasure;
import org.ensent.internal.options.Settings;

/**
 * Estimates the total correlation Σ H(X<sub>j</sub>) − H(X): all the dependence among some columns.
 * It is 0 only if they are independent, and no rising map of a column changes it. It is the sum of
 * each column's {@link MutualInformation} with those before it.
 *
 * <pre>{@code
 * Estimate c = TotalCorrelation.shannon().estimate(sample);
 * }</pre>
 */
public final class TotalCorrelation extends Estimator<TotalCorrelation> {
  private static final long serialVersionUID = 1;

  private TotalCorrelation(Settings settings) {
    super(settings);
  }

  /** {@return the estimator} Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static TotalCorrelation shannon() {
    return new TotalCorrelation(Settings.DEFAULT);
  }

  /**
   * Takes the columns of these names as classes, however many values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as continuous
   */
  public TotalCorrelation withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public TotalCorrelation withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Estimates from {@code sample[row][column]}.
   *
   * @param sample the rows
   * @return the estimate
   * @throws InvalidSampleException if there is only one column, or too few rows
   */
  public Estimate estimate(double[][] sample) {
    return estimate(Sample.ofRows(sample));
  }

  /**
   * Estimates from named columns.
   *
   * @param sample the columns
   * @return the estimate
   * @throws InvalidSampleException if there is only one column, or too few rows
   */
  public Estimate estimate(Sample sample) {
    Request request = new Request(settings, Contract.TOTAL_CORRELATION, sample).columnByColumn();
    return request.estimate(
        options ->
            request
                .data()
                .counted(0)
                .map(table -> table.totalCorrelation(options))
                .orElseGet(
                    () ->
                        TotalCorrelationMeasure.estimate(
                            request.data().columns(0), request.kinds(), options)));
  }

  @Override
  TotalCorrelation copy(Settings changed) {
    return new TotalCorrelation(changed);
  }
}
