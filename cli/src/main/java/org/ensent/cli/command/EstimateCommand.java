package org.ensent.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.Estimator;
import org.ensent.Sample;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.EstimatorOptions;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.LocalValues;
import org.ensent.cli.output.OutputFile;
import org.ensent.cli.output.PairTable;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.ProgressBar;
import org.ensent.cli.output.Report;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Streams;
import org.ensent.weightgen.TableGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What the commands that estimate share: reading, progress, printing, the report and the exit
 * status.
 */
abstract class EstimateCommand implements Callable<Integer> {
  static final String FILE_HELP =
      "CSV or other delimited text, Parquet, xlsx, JSON, NumPy or ARFF; - is standard input.";

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "By name or position; default: the continuous numeric columns.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "One result for each value of this column.")
  @Nullable String by;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Default text, which is for people.")
  Format format = Format.TEXT;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a self-contained page with charts.")
  @Nullable Path reportFile;

  @Option(
      names = "--local-values",
      paramLabel = "FILE.csv",
      description = "Also write each row's part of the estimate, by its line in the file.")
  @Nullable Path localFile;

  @Mixin EstimatorOptions estimatorOptions;
  @Mixin ReadOptions readOptions;
  @Spec CommandSpec spec;

  final Streams streams;
  Engine engine;
  private final Report report = new Report();
  private final LocalValues localValues = new LocalValues();
  private final List<Result> tested = new ArrayList<>();
  private final List<Runnable> waiting = new ArrayList<>();
  private final Map<String, Integer> failures = new HashMap<>();
  private @Nullable Printer printer;
  private int status;

  EstimateCommand(Streams streams) {
    this.streams = streams;
    this.engine = Engine.local(streams);
  }

  /** The files that the command reads. */
  abstract List<String> inputs();

  abstract void estimate();

  @Override
  public final Integer call() {
    OutputFile.check(Stream.of(reportFile, localFile).filter(Objects::nonNull).toList(), inputs());
    try {
      estimate();
    } finally {
      Result.adjust(tested);
      waiting.forEach(Runnable::run);
      int repeats = failures.values().stream().mapToInt(count -> count - 1).sum();
      if (repeats > 0) {
        streams.tell("note: The same stopped " + repeats + " more of the estimates.");
      }
    }
    if (reportFile != null && printer != null) {
      List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
      OutputFile.write(
          reportFile, out -> out.write(report.toBytes(arguments, TableGenerator.version())));
    }
    if (localFile != null && printer != null) {
      OutputFile.write(localFile, localValues::writeTo);
    }
    return status;
  }

  /** The columns that it may use of its first file. */
  ColumnRequest columnsWanted() {
    return ColumnRequest.numeric(columns, by);
  }

  final ColumnRequest request() {
    return isTimeSeries() ? columnsWanted().ofSeries() : columnsWanted();
  }

  final Selection open(String file) {
    return select(engine.read(file, readOptions, request()), by);
  }

  final Selection select(DataFile file, @Nullable String groups) {
    Selection selection = new Selection(file, groups);
    if (isTimeSeries()) {
      selection.inTime(estimatorOptions.time.trial);
    }
    return selection;
  }

  boolean isTimeSeries() {
    return estimatorOptions.time.isGiven();
  }

  /** The continuous columns of a file, whole or by group. */
  final List<Dataset> datasets(String file) {
    Selection selection = open(file);
    return selection.datasets(selection.continuous(columns));
  }

  final void forEachDataset(List<String> files, Consumer<Dataset> action) {
    files.forEach(file -> forEachDataset(() -> datasets(file), action));
  }

  final void forEachDataset(Supplier<List<Dataset>> source, Consumer<Dataset> action) {
    attempt(() -> source.get().forEach(data -> attempt(() -> action.accept(data))));
  }

  /** One bad file or group does not cost the results of the others. */
  final void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  final void fail(String message) {
    // The lines after the first tell what was dropped, which differs from pair to pair.
    if (failures.merge(message.lines().findFirst().orElse(""), 1, Integer::sum) == 1) {
      streams.tell("error: " + message);
      report.addFailure(message);
    }
    status = Commands.BAD_INPUT;
  }

  final <E extends Estimator<E>, T> T run(
      E estimator, Dataset data, BiFunction<E, Sample, T> work) {
    try (ProgressBar bar = progressBar()) {
      return data.apply(sample -> work.apply(estimator.withProgress(bar), sample));
    }
  }

  /** A result that the {@link Engine} may estimate in this command's place. */
  final <E extends Estimator<E>> Result single(
      E estimator,
      List<Dataset> samples,
      List<Integer> sides,
      BiFunction<E, Sample, Estimate> work,
      Function<Estimate, Result> result) {
    return engine
        .estimate(estimator, samples, sides)
        .map(found -> found.amend().apply(result.apply(found.estimate())))
        .orElseGet(() -> result.apply(run(estimator, samples.get(0), work)));
  }

  final ProgressBar progressBar() {
    return new ProgressBar(streams, " (--max-evaluations N is faster)", false, System::nanoTime);
  }

  /** Whether results have p-values. They then wait for each other, to be adjusted. */
  boolean tests() {
    return false;
  }

  final void emit(Result result) {
    emit(List.of(result), () -> printer().print(result), () -> report.add(result));
  }

  final void emitTable(PairTable table) {
    emit(table.results(), () -> printer().print(table), () -> report.add(table));
  }

  private void emit(List<Result> results, Runnable print, Runnable toReport) {
    Runnable output =
        () -> {
          print.run();
          results.forEach(engine::printed);
          if (reportFile != null) {
            toReport.run();
          }
          if (localFile != null) {
            results.forEach(localValues::add);
          }
        };
    if (tests()) {
      tested.addAll(results);
      waiting.add(output);
    } else {
      output.run();
    }
  }

  private Printer printer() {
    if (printer == null) {
      printer = new Printer(streams, format);
    }
    return printer;
  }
}
