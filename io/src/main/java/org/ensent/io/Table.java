package org.ensent.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ensent.Sample;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.OtherColumns;
import org.ensent.io.internal.table.Remark;

/**
 * A file of any supported format, read as the command reads it. Immutable.
 *
 * <pre>{@code
 * Estimate h = Entropy.shannon().estimate(Table.read(Path.of("data.csv")).sample("x", "y"));
 * }</pre>
 */
public final class Table {
  private final DataFile file;

  private Table(DataFile file) {
    this.file = file;
  }

  /**
   * Reads a file, or a folder of parts, and works out its layout.
   *
   * @throws IllegalArgumentException with the cause, if it is unreadable or ambiguous
   */
  public static Table read(Path path) {
    return read(path, Layout.UNKNOWN);
  }

  /** The same, with what the caller knows of the layout. */
  public static Table read(Path path, Layout layout) {
    String name = path.toString().equals("-") ? "./-" : path.toString();
    return explaining(
        () ->
            new Table(
                Formats.read(
                    name, InputStream.nullInputStream(), layout.options(), ColumnRequest.ALL)));
  }

  /** {@return the names of all columns} */
  public List<String> names() {
    return file.columns().stream().map(FileColumn::name).toList();
  }

  /** {@return the number of rows, with gaps or without} */
  public int rows() {
    return file.rows();
  }

  /** {@return what was skipped or assumed in reading, in sentences} */
  public List<String> notes() {
    return file.remarks().stream().map(Remark::finding).toList();
  }

  /**
   * Returns the rows that are complete in the named columns; or else in all measurements and
   * counts. Text counts as classes, and the other columns may show how the rows were collected.
   *
   * @throws IllegalArgumentException if a column is unknown or unsound, or no row is complete
   */
  public Sample sample(String... columns) {
    return explaining(() -> sample(columns, false));
  }

  /** The same with all rows, for a selection, a graph or a series, which can take gaps. */
  public Sample sampleWithGaps(String... columns) {
    return explaining(() -> sample(columns, true));
  }

  private Sample sample(String[] names, boolean keepsGaps) {
    List<FileColumn> columns =
        names.length == 0
            ? file.columns().stream().filter(column -> column.kind().isContinuous()).toList()
            : Arrays.stream(names).map(new ColumnNames(file)::find).toList();
    columns.forEach(file::requireSound);
    int[] rows =
        IntStream.range(0, file.rows())
            .filter(
                row ->
                    keepsGaps
                        || columns.stream().noneMatch(column -> Double.isNaN(column.values()[row])))
            .toArray();
    Sample sample =
        new OtherColumns(file, column -> false)
            .beside(file.sample(columns, rows), Optional.empty(), rows);
    return file.counts()
        .map(counts -> sample.withCounts(Vectors.select(counts.values(), rows)))
        .orElse(sample);
  }

  private static <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      Advice advice = e.remarks().get(0).advice();
      Object[] options = advice.options().stream().map(Layout::spell).toArray();
      throw new IllegalArgumentException(
          e.getMessage()
              + (advice.words().isEmpty() ? "" : "; " + advice.words().formatted(options)),
          e);
    }
  }
}
