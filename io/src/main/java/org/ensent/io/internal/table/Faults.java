package org.ensent.io.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ensent.io.internal.table.FileColumn.Content;

/** The cells of a column of numbers or dates that are neither values nor gaps. */
public final class Faults {
  /** Stands for a cell of a workbook. */
  public static final String UNCALCULATED = "formula without a saved value";

  public static final Advice NEVER_WORKED_OUT =
      Advice.of(
          "the formulas were never worked out, so open the workbook in a spreadsheet program, and"
              + " save it");

  private static final int LONGEST_SHOWN = 40;

  record Cell(String text, long line, boolean isInfinite) {}

  private final Map<Integer, Cell> kept = new LinkedHashMap<>();
  private final boolean keepsAll;
  private int count;

  Faults(boolean keepsAll) {
    this.keepsAll = keepsAll;
  }

  void add(int row, Cell cell) {
    if (count++ == 0 || keepsAll) {
      kept.put(row, cell);
    }
  }

  int count() {
    return count;
  }

  Optional<String> at(int row) {
    return Optional.ofNullable(kept.get(row)).map(Cell::text);
  }

  static Remark uncalculated(String finding) {
    return Remark.error(finding, NEVER_WORKED_OUT);
  }

  /** About the first of them. */
  Optional<Remark> refusal(String place, String column, Content content) {
    if (count == 0) {
      return Optional.empty();
    }
    Cell first = kept.values().iterator().next();
    String shown =
        first.text.length() > LONGEST_SHOWN
            ? first.text.substring(0, LONGEST_SHOWN) + "..."
            : first.text;
    String cause =
        first.isInfinite ? "infinite" : content == Content.DATES ? "not a date" : "not a number";
    String more = count > 1 ? " (" + (count - 1) + " more such cells follow)" : "";
    String finding =
        "%s %s, column '%s': '%s' is %s".formatted(place, first.line, column, shown, cause + more);
    if (first.text.equals(UNCALCULATED)) {
      return Optional.of(uncalculated(finding));
    } else if (content == Content.NUMBERS && !first.isInfinite && Notation.isNumber(first.text)) {
      return Optional.of(
          Remark.error(finding, Advice.of("give the decimal mark with %s", Flag.DECIMAL)));
    }
    String remedy = "correct it, drop such rows with %s, or choose other %s";
    return Optional.of(
        Remark.error(finding, Advice.of(remedy, Flag.MISSING, Flag.COLUMNS).withValue(shown)));
  }
}
