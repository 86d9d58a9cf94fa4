package org.ensent.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.PairTable;
import org.ensent.cli.output.ProgressBar;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Streams;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mi",
    description =
        "Mutual information: of two sets of columns, of a target with each column, or of all"
            + " pairs.",
    footer = {
      "",
      "Examples:",
      "  ensent mi data.csv --x height,weight --y income --given age",
      "  ensent mi penguins.csv --target species"
    })
final class InformationCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  String file;

  @Option(names = "--x", paramLabel = "A,B", description = "The columns of one side.")
  List<String> x = new ArrayList<>();

  @Option(names = "--y", paramLabel = "C,D", description = "The columns of the other.")
  List<String> y = new ArrayList<>();

  @Option(names = "--given", paramLabel = "E,F", description = "Columns to condition on.")
  List<String> given = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "Rank the other columns by what they say about this one.")
  @Nullable String target;

  @Option(names = "--matrix", description = "Estimate every pair of columns.")
  boolean matrix;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Add a p-value of independence from N shuffles, such as 199.")
  int permutations;

  /** The columns of one estimate. */
  private record Sides(List<FileColumn> x, List<FileColumn> y, List<FileColumn> z) {
    List<FileColumn> all() {
      return Stream.of(x, y, z).flatMap(List::stream).toList();
    }
  }

  InformationCommand(Streams streams) {
    super(streams);
  }

  @Override
  List<String> inputs() {
    return List.of(file);
  }

  @Override
  void estimate() {
    boolean sets = !x.isEmpty() || !y.isEmpty();
    if (Collections.frequency(List.of(sets, target != null, matrix), true) != 1
        || x.isEmpty() != y.isEmpty()) {
      throw new InputException(
          "give --x with --y, or --target, or --matrix, as in: ensent mi data.csv --x a,b --y c");
    } else if (sets && !columns.isEmpty()) {
      throw new InputException("--x and --y choose the columns; leave out --columns");
    }
    MutualInformation estimator =
        estimatorOptions
            .apply(MutualInformation.shannon().withPermutations(permutations), streams)
            .withDuplicatesDropped(false);
    boolean needsAll = estimatorOptions.dropDuplicates || (!sets && columns.isEmpty());
    List<String> named =
        Stream.of(x, y, given, columns, Stream.ofNullable(target).toList())
            .flatMap(List::stream)
            .toList();
    Selection selection =
        open(
            file,
            new ColumnRequest(
                needsAll ? ColumnRequest.Others.ALL : ColumnRequest.Others.NONE, named, by));
    if (estimatorOptions.dropDuplicates) {
      // In two or three columns many rows are equal by chance, and dropping those would distort the
      // result.
      selection.dropRepeatedRows();
    }
    List<FileColumn> z = selection.columns(given);
    if (!sets) {
      estimatePairs(estimator, selection, z);
      return;
    }
    Sides sides = new Sides(selection.columns(x), selection.columns(y), z);
    for (Dataset data : datasets(selection, sides)) {
      attempt(() -> emit(run(estimator, data, (ready, sample) -> result(ready, data, sides))));
    }
  }

  private static List<Dataset> datasets(Selection selection, Sides sides) {
    for (FileColumn column : sides.z) {
      if (sides.x.contains(column) || sides.y.contains(column)) {
        throw new InputException(
            "column '"
                + column.name()
                + "' is given, so it has nothing left to tell; name it once");
      }
    }
    return selection.datasets(sides.all());
  }

  private void estimatePairs(MutualInformation estimator, Selection selection, List<FileColumn> z) {
    List<FileColumn> candidates = new ArrayList<>(selection.informative(columns));
    candidates.removeAll(z);
    List<Sides> pairs = new ArrayList<>();
    List<FileColumn> fixed = target == null ? List.of() : List.of(selection.column(target));
    candidates.removeAll(fixed);
    for (int i = 0; i < candidates.size(); i++) {
      for (FileColumn other : matrix ? candidates.subList(i + 1, candidates.size()) : fixed) {
        pairs.add(new Sides(List.of(candidates.get(i)), List.of(other), z));
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException(
          file + ": there is no pair of columns to estimate; name more with --columns");
    }
    Stream.concat(fixed.stream(), z.stream()).forEach(selection::requireSound);
    Map<String, List<PairTable.Pair>> byGroup = new LinkedHashMap<>();
    try (ProgressBar bar = progressBar()) {
      for (int i = 0; i < pairs.size(); i++) {
        Sides sides = pairs.get(i);
        double done = i;
        MutualInformation ready =
            estimator.withProgress(share -> bar.accept((done + share) / pairs.size()));
        attempt(
            () ->
                datasets(selection, sides)
                    .forEach(
                        data ->
                            attempt(
                                () -> {
                                  Result result = data.apply(sample -> result(ready, data, sides));
                                  byGroup
                                      .computeIfAbsent(data.label(), label -> new ArrayList<>())
                                      .add(
                                          new PairTable.Pair(
                                              sides.x.get(0), sides.y.get(0), result));
                                })));
      }
    }
    byGroup.forEach(
        (label, results) ->
            emitTable(
                PairTable.of(
                    "Mutual information "
                        + (matrix ? "of each pair" : "with " + fixed.get(0).name())
                        + condition(z)
                        + " in "
                        + label,
                    matrix,
                    results)));
  }

  private static Result result(MutualInformation estimator, Dataset data, Sides sides) {
    MutualInformation ready =
        estimator.withDiscrete(names(sides.all().stream().filter(FileColumn::isText).toList()));
    int zFrom = sides.x.size() + sides.y.size();
    Sample first = data.columns(0, sides.x.size());
    Sample second = data.columns(sides.x.size(), zFrom);
    Estimate estimate =
        sides.z.isEmpty()
            ? ready.estimate(first, second)
            : ready.estimate(first, second, data.columns(zFrom, sides.all().size()));
    return Result.of("", data, estimate)
        .with("x", first.names())
        .with("y", second.names())
        .with("given", names(sides.z))
        .titled(
            "Mutual information of "
                + String.join(", ", first.names())
                + " with "
                + String.join(", ", second.names())
                + condition(sides.z)
                + " in "
                + data.label());
  }

  private static String condition(List<FileColumn> z) {
    return z.isEmpty() ? "" : " given " + String.join(", ", names(z));
  }

  private static List<String> names(List<FileColumn> columns) {
    return columns.stream().map(FileColumn::name).toList();
  }
}
