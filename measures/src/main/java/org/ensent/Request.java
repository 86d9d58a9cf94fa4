package org.ensent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Precision;
import org.ensent.internal.design.Timeline;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.measure.Collected;
import org.ensent.internal.measure.Contract;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.pairs.LazyList;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.InformationPairs;
import org.ensent.internal.shuffle.Repeats;
import org.ensent.internal.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One call of an estimator: its samples, how their rows were collected, and the contract that its
 * options are held to.
 */
final class Request {
  private static final List<String> PREFIXES = List.of("x", "y", "z");

  private final Settings settings;
  private final Contract contract;
  private final List<Sample> samples = new ArrayList<>();
  private ColumnKinds kinds;

  /** The second sample of a divergence, which has rows of its own. */
  private @Nullable Sample other;

  /** How many of the samples are sides. A last one may be a condition. */
  private int sides = 1;

  private boolean isEachColumnASide;
  private boolean takesLags;
  private List<Finding> findings = List.of();
  private @Nullable Collected data;
  private @Nullable List<String> unknown;

  Request(Settings settings, Contract contract, Sample sample) {
    this.settings = settings;
    this.contract = contract;
    kinds = settings.get(Setting.KINDS);
    samples.add(sample);
  }

  /**
   * With other columns of the same rows. Numbered ones get a prefix where their names are taken.
   */
  Request and(Sample sample) {
    sides++;
    return given(sample);
  }

  /** The same, for the columns that are known, if any. */
  Request given(@Nullable Sample sample) {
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

  /** The two are brought to one precision first. */
  Request against(Sample second) {
    try {
      Precision alike =
          Precision.alike(
              samples.get(0).columnsWithGaps(),
              second.columnsWithGaps().inOrderOf(samples.get(0).columnsWithGaps()),
              kinds().discrete());
      samples.set(0, samples.get(0).withValues(alike.p()));
      other = second.withValues(alike.q());
      findings = alike.findings();
    } catch (Refusal refusal) {
      throw new InvalidSampleException(String.valueOf(refusal.getMessage()));
    }
    return this;
  }

  /** For a measure of the relations among the columns of one sample. */
  Request columnByColumn() {
    isEachColumnASide = true;
    return this;
  }

  Request withLags() {
    takesLags = true;
    return this;
  }

  private List<String> names() {
    return samples.stream().flatMap(sample -> sample.names().stream()).toList();
  }

  /** As the estimator names them, and then as the samples mark them. */
  ColumnKinds kinds() {
    return kinds.withClasses(samples.stream().flatMap(Sample::discrete));
  }

  int width(int sample) {
    return sample < samples.size() ? samples.get(sample).names().size() : 0;
  }

  /** The design is worked out on the first call, once all samples are there. */
  Collected data() {
    if (data == null) {
      List<Collected.Part> parts = samples.stream().map(Request::part).toList();
      data =
          Collected.of(
              parts,
              other == null ? null : part(other),
              kinds(),
              new Collected.Question(sides, isEachColumnASide, takesLags),
              settings);
    }
    return data;
  }

  static boolean areDependent(Settings settings, List<Sample> samples, boolean areSides) {
    Request request = new Request(settings, Contract.INFORMATION, samples.get(0));
    samples.stream().skip(1).forEach(areSides ? request::and : request::against);
    return run(settings, options -> request.data().layout().kind() != Design.Kind.INDEPENDENT);
  }

  private static Collected.Part part(Sample sample) {
    return new Collected.Part(sample.clues(), sample::complete, sample.design());
  }

  Estimate estimate(Function<Options, Outcome> measure) {
    return answer(run(measure));
  }

  List<PairEstimate> pairs(Function<Options, List<InformationPairs.Pair>> measure) {
    List<InformationPairs.Pair> pairs = run(measure);
    return new LazyList<>(
        pairs.size(),
        i -> {
          InformationPairs.Pair pair = pairs.get(i);
          return new PairEstimate(pair.x(), pair.y(), answer(pair.outcome(), pair.local()));
        });
  }

  <T> T run(Function<Options, T> measure) {
    return run(
        settings, options -> measure.apply(options.with(data().prepared(options.preparation()))));
  }

  /** Runs a measure, and passes a refusal on as the public exception. */
  static <T> T run(Settings settings, Function<Options, T> measure) {
    DoubleConsumer progress = settings.get(Setting.PROGRESS);
    double[] done = {0};
    // A step may report its own end, or start again, and neither is the end of the whole.
    DoubleConsumer rising =
        share -> {
          done[0] = share < 1 ? Math.max(done[0], share) : done[0];
          progress.accept(done[0]);
        };
    try {
      T found = measure.apply(Options.of(settings.with(Setting.PROGRESS, rising)));
      progress.accept(1);
      return found;
    } catch (Refusal refusal) {
      throw new InvalidSampleException(String.valueOf(refusal.getMessage()), refusal.row());
    }
  }

  Estimate answer(Outcome found) {
    return answer(found, found.fit()::local);
  }

  private Estimate answer(Outcome found, Supplier<double[]> local) {
    Outcome outcome = contract.withIgnored(found, settings);

    for (Finding finding : findings) {
      outcome = outcome.withFinding(finding);
    }
    if (unknown == null) {
      unknown = settings.get(Setting.KINDS).namedBeyond(names());
    }
    outcome =
        unknown.isEmpty() ? outcome : outcome.withFinding(new Finding.UnknownColumns(unknown));
    double[] counts = data().stated().counts();
    if (counts.length > 0 && found.rows().given() == Vectors.sum(counts)) {
      outcome = outcome.among(Repeats.of(counts, settings.get(Setting.SEED)), counts.length);
    }
    Timeline line = data().layout().timeline();
    if (found.rows().given() == line.rows().length && !line.keepsAll(samples.get(0).rows())) {
      outcome = outcome.among(line.rows(), samples.get(0).rows());
    }
    return new Estimate(
        outcome,
        local,
        settings,
        counts.length > 0 ? (int) Vectors.sum(counts) : found.rows().count(),
        data().layout().described());
  }
}
