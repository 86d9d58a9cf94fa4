package org.ensent.internal.options;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ensent.Method;
import org.ensent.Unit;
import org.ensent.internal.data.Rows;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/** A caller's settings during one estimate, with the threads and the clusters that go with them. */
public record Options(Settings settings, Preparation preparation) {
  public static Options of(Settings settings) {
    boolean takesNoWindow =
        settings.get(Setting.METHOD) == Method.KSG && !settings.has(Setting.WINDOW);
    return new Options(
        settings,
        new Preparation(
            settings.get(Setting.SEED),
            settings.get(Setting.DROP_DUPLICATES),
            settings.get(Setting.KEEP_CODES),
            new Workers(settings.get(Setting.THREADS), settings.get(Setting.PROGRESS)),
            takesNoWindow ? OptionalInt.of(0) : settings.ifGiven(Setting.WINDOW)));
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public Method method() {
    return get(Setting.METHOD);
  }

  public WeightChoice weights() {
    return new WeightChoice(
        get(Setting.TABLES),
        settings.ifGiven(Setting.ENSEMBLE_SIZE),
        settings.has(Setting.NORM_BOUND)
            ? OptionalDouble.of(get(Setting.NORM_BOUND))
            : OptionalDouble.empty());
  }

  public SpacedRanks spacedRanks() {
    return new SpacedRanks(weights());
  }

  /** What a logarithm in nats is multiplied by. */
  public double perNat() {
    return perNat(get(Setting.UNIT));
  }

  public static double perNat(Unit unit) {
    return unit == Unit.BITS ? 1 / Math.log(2) : 1;
  }

  public long seed() {
    return preparation.seed();
  }

  public Workers workers() {
    return preparation.workers();
  }

  /** For work that is the given part of the whole. */
  public Options part(double from, double to) {
    return withWorkers(workers().part(from, to));
  }

  /** For a part of a sum: in nats, and on all of rows that are already chosen. */
  public Options forPart(int[] rows) {
    return with(preparation.onRows(rows).keepingRows().keepingCodes().on(workers().quiet()))
        .with(Setting.UNIT, Unit.NATS)
        .with(Setting.MAX_EVALUATIONS, Integer.MAX_VALUE);
  }

  public Options withoutDrift() {
    return with(Setting.CHECK_DRIFT, false);
  }

  public <T> Options with(Setting<T> setting, T value) {
    return new Options(settings.with(setting, value), preparation);
  }

  public Options withWorkers(Workers workers) {
    return with(preparation.on(workers));
  }

  /** For some of the caller's rows. */
  public Options onRows(int[] rows) {
    return with(preparation.onRows(rows));
  }

  public Options with(Preparation other) {
    return new Options(settings, other);
  }

  /** The threads, and which of these rows evaluate. */
  public Job job(Rows prepared) {
    int rows = prepared.count();
    int maxEvaluations = get(Setting.MAX_EVALUATIONS);
    if (maxEvaluations >= rows) {
      return new Job(workers(), row -> true, prepared.window());
    }
    BitSet chosen = new BitSet(rows);
    int[] shuffled = Shuffles.permutation(rows, Seeds.stream(seed(), "evaluations", 0));
    Arrays.stream(shuffled, 0, maxEvaluations).forEach(chosen::set);
    return new Job(workers(), chosen::get, prepared.window());
  }

  public boolean isPlain() {
    return method() == Method.KSG;
  }
}
