package org.ensent.cli.command;

import org.ensent.Functional;
import org.ensent.cli.answer.Field;
import org.ensent.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "panter-dite",
    description = "The Panter-Dite distortion factor of a vector quantizer.",
    footer = {"", "Example:", "  ensent panter-dite data.csv --levels 256"})
final class PanterDiteCommand extends DensityCommand {
  @Option(
      names = "--levels",
      paramLabel = "N",
      description = "The number of levels; default 1, which gives the integral alone.")
  long levels = 1;

  @Option(
      names = "--quantizer-dimension",
      paramLabel = "Q",
      description = "Default: the number of columns.")
  @Nullable Integer quantizerDimension;

  PanterDiteCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    Integer q = quantizerDimension;
    estimateAll(
        q == null ? Functional.panterDite(levels) : Functional.panterDite(levels, q),
        result ->
            result
                .with(Field.LEVELS, levels)
                .with(
                    Field.QUANTIZER_DIMENSION, q == null ? result.names(Field.COLUMNS).size() : q));
  }
}
