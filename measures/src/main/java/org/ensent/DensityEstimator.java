package org.ensent;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ensent.internal.data.Box;
import org.ensent.internal.finding.Choice;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.MixedEntropyMeasure;
import org.ensent.internal.measure.ShannonMeasure;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Outcome;

/**
 * An estimator of a functional of one sample's density.
 *
 * @param <E> the estimator's own type
 */
public abstract class DensityEstimator<E extends DensityEstimator<E>> extends Estimator<E> {
  private static final long serialVersionUID = 1;

  /** What is estimated. */
  final DensityMeasure measure;

  DensityEstimator(DensityMeasure measure, Settings settings) {
    super(settings);
    this.measure = measure;
  }

  /**
   * Sets the support; by default it is unknown. Giving a true bound makes the estimate more
   * accurate.
   *
   * @param support the box in which the density lives
   * @return the changed copy
   */
  public final E withSupport(Support support) {
    requireNonNull(support, "support");
    return with(Support.SETTING, support);
  }

  /**
   * Sets whether the methods that split the rows shuffle them first, as they do by default.
   *
   * @param shuffle false to keep the sample's order
   * @return the changed copy
   */
  public final E withShuffle(boolean shuffle) {
    return with(Setting.SHUFFLE, shuffle);
  }

  /**
   * Estimates from {@code sample[row][column]}.
   *
   * @param sample the rows
   * @return the estimate
   * @throws InvalidSampleException if no estimate can be made from the sample
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover it
   */
  public final Estimate estimate(double[][] sample) {
    return estimate(Sample.ofRows(sample));
  }

  /**
   * Estimates from named columns, as {@link #estimate(double[][])} does from rows.
   *
   * @param sample the columns
   * @return the estimate
   * @throws InvalidSampleException if no estimate can be made from the data
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover them
   */
  public final Estimate estimate(Sample sample) {
    Request request = new Request(settings, measure.contract(), sample);
    if (sample.names().stream().anyMatch(request.kinds().discrete()::contains)) {
      return mixed(sample, Optional.empty());
    }
    Box support = settings.get(Support.SETTING).bounds(sample.names().size());
    return request.estimate(
        options -> {
          // In the caller's order, in which a refusal counts the rows.
          support.requireContains(sample.columnsWithGaps());
          return measure.estimate(request.data().withDensity(0), support, options);
        });
  }

  final Estimate mixed(Sample sample, Optional<Sample> given) {
    if (!(measure instanceof ShannonMeasure)) {
      throw new IllegalArgumentException(
          "only Shannon's entropy takes classes or a condition; leave out the order");
    }
    Request request =
        new Request(settings, Contract.MIXED_ENTROPY, sample).given(given.orElse(null));
    Outcome outcome =
        request.run(
            options ->
                request
                    .data()
                    .counted(request.width(0))
                    .map(table -> table.entropy(request.width(0), options))
                    .orElseGet(
                        () ->
                            MixedEntropyMeasure.estimate(
                                request.data().withDensity(0),
                                given.map(present -> request.data().columns(1)),
                                settings.get(Support.SETTING)::bounds,
                                request.kinds(),
                                options)));
    boolean hasIdleSupport =
        settings.moves(Support.SETTING) && request.kinds().discrete().containsAll(sample.names());
    return request.answer(
        hasIdleSupport ? outcome.withFinding(new Finding.Ignored(Choice.SUPPORT)) : outcome);
  }

  @Override
  Optional<Object> measure() {
    return Optional.of(measure);
  }
}
