package org.ensent;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ensent.internal.inference.Pasts;
import org.ensent.internal.prepare.Choice;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Preparation;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.run.Options;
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
  boolean isMaxLagGiven = false;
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
    copy.isMaxLagGiven = isMaxLagGiven;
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

  /** The options that the caller has moved from their defaults. */
  Set<Choice> choices() {
    Map<Choice, Boolean> isGiven = new EnumMap<>(Choice.class);
    isGiven.put(Choice.UNIT, unit != DEFAULT.unit);
    isGiven.put(Choice.WEIGHTS, ensembleSize != null || normBound != null);
    isGiven.put(Choice.NEIGHBOURS, plainRank != DEFAULT.plainRank);
    isGiven.put(Choice.EVALUATIONS, maxEvaluations != DEFAULT.maxEvaluations);
    isGiven.put(Choice.ROW_ORDER, !shuffle);
    isGiven.put(Choice.MAX_LAG, isMaxLagGiven);
    isGiven.values().removeIf(given -> !given);
    return isGiven.keySet();
  }

  Workers workers() {
    return new Workers(
        threads == null ? Math.max(1, usualThreads) : threads,
        progress == null ? share -> {} : progress);
  }

  private static OptionalInt optional(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }
}
