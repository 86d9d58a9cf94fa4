package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ensent.Entropy;
import org.ensent.Estimate;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.EntropyKind;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "entropy",
    description = "The entropy of a file's columns: differential, or discrete for classes.",
    footer = {"", "Example:", "  ensent entropy penguins.csv --by species --unit bits"})
final class EntropyCommand extends DensityCommand {
  @Option(
      names = "--given",
      paramLabel = "A,B",
      description = "What is left unknown when these columns are known.")
  List<String> given = new ArrayList<>();

  @Mixin EntropyKind kind;
  @Mixin KindOptions kinds;

  EntropyCommand(Streams streams) {
    super(streams);
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(columns, given, by);
  }

  @Override
  void estimate() {
    Entropy entropy = densityOptions.apply(configured(kind.estimator(estimatorOptions.unit)));
    inTurn(files, file -> inTurn(prepare(file, entropy), Runnable::run));
  }

  /** The work for each group. It holds no reference to the rest of the file. */
  private List<Runnable> prepare(String file, Entropy plain) {
    Selection selection = open(file);
    List<FileColumn> z = selection.columns(given);
    List<FileColumn> y =
        new ArrayList<>(
            columns.isEmpty()
                ? selection.continuousAnd(
                    Stream.concat(z.stream(), selection.columns(kinds.named()).stream()).toList())
                : selection.columns(columns));
    y.removeAll(z);
    if (y.isEmpty()) {
      throw new InputException(
          file + ": every column is given, so none is left to estimate",
          "name one with %s",
          Flag.COLUMNS);
    }
    Entropy entropy =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    int count = y.size();
    List<String> known = Sides.names(z);
    return selection.rows().datasets(Stream.concat(y.stream(), z.stream()).toList()).stream()
        .<Runnable>map(data -> () -> emit(result(entropy, data, count, known)))
        .toList();
  }

  private Result result(Entropy entropy, Dataset data, int count, List<String> known) {
    if (known.isEmpty()) {
      return single(
          entropy,
          List.of(data),
          List.of(),
          Entropy::estimate,
          estimate -> kind.withOrder(Results.of(Question.ENTROPY, data, estimate)));
    }
    Estimate estimate =
        run(
            entropy,
            data,
            (ready, all) ->
                ready.estimate(
                    all.columnRange(0, count), all.columnRange(count, count + known.size())));
    return Results.of(Question.CONDITIONAL_ENTROPY, data, estimate).with(Field.GIVEN, known);
  }
}
