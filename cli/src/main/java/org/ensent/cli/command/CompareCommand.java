package org.ensent.cli.command;

import java.util.function.Function;
import org.ensent.Entropy;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.option.DensityOptions;
import org.ensent.cli.option.EntropyKind;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description =
        "Whether two samples differ in entropy: the first minus the second, with a p-value.",
    footer = {"", "Example:", "  ensent compare before.csv after.csv"})
final class CompareCommand extends TwoFileCommand {
  @Mixin EntropyKind kind;
  @Mixin DensityOptions densityOptions;

  CompareCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean tests() {
    return true;
  }

  @Override
  void estimate() {
    Entropy estimator =
        densityOptions.apply(
            estimatorOptions.apply(kind.estimator(estimatorOptions.unit), streams));
    Function<Dataset, Result.Part> part =
        data -> new Result.Part(data, run(estimator, data, Entropy::estimate));
    forEachPair(
        (first, second) ->
            emit(
                kind.withOrder(
                    Results.comparing(kind.name(), part.apply(first), part.apply(second)))));
  }
}
