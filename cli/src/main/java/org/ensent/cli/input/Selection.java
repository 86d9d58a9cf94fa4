package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.jspecify.annotations.Nullable;

/** Picks columns and rows from a file, and keeps a note of whatever it leaves out. */
public final class Selection {
  private final DataFile file;
  private final ColumnNames names;
  private final List<FileColumn> by;
  private final List<Remark> remarks;
  private final BitSet repeated = new BitSet();
  private boolean takesLags;

  /** The names of the columns that order a series, and so are no series themselves. */
  private List<String> ordering = List.of();

  private final Map<Optional<String>, int[]> groupRows = new HashMap<>();
  private final RowDesign design;
  private final OtherColumns others;

  public Selection(DataFile file, @Nullable String by, RowOptions options) {
    this.file = file;
    this.names = new ColumnNames(file);
    this.remarks = new ArrayList<>(file.remarks());
    this.by = by == null ? List.of() : columns(List.of(by));
    this.design =
        new RowDesign(
            Optional.ofNullable(options.cluster).map(names::find),
            Optional.ofNullable(options.trial).map(names::find),
            counts(options.counts),
            options.gaps == RowOptions.GapRule.KEEP);
    this.others = new OtherColumns(file, this::groupsBy);
  }

  /** A file's own weights are counts, unless the user names other counts, or none. */
  private Optional<FileColumn> counts(@Nullable String reference) {
    if (reference != null) {
      return reference.equalsIgnoreCase("none") && !has(file, reference)
          ? Optional.empty()
          : Optional.of(names.find(reference));
    }
    Optional<FileColumn> weights =
        file.column(RowOptions.WEIGHTS).filter(column -> column.heading().isIndex());
    if (weights.isPresent()
        && weights.get().present().anyMatch(weight -> weight != Math.rint(weight))) {
      throw refusal(
          "its rows have weights that are not whole, which do not say how many rows were seen",
          "to count each row once, give %s none",
          Flag.COUNTS);
    }
    // Equal measurements are never seen twice, so their weights must mean something else.
    if (weights.isPresent() && file.columns().stream().anyMatch(Selection::isFinelyMeasured)) {
      throw refusal(
          "its rows have weights, which cannot be counts of such finely measured values",
          "to count each row once, give %s none",
          Flag.COUNTS);
    }
    weights.ifPresent(
        column ->
            remarks.add(
                Remark.note("row-weights", "The rows' weights were read as counts.")
                    .advising("To count each row once, give %s none.", Flag.COUNTS)));
    return weights;
  }

  public boolean hasCounts() {
    return design.counts().isPresent();
  }

  /** From now on, gaps stay in the datasets, and cost only the rows whose lags need them. */
  public void takeLags() {
    takesLags = true;
    ordering = others.ordering();
  }

  /** A row without its group or its trial may belong to any, so no lag reaches across it. */
  private int[] breaks(int[] rows, BitSet dropped) {
    return IntStream.range(1, takesLags && !dropped.isEmpty() ? rows.length : 0)
        .filter(i -> !dropped.get(rows[i - 1], rows[i]).isEmpty())
        .toArray();
  }

  /** Finds a column by its name, in any letter case, or by its position from 1. */
  public FileColumn column(String reference) {
    return names.find(reference);
  }

  /** Finds the columns of some comma-separated lists. */
  public List<FileColumn> columns(List<String> references) {
    List<FileColumn> columns =
        references.stream().flatMap(list -> names.list(list).stream()).toList();
    if (new HashSet<>(columns).size() < columns.size()) {
      throw refusal("a column is named twice in " + String.join(",", references), "name each once");
    }
    return columns;
  }

  /** The named columns, which must be numeric; if none are named, all the continuous ones. */
  public List<FileColumn> continuous(List<String> references) {
    List<FileColumn> columns =
        references.isEmpty() ? continuousAnd(List.of()) : columns(references);
    for (FileColumn column : columns) {
      if (column.isText()) {
        throw refusal(
            "column '%s' holds text, such as '%s'"
                .formatted(column.name(), column.labels().stream().findFirst().orElse("")),
            "choose numeric columns, or group by it with %s",
            Flag.BY);
      }
    }
    return columns;
  }

  /** The named columns; if none are named, all that hold data, classes included. */
  public List<FileColumn> informative(List<String> references) {
    return references.isEmpty()
        ? allThat(ColumnKind::describesRows, List.of())
        : columns(references);
  }

