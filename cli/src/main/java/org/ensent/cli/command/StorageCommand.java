package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.ensent.InformationStorage;
import org.ensent.Method;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "storage",
    description =
        "What a series' own past says of it, and what is new in each row: the entropy rate.",
    footer = {"", "Example:", "  ensent storage weather.csv --columns wind"})
final class StorageCommand extends PastCommand {
  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Add a p-value of no memory from N shuffles, such as 199.")
  int permutations;

  StorageCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean waits() {
    return permutations > 0;
  }

  @Override
  void estimate() {
    InformationStorage plain =
        configured(InformationStorage.active().withPermutations(permutations));
    plain = ifGiven(plain, history, InformationStorage::withHistory);
    plain = ifGiven(plain, maxLag, InformationStorage::withMaxLag);
    Selection selection = open(file);
    InformationStorage estimator =
        rank.apply(plain, estimatorOptions.method, InformationStorage::withNeighbours)
            .withDiscrete(kinds.discrete(selection))
            .withContinuous(kinds.continuous(selection));
    forEachDataset(
        () -> selection.rows().datasets(kinds.columns(selection, columns)),
        data -> {
          List<Result> parts = new ArrayList<>();
          progress()
              .inTurn(
                  estimatorOptions.method == Method.KSG
                      ? List.of(Question.STORAGE)
                      : List.of(Question.STORAGE, Question.ENTROPY),
                  question ->
                      parts.add(
                          Results.of(
                              question,
                              data,
                              run(
                                  estimator,
                                  data,
                                  question == Question.STORAGE
                                      ? InformationStorage::estimate
                                      : InformationStorage::entropyRate))));
          emit(parts.stream().reduce(Results::withEntropyRate).orElseThrow());
        });
  }
}
