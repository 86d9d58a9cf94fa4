package org.ensent.cli.command;

import java.util.List;
import java.util.function.Function;
import org.ensent.cli.answer.Result;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import picocli.CommandLine.Parameters;

/** A command that estimates each of its files, or each of their groups, on its own. */
abstract class FilesCommand extends EstimateCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = FILE_HELP)
  List<String> files;

  FilesCommand(Streams streams) {
    super(streams);
  }

  @Override
  public final List<String> inputs() {
    return files;
  }

  @Override
  public final void keepOnly(String file) {
    files = List.of(file);
  }

  /** With the continuous columns. */
  final void emitEach(Function<Dataset, Result> result) {
    inTurn(
        files,
        file ->
            forEachDataset(
                () -> {
                  Selection selection = open(file);
                  return selection.rows().datasets(selection.continuous(columns));
                },
                data -> emit(result.apply(data))));
  }
}
