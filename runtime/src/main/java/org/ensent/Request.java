package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ensent.internal.inference.InformationPairs;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.prepare.Choice;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.Side;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.jspecify.annotations.Nullable;

/** One call of an estimator: its samples, and the contract that its options are held to. */
final class Request {
  private static final List<String> PREFIXES = List.of("x", "y", "z");

  private final Settings settings;
  private final Contract contract;
  private final List<Sample> samples = new ArrayList<>();
  private ColumnKinds kinds;

  Request(Settings settings, Contract contract, Sample sample) {
    this.settings = settings;
    this.contract = contract;
    kinds = settings.kinds;
    samples.add(sample);
  }

  /**
   * With other columns of the same rows, if any. Numbered ones get a prefix where their names are
   * taken.
   */
  Request and(@Nullable Sample sample) {
    if (sample == null) {
      return this;
    } else if (!sample.isNumbered() || Collections.disjoint(names(), sample.names())) {
      samples.add(sample);
      return this;
    }
    String prefix = PREFIXES.get(samples.size());
    samples.add(sample.withPrefix(prefix));
    kinds = kinds.alsoUnder(prefix, sample.columnsWithGaps());
    return this;
  }

  private List<String> names() {
    return samples.stream().flatMap(sample -> sample.names().stream()).toList();
  }

  /** As the estimator names them, and then as the samples mark them. */
  ColumnKinds kinds() {
    return kinds.withClasses(samples.stream().flatMap(Sample::discrete));
  }

  Columns columns(int sample) {
    return samples.get(sample).columns();
  }

  /** No columns if there is no such sample. */
  Side side(int sample) {
    return sample < samples.size()
        ? Side.of(columns(sample), settings.workers().quiet())
        : Side.NONE;
  }

  /** A break in any of the series is one in all. */
  int[] breaks() {
    return samples.stream().flatMapToInt(sample -> Arrays.stream(sample.breaks())).toArray();
  }

  Estimate estimate(Function<Options, Outcome> measure) {
    return answer(settings.run(measure));
  }

  List<PairEstimate> pairs(Function<Options, List<InformationPairs.Pair>> measure) {
    return settings.run(measure).stream()
        .map(pair -> new PairEstimate(pair.x(), pair.y(), answer(pair.outcome())))
        .toList();
  }

  private Estimate answer(Outcome found) {
    Outcome outcome = found;
    for (Choice choice : settings.choices()) {
      if (!contract.followed(choice, Options.Method.valueOf(settings.method.name()), found)) {
        outcome = outcome.withFinding(new Finding.Ignored(choice));
      } else if (choice == Choice.MAX_LAG
          && found.lags().orElseThrow().reach() < settings.pasts.maxLag()) {
        outcome =
            outcome.withFinding(
                new Finding.LagsCut(settings.pasts.maxLag(), found.lags().orElseThrow().reach()));
      }
    }
    List<String> unknown = settings.kinds.namedBeyond(names());
    return new Estimate(
        unknown.isEmpty() ? outcome : outcome.withFinding(new Finding.UnknownColumns(unknown)),
        settings);
  }
}
