package org.ensent;

import java.util.Collection;
import java.util.function.BiFunction;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.TransferMeasure;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.Pasts;

/**
 * Splits the entropy of a time series' present into what its past tells, the active information
 * storage, and what is new, the entropy rate. Several columns count as one series.
 *
 * <pre>{@code
 * Estimate a = InformationStorage.active().estimate(series);
 * }</pre>
 */
public final class InformationStorage extends Estimator<InformationStorage> {
  private static final long serialVersionUID = 1;

  private InformationStorage(Settings settings) {
    super(settings);
  }

  /**
   * {@return the estimator} Its methods are {@link Method#AUTO}, {@link Method#KNN} and, for the
   * storage alone, {@link Method#KSG}.
   */
  public static InformationStorage active() {
    return new InformationStorage(Settings.DEFAULT);
  }

  /**
   * Takes this many past rows of the series. By default the data choose its lags.
   *
   * @param rows the history
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  public InformationStorage withHistory(int rows) {
    requireLag("history", rows, MAX_HISTORY);
    return with(Setting.HISTORY, rows);
  }

  /**
   * Sets how far back lags are sought; the default is 20 rows.
   *
   * @param rows the longest lag
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 1000
   */
  public InformationStorage withMaxLag(int rows) {
    return withLongestLag(rows);
  }

  /**
   * Takes the columns of these names as classes, however many values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as continuous
   */
  public InformationStorage withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public InformationStorage withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Sets the number of neighbours of {@link Method#KSG}; the default is 4.
   *
   * @param k that number
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 1000
   */
  public InformationStorage withNeighbours(int k) {
    return withPlainRank(k);
  }

  /**
   * Estimates the storage, I(present; past).
   *
   * @param series its rows in time order
   * @return the estimate
   * @throws InvalidSampleException if there are too few rows
   */
  public Estimate estimate(Sample series) {
    return estimate(Contract.STORAGE, series, TransferMeasure::storage);
  }

  /**
   * Estimates the entropy rate, H(present | past), with the same past.
   *
   * @param series its rows in time order
   * @return the estimate
   * @throws InvalidSampleException if there are too few rows, or a column has no density
   */
  public Estimate entropyRate(Sample series) {
    return estimate(Contract.ENTROPY_RATE, series, TransferMeasure::entropyRate);
  }

  private Estimate estimate(
      Contract contract, Sample series, BiFunction<TransferMeasure, Options, Outcome> measure) {
    Request request = new Request(settings, contract, series).withLags();
    return request.estimate(
        options ->
            measure.apply(
                new TransferMeasure(
                    request.data().series(options, 0), request.width(0), Pasts.of(settings)),
                options));
  }

  @Override
  InformationStorage copy(Settings changed) {
    return new InformationStorage(changed);
  }

  /**
   * Adds a p-value, for the hypothesis that the series has no memory.
   *
   * @param count how many shuffles give it; 0, the default, for none
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 0 to a million
   */
  public InformationStorage withPermutations(int count) {
    return withShuffles(count);
  }
}
