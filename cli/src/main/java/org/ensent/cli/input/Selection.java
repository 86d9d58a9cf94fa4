package org.ensent.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.jspecify.annotations.Nullable;

/** Picks columns and rows from a file, and keeps a note of whatever it leaves out. */
public final class Selection {
  private final DataFile file;
  private final Optional<FileColumn> by;
  private final List<String> notes;
  private final BitSet repeated = new BitSet();

  public Selection(DataFile file, @Nullable String by) {
    this.file = file;
    this.notes = new ArrayList<>(file.notes());
    this.by = Optional.ofNullable(by).map(this::column);
  }

  /** Finds a column by its name, in any letter case, or by its position from 1. */
  public FileColumn column(String reference) {
    String wanted = reference.strip();
    List<FileColumn> all = file.columns();
    List<FileColumn> found = all.stream().filter(column -> column.name().equals(wanted)).toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(column -> simplified(column.name()).equals(simplified(wanted)))
              .toList();
    }
    if (found.size() > 1) {
      throw refusal(
          "several columns are named '" + wanted + "'; give the position of the one you mean");
    } else if (found.size() == 1) {
      return found.get(0);
    } else if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= all.size()) {
      return all.get(Integer.parseInt(wanted) - 1);
    }
    List<String> names = all.stream().map(FileColumn::name).toList();
    throw refusal(
        "there is no column '"
            + wanted
            + "'."
            + Spelling.closest(wanted, names)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("")
            + " The columns are "
            + listed(names)
            + ".");
  }

  private static String simplified(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\h_]+", " ");
  }

  public List<FileColumn> columns(List<String> references) {
    List<FileColumn> columns = references.stream().map(this::column).toList();
    if (new HashSet<>(columns).size() < columns.size()) {
      throw refusal(
          "a column is named twice in " + String.join(",", references) + "; name each once");
    }
    return columns;
  }

  /** The named columns, which must be numeric; if none are named, all the continuous ones. */
  public List<FileColumn> continuous(List<String> references) {
    List<FileColumn> columns =
        references.isEmpty() ? allBut(FileColumn::whyNotContinuous) : columns(references);
    for (FileColumn column : columns) {
      if (column.isText()) {
        throw refusal(
            "column '"
                + column.name()
                + "' holds text, such as '"
                + column.labels().stream().findFirst().orElse("")
                + "'; choose numeric columns, or group by it with --by");
      }
    }
    return columns;
  }

  /** The named columns; if none are named, all that hold data, classes included. */
  public List<FileColumn> informative(List<String> references) {
    return references.isEmpty() ? allBut(FileColumn::whyNotData) : columns(references);
  }

  private List<FileColumn> allBut(Function<FileColumn, Optional<String>> objection) {
    List<FileColumn> kept = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (FileColumn column : file.columns()) {
      if (!by.equals(Optional.of(column))) {
        objection
            .apply(column)
            .ifPresentOrElse(
                why -> left.add("'" + column.name() + "' (" + why + ")"), () -> kept.add(column));
      }
    }
    if (kept.isEmpty()) {
      throw refusal(
          "it has no continuous numeric column: "
              + listed(left)
              + ". Name columns with --columns, or check --delimiter and --decimal.");
    } else if (!left.isEmpty()) {
      notes.add("Left out " + listed(left) + "; --columns chooses the columns.");
    }
    return kept;
  }

  /** Leaves out the rows that equal an earlier one in every column that holds data. */
  public void dropRepeatedRows() {
    List<FileColumn> data =
        file.columns().stream().filter(column -> column.whyNotData().isEmpty()).toList();
    long[] keys = new long[file.rows()];
    data.forEach(
        column ->
            Arrays.setAll(
                keys,
                row -> Seeds.mix(keys[row] + Double.doubleToLongBits(column.values()[row] + 0.0))));
    Sorting.groups(keys).forEach(equal -> Arrays.stream(equal).skip(1).forEach(repeated::set));
    notes.add(
        "Dropped "
            + repeated.cardinality()
            + " rows that repeat an earlier one in every column, as asked.");
  }

  /** Refuses a column with a stray word, or with too many labels. */
  public void requireSound(FileColumn column) {
    try {
      column.requireSound();
    } catch (InputException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /** The rows that have all of these columns: one set, or one for each group. */
  public List<Dataset> datasets(List<FileColumn> columns) {
    List<FileColumn> needed = Stream.concat(columns.stream(), by.stream()).distinct().toList();
    BitSet complete = new BitSet();
    complete.set(0, file.rows());
    complete.andNot(repeated);
    List<String> gappy = new ArrayList<>();
    for (FileColumn column : needed) {
      requireSound(column);
      double[] values = column.values();
      int gaps = 0;
      for (int row = 0; row < values.length; row++) {
        if (Double.isNaN(values[row])) {
          complete.clear(row);
          gaps++;
        }
      }
      if (gaps > 0) {
        gappy.add("'" + column.name() + "' (" + gaps + ")");
      }
    }
    List<String> allNotes = new ArrayList<>(notes);
    needed.forEach(column -> column.lookalikes().ifPresent(allNotes::add));
    if (complete.isEmpty()) {
      throw refusal(
          "every row has a missing value, in " + listed(gappy) + "; choose other --columns");
    } else if (!gappy.isEmpty()) {
      allNotes.add(
          "Dropped "
              + (file.rows() - repeated.cardinality() - complete.cardinality())
              + " of "
              + file.rows()
              + " rows for missing values in "
              + listed(gappy)
              + ".");
    }
    List<Dataset> datasets = new ArrayList<>();
    groups(complete)
        .forEach((label, rows) -> datasets.add(Dataset.of(file, label, columns, rows, allNotes)));
    return datasets;
  }

  private Map<Optional<String>, int[]> groups(BitSet rows) {
    if (by.isEmpty()) {
      return Map.of(Optional.empty(), rows.stream().toArray());
    }
    FileColumn column = by.get();
    if (column.distinct(Limits.LABELS + 1)
        > Math.min(Limits.LABELS, Math.max(1, file.rows() / 4))) {
      throw refusal(
          "column '"
              + column.name()
              + "' has too many different values to group by; choose a column of classes");
    }
    Map<Double, IntStream.Builder> members = new TreeMap<>();
    rows.stream()
        .forEach(
            row ->
                members
                    .computeIfAbsent(column.values()[row] + 0.0, value -> IntStream.builder())
                    .add(row));
    List<String> labels = column.labels();
    Map<Optional<String>, int[]> groups = new LinkedHashMap<>();
    members.forEach(
        (value, group) ->
            groups.put(
                Optional.of(
                    column.isText() ? labels.get(value.intValue()) : JsonText.number(value)),
                group.build().toArray()));
    return groups;
  }

  private static String listed(List<String> items) {
    int shown = Math.min(30, items.size());
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  private InputException refusal(String cause) {
    return new InputException(file.name() + ": " + cause);
  }
}
