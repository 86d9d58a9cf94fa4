package org.ensent.cli.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ensent.internal.data.RankedColumn;

/** One column of a file: numbers, or the codes of its labels. A gap is NaN. */
public final class FileColumn {
  private static final int FEW_VALUES = RankedColumn.FEW_VALUES;

  private final String name;
  private final boolean named;
  private final Optional<Notation> notation;
  private final Gaps gaps;
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private double[] values = new double[64];
  private int size;
  private int numbers;
  private int faults;
  private String firstFault = "";

  FileColumn(String name, int position, Optional<Notation> notation, Gaps gaps) {
    this.named = !name.isEmpty();
    this.name = named ? name : Integer.toString(position + 1);
    this.notation = notation;
    this.gaps = gaps;
  }

  void add(Records record, int field) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] =
        notation.isPresent() ? number(record, field, notation.get()) : code(record.cell(field));
  }

  private double number(Records record, int field, Notation notation) {
    double value = record.number(field, notation);
    if (Double.isFinite(value)) {
      numbers++;
      return gaps.contains(value) ? Double.NaN : value;
    }
    String cell = record.cell(field);
    if (!gaps.contains(cell) && faults++ == 0) {
      String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
      firstFault =
          "line "
              + record.line()
              + ", column '"
              + name
              + "': '"
              + shown
              + "' is "
              + (Double.isInfinite(value) ? "infinite" : "not a number")
              + "; correct it, "
              + (Double.isNaN(value) && Notation.isNumber(cell)
                  ? "give the file's decimal mark with --decimal"
                  : "drop such rows with --missing '" + shown + "'")
              + ", or choose other --columns";
    }
    return Double.NaN;
  }

  private double code(String cell) {
    if (gaps.containsLabel(cell)) {
      return Double.NaN;
    }
    return labels.size() > Limits.LABELS
        ? 0
        : labels.computeIfAbsent(
            Normalizer.normalize(cell, Normalizer.Form.NFC), label -> labels.size());
  }

  void finish() {
    values = Arrays.copyOf(values, size);
  }

  public String name() {
    return name;
  }

  double[] values() {
    return values;
  }

  public boolean isText() {
    return notation.isEmpty();
  }

  /** Whether it is there only because lines end in a separator. */
  boolean isPadding() {
    return !named && numbers + faults + labels.size() == 0;
  }

  /** The text of each code; empty for a column of numbers. */
  List<String> labels() {
    return List.copyOf(labels.keySet());
  }

  /**
   * Names two labels that differ only in case, width or a closing stop, and may be meant as one.
   */
  Optional<String> lookalikes() {
    Map<String, String> bySpelling = new HashMap<>();
    for (String label : labels.keySet()) {
      String other =
          bySpelling.putIfAbsent(
              Normalizer.normalize(label, Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceFirst("\\.$", ""),
              label);
      if (other != null) {
        return Optional.of(
            "In '"
                + name
                + "', '"
                + other
                + "' and '"
                + label
                + "' count as different classes; spell them alike if they are one.");
      }
    }
    return Optional.empty();
  }

  /** Refuses a column with a stray word, or with too many labels. */
  void requireSound() {
    if (faults > 0) {
      throw new InputException(
          firstFault + (faults > 1 ? " (" + (faults - 1) + " more such cells follow)" : ""));
    } else if (labels.size() > Limits.LABELS) {
      throw new InputException(
          "column '"
              + name
              + "' has more than the limit of "
              + Limits.LABELS
              + " different labels; choose another");
    }
  }

  /** The number of distinct values, counted up to {@code limit}. */
  int distinct(int limit) {
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < size && seen.size() < limit; i++) {
      if (!Double.isNaN(values[i])) {
        seen.add(values[i] + 0.0);
      }
    }
    return seen.size();
  }

  private boolean isFewValued() {
    int distinct = distinct(FEW_VALUES + 1);
    return !isText() && distinct <= FEW_VALUES && numbers > 2 * distinct;
  }

  /** Whether it holds no data about the rows: row numbers, or a label that few rows share. */
  Optional<String> whyNotData() {
    if (isText()) {
      return labels.size() > Math.min(Limits.LABELS, size / 2)
          ? Optional.of("text")
          : Optional.empty();
    } else if (faults > numbers || numbers == 0) {
      return Optional.of(faults > 0 ? "mostly text" : "empty");
    }
    return countsRows() ? Optional.of("row numbers") : Optional.empty();
  }

  /** Why it is not used by default as a continuous column, if it is not. */
  Optional<String> whyNotContinuous() {
    return whyNotData()
        .or(
            () ->
                isText()
                    ? Optional.of("text")
                    : isFewValued()
                        ? Optional.of(
                            distinct(2) == 1 ? "constant" : distinct(FEW_VALUES) + " values")
                        : Optional.empty());
  }

  // Consecutive whole numbers; or, under no name or an index's name, any distinct whole numbers.
  private boolean countsRows() {
    boolean consecutive = true;
    boolean rising = true;
    for (int i = 0; i < size; i++) {
      if (values[i] != Math.rint(values[i])) {
        return false;
      }
      consecutive &= i == 0 || values[i] == values[i - 1] + 1;
      rising &= i == 0 || values[i] > values[i - 1];
    }
    int examined = Math.min(size, 10_000);
    boolean indexName =
        name.matches("(?i)id|index|row|Unnamed: 0|\\.\\.\\.1") || (!named && name.equals("1"));
    boolean dense = Arrays.stream(values).max().orElse(0) <= size;
    return size > 2
        && (consecutive
            || (indexName && (rising || ((named || dense) && distinct(examined) == examined))));
  }
}
