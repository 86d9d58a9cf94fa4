package org.ensent.cli.command;

import java.util.List;
import org.ensent.TotalCorrelation;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "total-correlation",
    description = "All the dependence among some columns: 0 only if they are independent.",
    footer = {"", "Example:", "  ensent total-correlation data.csv --columns a,b,c"})
final class TotalCorrelationCommand extends FilesCommand {

  @Mixin KindOptions kinds;

  TotalCorrelationCommand(Streams streams) {
    super(streams);
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(columns, List.of(), by);
  }

  @Override
  void estimate() {
    TotalCorrelation plain = configured(TotalCorrelation.shannon());
    files.forEach(file -> results.attempt(() -> estimate(open(file), plain)));
  }

  private void estimate(Selection selection, TotalCorrelation plain) {
    TotalCorrelation estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    forEachDataset(
        () -> selection.rows().datasets(kinds.columns(selection, columns)),
        data ->
            emit(
                Results.of(
                    Question.TOTAL_CORRELATION,
                    data,
                    run(estimator, data, TotalCorrelation::estimate))));
  }
}
