package org.ensent.cli.input;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * A table, from whatever source.
 *
 * @param place what {@code lines} counts: "line" or "row"
 */
public record DataFile(
    String name,
    List<FileColumn> columns,
    int rows,
    String place,
    Lines lines,
    List<Remark> remarks)
    implements Serializable {
  /** Where each row stands in the source. It holds no reference to the values. */
  public interface Lines extends IntToLongFunction, Serializable {}

  /** Under exactly this name. */
  public Optional<FileColumn> column(String wanted) {
    return columns.stream().filter(column -> column.name().equals(wanted)).findFirst();
  }
}
