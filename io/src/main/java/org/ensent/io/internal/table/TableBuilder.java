package org.ensent.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Where the reader of any format puts its columns and rows. */
public final class TableBuilder {
  private final String name;
  private final ReadOptions options;
  private final ColumnRequest wanted;
  private final Gaps gaps;
  private final List<ColumnBuilder> columns = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final BitSet removed = new BitSet();

  /** The line of each row at which lines and rows fall out of step. */
  private final NavigableMap<Integer, Long> lineStarts = new TreeMap<>();

  private String place = "line";
  private int rows;
  private long previousLine;

  public TableBuilder(String name, ReadOptions options, ColumnRequest request) {
    this.name = name;
    this.options = options;
    this.wanted = request;
    this.gaps = new Gaps(options.missing());
  }

  public ReadOptions options() {
    return options;
  }

  /** Until a table is transposed, nobody knows which cells are wanted. */
  ColumnRequest request() {
    return options.transposes() ? Transposition.EVERY_CELL : wanted;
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

  /** For a part of a folder, so that messages name it before a line. */
  public void isPart(String path) {
    place = path + ", " + place;
  }

  String place() {
    return place;
  }

  /** Adds a column, whose cells start at the first row. Its name is empty if it has none. */
  public ColumnBuilder addColumn(String columnName) {
    int position = columns.size();
    if (position == Limits.COLUMNS) {
      throw Limits.tooManyColumns("it");
    }
    ColumnBuilder column =
        new ColumnBuilder(this, columnName, position, request().mayGroupBy(columnName, position));
    columns.add(column);
    return column;
  }

  public boolean has(String columnName) {
    return columns.stream().anyMatch(column -> column.name().equals(columnName));
  }

  /** What a column of just these cells would hold; labels if any cell did not fit. */
  public static FileColumn.Content contentOf(List<String> cells, ReadOptions options) {
    TableBuilder table = new TableBuilder("", options.untransposed(), ColumnRequest.ALL);
    ColumnBuilder builder = table.addColumn("");
    cells.forEach(cell -> builder.addText(cell, 0));
    FileColumn column = builder.build("", new BitSet(), false);
    return column.refusal().isEmpty() ? column.content() : FileColumn.Content.LABELS;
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
    if (rows == 0 || firstLine != previousLine + 1) {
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

  /** Says that these options did not act, if they were given. */
  public void ignores(String format, Flag... unused) {
    remarks.addAll(options.ignoredBy(format, unused));
  }

  /** For a format that has neither lines nor text to parse. */
  public void isBinary(String format) {
    countRows();
    ignores(format, Flag.DELIMITER, Flag.DECIMAL, Flag.ENCODING, Flag.HEADER, Flag.SKIP_LINES);
  }

  public void note(String text) {
    remark(Remark.note(text));
  }

  /** It may have no rows, as a part of a table may. */
  public DataFile build() {
    boolean hasHeader = columns.stream().anyMatch(ColumnBuilder::isNamed);
    List<String> names = ColumnNames.distinct(columns.stream().map(ColumnBuilder::name).toList());
    List<FileColumn> built = new ArrayList<>();
    for (ColumnBuilder column : columns) {
      column.fillTo(rows);
      built.add(column.build(names.get(built.size()), removed, hasHeader));
    }
    while (built.size() > 1 && built.get(built.size() - 1).isPadding()) {
      built.remove(built.size() - 1);
    }
    DataFile file =
        new DataFile(name, built, rows - removed.cardinality(), place, lines(), remarks);
    return options.transposes() && file.rows() > 0
        ? Transposition.of(file, columns, new TableBuilder(name, options.untransposed(), wanted))
        : file;
  }

  private DataFile.Lines lines() {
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
