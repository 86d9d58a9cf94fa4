package org.ensent.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.design.Clue;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.FileColumn.Content;
import org.jspecify.annotations.Nullable;

/**
 * Collects one column's cells, from any source. A type that the source states is believed.
 * Otherwise the first cells decide between numbers, dates and labels.
 */
public final class ColumnBuilder {
  private static final int CELLS_TO_DECIDE = 200;

  /** A sign of currency is looked for in one of this many cells, since text is slow to make. */
  private static final int CELLS_PER_LOOK = 32;

  private record Cell(int row, String text, long line, boolean isQuoted) {}

  private final TableBuilder table;
  private final Gaps gaps;
  private final String name;
  private final int position;
  private final ColumnRequest.Others need;
  private final boolean isWantedAsNumbers;
  private final Values values = new Values();
  private final List<Cell> undecided = new ArrayList<>();
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Set<Character> currencies = new TreeSet<>();
  private final LargeWholes largeWholes = new LargeWholes();
  private final DateColumn dates;
  private final Faults faults;

  /** Groups go by the cells as typed, since 1.1 and 1.10, or two long IDs, are one number. */
  private final @Nullable ColumnBuilder asTyped;

  private @Nullable Content content;
  private Notation notation = Notation.POINT;
  private int evidence;
  private boolean isRead;

  /**
   * An unused column is read on trial, since it may show how the rows were collected. In the first
   * column, its labels may also be names that the user asks for.
   */
  private boolean isGlimpsed;

  private boolean isStatedText;
  private boolean isIndex;

  ColumnBuilder(TableBuilder table, String name, int position, boolean mayGroup) {
    this.table = table;
    this.gaps = table.gaps();
    this.name = name;
    this.position = position;
    this.need = table.request().need(name, position);
    this.isWantedAsNumbers = ColumnNames.mayList(table.request().numbers(), name, position);
    this.isGlimpsed = position < OtherColumns.MOST && need == ColumnRequest.Others.NONE;
    this.isRead = isGlimpsed || need != ColumnRequest.Others.NONE;
    this.dates = new DateColumn(table.options().dateOrder());
    this.faults = new Faults(table.options().transposes());
    this.asTyped = mayGroup ? new ColumnBuilder(table, name, position, false) : null;
    if (asTyped != null) {
      asTyped.holds(Content.LABELS);
    }
  }

  /** Says what the cells are, before the first is added. */
  public void holds(Content kind) {
    content = kind;
    boolean isUsed =
        kind != Content.NESTED
            && (need == ColumnRequest.Others.ALL
                || (need == ColumnRequest.Others.NUMERIC && kind == Content.NUMBERS));
    isGlimpsed = !isUsed && position < OtherColumns.MOST && kind != Content.NESTED;
    isRead &= isUsed || isGlimpsed;
  }

  public void holdsNumbers(Notation written) {
    notation = written;
    holds(Content.NUMBERS);
  }

  /** The source's type is text, so it stays text unless it is plainly dates or measurements. */
  public void holdsText() {
    isStatedText = !isWantedAsNumbers;
    if (asTyped != null) {
      asTyped.isStatedText = true;
    }
  }

  /** The rows' weights are read whether or not the command asks for them. */
  public void isWeight() {
    isIndex = true;
    isRead = true;
    isGlimpsed = false;
  }

  /** The source says that it labels or weights the rows, and so is no measurement. */
  public void isIndex() {
    isIndex = true;
  }

  /** Whether anything uses the cells. If not, a reader may pass them over. */
  public boolean isRead() {
    return isRead;
  }

  /** Whether {@link #addText} must get a cell, though it is this number. */
  public boolean needsText(double value) {
    return asTyped != null
        || LargeWholes.mayLoseDigits(value)
        || values.size() % CELLS_PER_LOOK == 0;
  }

