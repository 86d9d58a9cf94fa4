package org.ensent.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Notation;
import picocli.CommandLine.Parameters;

/** A command on two samples of the same columns. */
abstract class TwoFileCommand extends EstimateCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
  String firstFile;

  @Parameters(index = "1", paramLabel = "OTHER", description = "Its columns are matched by name.")
  String secondFile;

  TwoFileCommand(Streams streams) {
    super(streams);
  }

  @Override
  public final List<String> inputs() {
    return List.of(firstFile, secondFile);
  }

  /**
   * Runs {@code action} on each group that the files share, with the second's columns matched by
   * name.
   */
  final void forEachPair(BiConsumer<Dataset, Dataset> action) {
    Selection first = open(firstFile);
    List<FileColumn> used = first.continuous(columns);
    List<Dataset> firsts = first.rows().datasets(used);
    Selection second = select(readSecond(used), by);
    match(firsts, second.rows().datasets(second.like(used)), action);
  }

  /** With the columns that the first file's are. */
  final DataFile readSecond(List<FileColumn> used) {
    ColumnRequest request =
        new ColumnRequest(
                columnsWanted().others() == ColumnRequest.Others.ALL
                    ? ColumnRequest.Others.ALL
                    : ColumnRequest.Others.NONE,
                Sides.names(used),
                columnsWanted().numbers(),
                by)
            .and(rowOptions.named());
    return engine.read(secondFile, readFlags.options(), request);
  }

  /** Runs {@code action} on each of the first datasets, with the other one of its group. */
  final void match(
      List<Dataset> firsts, List<Dataset> others, BiConsumer<Dataset, Dataset> action) {

    Map<Optional<String>, Dataset> seconds = new LinkedHashMap<>();
    others.forEach(data -> seconds.put(data.group(), data));
    inTurn(
        firsts,
        first -> {
          Dataset second =
              seconds.remove(
                  seconds.containsKey(first.group())
                      ? first.group()
                      : respelt(first.group(), seconds.keySet(), firsts));
          if (second == null) {
            failAlone(first);
          } else {
            action.accept(first, second);
          }
        });
    seconds.values().forEach(this::failAlone);
  }

  private void failAlone(Dataset data) {
    results.fail(new InputException(data.label() + ": the other file has no rows of this group"));
  }

  /** One file may write the group 1 as 1.0. */
  private static Optional<String> respelt(
      Optional<String> group, Set<Optional<String>> others, List<Dataset> firsts) {
    double number = Notation.POINT.parse(group.orElse(""));
    return others.stream()
        .filter(other -> Notation.POINT.parse(other.orElse("")) == number)
        .filter(other -> firsts.stream().noneMatch(first -> first.group().equals(other)))
        .findFirst()
        .orElse(group);
  }
}
