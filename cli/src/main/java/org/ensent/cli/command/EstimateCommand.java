package org.ensent.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.EstimatorOptions;
import org.ensent.cli.option.ReadFlags;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.LocalValues;
import org.ensent.cli.output.OutputFile;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.ProgressBar;
import org.ensent.cli.output.Report;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.FormatException;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.InputException;
import org.ensent.tables.TableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and the course of a run that all estimating commands share. */
public abstract class EstimateCommand implements Callable<Integer> {
  /** Text has room for all pairs of ten columns. */
  private static final int SHOWN_IN_TEXT = 50;

  static final String FILE_HELP =
      "CSV or other delimited text, Parquet, xlsx, JSON, NumPy or ARFF; - is standard input.";

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description =
          "By name or position; default: the continuous numeric columns, or all for drift.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "A,B",
      description = "One result for each value of this column, or each combination of several.")
  @Nullable String by;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Default text, which is for people. A graph or a network also takes dot.")
  public Format format = Format.TEXT;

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

  @Mixin public EstimatorOptions estimatorOptions;
  @Mixin RowOptions rowOptions;
  @Mixin public ReadFlags readFlags;
  @Spec CommandSpec spec;

  final Streams streams;
  private @Nullable ProgressBar progress;
  Engine engine;
  Delivery results = new Delivery(part -> {}, false);
  private @Nullable Printer printer;

  EstimateCommand(Streams streams) {
    this.streams = streams;
    this.engine = Engine.local(streams);
  }

  /** The files that the command reads. */
  public abstract List<String> inputs();

  /** Of several files that are estimated one by one, keeps one. */
  public void keepOnly(String file) {}

  public final String name() {
    return spec.name();
  }

  public final boolean has(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  public boolean comparesFiles() {
    return this instanceof TwoFileCommand;
  }

  /** Whether the second file is cut into groups too, if it has their column. */
  public boolean mayGroupSecond() {
    return true;
  }

  public int status(Answer answer) {
    return answer.hasFailed() ? Commands.BAD_INPUT : 0;
  }

  abstract void estimate();

  /** A last word, after all results are printed. */
  void conclude(Answer answer) {}

  void checkFormat() {
    format.requireOfRows();
  }

  @Override
  public final Integer call() {
    printer = new Printer(streams, format);
    Answer answer = answer(engine, false);
    if (waits()) {
      printer.print(answer.top(shown()));
    }
    conclude(answer);
    save(answer, spec.root().commandLine().getParseResult().originalArgs());
    return status(answer);
  }

  /**
   * Does the work, once, and prints nothing. Results keep their workings if asked to, or if a file
   * needs them.
   */
  public final Answer answer(Engine source, boolean withWorkings) {
    engine = source;
    List<Path> outputs = Stream.of(reportFile, localFile).filter(Objects::nonNull).toList();
    results = new Delivery(this::printAtOnce, withWorkings || !outputs.isEmpty());
    try (ProgressBar bar = new ProgressBar(streams, " (--max-evaluations N is faster)", false)) {
      progress = bar;
      checkFormat();
      OutputFile.check(outputs, inputs(), readFlags.options());
      estimate();
    } catch (IllegalArgumentException | TableException | FormatException e) {
      results.fail(
          e instanceof InputException refusal
              ? refusal
              : new InputException(String.valueOf(e.getMessage())));
    }
    return results.whole().top(top());
  }

  private void printAtOnce(Answer part) {
    Printer out = printer;
    if (out != null && !waits()) {
      progress().aside(() -> out.print(part.top(shown())));
    }
  }

  /** Writes the files that were asked for. */
  public final void save(Answer answer, List<String> arguments) {
    if (reportFile != null && !answer.blocks().isEmpty()) {
      OutputFile.write(reportFile, out -> out.write(Report.of(answer, arguments)));
    }
    if (localFile != null && !answer.blocks().isEmpty()) {
      OutputFile.write(localFile, out -> LocalValues.write(answer, out));
    }
  }

  final <E extends Estimator<E>> E configured(E estimator) {
    return estimatorOptions.apply(estimator, results::remark);
  }

  /** The columns that it may use of its first file. */
  ColumnRequest columnsWanted() {
    return ColumnRequest.numeric(columns, by);
  }

  public final ColumnRequest request() {
    ColumnRequest own = columnsWanted().and(rowOptions.named());
    return takesLags() ? own.whole() : own;
  }

  final Selection open(String file) {
    return select(engine.read(file, readFlags.options(), request()), by);
  }

  final Selection select(DataFile file, @Nullable String groups) {
    Selection selection = new Selection(file, groups, rowOptions);
    if (takesLags()) {
      selection.takeLags();
    }
    return selection;
  }

  /** Whether a gap costs only the rows whose lags need it. */
  boolean takesLags() {
    return false;
  }

  final void forEachDataset(Supplier<List<Dataset>> source, Consumer<Dataset> action) {
    results.attempt(() -> inTurn(source.get(), action));
  }

  /** Each item has an even share of the progress, and its own attempt. */
  final <T> void inTurn(List<T> items, Consumer<T> action) {
    progress().inTurn(items, item -> results.attempt(() -> action.accept(item)));
  }

  final <E extends Estimator<E>, T> T run(
      E estimator, Dataset data, BiFunction<E, Sample, T> work) {
    return data.apply(sample -> work.apply(estimator.withProgress(progress()), sample));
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

  final ProgressBar progress() {
    return Objects.requireNonNull(progress);
  }

  /** Whether results wait for each other, as they must to have their p-values adjusted. */
  boolean waits() {
    return false;
  }

  final void emit(Result result) {
    emit(Block.Shape.SINGLE, List.of(result));
  }

  final void emit(Block.Shape shape, List<Result> some) {
    results.emit(new Block(shape, some));
  }

  /** How many results of a ranking or a matrix were asked for. */
  int top() {
    return Integer.MAX_VALUE;
  }

  /** How many of them are printed. */
  final int shown() {
    return printer != null && format == Format.TEXT && top() == Integer.MAX_VALUE
        ? SHOWN_IN_TEXT
        : top();
  }

  final boolean hasReport() {
    return reportFile != null;
  }

  /** Whether results are done with once they are printed. */
  final boolean printsAtOnce() {
    return printer != null && !waits() && !results.keepsWorkings();
  }
}
