package org.ensent.cli.command;

import java.util.List;
import org.ensent.Dimension;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "dimension",
    description = "The intrinsic dimension: how many coordinates the rows need.",
    footer = {"", "Example:", "  ensent dimension embeddings.csv"})
final class DimensionCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = FILE_HELP)
  List<String> files;

  DimensionCommand(Streams streams) {
    super(streams);
  }

  @Override
  List<String> inputs() {
    return files;
  }

  @Override
  void estimate() {
    Dimension dimension = estimatorOptions.apply(Dimension.intrinsic(), streams);
    forEachDataset(
        files,
        data ->
            emit(
                Results.of(
                    "Intrinsic dimension", data, run(dimension, data, Dimension::estimate))));
  }
}
