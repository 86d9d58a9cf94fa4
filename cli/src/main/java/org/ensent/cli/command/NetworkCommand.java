package org.ensent.cli.command;

import java.util.List;
import org.ensent.Estimate;
import org.ensent.TransferEntropy;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "network",
    description =
        "Which series drives which: the direct links, each with its delay and transfer entropy.",
    footer = {
      "",
      "Examples:",
      "  ensent network channels.csv --max-lag 5",
      "  ensent network channels.csv --format dot | dot -Tsvg > links.svg"
    })
final class NetworkCommand extends PastCommand {
  @Option(
      names = "--level",
      paramLabel = "P",
      description = "The chance of any false link in the whole graph; default 0.05.")
  double level = 0.05;

  NetworkCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean tests() {
    return true;
  }

  @Override
  void checkFormat() {}

  @Override
  void estimate() {
    TransferEntropy plain = withPasts(configured(TransferEntropy.shannon()));
    Selection selection = open(file);
    TransferEntropy estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    List<FileColumn> series = selection.informative(columns);
    forEachDataset(
        () -> selection.datasets(series),
        data -> {
          List<Result> links =
              run(estimator, data, (ready, sample) -> ready.network(sample, level)).stream()
                  .map(link -> result(data, link.estimate()))
                  .toList();
          emit(new Block(Block.Shape.NETWORK, links, data.label(), data.sample().names()));
          if (links.isEmpty()) {
            data.history().forEach(this::remark);
          }
        });
  }

  private static Result result(Dataset data, Estimate link) {
    List<String> names = link.columns();
    int last = names.size() - 1;
    return Results.of(Result.Question.TRANSFER, data, link)
        .with(Field.FROM, names.subList(last, last + 1))
        .with(Field.TO, names.subList(0, 1))
        .with(Field.GIVEN, names.subList(1, last));
  }
}
