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
import org.ensent.internal.data.Box;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.inference.IndependenceTest;
import org.ensent.internal.network.Stationary;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.Lags;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.Pasts;
import org.ensent.internal.series.Series;

/**
 * What pasts say of a series' present: another's beyond its own, and its own. The target's columns
 * come first.
 */
public record TransferMeasure(Series series, int targets, Pasts pasts) {
  // Shares of the work, for progress.
  private static final double LAGS_DONE = 0.4;
  private static final double ESTIMATE_DONE = 0.75;

  /**
   * I(target's present; source's past | target's past, given pasts). The source's columns run from
   * one position to the last, and the given ones stand before.
   */
  public Outcome transfer(int from, int to, int surrogates, Options options) {
    Contract.TRANSFER.require(options.method());
    Stationary steady = options.isPlain() ? Stationary.none(series) : Stationary.of(series);
    Outcome outcome =
        new TransferMeasure(steady.rest(), targets, pasts).asTheyAre(from, to, surrogates, options);
    return outcome.withFindings(
        Stream.concat(steady.findings().stream(), outcome.findings().stream()).toList());
  }

  private Outcome asTheyAre(int from, int to, int surrogates, Options options) {
    Pasts open = pasts.under(options);
    Lags lags =
        open.withSource(
            open.ofTarget(series, targets, from, options.part(0, LAGS_DONE / 2)),
            series,
            targets,
            from,
            to,
            options.part(LAGS_DONE / 2, LAGS_DONE));
    double share = surrogates == 0 ? 1 : ESTIMATE_DONE;
    Outcome outcome = at(series, present(), lags, options.part(LAGS_DONE, share));
    outcome = lags.isDelayClear() ? outcome : outcome.withFinding(new Finding.NoDelay());
    if (surrogates == 0) {
      return outcome;
    }
    // The test tries every lag that the estimate could have taken, whichever it took.
    List<List<Lag>> candidates =
        Stream.concat(
                open.delays(series, from, to).stream(), open.extensions(series, from, to).stream())
            .distinct()
            .toList();
    Rows tested = Pasts.rows(series, Lag.join(present(), lags.known()), candidates);
    int[] times = tested.source();
    List<Variables.Variable> target = series.unmarked(present(), times);
    if (target.isEmpty() || series.unmarked(lags.source(), times).isEmpty()) {
      return outcome.withPValue(1);
    }
    return outcome.tested(
        IndependenceTest.ofDependentRows(
            candidates.stream().map(each -> series.unmarked(each, times)).toList(),
            target,
            series.withTrial(series.unmarked(lags.known(), times), times),
            tested.window(),
            series.trialsAt(times),
            false,
            options.part(share, 1).with(Setting.PERMUTATIONS, surrogates)),
        options.get(Setting.CONFIDENCE));
  }

  static String name(Lags lags) {
    return lags.given().isEmpty() ? "transfer-entropy" : "conditional-transfer-entropy";
  }

  /** The transfer at lags that are chosen. */
  static Outcome at(Series series, List<Lag> present, Lags lags, Options options) {
    return information(name(lags), series, lags.source(), present, lags.known(), options)
        .withLags(lags);
  }

  private static Outcome information(
      String name, Series series, List<Lag> x, List<Lag> y, List<Lag> z, Options options) {
    Rows rows = series.rows(0, Lag.join(Lag.join(x, y), z));
    return new InformationMeasure(ColumnKinds.GUESSED, 0)
        .estimate(name, series.at(x, y, z, rows), rows, new int[0], series.findings(), options);
  }

  /** I(present; past). */
  public Outcome storage(Options options) {
    Contract.STORAGE.require(options.method());
    Lags lags = ownPast(options);
    Outcome outcome =
        information(
                "active-information-storage",
                series,
                lags.target(),
                present(),
                List.of(),
                options.part(LAGS_DONE, 1))
            .withLags(lags);
    if (options.get(Setting.PERMUTATIONS) == 0) {
      return outcome;
    }
    // As for a transfer, the test tries every lag that the estimate could have taken.
    List<List<Lag>> candidates =
        IntStream.rangeClosed(1, Math.max(lags.reach(), Lag.deepest(lags.target())))
            .mapToObj(steps -> Lag.of(0, targets, steps))
            .toList();
    int[] times = Pasts.rows(series, present(), candidates).source();
    List<Variables.Variable> now = series.unmarked(present(), times);
    return now.isEmpty()
        ? outcome.withPValue(1)
        : outcome.tested(
            IndependenceTest.ofMemory(
                candidates.stream().map(each -> series.unmarked(each, times)).toList(),
                now,
                series.withTrial(List.of(), times),
                options.withWorkers(options.workers().quiet())),
            options.get(Setting.CONFIDENCE));
  }

  /** H(present | past). */
  public Outcome entropyRate(Options options) {
    Contract.ENTROPY_RATE.require(options.method());
    Lags lags = ownPast(options);
    Rows rows = series.rows(0, Lag.join(present(), lags.target()));
    int[] times = Arrays.stream(rows.source()).sorted().toArray();
    Columns present = series.measured(present(), times);
    Map<Boolean, Set<String>> byKind =
        IntStream.range(0, targets)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    series::isDiscrete,
                    Collectors.mapping(present.names()::get, Collectors.toSet())));
    ColumnKinds kinds =
        new ColumnKinds(byKind.getOrDefault(true, Set.of()), byKind.getOrDefault(false, Set.of()));
    Outcome rate =
        MixedEntropyMeasure.estimate(
            present,
            Optional.of(series.measured(lags.target(), times)),
            Box::open,
            kinds,
            options.with(options.preparation().onRows(times).keepingCodes()));
    // Lagged copies repeat what is said of the rows and their order.
    List<Finding> findings =
        Stream.concat(
                series.findings().stream(), rate.findings().stream().filter(Finding::isOfDensity))
            .distinct()
            .toList();
    return new Outcome(
        new Measurement.Quantity("entropy-rate", List.of(), true),
        rows.inOrder(times),
        rate.fit(),
        rate.interval(),
        rate.drift(),
        findings,
        OptionalDouble.empty(),
        Optional.of(lags),
        Optional.empty());
  }

  private List<Lag> present() {
    return Lag.of(0, targets, 0);
  }

  private Lags ownPast(Options options) {
    return pasts.under(options).ofTarget(series, targets, targets, options.part(0, LAGS_DONE));
  }
}
