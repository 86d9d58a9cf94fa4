package org.ensent.cli.command;

import org.ensent.Divergence;
import org.ensent.cli.input.InputException;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;

@Command(
    name = "divergence",
    description = "The Kullback-Leibler divergence of the first file, P, from the second, Q.",
    footer = {"", "Example:", "  ensent divergence observed.csv simulated.csv"})
final class DivergenceCommand extends TwoFileCommand {
  DivergenceCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    Divergence divergence = estimatorOptions.apply(Divergence.kullbackLeibler(), streams);
    forEachPair(
        (p, q) -> {
          try {
            emit(
                Result.between(
                    p,
                    q,
                    run(divergence, p, (ready, sample) -> ready.estimate(sample, q.sample()))));
          } catch (InputException e) {
            throw new InputException(e.getMessage() + q.history());
          }
        });
  }
}
