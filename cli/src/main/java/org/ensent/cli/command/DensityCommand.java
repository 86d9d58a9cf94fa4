package org.ensent.cli.command;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ensent.DensityEstimator;
import org.ensent.cli.option.DensityOptions;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that estimates one functional of the density of each file or group. */
abstract class DensityCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = FILE_HELP)
  List<String> files;

  @Mixin DensityOptions densityOptions;

  DensityCommand(Streams streams) {
    super(streams);
  }

  @Override
  final List<String> inputs() {
    return files;
  }

  final <E extends DensityEstimator<E>> void estimateAll(
      String name, E measure, UnaryOperator<Result> withParameters) {
    E estimator = densityOptions.apply(estimatorOptions.apply(measure, streams));
    forEachDataset(
        files,
        data ->
            emit(
                withParameters.apply(
                    single(
                        estimator,
                        List.of(data),
                        List.of(),
                        E::estimate,
                        estimate -> Results.of(name, data, estimate)))));
  }
}
