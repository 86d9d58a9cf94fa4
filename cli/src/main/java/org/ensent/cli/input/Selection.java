package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.ColumnKind;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.Faults;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/** Picks columns from a file, and keeps a note of whatever it leaves out. */
public final class Selection {
  private final DataFile file;
  private final ColumnNames names;
  private final List<FileColumn> by;
  private final List<Remark> remarks;

  /** The names of the columns that order a series, and so are no series themselves. */
  private List<String> ordering = List.of();

  private final RowDesign design;
  private final RowSelection rows;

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
    this.rows = new RowSelection(file, this.by, design, remarks);
  }

  /** A file's own weights are counts, unless the user names other counts, or none. */
  private Optional<FileColumn> counts(@Nullable String reference) {
    if (reference != null) {
      return reference.equalsIgnoreCase("none") && !has(file, reference)
          ? Optional.empty()
          : Optional.of(names.find(reference));
    }
    Optional<FileColumn> weights = file.counts();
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
    ordering = rows.takeLags();
  }

  /** Finds a column by its name, in any letter case, or by its position from 1. */
  public FileColumn column(String reference) {
    return names.find(reference);
  }

  /** Finds the columns of some comma-separated lists. */
  public List<FileColumn> columns(List<String> references) {
    List<FileColumn> columns = references.stream().flatMap(list -> listed(list).stream()).toList();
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
        .map(Recoding::inOrder)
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
              if (!Recoding.fits(own, other)) {
                throw refusal(
                    "column '" + own.name() + "' holds text in only one of the files",
                    "make it alike in both, or leave it out");
              }
              return Recoding.like(own, other);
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
          file.requireSound(column);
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

  public RowSelection rows() {
    return rows;
  }

  /**
   * What an estimate on some columns cannot see of a group: their gaps, and the classes that it
   * leaves out.
   */
  public Profile profile(List<FileColumn> used, Optional<String> group, boolean withClasses) {
    int[] own = rows.groupRows().getOrDefault(by.isEmpty() ? Optional.empty() : group, new int[0]);
    List<FileColumn> classes = withClasses ? classesBeside(used) : List.of();
    return Profile.of(design.keepsGaps() ? List.of() : used, classes, own, design.counts());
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

  private InputException refusal(String cause, String remedy, Flag... options) {
    return InputException.in(file, cause, remedy, options);
  }

  /** Commas separate the references, unless they are part of a column's name. */
  private List<FileColumn> listed(String references) {
    List<String> pieces = List.of(references.split(",", -1));
    List<FileColumn> columns = new ArrayList<>();
    int mostPieces = mostPiecesInAName();
    int start = 0;
    while (start < pieces.size()) {
      int end = Math.min(pieces.size(), start + mostPieces);
      while (end > start + 1
          && names.named(String.join(",", pieces.subList(start, end))).isEmpty()) {
        end--;
      }
      String reference = String.join(",", pieces.subList(start, end));
      if (!reference.isEmpty()) {
        columns.add(names.find(reference));
      }
      start = end;
    }
    return columns;
  }

  private int mostPiecesInAName() {
    return file.columns().stream()
        .mapToInt(column -> column.name().split(",", -1).length)
        .max()
        .orElse(1);
  }
}
