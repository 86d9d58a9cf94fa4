package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.MutualInformation;
import org.ensent.PairEstimate;
import org.ensent.Warning;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.option.PlainRank;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--select",
      paramLabel = "N|auto",
      description =
          "With --target: pick columns, each for what it adds to those before. auto stops when"
              + " nothing more is significant.")
  @Nullable String select;

  @Option(
      names = "--quick-gains",
      description = "With --select: the same picks, with rougher gains.")
  boolean quickGains;

  @Option(names = "--matrix", description = "Estimate every pair of columns.")
  boolean matrix;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "Add a p-value of independence from N shuffles, such as 199.")
  int permutations;

  @Option(
      names = "--lags",
      paramLabel = "A:B",
      description =
          "With --x and --y: one result for each lag, with x that many rows earlier; also 1,2,5.")
  @Nullable String lags;

  @Option(
      names = "--top",
      paramLabel = "N",
      description =
          "Only the N strongest columns or pairs. Text shows 50 by default, and other formats all.")
  int top = Integer.MAX_VALUE;

  @Mixin KindOptions kinds;
  @Mixin PlainRank rank;

  InformationCommand(Streams streams) {
    super(streams);
  }

  @Override
  public List<String> inputs() {
    return List.of(file);
  }

  @Override
  boolean waits() {
    return permutations > 0 || "auto".equalsIgnoreCase(select);
  }

  @Override
  int top() {
    return Math.max(1, top);
  }

  @Override
  boolean takesLags() {
    return lags != null;
  }

  @Override
  ColumnRequest columnsWanted() {
    boolean needsAll = estimatorOptions.dropDuplicates || (x.isEmpty() && columns.isEmpty());
    return kinds.request(
        needsAll ? ColumnRequest.Others.ALL : ColumnRequest.Others.NONE,
        List.of(x, y, given, columns, Stream.ofNullable(target).toList()),
        by);
  }

  @Override
  void estimate() {
    boolean sets = !x.isEmpty() || !y.isEmpty();
    if (Collections.frequency(List.of(sets, target != null, matrix), true) != 1
        || x.isEmpty() != y.isEmpty()) {
      throw new InputException(
          "give --x with --y, or --target, or --matrix, as in: ensent mi data.csv --x a,b --y c");
    } else if (select != null && target == null) {
      throw new InputException(
          "--select needs --target, the column that the picks are to tell about");
    } else if (quickGains && select == null) {
      throw new InputException("--quick-gains goes with --select; add that, or leave it out");
    } else if (select != null && !select.matches("(?i)auto|[-+]?\\d{1,9}")) {
      throw new InputException("--select takes a number of columns, or auto, not '" + select + "'");
    } else if (top < 1 || (has("--top") && (sets || select != null))) {
      throw new InputException("--top takes a number above 0, and goes with --target or --matrix");
    } else if (lags != null && !sets) {
      throw new InputException(
          "--lags needs --x and --y, as in: ensent mi data.csv --x a --y b --lags 0:10");
    } else if (sets && !columns.isEmpty()) {
      throw new InputException("the two sides choose the columns", "leave out %s", Flag.COLUMNS);
    }
    MutualInformation plain =
        configured(
                rank.apply(
                    MutualInformation.shannon()
                        .withPermutations(permutations)
                        .withQuickGains(quickGains),
                    estimatorOptions.method,
                    MutualInformation::withNeighbours))
            .withDuplicatesDropped(false);
    Selection selection = open(file);
    if (estimatorOptions.dropDuplicates) {
      // In two or three columns many rows are equal by chance, and dropping those would distort the
      // result.
      selection.rows().dropRepeatedRows();
    }
    MutualInformation estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    List<FileColumn> z = selection.columns(given);
    if (sets) {
      Sides sides = new Sides(selection.columns(x), selection.columns(y), z);
      forEachDataset(
          () -> selection.rows().datasets(sides.all()),
          data -> {
            if (lags == null) {
              emit(result(estimator, sides, data));
            } else {
              scan(estimator, sides, data, lags);
            }
          });
    } else {
      estimatePairs(estimator, selection, z);
    }
  }

  private Result result(MutualInformation estimator, Sides sides, Dataset data) {
    return single(
        estimator,
        List.of(data),
        List.of(sides.x().size(), sides.y().size(), sides.z().size()),
        (ready, sample) -> sides.estimate(ready, data),
        estimate -> sides.result(data, estimate));
  }

  private void scan(MutualInformation estimator, Sides sides, Dataset data, String ranges) {
    List<Integer> all = new ArrayList<>();
    for (String range : ranges.split(",", -1)) {
      Matcher ends = Pattern.compile("(-?\\d{1,8})(?::(-?\\d{1,8}))?").matcher(range);
      if (!ends.matches()) {
        throw new InputException(
            "'" + range + "' is no lag",
            "%s takes the first and the last lag, as in 0:10 or -5:5, or a list",
            Flag.LAGS);
      }
      int first = Integer.parseInt(ends.group(1));
      int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
      if (last < first || Math.max(-first, last) >= data.sample().rows()) {
        throw new InputException(
            "%s: the lags must rise, and stay below the %s rows, not '%s'"
                .formatted(data.label(), data.sample().rows(), range));
      }
      IntStream.rangeClosed(first, last).forEach(all::add);
    }
    List<Result> each = new ArrayList<>();
    inTurn(
        all.stream().distinct().sorted().toList(),
        lag -> each.add(result(estimator.withLag(lag), sides, data).with(Field.LAG, lag)));
    if (!each.isEmpty()) {
      emit(Block.Shape.LAGS, each);
    }
  }

  private void estimatePairs(MutualInformation estimator, Selection selection, List<FileColumn> z) {
    List<FileColumn> fixed = target == null ? List.of() : List.of(selection.column(target));
    List<FileColumn> candidates = new ArrayList<>(selection.informative(columns));
    candidates.removeAll(z);
    candidates.removeAll(fixed);
    if (candidates.size() < (matrix ? 2 : 1)) {
      throw new InputException(
          file + ": there is no pair of columns to estimate", "name more with %s", Flag.COLUMNS);
    }
    Stream.concat(fixed.stream(), z.stream()).forEach(selection.file()::requireSound);
    Sides sides = new Sides(candidates, fixed, z);
    TargetLeaks leaks = new TargetLeaks();
    if (!matrix && !selection.hasCounts()) {
      leaks.seek(estimator, selection, sides);
    }
    if (select != null) {
      OptionalInt count =
          select.equalsIgnoreCase("auto")
              ? OptionalInt.empty()
              : OptionalInt.of(Integer.parseInt(select));
      forEachDataset(
          () -> selection.rows().datasets(sides.all(), sides.x()),
          data -> selectColumns(estimator, sides, data, count, leaks));
      return;
    }
    new ColumnPairs(this, estimator, selection, sides).estimate(leaks);
  }

  private void selectColumns(
      MutualInformation estimator,
      Sides sides,
      Dataset data,
      OptionalInt count,
      TargetLeaks leaks) {
    List<FileColumn> known = new ArrayList<>(sides.z());
    List<Result> steps = new ArrayList<>();
    for (PairEstimate step :
        run(estimator, data, (ready, sample) -> sides.select(ready, data, count))) {
      FileColumn picked = sides.x().get(step.x());
      steps.add(
          new Sides(List.of(picked), sides.y(), List.copyOf(known))
              .result(data, step.estimate())
              .with(Field.REDUNDANT_WITH, named(step, Warning.Kind.REDUNDANT))
              .with(Field.INTERACTS_WITH, named(step, Warning.Kind.INTERACTION)));
      known.add(picked);
    }
    results.emit(
        new Block(Block.Shape.STEPS, leaks.onto(steps), data.label(), Sides.names(sides.x())));
    if (steps.isEmpty()) {
      Stream.concat(data.history().stream(), leaks.in(data.group().orElse("")).stream())
          .forEach(results::remark);
    }
  }

  private static List<String> named(PairEstimate step, Warning.Kind kind) {
    return step.estimate().warnings().stream()
        .filter(warning -> warning.kind() == kind)
        .flatMap(warning -> warning.columns().stream())
        .toList();
  }
}
