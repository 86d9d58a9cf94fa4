package org.ensent.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.ColumnOrder;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.RowOrder;

/** Turns a caller's rows into a cube, and refuses those that have no density. */
final class CheckedRows {
  private static final int FEWEST_ROWS = 20;

  private CheckedRows() {}

  /**
   * The support is a list of lower bounds and one of upper bounds, or empty. So may the names be.
   */
  static Cube cube(double[][] rows, List<String> names, double[][] support) {
    require(
        rows.length >= FEWEST_ROWS,
        "an estimate needs at least " + FEWEST_ROWS + " rows, not " + rows.length);
    int width = rows[0].length;
    require(
        width > 0 && Arrays.stream(rows).allMatch(row -> row.length == width),
        "every row must have the same number of columns, and at least one");
    require(
        (names.isEmpty() || names.size() == width)
            && Arrays.stream(support).allMatch(side -> side.length == width),
        "the names and the support need one entry for each of the " + width + " columns");
    IntFunction<String> name = j -> "column " + (names.isEmpty() ? j : "'" + names.get(j) + "'");
    double[][] values =
        IntStream.range(0, width)
            .mapToObj(j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray())
            .toArray(double[][]::new);
    List<RankedColumn> ranked =
        IntStream.range(0, width).mapToObj(j -> ranked(values[j], name.apply(j))).toList();
    List<Integer> related = ExactRelations.find(values, ranked).orElse(List.of());
    require(
        related.isEmpty(),
        related.stream().map(name::apply).collect(Collectors.joining(" and "))
            + " determine each other, so they have no joint density; leave one out");
    int[] columnOrder = ColumnOrder.of(ranked);
    RowOrder rowOrder = new RowOrder(ranked, columnOrder);
    require(
        !rowOrder.hasCopies(),
        rowOrder.repeatedRows() + " rows are copies of others; keep one of each");
    int[] order = rowOrder.shuffled();
    Column[] columns = new Column[width];
    for (int place = 0; place < width; place++) {
      int j = columnOrder[place];
      double lower = support.length == 0 ? Double.NEGATIVE_INFINITY : support[0][j];
      double upper = support.length == 0 ? Double.POSITIVE_INFINITY : support[1][j];
      require(
          Arrays.stream(values[j]).allMatch(value -> lower <= value && value <= upper),
          name.apply(j) + " has a value outside its support; widen that");
      columns[j] =
          Column.of(ranked.get(j), order, lower, upper, Seeds.stream(0, "rounding", place));
    }
    return new Cube(List.of(columns), rows.length);
  }

  private static RankedColumn ranked(double[] values, String name) {
    require(
        Arrays.stream(values).allMatch(Double::isFinite),
        name + " holds a value that is not finite; remove its row");
    RankedColumn ranked = RankedColumn.of(values);
    require(ranked.distinct() > 1, name + " is constant, so it has no density; leave it out");
    require(
        !ranked.isFewValued(),
        name + " has only " + ranked.distinct() + " values, so it has no density; leave it out");
    require(
        ranked.pointMasses().length == 0,
        name
            + " is one exact value in many rows, so it has no density; leave out those rows, or the"
            + " column");
    return ranked;
  }

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
