package org.ensent.cli.input;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ensent.cli.input.FileColumn.Content;
import org.ensent.internal.format.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Collects one column's cells. Unless the format says what they are, the first cells decide between
 * numbers, dates and labels.
 */
public final class ColumnBuilder {
  private static final int CELLS_TO_DECIDE = 200;
  private static final int LONGEST_SHOWN = 40;

  private record Cell(int row, String text, long line) {}

  private final TableBuilder table;
  private final Gaps gaps;
  private final String name;
  private final int position;
  private final ColumnRequest.Others need;
  private final Values values = new Values();
  private final List<Cell> undecided = new ArrayList<>();
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final DateColumn dates;

  /** Groups go by the cells as typed, since 1.1 and 1.10, or two long IDs, are one number. */
  private final @Nullable ColumnBuilder asTyped;

  private @Nullable Content content;
  private boolean isRead;
  private Notation notation = Notation.POINT;
  private int faults;
  private String firstFault = "";

  ColumnBuilder(
      TableBuilder table, String name, int position, ColumnRequest.Others need, boolean mayGroup) {
    this.table = table;
    this.gaps = table.gaps();
    this.name = name;
    this.position = position;
    this.need = need;
    this.isRead = need != ColumnRequest.Others.NONE;
    this.dates = new DateColumn(table.options().dateOrder);
    this.asTyped = mayGroup ? new ColumnBuilder(table, name, position, need, false) : null;
    if (asTyped != null) {
      asTyped.holds(Content.LABELS);
    }
  }

  /** Says what the cells are, before the first is added. */
  public void holds(Content kind) {
    content = kind;
    isRead &=
        kind == Content.NUMBERS || (kind != Content.NESTED && need == ColumnRequest.Others.ALL);
  }

  public void holdsNumbers(Notation written) {
    notation = written;
    holds(Content.NUMBERS);
  }

  /** Whether anything uses the cells. If not, a reader may pass them over. */
  public boolean isRead() {
    return isRead;
  }

  /** Whether {@link #addText} must get even the cells that are numbers. */
  public boolean needsText() {
    return asTyped != null;
  }

  boolean isNamed() {
    return !name.isEmpty();
  }

  /** Adds gaps until the column has this many rows. */
  public void fillTo(int rows) {
    while (isRead && values.size() < rows) {
      addGap();
    }
  }

  public void addGap() {
    if (isRead) {
      values.add(Double.NaN);
      if (asTyped != null) {
        asTyped.addGap();
      }
    }
  }

  /** Adds to a column of numbers; NaN is a gap. */
  public void addNumber(double value, long line) {
    if (Double.isNaN(value) || gaps.contains(value)) {
      addGap();
    } else if (Double.isInfinite(value)) {
      addText(Double.toString(value), line);
    } else if (needsText()) {
      addText(JsonText.number(value), line);
    } else if (isRead) {
      values.add(value);
    }
  }

  /** Adds a whole number that may have more digits than a double. */
  public void addWhole(long value, long line) {
    if (needsText()) {
      addText(Long.toString(value), line);
    } else {
      addNumber((double) value, line);
    }
  }

  /** Adds to a column of dates, in days since 1970. */
  public void addDate(double days, long line) {
    if (isRead) {
      values.add(days);
      if (asTyped != null) {
        asTyped.addText(Dates.spell(days), line);
      }
    }
  }

  public void addText(String text, long line) {
    if (!isRead) {
      return;
    } else if (asTyped != null) {
      asTyped.addText(text, line);
    }
    int row = values.size();
    values.add(content == null ? Double.NaN : valueOf(row, text, line));
    if (content == null && !gaps.containsLabel(text)) {
      undecided.add(new Cell(row, text, line));
      if (undecided.size() == CELLS_TO_DECIDE) {
        decide();
      }
    }
  }

  private void decide() {
    List<String> cells =
        undecided.stream().map(Cell::text).filter(text -> !gaps.contains(text)).toList();
    notation = table.options().notation().orElse(Notation.POINT);
    long numbers = cells.stream().filter(text -> !Double.isNaN(notation.parse(text))).count();
    long spelt = cells.stream().filter(text -> Dates.parse(text).isPresent()).count();
    holds(
        2 * numbers >= cells.size()
            ? Content.NUMBERS
            : spelt >= 0.9 * cells.size() ? Content.DATES : Content.LABELS);
    undecided.forEach(cell -> values.set(cell.row, valueOf(cell.row, cell.text, cell.line)));
    undecided.clear();
  }

  private double valueOf(int row, String text, long line) {
    if (content == Content.LABELS) {
      return code(text);
    }
    double value = content == Content.DATES ? dates.read(row, text) : notation.parse(text);
    if (Double.isFinite(value)) {
      return content == Content.NUMBERS && gaps.contains(value) ? Double.NaN : value;
    } else if (!gaps.contains(text) && faults++ == 0) {
      firstFault = fault(text, value, line);
    }
    return Double.NaN;
  }

  private double code(String text) {
    if (gaps.containsLabel(text)) {
      return Double.NaN;
    }
    return labels.size() > Limits.LABELS
        ? 0
        : labels.computeIfAbsent(
            Normalizer.normalize(text, Normalizer.Form.NFC), label -> labels.size());
  }

  private String fault(String text, double value, long line) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    String cause =
        Double.isInfinite(value)
            ? "infinite"
            : content == Content.DATES ? "not a date" : "not a number";
    String remedy =
        content == Content.NUMBERS && Double.isNaN(value) && Notation.isNumber(text)
            ? "give the file's decimal mark with --decimal"
            : "drop such rows with --missing '" + shown + "'";
    return table.place()
        + " "
        + line
        + ", column '"
        + shownName()
        + "': '"
        + shown
        + "' is "
        + cause
        + "; correct it, "
        + remedy
        + ", or choose other --columns";
  }

  private String shownName() {
    return isNamed() ? name : Integer.toString(position + 1);
  }

  FileColumn build(BitSet removed, boolean hasHeader) {
    if (content == null) {
      decide();
    }
    Optional<String> refusal = dates.settle(values, shownName());
    if (faults > 0) {
      refusal =
          Optional.of(
              firstFault + (faults > 1 ? " (" + (faults - 1) + " more such cells follow)" : ""));
    } else if (labels.size() > Limits.LABELS) {
      refusal =
          Optional.of(
              "column '"
                  + shownName()
                  + "' has more than the limit of "
                  + Limits.LABELS
                  + " different labels; choose another");
    } else if (content == Content.NESTED) {
      refusal = Optional.of("column '" + shownName() + "' holds lists or records; choose another");
    }
    return new FileColumn(
        new FileColumn.Heading(shownName(), isNamed(), position == 0, hasHeader),
        requireNonNull(content),
        values.takeWithout(removed),
        List.copyOf(labels.keySet()),
        faults,
        refusal,
        asTyped == null ? null : asTyped.build(removed, hasHeader));
  }
}
