package org.ensent.cli.command;

import org.ensent.cli.option.EntropyKind;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "entropy",
    description = "The differential entropy of a file's columns.",
    footer = {"", "Example:", "  ensent entropy penguins.csv --by species --unit bits"})
final class EntropyCommand extends DensityCommand {
  @Mixin EntropyKind kind;

  EntropyCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    estimateAll(kind.name(), kind.estimator(estimatorOptions.unit), kind::withOrder);
  }
}
