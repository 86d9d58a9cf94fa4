package org.ensent.io.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.ensent.Sample;
import org.ensent.internal.math.Vectors;

/**
 * A table, from whatever source.
 *
 * @param place what {@code lines} counts: "line" or "row"
 */
public record DataFile(
    String name,
    List<FileColumn> columns,
    int rows,
    String place,
    Lines lines,
    List<Remark> remarks)
    implements Serializable {
  /** The column in which a reader puts the weights that a file gives its rows. */
  public static final String WEIGHTS = "row weight";

  /** Where each row stands in the source. It holds no reference to the values. */
  public interface Lines extends IntToLongFunction, Serializable {}

  /** Under exactly this name. */
  public Optional<FileColumn> column(String wanted) {
    return columns.stream().filter(column -> column.name().equals(wanted)).findFirst();
  }

  /** The rows' weights, if the file has any. It refuses those that cannot be counts. */
  public Optional<FileColumn> counts() {
    Optional<FileColumn> weights = column(WEIGHTS).filter(column -> column.heading().isIndex());
    // Equal measurements are never seen twice, so their weights must mean something else.
    String cause =
        weights.isEmpty()
            ? ""
            : !weights.get().isWhole()
                ? "its rows have weights that are not whole, which do not say how many rows were"
                    + " seen"
                : columns.stream().anyMatch(DataFile::isFinelyMeasured)
                    ? "its rows have weights, which cannot be counts of such finely measured values"
                    : "";
    if (!cause.isEmpty()) {
      throw InputException.in(this, cause, "to count each row once, give %s none", Flag.COUNTS);
    }
    return weights;
  }

  private static boolean isFinelyMeasured(FileColumn column) {
    return !column.isWhole()
        && column.present().distinct().count() > 0.9 * column.present().count();
  }

  /** Some columns at some rows, with their gaps, and with their classes and dates marked. */
  public Sample sample(List<FileColumn> some, int[] kept) {
    Function<Predicate<FileColumn>, List<String>> names =
        test -> some.stream().filter(test).map(FileColumn::name).toList();
    return Sample.ofColumnsWithGaps(
            names.apply(column -> true),
            some.stream()
                .map(
                    column ->
                        kept.length == rows
                            ? column.values()
                            : Vectors.select(column.values(), kept))
                .toArray(double[][]::new))
        .withDiscrete(names.apply(FileColumn::isText))
        .withDates(names.apply(column -> column.content() == FileColumn.Content.DATES));
  }

  /** Refuses a column with a stray word, or with too many labels. */
  public void requireSound(FileColumn column) {
    if (column.refusal().isPresent()) {
      throw new InputException(column.refusal().get().prefixed(name + ": "), List.of());
    }
  }
}
