package org.ensent;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ensent.internal.estimate.Ensemble;
import org.ensent.internal.work.Workers;
import org.ensent.tables.Family;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;

/** An estimator's options. Only a fresh copy is ever changed, before an estimator holds it. */
final class Settings {
  static final Settings DEFAULT = new Settings();

  Method method = Method.AUTO;
  Support support = Support.unknown();
  Unit unit = Unit.NATS;
  WeightSource tables = WeightTables.bundled();
  OptionalInt ensembleSize = OptionalInt.empty();
  OptionalDouble normBound = OptionalDouble.empty();
  long seed = 0;
  boolean shuffle = true;
  int threads = Runtime.getRuntime().availableProcessors();
  double confidence = 0.95;
  boolean dropDuplicates = false;
  boolean checkDrift = true;
  int maxEvaluations = Integer.MAX_VALUE;
  Set<String> discrete = Set.of();
  int permutations = 0;
  DoubleConsumer progress = share -> {};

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
    copy.confidence = confidence;
    copy.dropDuplicates = dropDuplicates;
    copy.checkDrift = checkDrift;
    copy.maxEvaluations = maxEvaluations;
    copy.discrete = discrete;
    copy.permutations = permutations;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  void requireNeighbours(String measure) {
    Estimator.require(
        method == Method.AUTO || method == Method.KNN,
        "the method for " + measure + " must be auto or knn",
        method);
  }

  Workers workers() {
    return new Workers(threads, progress);
  }

  /** Looks weights up, with the caller's L and η in place of the family's defaults. */
  Ensemble ensemble(
      Family family, int dimension, int defaultSize, int rows, double defaultNormBound) {
    return Ensemble.of(
        tables.lookup(
            family,
            dimension,
            ensembleSize.orElse(defaultSize),
            rows,
            normBound.orElse(defaultNormBound)));
  }
}
