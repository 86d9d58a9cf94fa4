package org.ensent.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.Divergence;
import org.ensent.DriftReport;
import org.ensent.Estimate;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Remarks;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.answer.Shift;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.input.SharedColumns;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.Streams;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "drift",
    description =
        "Whether a batch of rows has drifted from a reference, and which columns are to blame.",
    footer = {
      "",
      "Examples:",
      "  ensent drift last-year.csv this-week.csv --report drift.html",
      "  ensent drift training.csv served.csv --by day --fail-above 0.05"
    })
final class DriftCommand extends EstimateCommand {
  @Parameters(index = "0", paramLabel = "REFERENCE", description = FILE_HELP)
  String referenceFile;

  @Parameters(index = "1", paramLabel = "BATCH", description = "Its columns are matched by name.")
  String batchFile;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "Ask whether this column's relation to the others has changed.")
  @Nullable String target;

  @Option(
      names = "--fail-above",
      paramLabel = "X",
      description = "Exit with status 3 if a verdict's interval lies above X.")
  double failAbove = Double.POSITIVE_INFINITY;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description = "The shuffles behind each p-value; default 199.")
  int permutations = 199;

  @Mixin KindOptions kinds;

  private long batchCount;

  DriftCommand(Streams streams) {
    super(streams);
  }

  /** The batch is P, so it is the first. */
  @Override
  public List<String> inputs() {
    return List.of(batchFile, referenceFile);
  }

  @Override
  public boolean comparesFiles() {
    return true;
  }

  @Override
  public boolean mayGroupSecond() {
    return false;
  }

  /** Text opens with a line for each batch. */
  @Override
  boolean waits() {
    return format == Format.TEXT;
  }

  @Override
  public int status(Answer answer) {
    return failed(answer).isEmpty() ? super.status(answer) : Commands.DRIFTED;
  }

  private List<Result> failed(Answer answer) {
    return answer.blocks().stream()
        .filter(block -> block.shape() == Block.Shape.SINGLE)
        .map(block -> block.results().get(0))
        .filter(verdict -> verdict.lower() > failAbove)
        .toList();
  }

  @Override
  void conclude(Answer answer) {
    if (by != null && !failed(answer).isEmpty()) {
      streams.tell(
          "note: These batches lie above the limit: "
              + failed(answer).stream()
                  .map(verdict -> verdict.text(Field.GROUP))
                  .collect(Collectors.joining("; "))
              + ".");
    }
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(ColumnRequest.Others.ALL, List.of(), by);
  }

  @Override
  void estimate() {
    if (!(failAbove >= 0)) {
      throw new InputException(
          "--fail-above takes a divergence of at least 0, such as 0.05, not " + failAbove);
    } else if (target != null && localFile != null) {
      throw new InputException("a target's relation has no local values; leave out one of the two");
    } else if (!has("--gaps")) {
      rowOptions.gaps = RowOptions.GapRule.KEEP;
    }
    Divergence plain = configured(Divergence.jensenShannon().withPermutations(permutations));
    Selection batches = open(batchFile);
    Selection reference = select(engine.read(referenceFile, readFlags.options(), request()), null);
    Divergence divergence =
        plain.withDiscrete(kinds.discrete(reference)).withContinuous(kinds.continuous(reference));
    SharedColumns shared = SharedColumns.of(reference, batches, columns);
    Optional<String> label = Optional.ofNullable(target).map(name -> reference.column(name).name());
    Dataset usual = reference.rows().datasets(shared.reference()).get(0);
    if (!hasEnoughRows(usual)) {
      throw new InputException(
          referenceFile
              + ": too few rows: a reference needs at least "
              + RankedSample.MIN_ROWS
              + ", and there are "
              + usual.sample().rows());
    }
    List<Dataset> all = batches.rows().datasets(shared.batch());
    batchCount = all.stream().filter(DriftCommand::hasEnoughRows).count();
    inTurn(
        all,
        batch ->
            emit(
                shared,
                usual,
                batch,
                run(
                    divergence,
                    batch,
                    (ready, sample) ->
                        label.isPresent()
                            ? ready.drift(usual.sample(), sample, label.get())
                            : ready.drift(usual.sample(), sample))));
  }

  private static boolean hasEnoughRows(Dataset data) {
    return Math.max(data.counted(), data.sample().rows()) >= RankedSample.MIN_ROWS;
  }

  private void emit(SharedColumns shared, Dataset usual, Dataset batch, DriftReport report) {
    List<Remark> changes =
        new ArrayList<>(shared.remarks().stream().map(remark -> naming(batch, remark)).toList());
    List<Result> blame = new ArrayList<>();
    for (DriftReport.Column column : report.columns()) {
      int j = column.position();
      double[] before = usual.sample().values(j);
      double[] after = batch.sample().values(j);
      Optional<Remark> fresh =
          shared.newClasses(j, before, after).map(remark -> naming(batch, remark));
      fresh.ifPresent(changes::add);
      List<Shift> shifts = new ArrayList<>();
      if (reportFile != null) {
        shifts.add(Shift.of(shared.batch().get(j), before, after));
        column
            .partner()
            .ifPresent(
                k ->
                    shifts.add(
                        Shift.against(
                            shared.batch().get(j),
                            shared.batch().get(k),
                            new double[][] {before, usual.sample().values(k)},
                            new double[][] {after, batch.sample().values(k)})));
      }
      Result result = result(usual, batch, column.alone());
      // What holds for the whole table is said there.
      blame.add(
          result
              .withRemarks(
                  Stream.concat(
                      Remarks.on(column.alone().warnings())
                          .filter(remark -> !remark.isNote())
                          .map(remark -> naming(batch, remark)),
                      fresh.stream()))
              .withWorkings(new Result.Workings(batch, column.alone(), shifts))
              .with(Field.ADDED, column.added().isPresent() ? column.added().getAsDouble() : null)
              .with(
                  Field.PARTNER,
                  column.partner().isPresent()
                      ? batch.sample().names().get(column.partner().getAsInt())
                      : null)
              .withAny(Field.GAPS_CHANGED, Shift.isOfGaps(before, after) ? true : null)
              .with(Field.SCORE, column.score()));
    }
    Result table = result(usual, batch, report.table());
    Result verdict =
        table
            .withAny(Field.TARGET, target)
            .withRemarks(Stream.concat(table.remarks().stream(), changes.stream()));
    results.emit(Answer.ofBatch(new Block(Block.Shape.SINGLE, List.of(verdict)), batchCount));
    results.emit(Answer.ofBatch(new Block(Block.Shape.BLAME, blame), batchCount));
  }

  private static Remark naming(Dataset batch, Remark remark) {
    return remark.prefixed(batch.group().map(group -> "Batch " + group + ": ").orElse(""));
  }

  /** Every line has the same fields, as CSV needs. */
  private Result result(Dataset usual, Dataset batch, Estimate estimate) {
    Result result = Results.between(Result.Question.DRIFT, batch, usual, estimate);

    return result
        .withRemarks(
            result.remarks().stream()
                .map(remark -> remark.isNote() ? remark : naming(batch, remark)))
        .with(Field.ROWS, batch.counted() > 0 ? batch.counted() : batch.sample().rows())
        .with(Field.ADDED, null)
        .with(Field.PARTNER, null)
        .with(Field.SCORE, null);
  }
}
