package org.ensent.io.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a command may use. A reader keeps no others.
 *
 * @param named lists of names or positions, as the user typed them
 * @param numbers those among them that the user wants as numbers, even if their type is text
 * @param by the column whose values name the groups
 * @param mostLabels how many different labels of a column are kept
 */
public record ColumnRequest(
    Others others, List<String> named, List<String> numbers, @Nullable String by, int mostLabels)
    implements Serializable {
  public static final ColumnRequest ALL = new ColumnRequest(Others.ALL, List.of(), List.of(), null);

  /** Which columns are needed beside the named ones. */
  public enum Others {
    NONE,
    NUMERIC,
    ALL
  }

  /** It keeps enough labels for the names of a table that is to be transposed. */
  public ColumnRequest(
      Others others, List<String> named, List<String> numbers, @Nullable String by) {
    this(others, named, numbers, by, Limits.COLUMNS);
  }

  /** The listed columns, as numbers; if there are none, the numeric ones. */
  public static ColumnRequest numeric(List<String> named, @Nullable String by) {
    return new ColumnRequest(named.isEmpty() ? Others.NUMERIC : Others.NONE, named, named, by);
  }

  /** Which columns the named ones, the groups and the others may be. */
  Others need(String name, int position) {
    return ColumnNames.mayList(named, name, position) || mayGroupBy(name, position)
        ? Others.ALL
        : others;
  }

  boolean mayGroupBy(String name, int position) {
    return by != null && ColumnNames.mayList(List.of(by), name, position);
  }

  /** With some more columns. */
  public ColumnRequest and(List<String> more) {
    return new ColumnRequest(
        others, Stream.concat(named.stream(), more.stream()).toList(), numbers, by, mostLabels);
  }

  /** With every column. */
  public ColumnRequest whole() {
    return new ColumnRequest(Others.ALL, named, numbers, by, mostLabels);
  }

  /** For a cluster, which has room for any number of groups. */
  public ColumnRequest withAllLabels() {
    return new ColumnRequest(others, named, numbers, by, Integer.MAX_VALUE);
  }

  /** With names for its positions, which differ from part to part of a folder. */
  public ColumnRequest byNames(Supplier<DataFile> firstPart) {
    List<String> references = Stream.concat(named.stream(), Stream.ofNullable(by)).toList();
    if (references.stream().noneMatch(list -> list.matches("(?s)(.*,)? *\\d+ *(,.*)?"))) {
      return this;
    }
    List<String> names = firstPart.get().columns().stream().map(FileColumn::name).toList();
    Function<List<String>, Stream<String>> meant =
        lists ->
            IntStream.range(0, names.size())
                .filter(j -> ColumnNames.mayList(lists, names.get(j), j))
                .mapToObj(names::get);
    return new ColumnRequest(
        others,
        Stream.concat(named.stream(), meant.apply(named)).toList(),
        Stream.concat(numbers.stream(), meant.apply(numbers)).toList(),
        by == null || names.contains(by)
            ? by
            : meant.apply(List.of(by)).reduce((first, next) -> first + "," + next).orElse(by),
        mostLabels);
  }
}
