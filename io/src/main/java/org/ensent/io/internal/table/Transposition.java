package org.ensent.io.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.format.JsonText;

/** Turns a table that has a variable in each row, as gene tables have. */
final class Transposition {
  /** The first column comes as typed too, since it may hold the names. */
  static final ColumnRequest EVERY_CELL =
      new ColumnRequest(ColumnRequest.Others.ALL, List.of(), List.of(), "1");

  private Transposition() {}

  /** The header becomes the first column, which labels the rows. */
  static DataFile of(DataFile file, List<ColumnBuilder> builders, TableBuilder turned) {
    if (file.rows() >= Limits.COLUMNS) {
      throw new InputException(
          "transposed, it has more than the limit of " + Limits.COLUMNS + " columns",
          "keep the rows that you need, or leave out %s",
          Flag.TRANSPOSE);
    }
    List<FileColumn> columns = file.columns();
    FileColumn first = columns.get(0);
    int start = holdsNames(file) ? 1 : 0;
    turned.countRows();
    file.remarks().forEach(turned::remark);
    if (first.heading().fileHasHeader()) {
      ColumnBuilder index = turned.addColumn(start == 0 ? "" : first.heading().stated());
      index.isIndex();
      IntStream.range(start, columns.size())
          .forEach(j -> index.addText(columns.get(j).heading().stated(), j + 1L - start));
    }
    for (int row = 0; row < file.rows(); row++) {
      ColumnBuilder variable = turned.addColumn(start == 0 ? "" : text(first.asTyped(), row));
      for (int j = start; j < columns.size() && variable.isRead(); j++) {
        variable.addText(
            builders.get(j).stray(row).orElse(text(columns.get(j), row)), j + 1L - start);
      }
    }
    turned.endRows(columns.size() - start, 1);
    return turned.build();
  }

  /** Text names the variables, and so do whole numbers that are IDs, or stand beside fractions. */
  private static boolean holdsNames(DataFile file) {
    FileColumn first = file.columns().get(0);

    return first.content() != FileColumn.Content.NUMBERS
        || first.faults() > 0
        || (first.heading().fileHasHeader()
            && (first.kind().kind() == ColumnKind.Kind.IDENTIFIER
                || (first.isWhole() && !file.columns().stream().allMatch(FileColumn::isWhole))));
  }

  private static String text(FileColumn column, int row) {
    double value = column.values().length == 0 ? Double.NaN : column.values()[row];
    return Double.isNaN(value)
        ? ""
        : switch (column.content()) {
          case LABELS -> column.labels().get((int) value);
          case DATES -> Dates.spell(value);
          case NUMBERS, NESTED -> JsonText.number(value);
        };
  }
}
