package org.ensent.cli.command;

import java.util.List;
import java.util.function.BiFunction;
import org.ensent.TransferEntropy;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.option.PlainRank;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on what the past of a time series says of its present. */
abstract class PastCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  String file;

  @Option(
      names = "--history",
      paramLabel = "N",
      description = "Past rows of the series itself; default: from the data.")
  @Nullable Integer history;

  @Option(
      names = "--max-lag",
      paramLabel = "N",
      description = "How far back lags are sought; default 20.")
  @Nullable Integer maxLag;

  @Mixin KindOptions kinds;
  @Mixin PlainRank rank;

  PastCommand(Streams streams) {
    super(streams);
  }

  @Override
  public final List<String> inputs() {
    return List.of(file);
  }

  @Override
  final boolean takesLags() {
    return true;
  }

  @Override
  final ColumnRequest columnsWanted() {
    return kinds.request(List.of(), List.of(), by);
  }

  final TransferEntropy withPasts(TransferEntropy plain) {
    TransferEntropy estimator = ifGiven(plain, history, TransferEntropy::withHistory);
    estimator = ifGiven(estimator, maxLag, TransferEntropy::withMaxLag);
    return rank.apply(estimator, estimatorOptions.method, TransferEntropy::withNeighbours);
  }

  static <E> E ifGiven(E estimator, @Nullable Integer rows, BiFunction<E, Integer, E> with) {
    return rows == null ? estimator : with.apply(estimator, rows);
  }
}
