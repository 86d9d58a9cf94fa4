package org.ensent.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.inference.Pasts;
import org.ensent.internal.inference.SurrogateTest;
import org.ensent.internal.prepare.Box;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.Lag;
import org.ensent.internal.prepare.Rows;
import org.ensent.internal.prepare.Series;
import org.ensent.internal.prepare.Side;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Lags;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;

/** What pasts say of a series' present: another's beyond its own, and its own. */
public record TransferMeasure(ColumnKinds kinds, Pasts pasts, int[] breaks) {
  /** I(target's present; source's past | target's past, given pasts). */
  public Outcome transfer(Side source, Side target, Side given, int surrogates, Options options) {
    Contract.TRANSFER.require(options.method());
    Series series =
        InformationMeasure.series(target.and(given).and(source), kinds, breaks, options);
    Pasts open = pasts.under(options);
    int from = target.size() + given.size();
    int to = from + source.size();
    Lags lags =
        open.withSource(
            open.ofTarget(series, target.size(), from, options),
            series,
            target.size(),
            from,
            to,
            options);
    List<Lag> present = Lag.of(0, target.size(), 0);
    Rows rows = series.rows(lags.deepest());
    Variables variables =
        new Variables(
            series.at(lags.source(), rows),
            series.at(present, rows),
            series.at(lags.known(), rows));

    double share = surrogates == 0 ? 1 : 0.5;
    Outcome outcome =
        new InformationMeasure(kinds, 0)
            .estimate(
                given.size() > 0 ? "conditional-transfer-entropy" : "transfer-entropy",
                variables,
                rows,
                series.findings(),
                options.part(0, share))
            .withLags(lags);
    outcome = lags.isDelayClear() ? outcome : outcome.withFinding(new Finding.NoDelay());
    if (surrogates == 0) {
      return outcome;
    } else if (variables.x().isEmpty() || variables.y().isEmpty()) {
      return outcome.withPValue(1);
    }
    // The test tries every lag that the estimate could have taken, whichever it took.
    List<List<Lag>> candidates =
        Stream.concat(
                open.delays(series, from, to).stream(), open.extensions(series, from, to).stream())
            .distinct()
            .toList();
    Rows tested = Pasts.rows(series, lags.known(), candidates);
    int[] times = tested.source();
    return outcome.withPValue(
        new SurrogateTest(
                series.unmarked(present, times),
                series.unmarked(lags.known(), times),
                tested.window(),
                candidates.size() - 1)
            .pValue(
                candidates.stream().map(each -> series.unmarked(each, times)).toList(),
                surrogates,
                options.part(share, 1)));
  }

  /** I(present; past). */
  public Outcome storage(Columns sample, Options options) {
    Contract.STORAGE.require(options.method());
    Series series =
        InformationMeasure.series(Side.of(sample, options.workers()), kinds, breaks, options);
    Lags lags = ownPast(series, sample, options);
    Rows rows = series.rows(lags.deepest());
    Variables variables =
        new Variables(
            series.at(lags.target(), rows),
            series.at(Lag.of(0, sample.dimension(), 0), rows),
            List.of());
    return new InformationMeasure(kinds, 0)
        .estimate("active-information-storage", variables, rows, series.findings(), options)
        .withLags(lags);
  }

  /** H(present | past). */
  public Outcome entropyRate(Columns sample, Options options) {
    Contract.ENTROPY_RATE.require(options.method());
    Series series =
        InformationMeasure.series(Side.of(sample, options.workers()), kinds, breaks, options);
    Lags lags = ownPast(series, sample, options);
    Rows rows = series.rows(lags.deepest());
    int[] times = Arrays.stream(rows.source()).sorted().toArray();
    Columns past =
        new Columns(
            lags.target().stream().map(lag -> sample.names().get(lag.column())).toList(),
            lags.target().stream()
                .map(
                    lag ->
                        Arrays.stream(times)
                            .mapToDouble(time -> sample.values()[lag.column()][time - lag.steps()])
                            .toArray())
                .toArray(double[][]::new));
    Map<Boolean, Set<String>> byKind =
        IntStream.range(0, sample.dimension())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    series::isDiscrete,
                    Collectors.mapping(sample.names()::get, Collectors.toSet())));
    Outcome rate =
        MixedEntropyMeasure.estimate(
            sample.select(times),
            Optional.of(past),
            Box::open,
            new ColumnKinds(
                byKind.getOrDefault(true, Set.of()), byKind.getOrDefault(false, Set.of())),
            options);
    return new Outcome(
        new Measurement.Quantity("entropy-rate", List.of(), true),
        rows.inOrder(times),
        rate.fit(),
        rate.interval(),
        rate.drift(),
        // Lagged copies repeat what is said of the rows and their order.
        Stream.concat(
                series.findings().stream(), rate.findings().stream().filter(Finding::isOfDensity))
            .distinct()
            .toList(),
        OptionalDouble.empty(),
        Optional.of(lags),
        Optional.empty());
  }

  private Lags ownPast(Series series, Columns sample, Options options) {
    return pasts.under(options).ofTarget(series, sample.dimension(), sample.dimension(), options);
  }
}
