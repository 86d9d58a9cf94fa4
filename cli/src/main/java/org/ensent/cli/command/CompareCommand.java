package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.ensent.Entropy;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.option.DensityOptions;
import org.ensent.cli.option.EntropyKind;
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
  boolean waits() {
    return true;
  }

  @Override
  void estimate() {
    Entropy estimator = densityOptions.apply(configured(kind.estimator(estimatorOptions.unit)));
    forEachPair(
        (first, second) -> {
          List<Result.Workings> parts = new ArrayList<>();
          progress()
              .inTurn(
                  List.of(first, second),
                  data ->
                      parts.add(
                          new Result.Workings(data, run(estimator, data, Entropy::estimate))));
          emit(kind.withOrder(Results.comparing(parts.get(0), parts.get(1))));
        });
  }
}
