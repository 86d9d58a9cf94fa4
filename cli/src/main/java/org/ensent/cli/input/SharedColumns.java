package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ensent.io.internal.table.ColumnKind;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.Faults;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;

/**
 * The columns that a reference and a batch can be compared in, with the same codes for their
 * labels.
 *
 * @param remarks on those that came, went or changed their kind
 */
public record SharedColumns(
    List<FileColumn> reference, List<FileColumn> batch, List<Remark> remarks) {
  private static final int MOST_NAMED = 5;

  /** The reference says which columns hold data, unless some are named. */
  public static SharedColumns of(Selection reference, Selection batch, List<String> named) {
    SharedColumns shared =
        new SharedColumns(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Counterparts inBatch = new Counterparts(reference, batch);
    List<FileColumn> compared =
        named.isEmpty()
            ? reference.comparable(inBatch::namesGroups, filledLater(reference, inBatch))
            : reference.columns(named);
    if (compared.stream().allMatch(column -> inBatch.of(column).isEmpty())) {
      throw new InputException("the files share no column of data", "give them the same header");
    }
    compared.forEach(
        column -> shared.add(column, inBatch.of(column), reference.file(), batch.file()));
    for (FileColumn column : named.isEmpty() ? batch.file().columns() : List.<FileColumn>of()) {
      if (!batch.groupsBy(column)
          && !column.isAllGaps()
          && inBatch.reversed().of(column).isEmpty()) {
        shared.remarks.add(
            Remark.warning(
                "columns-changed",
                "Column '"
                    + column.name()
                    + "' is new in "
                    + batch.file().name()
                    + ", so it has nothing to be compared with."));
      }
    }

    return shared;
  }

  /** The columns that are empty in the reference, and hold data in the batch. */
  private static List<FileColumn> filledLater(Selection reference, Counterparts inBatch) {
    return reference.file().columns().stream()
        .filter(
            column ->
                column.isAllGaps()
                    && inBatch.of(column).filter(own -> own.kind().isComparable()).isPresent())
        .toList();
  }

  /** Whatever the batch has in place of a column's values counts as gaps, and so as drift. */
  private void add(
      FileColumn given, Optional<FileColumn> counterpart, DataFile usual, DataFile file) {
    FileColumn column =
        given.isAllGaps() && counterpart.isPresent()
            ? Recoding.emptied(given, counterpart.get(), usual.rows())
            : given;
    FileColumn own =
        counterpart
            .map(found -> Recoding.like(found, column))
            .orElseGet(() -> Recoding.emptied(column, column, file.rows()));
    String signs = own.type().currencies();
    if (counterpart.isEmpty()) {
      note(column, "is missing from " + file.name() + ", so all its cells there count as gaps");
    } else if (!column.type().currencies().isEmpty()
        && signs.chars().anyMatch(sign -> column.type().currencies().indexOf(sign) < 0)) {
      note(
          column,
          "has changed its currency from "
              + column.type().currencies()
              + " to "
              + signs
              + ", so all its cells in "
              + file.name()
              + " count as gaps");
      own = Recoding.emptied(column, column, file.rows());
    }
    reference.add(withoutFaults(column, usual));
    batch.add(withoutFaults(own, file));
  }

  private FileColumn withoutFaults(FileColumn column, DataFile file) {
    if (column
        .refusal()
        .filter(cause -> cause.advice().equals(Faults.NEVER_WORKED_OUT))
        .isPresent()) {
      return column;
    } else if (column.faults() > 0) {
      note(
          column,
          "has "
              + column.faults()
              + (column.faults() == 1 ? " cell in " : " cells in ")
              + file.name()
              + " of another kind than its values. Each counts as a gap");
    }
    return Recoding.withFaultsAsGaps(column);
  }

  private void note(FileColumn column, String change) {
    remarks.add(Remark.note("columns-changed", "Column '" + column.name() + "' " + change + "."));
  }

  /** Names the classes of one column that only the batch has. */
  public Optional<Remark> newClasses(int column, double[] before, double[] after) {
    FileColumn own = batch.get(column);
    if (reference.get(column).kind().kind() != ColumnKind.Kind.CLASS || own.kind().isContinuous()) {
      return Optional.empty();
    }
    Set<Float> known =
        Arrays.stream(before).mapToObj(value -> (float) value + 0f).collect(Collectors.toSet());
    List<Float> fresh =
        Arrays.stream(after)
            .mapToObj(value -> (float) value + 0f)
            .filter(value -> !value.isNaN() && !known.contains(value))
            .toList();
    List<String> names =
        fresh.stream()
            .distinct()
            .map(
                value ->
                    "'"
                        + (own.isText()
                            ? own.labels().get(value.intValue())
                            : value.toString().replaceFirst("\\.0$", ""))
                        + "'")
            .toList();
    String listed =
        String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
            + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    return Optional.of(
            Remark.note(
                "new-class",
                "Column '%s' has the new %s %s, in %s of %s rows."
                    .formatted(
                        own.name(),
                        names.size() > 1 ? "classes" : "class",
                        listed,
                        fresh.size(),
                        after.length)))
        .filter(remark -> !names.isEmpty());
  }
}
