package org.ensent.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ensent.cli.input.Selection;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.FileColumn;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule the guess of which columns are classes. */
public final class KindOptions {
  @Option(
      names = "--discrete",
      paramLabel = "A,B",
      description = "Take these columns as classes. Text always is.")
  List<String> discrete = new ArrayList<>();

  @Option(
      names = "--continuous",
      paramLabel = "A,B",
      description = "Take these columns as ordered numbers, however few values they have.")
  List<String> continuous = new ArrayList<>();

  /** The columns that these options name, as the user typed them. */
  public List<String> named() {
    return Stream.concat(discrete.stream(), continuous.stream()).toList();
  }

  /** What to read for some lists of columns, beside the others. */
  public ColumnRequest request(
      ColumnRequest.Others others, List<List<String>> lists, @Nullable String by) {
    return new ColumnRequest(
        others,
        Stream.concat(lists.stream().flatMap(List::stream), named().stream()).toList(),
        continuous,
        by);
  }

  /** What to read for some listed columns, or else the numeric ones, and for some more. */
  public ColumnRequest request(List<String> listed, List<String> more, @Nullable String by) {
    return request(
        listed.isEmpty() ? ColumnRequest.Others.NUMERIC : ColumnRequest.Others.NONE,
        List.of(listed, more),
        by);
  }

  /**
   * The listed columns, of any kind; or else the continuous ones, and those that these options
   * name.
   */
  public List<FileColumn> columns(Selection selection, List<String> listed) {
    return listed.isEmpty()
        ? selection.continuousAnd(selection.columns(named()))
        : selection.columns(listed);
  }

  public List<String> discrete(Selection selection) {
    return selection.columns(discrete).stream().map(FileColumn::name).toList();
  }

  public List<String> continuous(Selection selection) {
    return selection.columns(continuous).isEmpty()
        ? List.of()
        : selection.continuous(continuous).stream().map(FileColumn::name).toList();
  }
}
