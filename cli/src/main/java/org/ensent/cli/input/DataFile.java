package org.ensent.cli.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;

/** A table read from a file. */
public final class DataFile {
  private final String name;
  private final Layout layout;
  private final List<FileColumn> columns = new ArrayList<>();
  private final List<String> notes;

  /** The line of each row at which lines and rows fall out of step. */
  private final NavigableMap<Integer, Long> lineStarts = new TreeMap<>();

  private int rows;
  private long previousLine = -1;
  private int comments;
  private int shortRows;
  private long firstShortLine;

  private DataFile(String name, Layout layout, Gaps gaps) {
    this.name = name;
    this.layout = layout;
    this.notes = new ArrayList<>(layout.notes());
    for (int j = 0; j < layout.names().size(); j++) {
      columns.add(new FileColumn(layout.names().get(j), j, layout.notations().get(j), gaps));
    }
  }

  /** Reads a file, or {@code standardInput} for "-". */
  public static DataFile read(String path, InputStream standardInput, ReadOptions options) {
    String name = path.equals("-") ? "standard input" : path;
    try (InputStream in = path.equals("-") ? standardInput : Files.newInputStream(Path.of(path))) {
      return read(name, Decoding.open(in, options.encoding), options);
    } catch (IOException e) {
      throw InputException.of("read", name, e);
    } catch (InputException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage());
    }
  }

  private static DataFile read(String name, Reader source, ReadOptions options) throws IOException {
    Head head = Head.of(source);
    Gaps gaps = new Gaps(options.missing);
    DataFile file = new DataFile(name, Layout.sniff(head.wholeLines(), options, gaps), gaps);
    Records.read(
        head.thenRest(), file.layout.separator(), head.wholeLines().indexOf('"') >= 0, file::add);
    file.finish();
    return file;
  }

  private boolean add(Records record) {
    if (record.line() <= layout.lastPreambleLine()) {
      return true;
    } else if (record.hasCommentMark()
        && (!columns.get(0).isText() || record.size() != columns.size())) {
      comments++;
      return true;
    }
    checkWidth(record);
    if (rows == Limits.ROWS) {
      throw new InputException(
          "it has more than the limit of " + Limits.ROWS + " rows; use a part of it");
    }
    for (int j = 0; j < columns.size(); j++) {
      columns.get(j).add(record, j);
    }
    if (record.line() != previousLine + 1) {
      lineStarts.put(rows, record.line());
    }
    previousLine = record.line();
    rows++;
    return true;
  }

  private void checkWidth(Records record) {
    int filled = record.size();
    while (filled > columns.size() && record.isEmpty(filled - 1)) {
      filled--;
    }
    // Between spaces, nothing shows which cell is the missing one.
    if (filled > columns.size() || (filled < columns.size() && layout.separator() == ' ')) {
      throw new InputException(
          "line "
              + record.line()
              + " has "
              + filled
              + " cells, and the table has "
              + columns.size()
              + " columns; correct that line, or give the separator with --delimiter");
    } else if (filled < columns.size()
        && !layout.names().get(filled).isEmpty()
        && shortRows++ == 0) {
      firstShortLine = record.line();
    }
  }

  private void finish() {
    if (rows == 0) {
      throw new InputException("it has a header and no rows");
    }
    columns.forEach(FileColumn::finish);
    while (columns.size() > 1 && columns.get(columns.size() - 1).isPadding()) {
      columns.remove(columns.size() - 1);
    }
    if (comments > 0) {
      notes.add(
          "Skipped " + comments + " comment line" + (comments > 1 ? "s" : "") + " among the rows.");
    }
    if (shortRows > 0) {
      notes.add(
          "Lines with too few cells: "
              + shortRows
              + ", from line "
              + firstShortLine
              + ". Their last columns count as missing.");
    }
  }

  public String name() {
    return name;
  }

  List<FileColumn> columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  List<String> notes() {
    return notes;
  }

  /** The line of each row. It holds no reference to the values. */
  IntToLongFunction lines() {
    NavigableMap<Integer, Long> starts = lineStarts;
    return row -> {
      Map.Entry<Integer, Long> start = requireNonNull(starts.floorEntry(row));
      return start.getValue() + row - start.getKey();
    };
  }
}
