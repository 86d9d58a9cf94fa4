package org.ensent;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ensent.internal.measure.InformationMeasure;
import org.ensent.internal.measure.InformationPairs;
import org.ensent.internal.measure.Pasts;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Preparation;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Workers;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;
import org.jspecify.annotations.Nullable;

/** An estimator's options. Only a fresh copy is ever changed, before an estimator holds it. */
final class Settings implements Serializable {
  private static final long serialVersionUID = 1;

  static final Settings DEFAULT = new Settings();
  static final Settings IN_TIME = DEFAULT.changed(s -> s.timeSeries = true);

  Method method = Method.AUTO;
  Support support = Support.unknown();
  Unit unit = Unit.NATS;

  /** Null for the bundled ones, which every JVM has for itself. */
  @Nullable WeightSource tables;

  @Nullable Integer ensembleSize;
  @Nullable Double normBound;
  long seed = 0;
  boolean shuffle = true;
  @Nullable Integer threads;
  transient int usualThreads = Runtime.getRuntime().availableProcessors();
  double confidence = 0.95;
  boolean dropDuplicates = false;
  boolean checkDrift = true;
  int maxEvaluations = Integer.MAX_VALUE;
  ColumnKinds kinds = ColumnKinds.GUESSED;
  int permutations = 0;
  boolean timeSeries = false;
  @Nullable Integer window;
  @Nullable Integer lag;
  Pasts pasts = Pasts.CHOSEN;
  int plainRank = 4;
  transient @Nullable DoubleConsumer progress;

  Settings changed(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.method = method;
    copy.support = support;
    copy.unit = unit;
    copy.tables = tables;
    copy.ensembleSize = ensembleSize;
    copy.normBound = normBound;
    copy.seed = seed;
    copy.shuffle = shuffle;
    copy.threads = threads;
    copy.usualThreads = usualThreads;
    copy.confidence = confidence;
    copy.dropDuplicates = dropDuplicates;
    copy.checkDrift = checkDrift;
    copy.maxEvaluations = maxEvaluations;
    copy.kinds = kinds;
    copy.permutations = permutations;
    copy.timeSeries = timeSeries;
    copy.window = window;
    copy.lag = lag;
    copy.pasts = pasts;
    copy.plainRank = plainRank;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** Runs a measure with these options, and passes a refusal on as the public exception. */
  <T> T run(Function<Options, T> measure) {
    Options options =
        new Options(
            Options.Method.valueOf(method.name()),
            new WeightChoice(
                tables == null ? WeightTables.bundled() : tables,
                optional(ensembleSize),
                normBound == null ? OptionalDouble.empty() : OptionalDouble.of(normBound)),
            new Preparation(
                seed,
                dropDuplicates,
                workers(),
                timeSeries,
                method == Method.KSG && window == null ? OptionalInt.of(0) : optional(window)),
            plainRank,
            unit.perNat(),
            confidence,
            shuffle,
            checkDrift,
            maxEvaluations);
    try {
      return measure.apply(options);
    } catch (Refusal refusal) {
      throw new InvalidSampleException(String.valueOf(refusal.getMessage()), refusal.row());
    }
  }

  Estimate estimate(Function<Options, Outcome> measure) {
    return new Estimate(run(measure), this);
  }

  List<PairEstimate> pairs(Function<Options, List<InformationPairs.Pair>> measure) {
    return run(measure).stream()
        .map(pair -> new PairEstimate(pair.x(), pair.y(), new Estimate(pair.outcome(), this)))
        .toList();
  }

  /** No columns if there is no sample. */
  InformationMeasure.Side side(@Nullable Sample sample) {
    return sample == null
        ? InformationMeasure.Side.NONE
        : InformationMeasure.Side.of(sample.columns(), workers().quiet());
  }

  private Workers workers() {
    return new Workers(
        threads == null ? Math.max(1, usualThreads) : threads,
        progress == null ? share -> {} : progress);
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
