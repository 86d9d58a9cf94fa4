package org.ensent.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Gaps;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.TableBuilder;

/** Reads the rows of delimited text into a table. */
public final class DelimitedText {
  private static final int MOST_FOOTER_LINES = 20;

  private final TableBuilder table;
  private final Layout layout;
  private final List<ColumnBuilder> columns = new ArrayList<>();
  private final SummaryRows summaries = new SummaryRows();

  private final List<String> footer = new ArrayList<>();

  /** The cells of the last lines, if they may be notes, by their number. */
  private final Map<Long, List<String>> prose = new LinkedHashMap<>();

  private final Set<String> marks = new TreeSet<>();
  private long lastRow;
  private int remarks;
  private long given;
  private String misfit = "";
  private int comments;
  private int shortRows;
  private long firstShortLine;

  private DelimitedText(TableBuilder table, Layout layout) {
    this.table = table;
    this.layout = layout;
    layout.notes().forEach(table::remark);
    for (int j = 0; j < layout.names().size(); j++) {
      ColumnBuilder column = table.addColumn(layout.names().get(j));
      layout.notations().get(j).ifPresent(column::holdsNumbers);
      columns.add(column);
    }
  }

  /**
   * Reads text whose layout is still to be found.
   *
   * @param separator if it is known
   */
  public static void read(Reader source, Optional<Character> separator, TableBuilder table)
      throws IOException {
    Head head = Head.of(source, table.options().skipLines());
    read(head, separator, head.thenRest(), 0, table);
  }

  /** Reads some lines of a large text, whose start shows their layout. */
  public static void readPiece(Reader start, Reader lines, long linesBefore, TableBuilder table)
      throws IOException {
    int skipped = table.options().skipLines();
    read(
        Head.of(start, skipped),
        table.options().separator(),
        Head.of(lines, (int) Math.max(0, skipped - linesBefore)).thenRest(),
        linesBefore,
        table);
  }

  private static void read(
      Head head, Optional<Character> separator, Reader lines, long linesBefore, TableBuilder table)
      throws IOException {
    Layout layout = Layout.sniff(head.wholeLines(), separator, table.options(), table.gaps());
    DelimitedText text = new DelimitedText(table, layout);
    boolean hasQuotes = head.wholeLines().indexOf('"') >= 0;
    Records.read(
        lines,
        layout.separator(),
        linesBefore == 0 ? layout.titles() : Set.of(),
        hasQuotes,
        record -> text.add(record.after(linesBefore)));
    text.finish();
  }

  private boolean add(Records record) {
    if (record.line() <= layout.lastPreambleLine() || isSummary(record)) {
      return true;
    } else if (record.hasCommentMark() && (isNumeric(0) || record.size() != columns.size())) {
      requireOneTable(record);
      comments++;
      return true;
    } else if (isProse(record)) {
      prose.put(record.line(), record.cells());
      return true;
    } else if (!fits(record)) {
      return true;
    }
    takeProseAsRows();
    lastRow = record.lastLine();
    given += record.size();
    Limits.requireDense(table.rows(), columns.size(), given);
    if (record.seemsToHoldRows(columns.size())) {
      throw new InputException(
          "a quoted cell runs over lines "
              + record.line()
              + " to "
              + record.lastLine()
              + ", which look like rows",
          "if its quotes are ditto or inch marks, remove them; if it is one cell, take the line"
              + " breaks out of it");
    }
    for (int j = 0; j < columns.size(); j++) {
      addCell(record, j, columns.get(j));
    }
    table.endRow(record.line());
    return true;
  }

  /** Words with no number, alone on their line or set apart, may be a note below the table. */
  private boolean isProse(Records record) {
    boolean isApart = record.line() > lastRow + 1 || !prose.isEmpty();
    if (table.rows() == 0
        || prose.size() == MOST_FOOTER_LINES
        || !(isApart || record.hasOneFilled())
        || record.size() > columns.size()) {
      return false;
    }
    int[] words =
        IntStream.range(0, record.size())
            .filter(j -> !table.gaps().contains(record.cell(j)))
            .toArray();
    boolean isAlone = words.length == 1 && columns.size() > 1;
    return Arrays.stream(words).noneMatch(j -> Notation.isNumber(record.cell(j)))
        && (Arrays.stream(words).anyMatch(this::isNumeric)
            ? isApart || isAlone
            : isApart && isAlone);
  }

