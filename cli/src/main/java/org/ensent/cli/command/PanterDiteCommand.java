package org.ensent.cli.command;

import org.ensent.Functional;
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
        "Panter-Dite factor (n = " + levels + ")",
        q == null ? Functional.panterDite(levels) : Functional.panterDite(levels, q),
        result ->
            result
                .with("levels", levels)
                .with(
                    "quantizerDimension",
                    q == null ? result.parts().get(0).estimate().columns().size() : q));
  }
}
