package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.work.Refusal;

/**
 * Σ H(Xⱼ) − H(X), which by the chain rule is the sum of what each column shares with those before
 * it.
 */
public final class TotalCorrelationMeasure {
  private TotalCorrelationMeasure() {}

  public static Outcome estimate(Columns columns, ColumnKinds kinds, Options options) {
    Contract.TOTAL_CORRELATION.require(options.method());
    if (columns.dimension() < 2) {
      throw new Refusal("a total correlation needs at least two columns");
    }
    MixedSample sample =
        MixedSample.of(
            columns.names(), columns.ranked(options.workers()), kinds, options.preparation());
    List<List<Variables.Variable>> sides = sample.inOwnOrder();
    List<Variables> steps =
        IntStream.range(1, sides.size())
            .mapToObj(
                j ->
                    new Variables(
                        sides.get(j),
                        sides.subList(0, j).stream().flatMap(List::stream).toList(),
                        List.of()))
            .toList();
    List<Finding> findings = new ArrayList<>(sample.findings());
    if (steps.stream()
        .anyMatch(
            step ->
                Saturation.of(step, sample.rows(), options.workers().quiet()).isFunction()
                    || InformationMeasure.isFunction(step))) {
      findings.add(new Finding.Unbounded(sample.rows().count()));
    }
    Measurement sum =
        (rows, job) ->
            InformationPairs.each(
                    steps.size(),
                    options,
                    (j, own) ->
                        InformationMeasure.measurement(
                                steps.get(j), steps.get(j), sample.rows().window(), own)
                            .fit(rows, job.on(own.workers())))
                .stream()
                .reduce((first, next) -> first.plus(1, next))
                .orElseThrow();
    return Estimation.run(
        Measurement.Quantity.information("total-correlation"),
        sample.rows(),
        findings,
        sum,
        options.withoutDrift());
  }
}
