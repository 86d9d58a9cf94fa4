package org.ensent.cli.command;

import java.util.List;
import org.ensent.TotalCorrelation;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.Selection;
import org.ensent.cli.option.KindOptions;
import org.ensent.cli.output.Results;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "total-correlation",
    description = "All the dependence among some columns: 0 only if they are independent.",
    footer = {"", "Example:", "  ensent total-correlation data.csv --columns a,b,c"})
final class TotalCorrelationCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = FILE_HELP)
  List<String> files;

  @Mixin KindOptions kinds;

  TotalCorrelationCommand(Streams streams) {
    super(streams);
  }

  @Override
  List<String> inputs() {
    return files;
  }

  @Override
  ColumnRequest columnsWanted() {
    return kinds.request(columns, List.of(), by);
  }

  @Override
  void estimate() {
    TotalCorrelation plain = estimatorOptions.apply(TotalCorrelation.shannon(), streams);
    files.forEach(file -> attempt(() -> estimate(open(file), plain)));
  }

  private void estimate(Selection selection, TotalCorrelation plain) {
    TotalCorrelation estimator =
        plain.withDiscrete(kinds.discrete(selection)).withContinuous(kinds.continuous(selection));
    forEachDataset(
        () -> selection.datasets(kinds.columns(selection, columns)),
        data ->
            emit(
                Results.of(
                    "Total correlation", data, run(estimator, data, TotalCorrelation::estimate))));
  }
}
