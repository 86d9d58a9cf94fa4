package org.ensent.internal.options;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.ensent.Method;
import org.ensent.Unit;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;

/**
 * One option of the estimators, with its default. This is the only place that declares it.
 *
 * @param name unique among settings
 */
public record Setting<T>(String name, T usual) {
  public static final Setting<Method> METHOD = new Setting<>("method", Method.AUTO);
  public static final Setting<Unit> UNIT = new Setting<>("unit", Unit.NATS);
  public static final Setting<WeightSource> TABLES =
      new Setting<>("tables", WeightTables.bundled());

  /** L; by default each method has its own. */
  public static final Setting<Integer> ENSEMBLE_SIZE = new Setting<>("L", 0);

  /** η; by default each method has its own. */
  public static final Setting<Double> NORM_BOUND = new Setting<>("eta", 0.0);

  public static final Setting<Long> SEED = new Setting<>("seed", 0L);
  public static final Setting<Boolean> SHUFFLE = new Setting<>("shuffle", true);
  public static final Setting<Integer> THREADS =
      new Setting<>("threads", Runtime.getRuntime().availableProcessors());
  public static final Setting<DoubleConsumer> PROGRESS = new Setting<>("progress", share -> {});
  public static final Setting<Double> CONFIDENCE = new Setting<>("confidence", 0.95);
  public static final Setting<Boolean> DROP_DUPLICATES = new Setting<>("drop-duplicates", false);
  public static final Setting<Boolean> KEEP_CODES = new Setting<>("keep-codes", false);
  public static final Setting<Boolean> CHECK_DRIFT = new Setting<>("drift-check", true);
  public static final Setting<Integer> MAX_EVALUATIONS =
      new Setting<>("max-evaluations", Integer.MAX_VALUE);
  public static final Setting<ColumnKinds> KINDS = new Setting<>("kinds", ColumnKinds.GUESSED);
  public static final Setting<Integer> PERMUTATIONS = new Setting<>("permutations", 0);
  public static final Setting<Boolean> TIME_SERIES = new Setting<>("time-series", false);
  public static final Setting<Boolean> INDEPENDENT = new Setting<>("independent", false);

  /** By default the data choose it. */
  public static final Setting<Integer> WINDOW = new Setting<>("window", 0);

  public static final Setting<Integer> LAG = new Setting<>("lag", 0);
  public static final Setting<Integer> MAX_LAG = new Setting<>("max-lag", 20);

  /** The lengths of the pasts and the delay; 0 leaves the choice to the data. */
  public static final Setting<Integer> HISTORY = new Setting<>("history", 0);

  public static final Setting<Integer> SOURCE_HISTORY = new Setting<>("source-history", 0);
  public static final Setting<Integer> GIVEN_HISTORY = new Setting<>("given-history", 0);
  public static final Setting<Integer> DELAY = new Setting<>("delay", 0);

  /** Whether a network also has the pairs that are not linked. */
  public static final Setting<Boolean> ALL_PAIRS = new Setting<>("all-pairs", false);

  /** The series of a network that links are sought into; by default all but the drivers. */
  public static final Setting<List<String>> TARGETS = new Setting<>("targets", List.of());

  /** The series of a network that are always known. */
  public static final Setting<List<String>> DRIVERS = new Setting<>("drivers", List.of());

  /** Whether learners take few folds and long steps, which widens the interval. */
  public static final Setting<Boolean> HURRIED = new Setting<>("hurried", false);

  /** Whether the gains of a selection are hurried. */
  public static final Setting<Boolean> QUICK_GAINS = new Setting<>("quick-gains", false);

  /** Whether this is one of many estimates, for which few learners and neighbours do. */
  public static final Setting<Boolean> ONE_OF_MANY = new Setting<>("one-of-many", false);

  /** The k of {@link Method#KSG}. */
  public static final Setting<Integer> PLAIN_RANK = new Setting<>("k", 4);
}
