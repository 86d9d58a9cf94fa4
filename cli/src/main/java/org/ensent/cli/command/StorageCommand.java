package org.ensent.cli.command;

import org.ensent.InformationStorage;
import org.ensent.Method;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;

@Command(
    name = "storage",
    description =
        "What a series' own past says of it, and what is new in each row: the entropy rate.",
    footer = {"", "Example:", "  ensent storage weather.csv --columns wind"})
final class StorageCommand extends PastCommand {
  StorageCommand(Streams streams) {
    super(streams);
  }

  @Override
  void estimate() {
    InformationStorage plain = estimatorOptions.apply(InformationStorage.active(), streams);
    plain = ifGiven(plain, history, InformationStorage::withHistory);
    plain = ifGiven(plain, maxLag, InformationStorage::withMaxLag);
    Selection selection = open(file);
    InformationStorage estimator =
        rank.apply(plain, estimatorOptions.method, InformationStorage::withNeighbours)
            .withDiscrete(kinds.discrete(selection))
            .withContinuous(kinds.continuous(selection));
    forEachDataset(
        () -> selection.datasets(kinds.columns(selection, columns)),
        data -> {
          Result storage =
              Results.of(
                  "Active information storage",
                  data,
                  run(estimator, data, InformationStorage::estimate));
          emit(
              estimatorOptions.method == Method.KSG
                  ? storage
                  : Results.withEntropyRate(
                      storage, run(estimator, data, InformationStorage::entropyRate)));
        });
  }
}