  /** A row has followed, so those lines were rows too. */
  private void takeProseAsRows() {
    prose.forEach(
        (line, cells) -> {
          IntStream.range(0, columns.size())
              .forEach(j -> columns.get(j).addText(j < cells.size() ? cells.get(j) : "", line));
          table.endRow(line);
        });
    prose.clear();
  }

  private void addCell(Records record, int field, ColumnBuilder column) {
    if (!column.isRead()) {
      return;
    }
    Optional<Notation> notation = layout.notations().get(field);
    double value = notation.isEmpty() ? Double.NaN : record.number(field, notation.get());
    if (Double.isFinite(value) && !column.needsText(value)) {
      column.addNumber(value, record.line());
    } else if (notation.isPresent() && Gaps.isMark(record.cell(field))) {
      marks.add(record.cell(field));
      column.addText("", record.line());
    } else {
      column.addText(record.cell(field), record.line());
    }
  }

  private boolean isNumeric(int field) {
    return field < columns.size() && layout.notations().get(field).isPresent();
  }

  private boolean isSummary(Records record) {
    int first = 0;
    while (record.isEmpty(first)) {
      first++;
    }
    return !table.options().transposes()
        && record.startsWithLetter(first)
        && summaries.passesOver(record.cell(first), isNumeric(first), table.rows(), record.line());
  }

  // Octave heads each of a file's variables so.
  private void requireOneTable(Records comment) {
    if (table.rows() > 0 && String.join(" ", comment.cells()).matches("# ?name: .*")) {
      throw new InputException(
          "line "
              + comment.line()
              + " starts another variable; save them side by side as one matrix, as in"
              + " csvwrite(file, [x y])");
    }
  }

  /** A line that does not fit is a fault, unless it is no row and belongs to a footer. */
  private boolean fits(Records record) {
    int filled = record.size();
    while (filled > columns.size() && record.isEmpty(filled - 1)) {
      filled--;
    }
    if (layout.separator() == ' '
        && Preview.endsInRemark(
            record.size() > columns.size() ? record.cells() : List.of(), columns.size())) {
      remarks++;
      filled = columns.size();
    }
    // Between spaces, nothing shows which cell is the missing one.
    if (filled > columns.size() || (filled < columns.size() && layout.separator() == ' ')) {
      boolean isRow =
          2 * record.cells().stream().filter(Notation::isNumber).count() > columns.size();
      footer.add(Long.toString(record.line()));
      misfit =
          misfit.isEmpty()
              ? "line %s has %s cells, and the table has %s columns"
                  .formatted(record.line(), filled, columns.size())
              : misfit;
      if (!isRow && footer.size() <= Math.min(MOST_FOOTER_LINES, table.rows())) {
        return false;
      }
    }
    if (!misfit.isEmpty()) {
      throw new InputException(
          misfit, "correct that line, or give the separator with %s", Flag.DELIMITER);
    }
    if (filled < columns.size() && !layout.names().get(filled).isEmpty() && shortRows++ == 0) {
      firstShortLine = record.line();
    }
    return true;
  }

  private void finish() {
    summaries.removeFrom(table);
    prose.keySet().forEach(line -> footer.add(line.toString()));
    if (!footer.isEmpty()) {
      table.note(
          "Skipped line"
              + (footer.size() > 1 ? "s " : " ")
              + String.join(", ", footer)
              + " below the table.");
    }
    if (!marks.isEmpty()) {
      table.note("Read '" + String.join("', '", marks) + "' among numbers as gaps.");
    }
    if (remarks > 0) {
      table.note("Passed over the words after the last number in " + remarks + " of the rows.");
    }
    if (comments > 0) {
      table.note(
          "Skipped " + comments + " comment line" + (comments > 1 ? "s" : "") + " among the rows.");
    }
    if (shortRows > 0) {
      table.note(
          "Lines with too few cells: %s, from line %s. Their last columns count as missing."
              .formatted(shortRows, firstShortLine));
    }
  }
}
