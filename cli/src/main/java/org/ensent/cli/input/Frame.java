package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.TableBuilder;

/**
 * A table that a caller holds in memory, column by column. It supplies cells and types, as a file
 * does. A gap is NaN.
 */
public final class Frame {
  private record Column(String name, Consumer<ColumnBuilder> cells) {}

  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private int rows;

  public Frame(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public int rows() {
    return rows;
  }

  /** Of its columns so far, as results will have them. */
  public List<String> names() {
    return ColumnNames.distinct(columns.stream().map(Column::name).toList());
  }

  public void addNumbers(String column, double[] values) {
    add(
        column,
        values.length,
        builder -> builder.holds(FileColumn.Content.NUMBERS),
        (builder, row) -> builder.addNumber(values[row], row));
  }

  /** In days since 1970. */
  public void addDates(String column, double[] days) {
    add(
        column,
        days.length,
        builder -> builder.holds(FileColumn.Content.DATES),
        (builder, row) -> builder.addDate(days[row], row));
  }

  /** The times that label the rows, as the index of a pandas frame does. */
  public void addIndex(double[] days) {
    add(
        "(index)",
        days.length,
        builder -> {
          builder.isIndex();
          builder.holds(FileColumn.Content.DATES);
        },
        (builder, row) -> builder.addDate(days[row], row));
  }

  /**
   * Each code is the position of a label. Unless they are stated to be text, the labels are read as
   * a file's cells are.
   */
  public void addLabels(String column, double[] codes, String[] labels, boolean isText) {
    add(
        column,
        codes.length,
        isText ? ColumnBuilder::holdsText : builder -> {},
        (builder, row) -> {
          if (Double.isNaN(codes[row])) {
            builder.addGap();
          } else {
            builder.addText(labels[(int) codes[row]], row);
          }
        });
  }

  private void add(
      String column, int length, Consumer<ColumnBuilder> type, ObjIntConsumer<ColumnBuilder> cell) {
    rows = length;
    columns.add(
        new Column(
            column,
            type.andThen(
                builder -> {
                  for (int row = 0; row < length && builder.isRead(); row++) {
                    cell.accept(builder, row);
                  }
                })));
  }

  /** Rows are counted from 0. */
  public DataFile read(ReadOptions options, ColumnRequest request) {
    TableBuilder table = new TableBuilder(name, options, request);
    table.countRows();
    columns.forEach(column -> column.cells.accept(table.addColumn(column.name)));
    table.endRows(rows, 0);
    return table.build();
  }
}
