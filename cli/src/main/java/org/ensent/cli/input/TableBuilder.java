package org.ensent.cli.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/** Where the reader of any format puts its columns and rows. */
public final class TableBuilder {
  private final String name;
  private final ReadOptions options;
  private final ColumnRequest request;
  private final Gaps gaps;
  private final List<ColumnBuilder> columns = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final BitSet removed = new BitSet();

  /** The line of each row at which lines and rows fall out of step. */
  private final NavigableMap<Integer, Long> lineStarts = new TreeMap<>();

  private String place = "line";
  private int rows;
  private long previousLine = -1;

  public TableBuilder(String name, ReadOptions options, ColumnRequest request) {
    this.name = name;
    this.options = options;
    this.request = request;
    this.gaps = new Gaps(options.missing);
  }

  public ReadOptions options() {
    return options;
  }

  public Gaps gaps() {
    return gaps;
  }

  public int rows() {
    return rows;
  }

  /** For a format that has no lines, so that messages speak of rows. */
  public void countRows() {
    place = "row";
  }

  String place() {
    return place;
  }

  /** Adds a column, with a gap in each row so far. Its name is empty if it has none. */
  public ColumnBuilder addColumn(String columnName) {
    int position = columns.size();
    if (position == Limits.COLUMNS) {
      throw Limits.tooManyColumns("it");
    }
    ColumnBuilder column =
        new ColumnBuilder(
            this,
            columnName,
            position,
            request.need(columnName, position),
            request.mayGroupBy(columnName, position));
    column.fillTo(rows);
    columns.add(column);
    return column;
  }

  /** Ends the row that the columns have just been given. */
  public void endRow(long line) {
    endRows(1, line);
  }

  /** Ends rows on consecutive lines, for a reader that fills one column at a time. */
  public void endRows(long count, long firstLine) {
    if (count > Limits.ROWS - rows) {
      throw Limits.tooManyRows();
    }
    if (firstLine != previousLine + 1) {
      lineStarts.put(rows, firstLine);
    }
    previousLine = firstLine + count - 1;
    rows += (int) count;
  }

  /** Takes back a row that proved to be no data. */
  public void removeRow(int row) {
    removed.set(row);
  }

  public void remark(Remark remark) {
    remarks.add(remark);
  }

  public void note(String text) {
    remark(Remark.note(text));
  }

  public DataFile build() {
    if (rows == removed.cardinality()) {
      throw new InputException("it has a header and no rows");
    }
    boolean hasHeader = columns.stream().anyMatch(ColumnBuilder::isNamed);
    List<FileColumn> built = new ArrayList<>();
    for (ColumnBuilder column : columns) {
      column.fillTo(rows);
      built.add(column.build(removed, hasHeader));
    }
    while (built.size() > 1 && built.get(built.size() - 1).isPadding()) {
      built.remove(built.size() - 1);
    }
    return new DataFile(name, built, rows - removed.cardinality(), place, lines(), remarks);
  }

  private IntToLongFunction lines() {
    NavigableMap<Integer, Long> starts = lineStarts;
    int[] skipped = removed.stream().toArray();
    return keptRow -> {
      int row = keptRow;
      for (int other : skipped) {
        row += other <= row ? 1 : 0;
      }
      Map.Entry<Integer, Long> start = requireNonNull(starts.floorEntry(row));
      return start.getValue() + row - start.getKey();
    };
  }
}
