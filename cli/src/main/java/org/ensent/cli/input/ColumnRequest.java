package org.ensent.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a command may use. A reader keeps no others.
 *
 * @param named lists of names or positions, as the user typed them
 * @param by the column whose values name the groups
 */
public record ColumnRequest(Others others, List<String> named, @Nullable String by) {
  /** Which columns are needed beside the named ones. */
  public enum Others {
    NONE,
    NUMERIC,
    ALL
  }

  /** The listed columns; if there are none, the numeric ones. */
  public static ColumnRequest numeric(List<String> named, @Nullable String by) {
    return new ColumnRequest(named.isEmpty() ? Others.NUMERIC : Others.NONE, named, by);
  }

  /** Which columns the named ones, the groups and the others may be. */
  Others need(String name, int position) {
    boolean isNamed = named.stream().anyMatch(list -> ColumnNames.mayList(list, name, position));
    return isNamed || mayGroupBy(name, position) ? Others.ALL : others;
  }

  boolean mayGroupBy(String name, int position) {
    return by != null && ColumnNames.mayMean(by, name, position);
  }

  /** With every column, since any may be a series' clock. */
  public ColumnRequest whole() {
    return new ColumnRequest(Others.ALL, named, by);
  }
}
