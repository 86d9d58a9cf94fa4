package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.Graph;
import org.ensent.MutualInformation;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "graph",
    description = "Which columns of a table are directly linked, and how strongly.",
    footer = {
      "",
      "Examples:",
      "  ensent graph patients.csv --report graph.html",
      "  ensent graph patients.csv --tiers \"age,sex;dose\" --format dot"
    })
final class GraphCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  String file;

  @Option(
      names = "--tiers",
      paramLabel = "A,B;C,D",
      description = "Groups of columns. No link points into an earlier group.")
  String tiers = "";

  @Option(names = "--forbid", paramLabel = "A:B", description = "There is no link from A to B.")
  List<String> forbid = new ArrayList<>();

  @Option(names = "--require", paramLabel = "A:B", description = "There is a link from A to B.")
  List<String> require = new ArrayList<>();

  @Mixin KindOptions kinds;

  GraphCommand(Streams streams) {
    super(streams);
  }

  @Override
  public List<String> inputs() {
    return List.of(file);
  }

  @Override
  void checkFormat() {}

  @Override
  boolean waits() {
    return true;
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(ColumnRequest.Others.ALL, List.of(columns), by);
  }

  @Override
  void estimate() {
    MutualInformation plain = configured(MutualInformation.shannon()).withDuplicatesDropped(false);
    Selection selection = open(file);
    if (estimatorOptions.dropDuplicates) {
      selection.rows().dropRepeatedRows();
    }
    MutualInformation estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    List<FileColumn> used = selection.informative(columns);
    if (used.size() < 2) {
      throw new InputException(
          file + ": there is no pair of columns to estimate", "name more with %s", Flag.COLUMNS);
    }
    Graph.Knowledge knowledge =
        new Graph.Knowledge(
            Arrays.stream(tiers.split(";", -1))
                .filter(tier -> !tier.isBlank())
                .map(tier -> Sides.names(selection.columns(List.of(tier))))
                .toList(),
            forbid.stream().map(link -> ends(link, selection)).toList(),
            require.stream().map(link -> ends(link, selection)).toList());
    forEachDataset(
        () -> selection.rows().datasets(used, used),
        data -> {
          Graph graph = run(estimator, data, (ready, sample) -> ready.graph(sample, knowledge));
          results.emit(
              new Block(
                  Block.Shape.GRAPH,
                  graph.links().stream().map(link -> result(data, link)).toList(),
                  data.label(),
                  data.sample().names()));
          if (graph.links().isEmpty()) {
            results.remark(
                Remark.note("The rows were taken as " + graph.design().description() + "."));
            data.history().forEach(results::remark);
          }
        });
  }

  /** A name may hold a colon itself, so each one is tried. */
  private static List<String> ends(String link, Selection selection) {
    int colon =
        IntStream.range(0, link.length())
            .filter(
                at ->
                    link.charAt(at) == ':'
                        && Selection.has(selection.file(), link.substring(0, at))
                        && Selection.has(selection.file(), link.substring(at + 1)))
            .findFirst()
            .orElse(link.indexOf(':'));
    if (colon < 0) {
      throw new InputException("'" + link + "' is no link; write the two columns as A:B");
    }
    return List.of(
        selection.column(link.substring(0, colon)).name(),
        selection.column(link.substring(colon + 1)).name());
  }

  private static Result result(Dataset data, Graph.Link link) {
    return Results.of(Result.Question.INFORMATION, data, link.estimate())
        .with(Field.FROM, List.of(link.from()))
        .with(Field.TO, List.of(link.to()))
        .with(Field.GIVEN, link.estimate().columns().stream().skip(2).toList())
        .with(Field.DIRECTED, link.isDirected())
        .with(Field.SIGN, link.sign());
  }
}
