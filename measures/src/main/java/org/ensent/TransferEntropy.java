package org.ensent;

import java.util.Collection;
import java.util.List;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.NetworkMeasure;
import org.ensent.internal.measure.TransferMeasure;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.selection.Pasts;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the transfer entropy from one time series to another: what the source's past says of
 * the target's present, beyond the target's own past. Series may be continuous or discrete, and
 * have several columns. The data choose the lags unless they are set, and {@link
 * Estimate#embedding} tells which.
 *
 * <pre>{@code
 * Estimate t = TransferEntropy.shannon().withPermutations(199).estimate(source, target);
 * }</pre>
 *
 * <p>See T. Schreiber, <i>Measuring information transfer</i>, Physical Review Letters 85 (2000).
 */
public final class TransferEntropy extends Estimator<TransferEntropy> {
  private static final long serialVersionUID = 1;

  private TransferEntropy(Settings settings) {
    super(settings);
  }

  /**
   * {@return the estimator} Its methods are {@link Method#AUTO}, {@link Method#KNN} and {@link
   * Method#KSG}. The last takes 1 for each history and delay that is not set.
   */
  public static TransferEntropy shannon() {
    return new TransferEntropy(Settings.DEFAULT);
  }

  /**
   * Takes this many past rows of the target. By default the data choose its lags.
   *
   * @param rows the history
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  public TransferEntropy withHistory(int rows) {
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
  public TransferEntropy withMaxLag(int rows) {
    return withLongestLag(rows);
  }

  /**
   * Takes this many past rows of the source, from the delay back. By default the data choose.
   *
   * @param rows the source's history
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  public TransferEntropy withSourceHistory(int rows) {
    requireLag("source's history", rows, MAX_HISTORY);
    return with(Setting.SOURCE_HISTORY, rows);
  }

  /**
   * Sets the source's nearest lag; 1 is the row before. By default the data choose it.
   *
   * @param rows the delay
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 10⁸
   */
  public TransferEntropy withDelay(int rows) {
    requireLag("delay", rows, MAX_LAG);
    return with(Setting.DELAY, rows);
  }

  /**
   * Takes this many past rows of each given series. By default the data choose their lags.
   *
   * @param rows the given history
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  public TransferEntropy withGivenHistory(int rows) {
    requireLag("given history", rows, MAX_HISTORY);
    return with(Setting.GIVEN_HISTORY, rows);
  }

  /**
   * Takes the columns of these names as classes, however many values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as continuous
   */
  public TransferEntropy withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public TransferEntropy withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Sets the number of neighbours of {@link Method#KSG}; the default is 4.
   *
   * @param k that number
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 1000
   */
  public TransferEntropy withNeighbours(int k) {
    return withPlainRank(k);
  }

  /**
   * Adds {@link Estimate#pValue() a p-value} of no transfer, from series that are shifted in time.
   * It allows for the choice of lags.
   *
   * @param count the number of shifts; 0 for none
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 0 to a million
   */
  public TransferEntropy withPermutations(int count) {
    return withShuffles(count);
  }

  /**
   * Estimates from two series of one column each.
   *
   * @param source its values in time order
   * @param target its values at the same times
   * @return the estimate
   * @throws InvalidSampleException if the series differ in rows, or have too few
   */
  public Estimate estimate(double[] source, double[] target) {
    return estimate(
        Sample.ofColumns(List.of("source"), source), Sample.ofColumns(List.of("target"), target));
  }

  /**
   * Estimates from named columns. No history reaches across {@link Sample#withBreaksBefore a
   * break}.
   *
   * @param source its rows in time order
   * @param target its rows at the same times
   * @return the estimate, whose columns are the target's and then the source's
   * @throws InvalidSampleException if the series differ in rows, or have too few
   */
  public Estimate estimate(Sample source, Sample target) {
    return estimateGiven(source, target, null);
  }

  /**
   * Estimates the transfer that is left when the pasts of other series are known too.
   *
   * @param source its rows in time order
   * @param target its rows at the same times
   * @param given the other series, such as a common driver
   * @return the estimate, whose columns are the target's, the given ones and the source's
   * @throws InvalidSampleException if the series differ in rows, or have too few
   */
  public Estimate estimate(Sample source, Sample target, Sample given) {
    return estimateGiven(source, target, given);
  }

  /**
   * Finds which series drives which. A link means that the source's past helps to predict the
   * target, beyond the target's own past and its other sources. Each has a p-value that allows for
   * the whole search. It comes from a score test, so {@link #withPermutations} and {@link
   * #withGivenHistory} play no part. Series that move together within one step are linked too.
   *
   * @param series a column for each, with the rows in time order
   * @param level the chance of any false link in the whole graph, such as 0.05
   * @return the links, with the warnings about the series
   * @throws InvalidSampleException if there is only one series, or the rows are too few
   * @throws IllegalArgumentException unless the level is between 0 and 1
   */
  public Network graph(Sample series, double level) {
    Request request = new Request(settings, Contract.TRANSFER, series).withLags();
    return new Network(
        request.run(
            options ->
                new NetworkMeasure(
                        request.data().series(options, 0), request.width(0), Pasts.of(settings))
                    .graph(level, options)),
        request);
  }

  /**
   * Sets whether {@link #graph} also has the pairs that are not linked; by default it has not.
   *
   * @param all whether every ordered pair gets a score and a p-value
   * @return the changed copy
   */
  public TransferEntropy withAllPairs(boolean all) {
    return with(Setting.ALL_PAIRS, all);
  }

  /**
   * Seeks a network's links into these series alone.
   *
   * @param names of columns; none for all
   * @return the changed copy
   */
  public TransferEntropy withTargets(Collection<String> names) {
    return with(Setting.TARGETS, List.copyOf(names));
  }

  /**
   * Names a network's known drivers. Their past is always allowed for, and they get no links.
   *
   * @param names of columns
   * @return the changed copy
   */
  public TransferEntropy withDrivers(Collection<String> names) {
    return with(Setting.DRIVERS, List.copyOf(names));
  }

  private Estimate estimateGiven(Sample source, Sample target, @Nullable Sample given) {
    Request request =
        new Request(settings, Contract.TRANSFER, source).and(target).given(given).withLags();
    int from = request.width(1) + request.width(2);
    return request.estimate(
        options ->
            new TransferMeasure(
                    request.data().series(options, 1, 2, 0), request.width(1), Pasts.of(settings))
                .transfer(
                    from, from + request.width(0), settings.get(Setting.PERMUTATIONS), options));
  }

  @Override
  TransferEntropy copy(Settings changed) {
    return new TransferEntropy(changed);
  }
}
