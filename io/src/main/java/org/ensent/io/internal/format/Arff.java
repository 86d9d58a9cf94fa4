package org.ensent.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.Notation;
import org.ensent.io.internal.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** Reads Weka's attribute-relation format, with dense or sparse rows. */
final class Arff {
  private static final String QUOTED = "'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\"";
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)@attribute\\s+(" + QUOTED + "|[^\\s{]+)\\s*(.*)");

  /** A cell, or the % that starts a comment. Tabs and commas both separate. */
  private static final Pattern CELL =
      Pattern.compile(
          "\\G *((?:\\d+ +)?(?:" + QUOTED + ")|[^,\\t%]*+) *(?:\\t* *,\\t*|\\t+|(%.*|$))");

  private static final Pattern WEIGHT =
      Pattern.compile(",\\s*\\{\\s*([\\d.eE+-]+)\\s*}\\s*(%.*)?$");

  private final Reader text;
  private final TableBuilder table;
  private final List<ColumnBuilder> columns = new ArrayList<>();

  /** What a sparse row means by leaving a cell out: 0, or the first of the classes. */
  private final List<String> omitted = new ArrayList<>();

  private final char[] buffer = new char[1 << 14];
  private @Nullable ColumnBuilder weights;
  private int position;
  private int end;
  private char previous;
  private long line;

  private Arff(Reader text, TableBuilder table) {
    this.text = text;
    this.table = table;
  }

  static boolean opens(String start) {
    return start
        .lines()
        .map(Arff::trimmed)
        .filter(Arff::saysAnything)
        .findFirst()
        .filter(first -> first.toLowerCase(Locale.ROOT).startsWith("@relation"))
        .isPresent();
  }

  private static String trimmed(String text) {
    return text.replace('\ufeff', ' ').strip();
  }

  private static boolean saysAnything(String text) {
    return !text.isEmpty() && !text.startsWith("%");
  }

  static void read(Reader text, TableBuilder table) throws IOException {
    Arff file = new Arff(text, table);
    String line;
    while ((line = file.nextLine()) != null && !line.toLowerCase(Locale.ROOT).startsWith("@data")) {
      file.declare(line);
    }
    while ((line = file.nextLine()) != null) {
      file.addRow(line);
    }
  }

  private @Nullable String nextLine() throws IOException {
    StringBuilder read = new StringBuilder();
    while (end >= 0) {
      if (position == end) {
        position = 0;
        end = text.read(buffer);
      }
      char c = end < 0 ? '\r' : buffer[position++];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
        previous = c;
        String whole = trimmed(read.toString());
        if (saysAnything(whole)) {
          return whole;
        }
        read.setLength(0);
      } else if (read.append(c).length() > Limits.LINE_LENGTH) {
        throw Limits.lineTooLong("line " + (line + 1));
      }
      previous = c;
    }
    return null;
  }

  private void declare(String declaration) {
    Matcher attribute = ATTRIBUTE.matcher(declaration);
    if (!attribute.matches()) {
      return;
    }
    String type = attribute.group(2);
    ColumnBuilder column = table.addColumn(unquoted(attribute.group(1)));
    if (type.startsWith("{") || type.matches("(?i)string.*")) {
      column.holdsText();
    } else if (type.matches("(?i)(numeric|real|integer).*")) {
      column.holds(FileColumn.Content.NUMBERS);
    } else if (type.matches("(?i)relational.*")) {
      throw new InputException(
          "line "
              + line
              + " declares a relational attribute; flatten it, and save one row for each instance");
    }
    columns.add(column);
    omitted.add(type.startsWith("{") ? cells(type.replaceAll("^\\{|}[^}]*$", "")).get(0) : "0");
  }

  private void addRow(String weighted) {
    Matcher weight = WEIGHT.matcher(weighted);
    String row = weight.find() ? weighted.substring(0, weight.start()) : weighted;
    addWeight(weight.find(0) ? weight.group(1) : "1");
    List<String> cells = row.startsWith("{") ? sparse(row) : cells(row);
    if (cells.size() == 1 && columns.size() > 1) {
      cells = List.of(cells.get(0).split(" +", -1));
    }
    if (cells.size() != columns.size()) {
      throw new InputException(
          "line %s has %s cells for %s attributes; correct that line"
              .formatted(line, cells.size(), columns.size()));
    }
    for (int j = 0; j < cells.size(); j++) {
      if (cells.get(j).equals("?")) {
        columns.get(j).addGap();
      } else {
        columns.get(j).addText(unquoted(cells.get(j)), line);
      }
    }
    table.endRow(line);
  }

  /** Weights become a column, from the first one that is not 1. */
  private void addWeight(String weight) {
    if (weights == null && Notation.POINT.parse(weight) != 1) {
      weights = table.addColumn(DataFile.WEIGHTS);
      weights.holds(FileColumn.Content.NUMBERS);
      weights.isWeight();
      for (int row = 0; row < table.rows(); row++) {
        weights.addNumber(1, line);
      }
    }
    if (weights != null) {
      weights.addText(weight, line);
    }
  }

  private List<String> sparse(String row) {
    List<String> cells = new ArrayList<>(omitted);
    for (String entry : cells(row.replaceAll("^\\{|}\\s*(%.*)?$", ""))) {
      String[] parts = entry.split(" +", 2);
      if (parts.length == 2
          && parts[0].matches("\\d{1,9}")
          && Integer.parseInt(parts[0]) < cells.size()) {
        cells.set(Integer.parseInt(parts[0]), parts[1]);
      } else if (!entry.isEmpty()) {
        throw new InputException(
            "line "
                + line
                + " has an entry that is not an attribute's index and a value; correct that line");
      }
    }
    return cells;
  }

  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    Matcher cell = CELL.matcher(row);
    boolean ended = false;
    while (!ended && cell.find()) {
      cells.add(cell.group(1).strip());
      ended = cell.group(2) != null;
    }
    return cells;
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && "'\"".indexOf(cell.charAt(0)) >= 0
        ? cell.substring(1, cell.length() - 1).replaceAll("\\\\(.)", "$1")
        : cell;
  }
}