  String name() {
    return name;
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
      endGlimpse();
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
    } else if (asTyped != null) {
      addText(JsonText.number(value), line);
    } else if (isRead) {
      values.add(value);
      endGlimpse();
    }
  }

  /** Adds a whole number that may have more digits than a double. */
  public void addWhole(long value, long line) {
    if (needsText((double) value)) {
      addText(Long.toString(value), line);
    } else {
      addNumber((double) value, line);
    }
  }

  /** Adds to a column of dates, in days since 1970; NaN is a gap. */
  public void addDate(double days, long line) {
    if (Double.isNaN(days)) {
      addGap();
    } else if (isRead) {
      values.add(days);
      endGlimpse();
      if (asTyped != null) {
        asTyped.addText(Dates.spell(days), line);
      }
    }
  }

  public void addText(String text, long line) {
    add(text, line, false);
  }

  /**
   * For a source such as JSON, which has types only for cells, and whose writers quote dates and
   * fractions too.
   */
  public void addQuoted(String text, long line) {
    add(text, line, true);
  }

  private void add(String text, long line, boolean isQuoted) {
    if (!isRead) {
      return;
    }
    int row = values.size();
    values.add(content == null ? Double.NaN : valueOf(row, text, line));
    if (content != null && asTyped != null) {
      asTyped.addText(text, line);
    } else if (content == null) {
      await(new Cell(row, text, line, isQuoted));
    }
    endGlimpse();
  }

  private void endGlimpse() {
    if (isGlimpsed && values.size() == OtherColumns.ROWS_ON_TRIAL && content != null) {
      isRead =
          (position == 0 && content == Content.LABELS)
              || new Clue(
                      name,
                      IntStream.range(0, values.size()).mapToDouble(values::get).toArray(),
                      OtherColumns.type(content))
                  .isWorthReading();
    }
  }

  private void await(Cell cell) {
    if (asTyped != null) {
      asTyped.addGap();
    }
    boolean isGap = gaps.containsLabel(cell.text);
    if (!isGap || isStatedText || cell.isQuoted) {
      undecided.add(cell);
    }
    if (!isGap && ++evidence == CELLS_TO_DECIDE) {
      decide();
    }
  }

  private void decide() {
    List<String> cells =
        undecided.stream().map(Cell::text).filter(text -> !gaps.contains(text)).toList();
    notation = table.options().notation().orElse(Notation.POINT);
    double[] numbers =
        cells.stream().mapToDouble(notation::parse).filter(value -> !Double.isNaN(value)).toArray();
    boolean areNumbers = 2 * numbers.length >= cells.size();
    boolean areDates =
        !areNumbers
            && cells.stream().filter(text -> Dates.parse(text).isPresent()).count()
                >= 0.9 * cells.size();
    boolean areFractions =
        areNumbers && Arrays.stream(numbers).anyMatch(value -> value != Math.rint(value));
    if (!cells.isEmpty()
        && !areDates
        && !areFractions
        && undecided.stream().allMatch(Cell::isQuoted)) {
      holdsText();
    }
    if (isStatedText && Identity.areMeasurements(cells, notation)) {
      isStatedText = false;
      table.note("The numbers in '" + name + "' are stored as text, and were read as numbers.");
    }
    holds(
        areDates ? Content.DATES : areNumbers && !isStatedText ? Content.NUMBERS : Content.LABELS);
    for (Cell cell : undecided) {
      values.set(cell.row, valueOf(cell.row, cell.text, cell.line));
      if (asTyped != null) {
        asTyped.values.set(cell.row, asTyped.code(cell.text));
      }
    }
    undecided.clear();
  }

  private double valueOf(int row, String text, long line) {
    if (content == Content.LABELS) {
      return code(text);
    }
    String cell = text.strip();
    double value = content == Content.DATES ? dates.read(row, cell) : notation.parse(cell);
    if (Double.isFinite(value)) {
      cell.chars()
          .filter(sign -> Character.getType(sign) == Character.CURRENCY_SYMBOL)
          .forEach(sign -> currencies.add((char) sign));
      if (content == Content.NUMBERS && LargeWholes.mayLoseDigits(value)) {
        largeWholes.add(row, cell, value);
      }
      return content == Content.NUMBERS && gaps.contains(value) ? Double.NaN : value;
    } else if (!gaps.contains(cell)) {
      faults.add(row, new Faults.Cell(cell, line, Double.isInfinite(value)));
    }
    return Double.NaN;
  }

  private double code(String text) {
    if (isStatedText ? gaps.isNamed(text) : gaps.containsLabel(text)) {
      return Double.NaN;
    }
    return labels.size() > table.request().mostLabels()
        ? 0
        : labels.computeIfAbsent(
            Normalizer.normalize(text, Normalizer.Form.NFC), label -> labels.size());
  }

  /** Under a name that no other column of the table has. */
  FileColumn build(String shown, BitSet removed, boolean hasHeader) {
    if (content == null) {
      decide();
    }
    if (!isWantedAsNumbers && largeWholes.merge(values)) {
      content = Content.LABELS;
      for (int row = 0; row < values.size(); row++) {
        values.set(
            row,
            Double.isNaN(values.get(row))
                ? Double.NaN
                : code(largeWholes.spell(row, values.get(row))));
      }
    }
    Content decided = requireNonNull(content);
    Optional<Remark> ofDates = dates.settle(values, shown);
    Optional<Remark> refusal =
        decided == Content.NESTED
            ? Optional.of(
                Remark.error(
                    "column '" + shown + "' holds lists or records", Advice.of("choose another")))
            : labels.containsKey(Faults.UNCALCULATED)
                ? Optional.of(
                    Faults.uncalculated(
                        "column '" + shown + "' holds formulas without saved values"))
                : faults.refusal(table.place(), shown, decided).or(() -> ofDates);
    double[] kept = values.takeWithout(removed);
    return new FileColumn(
        new FileColumn.Heading(shown, name, position == 0, hasHeader, isIndex),
        new FileColumn.Type(
            decided,
            List.copyOf(labels.keySet()),
            faults.count(),
            refusal.orElse(null),
            currencies.stream().map(String::valueOf).collect(Collectors.joining())),
        isRead ? kept : new double[0],
        asTyped == null ? null : asTyped.build(shown, removed, hasHeader));
  }

  /** The text of a cell that was neither a value nor a gap, if the table is to be transposed. */
  Optional<String> stray(int row) {
    return faults.at(row);
  }
}
