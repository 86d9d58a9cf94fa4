package org.ensent.cli.option;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ensent.Estimator;
import org.ensent.Method;
import org.ensent.Unit;
import org.ensent.internal.format.Program;
import org.ensent.io.internal.table.Remark;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that map onto those of every {@link Estimator}. */
public final class EstimatorOptions {
  @Option(names = "--method", paramLabel = "NAME", description = "How to estimate; default auto.")
  public Method method = Method.AUTO;

  @Option(names = "--unit", paramLabel = "nats|bits", description = "Default nats.")
  public Unit unit = Unit.NATS;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The interval's level; default 0.95.")
  double confidence = 0.95;

  @Option(
      names = "--drop-duplicates",
      description =
          "Remove rows that equal an earlier row in the columns used; for mi, in all columns.")
  public boolean dropDuplicates;

  @Option(
      names = "--keep-codes",
      description = "A repeated far-out value, such as -999, is data and no gap.")
  boolean keepCodes;

  @Option(
      names = "--max-evaluations",
      paramLabel = "N",
      description = "Evaluate N seeded rows against all rows: faster, with a wider interval.")
  @Nullable Integer maxEvaluations;

  @Option(names = "--no-drift-check", description = "Skip the estimates on subsamples.")
  boolean noDriftCheck;

  @Option(names = "-L", paramLabel = "N", description = "The number of estimators in the ensemble.")
  @Nullable Integer ensembleSize;

  @Option(
      names = "--eta",
      paramLabel = "X",
      description = "The bound on the squared norm of the weights.")
  @Nullable Double normBound;

  @Option(
      names = "--program",
      paramLabel = "PROGRAM",
      description = "That the weights solve: relaxed (default), balanced, exact or sparse.")
  Program program = Program.RELAXED;

  @Option(
      names = "--tables",
      paramLabel = "DIR",
      description = "Look for weights in this folder first.")
  @Nullable Path tables;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of every random step; default 0.")
  long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin public TimeOptions time;

  public <E extends Estimator<E>> E apply(E estimator, Consumer<Remark> notes) {
    WeightTables stored =
        tables == null
            ? WeightTables.bundled()
            : WeightTables.fromDirectory(tables).orElse(WeightTables.bundled());
    E result =
        time.apply(estimator)
            .withMethod(method)
            .withUnit(unit)
            .withConfidence(confidence)
            .withDuplicatesDropped(dropDuplicates)
            .withCodesKept(keepCodes)
            .withDriftCheck(!noDriftCheck)
            .withSeed(seed)
            .withThreads(threads)
            .withTables(new SolvingSource(view(stored, program), program, notes));
    result = maxEvaluations == null ? result : result.withMaxEvaluations(maxEvaluations);
    result = ensembleSize == null ? result : result.withEnsembleSize(ensembleSize);
    return normBound == null ? result : result.withNormBound(normBound);
  }

  public static WeightSource view(WeightTables tables, Program program) {
    return switch (program) {
      case RELAXED -> tables;
      case EXACT -> tables.exact();
      case BALANCED -> tables.balanced();
      case SPARSE -> tables.sparse();
    };
  }
}
