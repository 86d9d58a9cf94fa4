package org.ensent.cli.command;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ensent.Functional;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.option.DensityOptions;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Mixin;

/** A command that estimates one functional of the density of each file or group. */
abstract class DensityCommand extends FilesCommand {

  @Mixin DensityOptions densityOptions;

  DensityCommand(Streams streams) {
    super(streams);
  }

  final void estimateAll(Functional measure, UnaryOperator<Result> withParameters) {
    Functional estimator = densityOptions.apply(configured(measure));
    emitEach(
        data ->
            withParameters.apply(
                single(
                    estimator,
                    List.of(data),
                    List.of(),
                    Functional::estimate,
                    estimate -> Results.of(Question.INTEGRAL, data, estimate))));
  }
}
