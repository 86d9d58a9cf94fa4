package org.ensent.io.internal.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.Dates;
import org.ensent.io.internal.table.Faults;

/** The rows of a sheet, one after another, with each cell as text. */
final class SheetRows implements Closeable {
  /** The size of a sheet. */
  private static final int MOST_ROWS = 1 << 20;

  private static final int MOST_COLUMNS = 1 << 14;

  private final Xml xml;
  private final List<String> strings;
  private final BitSet dateStyles;
  private final BitSet durationStyles;
  private final int epoch;
  private final boolean isCalculated;
  private final Map<Integer, String> cells = new HashMap<>();
  private boolean hasResults;

  private int number;
  private int hidden;

  /** Unless the sheet is calculated, a formula's saved 0 is no value. */
  SheetRows(
      Xml xml,
      List<String> strings,
      BitSet dateStyles,
      BitSet durationStyles,
      int epoch,
      boolean isCalculated) {
    this.isCalculated = isCalculated;
    this.xml = xml;
    this.strings = strings;
    this.dateStyles = dateStyles;
    this.durationStyles = durationStyles;
    this.epoch = epoch;
  }

  /** From 0, of a reference such as AB12. */
  static int column(String reference) {
    return reference
            .chars()
            .takeWhile(Character::isLetter)
            .limit(3)
            .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }

  /** Moves to the next row that is not empty. */
  boolean next() throws XMLStreamException {
    for (String name = xml.next("sheetData"); !name.isEmpty(); name = xml.next("sheetData")) {
      hidden += xml.isSet("hidden") ? 1 : 0;
      if (name.equals("row")) {
        number =
            Math.max(number + 1, Math.min(MOST_ROWS, Integer.parseInt("0" + xml.attribute("r"))));
        readCells();
        if (!cells.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private void readCells() throws XMLStreamException {
    cells.clear();
    for (int column = 0; xml.find("c", "row"); column++) {
      column = Math.max(column, Math.min(MOST_COLUMNS, column(xml.attribute("r"))));
      String text = cell(xml.attribute("t"), Integer.parseInt("0" + xml.attribute("s")));
      if (!text.isEmpty()) {
        cells.put(column, text);
      }
    }
  }

  private String cell(String type, int style) throws XMLStreamException {
    String value = "";
    boolean hasFormula = false;
    for (String name = xml.next("c"); !name.isEmpty(); name = xml.next("c")) {
      hasFormula |= name.equals("f");
      value = name.equals("v") ? xml.text() : name.equals("is") ? xml.richText("is") : value;
    }
    if (hasFormula
        && (value.isEmpty() ? !type.equals("str") : value.equals("0") && !isCalculated)) {

      return Faults.UNCALCULATED;
    } else if (value.isEmpty()) {
      return "";
    }
    hasResults |= hasFormula && !value.equals("0");
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "b" -> Boolean.toString(value.equals("1"));
      case "", "n" ->
          durationStyles.get(style)
              ? JsonText.number(
                  Math.rint(Double.parseDouble(value) * Dates.SECONDS_IN_A_DAY * 1e6) / 1e6)
              : dateStyles.get(style) ? Dates.spell(Double.parseDouble(value) - epoch) : value;
      default -> value;
    };
  }

  /** Of the current row, from 1. */
  int number() {
    return number;
  }

  /** Those that are not empty, by their column. */
  Map<Integer, String> cells() {
    return cells;
  }

  /** Whether a formula so far has had a value other than 0. */
  boolean hasResults() {
    return hasResults;
  }

  /** How many rows, and runs of columns, have been hidden ones. */
  int hidden() {
    return hidden;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
