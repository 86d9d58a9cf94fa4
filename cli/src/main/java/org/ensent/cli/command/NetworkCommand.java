package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ensent.Network;
import org.ensent.TransferEntropy;
import org.ensent.cli.answer.Assumed;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Remarks;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Remark;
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

  @Option(
      names = "--all-pairs",
      description = "A score and a p-value for every ordered pair, linked or not.")
  boolean allPairs;

  @Option(
      names = "--given",
      paramLabel = "A,B",
      description = "Known drivers: always allowed for, and never targets.")
  List<String> given = new ArrayList<>();

  @Option(names = "--targets", paramLabel = "A,B", description = "Seek links into these alone.")
  List<String> targets = new ArrayList<>();

  NetworkCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean waits() {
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
    List<FileColumn> drivers = selection.columns(given);
    List<FileColumn> sought = selection.columns(targets);
    List<FileColumn> series =
        Stream.of(selection.informative(columns), drivers, sought)
            .flatMap(List::stream)
            .distinct()
            .toList();
    TransferEntropy ready =
        estimator
            .withAllPairs(allPairs)
            .withDrivers(drivers.stream().map(FileColumn::name).toList())
            .withTargets(sought.stream().map(FileColumn::name).toList());
    forEachDataset(
        () -> selection.rows().datasets(series),
        data -> {
          Network network = run(ready, data, (own, sample) -> own.graph(sample, level));
          List<Result> links = network.links().stream().map(link -> result(data, link)).toList();
          results.emit(new Block(Block.Shape.NETWORK, links, data.label(), data.sample().names()));
          if (links.isEmpty()) {
            results.remark(
                Remark.note(
                    "The "
                        + Assumed.of(network.design(), data)
                            .line()
                            .replace("rows taken", "rows were taken")
                        + "."));
            Stream.concat(data.history().stream(), Remarks.on(network.warnings()))
                .forEach(results::remark);
          }
        });
  }

  private Result result(Dataset data, Network.Link link) {
    List<String> names = link.estimate().columns();
    int last = names.size() - 1;
    return Results.of(Result.Question.TRANSFER, data, link.estimate())
        .with(Field.FROM, names.subList(last, last + 1))
        .with(Field.TO, names.subList(0, 1))
        .with(Field.GIVEN, names.subList(1, last))
        .with(Field.SIGN, link.sign())
        .withAny(Field.LINKED, allPairs ? link.isLinked() : null)
        .withAny(Field.SCORE, allPairs ? link.score() : null);
  }
}
