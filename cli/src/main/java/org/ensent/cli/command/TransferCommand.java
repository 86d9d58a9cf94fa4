package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ensent.TransferEntropy;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "transfer",
    description =
        "Transfer entropy: what one series' past says of another, beyond that one's own past.",
    footer = {
      "",
      "Examples:",
      "  ensent transfer weather.csv --from wind --to rain --given pressure",
      "  ensent transfer channels.csv --matrix --trial run"
    })
final class TransferCommand extends PastCommand {
  @Option(names = "--from", paramLabel = "A,B", description = "The columns of the source.")
  List<String> from = new ArrayList<>();

  @Option(names = "--to", paramLabel = "C,D", description = "The columns of the target.")
  List<String> to = new ArrayList<>();

  @Option(
      names = "--given",
      paramLabel = "E,F",
      description = "Series whose past is known too, such as a common driver.")
  List<String> given = new ArrayList<>();

  @Option(names = "--matrix", description = "Estimate every pair of columns, in both directions.")
  boolean matrix;

  @Option(
      names = "--delay",
      paramLabel = "N",
      description = "The source's nearest lag, where 1 is the row before; default: from the data.")
  @Nullable Integer delay;

  @Option(
      names = "--source-history",
      paramLabel = "N",
      description = "Past rows of the source; default: from the data.")
  @Nullable Integer sourceHistory;

  @Option(
      names = "--given-history",
      paramLabel = "N",
      description = "Past rows of each given series; default: from the data.")
  @Nullable Integer givenHistory;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Shifts in time for the p-value; default 199, and 0 for none.")
  int permutations = 199;

  TransferCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean waits() {
    return permutations > 0;
  }

  @Override
  void estimate() {
    if (from.isEmpty() != matrix || to.isEmpty() != matrix) {
      throw new InputException(
          "give --from with --to, or --matrix, as in: ensent transfer data.csv --from a --to b");
    } else if (!matrix && !columns.isEmpty()) {
      throw new InputException(
          "the source and the target choose the columns", "leave out %s", Flag.COLUMNS);
    }
    TransferEntropy plain = estimator();
    Selection selection = open(file);
    TransferEntropy estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    List<FileColumn> z = selection.columns(given);
    if (matrix) {
      estimateMatrix(estimator, selection, z);
      return;
    }
    Sides sides = new Sides(selection.columns(from), selection.columns(to), z);
    if (!Collections.disjoint(sides.x(), sides.y())) {
      throw new InputException(
          "a column is both source and target; 'ensent storage' tells what a series' own past"
              + " says");
    }
    forEachDataset(
        () -> selection.rows().datasets(sides.all()), data -> emit(result(estimator, sides, data)));
  }

  private TransferEntropy estimator() {
    TransferEntropy estimator =
        configured(TransferEntropy.shannon().withPermutations(permutations));

    estimator = ifGiven(estimator, sourceHistory, TransferEntropy::withSourceHistory);
    estimator = ifGiven(estimator, givenHistory, TransferEntropy::withGivenHistory);
    estimator = ifGiven(estimator, delay, TransferEntropy::withDelay);
    return withPasts(estimator);
  }

  private Result result(TransferEntropy estimator, Sides sides, Dataset data) {
    return run(estimator, data, (ready, sample) -> sides.transfer(data, ready));
  }

  private void estimateMatrix(TransferEntropy estimator, Selection selection, List<FileColumn> z) {
    List<FileColumn> series = new ArrayList<>(selection.informative(columns));
    series.removeAll(z);
    if (series.size() < 2) {
      throw new InputException(
          file + ": there is no pair of columns to estimate", "name more with %s", Flag.COLUMNS);
    }
    Map<String, List<Result>> byGroup = new LinkedHashMap<>();
    List<Sides> pairs =
        series.stream()
            .flatMap(
                source ->
                    series.stream()
                        .filter(target -> !target.equals(source))
                        .map(target -> new Sides(List.of(source), List.of(target), z)))
            .toList();
    inTurn(
        pairs,
        sides ->
            forEachDataset(
                () -> selection.rows().datasets(sides.all()),
                data -> {
                  Result pair = result(estimator, sides, data);
                  byGroup.computeIfAbsent(data.label(), label -> new ArrayList<>()).add(pair);
                }));
    byGroup.values().forEach(results -> emit(Block.Shape.DIRECTED, results));
  }
}
