package org.ensent.cli.command;

import org.ensent.Dimension;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;

@Command(
    name = "dimension",
    description = "The intrinsic dimension: how many coordinates the rows need.",
    footer = {"", "Example:", "  ensent dimension embeddings.csv"})
final class DimensionCommand extends FilesCommand {

  DimensionCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    Dimension dimension = configured(Dimension.intrinsic());
    emitEach(
        data -> Results.of(Question.DIMENSION, data, run(dimension, data, Dimension::estimate)));
  }
}
