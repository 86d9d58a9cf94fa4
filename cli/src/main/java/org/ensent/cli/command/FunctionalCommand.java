package org.ensent.cli.command;

import org.ensent.Functional;
import org.ensent.cli.answer.Field;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "functional",
    description = "The integral of a power of the density.",
    footer = {"", "Example:", "  ensent functional data.csv --power 0.75 --support 0:1"})
final class FunctionalCommand extends DensityCommand {
  @Option(names = "--power", paramLabel = "ALPHA", description = "The power; default 2.")
  double power = 2;

  FunctionalCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    estimateAll(Functional.power(power), result -> result.with(Field.ALPHA, power));
  }
}
