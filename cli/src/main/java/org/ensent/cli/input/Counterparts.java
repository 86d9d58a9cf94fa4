package org.ensent.cli.input;

import java.util.List;
import java.util.Optional;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.FileColumn;

/** Which column of a second file stands for each column of a first. */
public record Counterparts(Selection first, Selection second) {
  /**
   * By its name, or else by one in another letter case that the first file does not have. Columns
   * that share a name are matched in their order.
   */
  Optional<FileColumn> of(FileColumn column) {
    List<FileColumn> own = namesakes(first, column);
    List<FileColumn> others = namesakes(second, column);
    if (column.isNamed() && (own.size() > 1 || others.size() > 1)) {
      return others.stream().skip(Math.max(0, own.indexOf(column))).findFirst();
    }
    return second
        .file()
        .column(column.name())
        .or(
            () ->
                new ColumnNames(second.file())
                    .named(column.name()).stream()
                        .filter(like -> first.file().column(like.name()).isEmpty())
                        .findFirst());
  }

  private static List<FileColumn> namesakes(Selection selection, FileColumn column) {
    return selection.file().columns().stream()
        .filter(other -> other.heading().stated().equals(column.heading().stated()))
        .toList();
  }

  Counterparts reversed() {
    return new Counterparts(second, first);
  }

  /** Whether the second file's batches are told apart by this column. */
  boolean namesGroups(FileColumn column) {
    return of(column).filter(second::groupsBy).isPresent();
  }

  /** Whether it has a counterpart, of a kind that fits its own. */
  public boolean hasLike(FileColumn column) {
    return of(column).filter(own -> Recoding.fits(own, column)).isPresent();
  }

  /** Columns of few numbers whose counterparts are measurements, as when a sensor has stuck. */
  public List<FileColumn> continuousInSecond() {
    return first.classesBeside(List.of()).stream()
        .filter(
            own ->
                !own.isText()
                    && of(own)
                        .filter(like -> like.values().length > 0 && like.kind().isContinuous())
                        .isPresent())
        .toList();
  }
}
