package org.ensent.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.prepare.Preparation;
import org.ensent.internal.prepare.Rows;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/**
 * A caller's options, as every measure takes them.
 *
 * @param plainRank the k of {@link Method#KSG}
 * @param perNat what a logarithm in nats is multiplied by
 */
public record Options(
    Method method,
    WeightChoice weights,
    Preparation preparation,
    int plainRank,
    double perNat,
    double confidence,
    boolean shuffle,
    boolean checkDrift,
    int maxEvaluations) {

  /** The public methods, by the same names. */
  public enum Method {
    AUTO,
    KNN,
    KERNEL,
    PAPER,
    STANDARD,
    TRUNCATED,
    HISTOGRAM,
    PLAIN_KNN,
    GRAPH,
    KSG;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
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
    return new Options(
        method,
        weights,
        preparation.onRows(rows).keepingRows().on(workers().quiet()),
        plainRank,
        1,
        confidence,
        shuffle,
        checkDrift,
        Integer.MAX_VALUE);
  }

  public Options withoutDrift() {
    return new Options(
        method,
        weights,
        preparation,
        plainRank,
        perNat,
        confidence,
        shuffle,
        false,
        maxEvaluations);
  }

  public Options withWorkers(Workers workers) {
    return with(preparation.on(workers));
  }

  /** For some of the caller's rows. */
  public Options onRows(int[] rows) {
    return with(preparation.onRows(rows));
  }

  public Options with(Preparation other) {
    return new Options(
        method, weights, other, plainRank, perNat, confidence, shuffle, checkDrift, maxEvaluations);
  }

  /** The threads, and which of these rows evaluate. */
  public Job job(Rows prepared) {
    int rows = prepared.count();
    if (maxEvaluations >= rows) {
      return new Job(workers(), row -> true, prepared.window());
    }
    BitSet chosen = new BitSet(rows);
    int[] shuffled = Seeds.permutation(rows, Seeds.stream(seed(), "evaluations", 0));
    Arrays.stream(shuffled, 0, maxEvaluations).forEach(chosen::set);
    return new Job(workers(), chosen::get, prepared.window());
  }

  public boolean isPlain() {
    return method == Method.KSG;
  }
}
