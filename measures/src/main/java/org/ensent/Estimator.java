package org.ensent;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.design.Layout;
import org.ensent.internal.measure.EstimatorInternals;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Outcome;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;

/**
 * The options that all estimators share. Each {@code with…} method returns a changed copy.
 *
 * <p>An estimator can be serialised, to run in another JVM of the same release, if its weights are
 * the bundled ones or come from a serialisable source. The copy reports no progress. It uses one
 * thread unless told otherwise, since whatever ships the work also shares out the processors.
 *
 * @param <E> the estimator's own type
 */
public abstract class Estimator<E extends Estimator<E>> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each step of a history is a column. */
  static final int MAX_HISTORY = 100;

  /** Each lag up to it is tried. */
  private static final int MAX_SEARCHED_LAG = 1000;

  static final int MAX_LAG = 100_000_000;

  private static final int MAX_RANK = 1000;
  private static final int MIN_EVALUATIONS = 100;
  private static final int MAX_PERMUTATIONS = 1_000_000;

  /** The options. */
  final Settings settings;

  Estimator(Settings settings) {
    this.settings = settings;
  }

  abstract E copy(Settings changed);

  /**
   * Returns what Ensent's own Spark jobs need. This is no API: its type is not exported.
   *
   * @return the internals
   */
  public final EstimatorInternals<Estimate, Sample> internals() {
    return new EstimatorInternals<>(
        settings,
        measure(),
        settings.get(Support.SETTING)::bounds,
        measure -> {
          Outcome outcome = Request.run(settings, measure);
          return new Estimate(
              outcome,
              settings,
              outcome.rows().count(),
              Layout.independent(0, !settings.get(Setting.INDEPENDENT)).described());
        },
        (samples, areSides) -> Request.areDependent(settings, samples, areSides));
  }

  Optional<Object> measure() {
    return Optional.empty();
  }

  final <T> E with(Setting<T> setting, T value) {
    return copy(settings.with(setting, value));
  }

  final E withShuffles(int count) {
    require(
        count >= 0 && count <= MAX_PERMUTATIONS,
        "the number of permutations must be from 0 to " + MAX_PERMUTATIONS,
        count);
    return with(Setting.PERMUTATIONS, count);
  }

  final E withPlainRank(int k) {
    require(k >= 1 && k <= MAX_RANK, "k must be from 1 to " + MAX_RANK, k);
    return with(Setting.PLAIN_RANK, k);
  }

  final E withLongestLag(int rows) {
    requireLag("longest lag", rows, MAX_SEARCHED_LAG);
    return with(Setting.MAX_LAG, rows);
  }

  static void requireLag(String name, int rows, int most) {
    require(rows >= 1 && rows <= most, "the " + name + " must be from 1 to " + most, rows);
  }

  final E withClasses(Collection<String> columns) {
    return with(
        Setting.KINDS,
        new ColumnKinds(Set.copyOf(columns), settings.get(Setting.KINDS).continuous()));
  }

  final E withMeasurements(Collection<String> columns) {
    return with(
        Setting.KINDS,
        new ColumnKinds(settings.get(Setting.KINDS).discrete(), Set.copyOf(columns)));
  }

  /**
   * Sets the method; the default is {@link Method#AUTO}.
   *
   * @param method how to estimate; a measure that lacks it refuses when it estimates
   * @return the changed copy
   */
  public final E withMethod(Method method) {
    requireNonNull(method, "method");
    return with(Setting.METHOD, method);
  }

  /**
   * Sets the number of estimators in the ensemble, L. The default depends on the method.
   *
   * @param ensembleSize L
   * @return the changed copy
   * @throws IllegalArgumentException if it is below 1
   */
  public final E withEnsembleSize(int ensembleSize) {
    require(ensembleSize >= 1, "L must be at least 1", ensembleSize);
    return with(Setting.ENSEMBLE_SIZE, ensembleSize);
  }

  /**
   * Sets the bound η on ‖w‖₂²: a higher one trades bias for variance. The default depends on the
   * method.
   *
   * @param normBound η
   * @return the changed copy
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public final E withNormBound(double normBound) {
    require(
        normBound > 0 && Double.isFinite(normBound), "eta must be positive and finite", normBound);
    return with(Setting.NORM_BOUND, normBound);
  }

  /**
   * Sets where weights come from; the default is {@link WeightTables#bundled()}.
   *
   * @param tables the source of weights
   * @return the changed copy
   */
  public final E withTables(WeightSource tables) {
    requireNonNull(tables, "tables");
    return with(Setting.TABLES, tables);
  }

  /**
   * Sets the seed of every random step; the default is 0.
   *
   * @param seed any number
   * @return the changed copy
   */
  public final E withSeed(long seed) {
    return with(Setting.SEED, seed);
  }

  /**
   * Sets the number of threads; the default is one for each processor. Results do not depend on it.
   *
   * @param threads the most that run at once
   * @return the changed copy
   * @throws IllegalArgumentException unless it is from 1 to 4096
   */
  public final E withThreads(int threads) {
    require(
        threads >= 1 && threads <= 4096, "the number of threads must be from 1 to 4096", threads);
    return with(Setting.THREADS, threads);
  }

  /**
   * Sets the level of the interval; the default is 0.95.
   *
   * @param confidence the share of intervals that should cover the truth
   * @return the changed copy
   * @throws IllegalArgumentException unless it lies between 0 and 1
   */
  public final E withConfidence(double confidence) {
    require(
        confidence > 0 && confidence < 1,
        "the confidence must lie between 0 and 1, as 0.95 does",
        confidence);
    return with(Setting.CONFIDENCE, confidence);
  }

  /**
   * Sets the unit of a measure that is a logarithm; the default is nats. Other measures have none.
   *
   * @param unit nats or bits
   * @return the changed copy
   * @throws IllegalArgumentException if it is {@link Unit#NONE}
   */
  public final E withUnit(Unit unit) {
    require(requireNonNull(unit, "unit") != Unit.NONE, "the unit must be nats or bits", unit);
    return with(Setting.UNIT, unit);
  }

  /**
   * Sets whether rows that equal an earlier row are removed first; by default they stay.
   *
   * @param drop whether to remove them
   * @return the changed copy
   */
  public final E withDuplicatesDropped(boolean drop) {
    return with(Setting.DROP_DUPLICATES, drop);
  }

  /**
   * Sets whether a value such as −999, which repeats far from all others of its column, is data. By
   * default it is read as a gap.
   *
   * @param keep whether to take it as data
   * @return the changed copy
   */
  public final E withCodesKept(boolean keep) {
    return with(Setting.KEEP_CODES, keep);
  }

  /**
   * Sets whether subsamples are estimated too, to show drift; by default they are, for a third more
   * time.
   *
   * @param check whether to estimate them
   * @return the changed copy
   */
  public final E withDriftCheck(boolean check) {
    return with(Setting.CHECK_DRIFT, check);
  }

  /**
   * Evaluates at most this many rows, chosen by the seed, against all rows. The interval widens to
   * match.
   *
   * @param rows the most that evaluate
   * @return the changed copy
   * @throws IllegalArgumentException if it is below 100
   */
  public final E withMaxEvaluations(int rows) {
    require(
        rows >= MIN_EVALUATIONS,
        "the number of evaluations must be at least " + MIN_EVALUATIONS,
        rows);
    return with(Setting.MAX_EVALUATIONS, rows);
  }

  /**
   * Takes the rows as a time series, whatever they look like. By default the rows show {@link
   * Design how they were collected}. Rows close in time are never neighbours, and intervals and
   * p-values allow for their dependence.
   *
   * @return the changed copy
   */
  public final E withTimeSeries() {
    return with(Setting.TIME_SERIES, true);
  }

  /**
   * Takes the rows as independent and in no order, whatever they look like. An estimate then
   * refuses lags, clusters and trials.
   *
   * @return the changed copy
   */
  public final E withIndependentRows() {
    return with(Setting.INDEPENDENT, true);
  }

  /**
   * Takes the rows as a time series, in which rows at most this far apart are never neighbours. By
   * default the data choose the window; for {@link Method#KSG} it is 0.
   *
   * @param rows the window; 0 for none
   * @return the changed copy
   * @throws IllegalArgumentException if it is negative
   */
  public final E withWindow(int rows) {
    require(rows >= 0, "the window must be at least 0", rows);
    return withTimeSeries().with(Setting.WINDOW, rows);
  }

  /**
   * Sets a listener that is told, on the calling thread, what share of the work is done, from 0 to
   * 1.
   *
   * @param listener gets each new share
   * @return the changed copy
   */
  public final E withProgress(DoubleConsumer listener) {
    requireNonNull(listener, "listener");
    return with(Setting.PROGRESS, listener);
  }

  static double requireOrder(double alpha) {
    require(alpha > 0 && alpha <= 20, "alpha must be above 0 and at most 20", alpha);
    return alpha;
  }

  static void require(boolean condition, String rule, Object value) {
    if (!condition) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }
}