  /** Those in which two tables can be compared. Identifiers and times differ by nature. */
  List<FileColumn> comparable(Predicate<FileColumn> isSetAside, List<FileColumn> more) {
    return allThat(ColumnKind::isComparable, more).stream().filter(isSetAside.negate()).toList();
  }

  /** The identifiers and times that are no candidates, as numbers in their order. */
  public List<FileColumn> serials() {
    return file.columns().stream()
        .filter(
            column ->
                column.values().length > 0
                    && column.type().refusal() == null
                    && !column.isAllGaps()
                    && column.content() != FileColumn.Content.NESTED)
        .filter(
            column ->
                !design.kindOf(column).describesRows()
                    && !groupsBy(column)
                    && design.columns().noneMatch(column::equals))
        .map(FileColumn::inOrder)
        .toList();
  }

  public DataFile file() {
    return file;
  }

  boolean groupsBy(FileColumn column) {
    return by.stream().anyMatch(own -> own.name().equals(column.name()));
  }

  public List<FileColumn> continuousAnd(List<FileColumn> named) {
    return allThat(ColumnKind::isContinuous, named);
  }

  public static boolean has(DataFile file, String reference) {
    return IntStream.range(0, file.columns().size())
        .anyMatch(j -> ColumnNames.mayList(List.of(reference), file.columns().get(j).name(), j));
  }

  /** The columns with the names of another file's, and with its codes for their labels. */
  public List<FileColumn> like(List<FileColumn> theirs) {
    return theirs.stream()
        .map(
            other -> {
              FileColumn own = column(other.name());
              if (!own.fits(other)) {
                throw refusal(
                    "column '" + own.name() + "' holds text in only one of the files",
                    "make it alike in both, or leave it out");
              }
              return own.like(other);
            })
        .toList();
  }

  private List<FileColumn> allThat(Predicate<ColumnKind> suit, List<FileColumn> named) {
    List<FileColumn> kept = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (FileColumn column : file.columns()) {
      if (!by.contains(column)
          && !column.isPadding()
          && design.columns().noneMatch(column::equals)) {
        ColumnKind kind = design.kindOf(column);
        boolean tellsTime = ordering.contains(column.name());
        if ((suit.test(kind) && !tellsTime) || named.contains(column)) {
          kept.add(column);
        } else if (column
            .refusal()
            .filter(cause -> cause.advice().equals(Faults.NEVER_WORKED_OUT))
            .isPresent()) {
          // It may well be a measurement, so it is not passed over as text.
          requireSound(column);
        } else {
          left.add(
              "'"
                  + column.name()
                  + "' ("
                  + (tellsTime ? "it orders the rows" : kind.reason())
                  + ")");
        }
      }
    }
    if (kept.isEmpty()) {
      throw refusal(
          "it has no continuous numeric column: " + ColumnNames.listed(left),
          "name columns with %s, or check how it was read",
          Flag.COLUMNS);
    } else if (!left.isEmpty()) {
      remarks.add(
          Remark.note("Left out " + String.join(", ", left) + ".")
              .advising("%s chooses the columns.", Flag.COLUMNS));
    }
    return kept;
  }

  /** Leaves out the rows that equal an earlier one in every column that holds data. */
  public void dropRepeatedRows() {
    List<FileColumn> data =
        file.columns().stream().filter(column -> column.kind().describesRows()).toList();
    long[] keys = new long[file.rows()];
    data.forEach(
        column ->
            Arrays.setAll(
                keys,
                row -> Seeds.mix(keys[row] + Double.doubleToLongBits(column.values()[row] + 0.0))));
    Sorting.groups(keys).forEach(equal -> Arrays.stream(equal).skip(1).forEach(repeated::set));
    remarks.add(
        Remark.note(
            Remark.DROPPED,
            "Dropped "
                + repeated.cardinality()
                + " rows that repeat an earlier one in every column, as asked."));
  }

  /** Refuses a column with a stray word, or with too many labels. */
  public void requireSound(FileColumn column) {
    if (column.refusal().isPresent()) {
      throw new InputException(column.refusal().get().prefixed(file.name() + ": "), List.of());
    }
  }

  /** The rows that have all of these columns: one set, or one for each group. */
  public List<Dataset> datasets(List<FileColumn> columns) {
    return datasets(columns, List.of());
  }

  /** The same, but some of the columns keep their gaps, and cost no row. */
  public List<Dataset> datasets(List<FileColumn> columns, List<FileColumn> withGaps) {
    columns.forEach(this::requireSound);
    boolean keepsGaps = design.keepsGaps() || takesLags;
    List<FileColumn> needed =
        Stream.of(
                columns.stream().filter(column -> !keepsGaps && !withGaps.contains(column)),
                design.columns(),
                by.stream().map(FileColumn::asTyped))
            .flatMap(each -> each)
            .distinct()
            .toList();
    BitSet complete = new BitSet();
    complete.set(0, file.rows());
    complete.andNot(repeated);
    List<String> gappy = new ArrayList<>();
    List<String> gappyNames = new ArrayList<>();
    for (FileColumn column : needed) {
      design.requireSound(column, this::requireSound);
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
        gappyNames.add(column.name());
      }
    }
    List<Remark> all = new ArrayList<>(remarks);
    all.addAll(ColumnRemarks.onContent(columns, needed));

    if (keepsGaps) {
      ColumnRemarks.onKeptGaps(columns, design.keepsGaps()).ifPresent(all::add);
    }

    if (complete.isEmpty()) {
      throw refusal(
          "every row has a missing value, in " + ColumnNames.listed(gappy),
          "choose other %s",
          Flag.COLUMNS);
    } else if (!gappy.isEmpty()) {
      all.add(
          Remark.note(
                  Remark.DROPPED,
                  "Dropped %s of %s rows for missing values in %s."
                      .formatted(
                          file.rows() - repeated.cardinality() - complete.cardinality(),
                          file.rows(),
                          String.join(", ", gappy)))
              .about(gappyNames));
    }
    List<Dataset> datasets = new ArrayList<>();
    BitSet dropped = (BitSet) complete.clone();
    dropped.flip(0, file.rows());
    groups(complete)
        .forEach(
            (label, rows) ->
                datasets.add(
                    Dataset.of(
                        file,
                        label,
                        columns,
                        rows,
                        sample ->
                            others
                                .beside(sample, label, rows)
                                .withBreaksBefore(breaks(rows, dropped)),
                        design,
                        all)));
    return datasets;
  }

  /**
   * What an estimate on some columns cannot see of a group: their gaps, and the classes that it
   * leaves out.
   */
  public Profile profile(List<FileColumn> used, Optional<String> group, boolean withClasses) {
    int[] rows =
        by.isEmpty()
            ? IntStream.range(0, file.rows()).toArray()
            : groupRows().getOrDefault(group, new int[0]);
    List<FileColumn> classes = withClasses ? classesBeside(used) : List.of();
    return Profile.of(design.keepsGaps() ? List.of() : used, classes, rows, design.counts());
  }

  private Map<Optional<String>, int[]> groupRows() {
    if (groupRows.isEmpty()) {
      groupRows.putAll(Groups.of(by, IntStream.range(0, file.rows()).toArray()));
    }
    return groupRows;
  }

  public List<FileColumn> classesBeside(List<FileColumn> used) {
    return file.columns().stream()
        .filter(
            column ->
                !used.contains(column)
                    && !by.contains(column)
                    && design.columns().noneMatch(column::equals))
        .filter(
            column ->
                column.values().length > 0
                    && column.refusal().isEmpty()
                    && design.kindOf(column).kind() == ColumnKind.Kind.CLASS
                    && !ordering.contains(column.name()))
        .toList();
  }

  private Map<Optional<String>, int[]> groups(BitSet rows) {
    int most = Math.min(Limits.LABELS, Math.max(1, file.rows() / 4));
    for (FileColumn column : by) {
      if (column.asTyped().distinct(Limits.LABELS + 1) > most) {
        throw refusal(
            "column '" + column.name() + "' has too many different values to group by",
            "choose a column of classes");
      }
    }
    return Groups.of(by, rows.stream().toArray());
  }

  private InputException refusal(String cause, String remedy, Flag... options) {
    return InputException.in(file, cause, remedy, options);
  }

  private static boolean isFinelyMeasured(FileColumn column) {
    return !column.isText()
        && column.present().anyMatch(value -> value != Math.rint(value))
        && column.present().distinct().count() > 0.9 * column.present().count();
  }
}
