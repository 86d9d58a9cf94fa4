package org.ensent.spark.whole;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.Dates;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Identity;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** Supplies the cells of Spark's rows, and the types that its schema states. */
public final class Cells {
  private Cells() {}

  /** Rows are counted from 0. Their first {@code skipped} cells are no part of the table. */
  public static DataFile read(
      String name, StructType schema, List<Row> rows, int skipped, ColumnRequest request) {
    TableBuilder table = new TableBuilder(name, ReadOptions.NONE, request);
    table.countRows();
    for (int j = 0; j < schema.size(); j++) {
      ColumnBuilder column = table.addColumn(schema.fields()[j].name());
      DataType type = schema.fields()[j].dataType();
      if (isText(type)) {
        column.holdsText();
      } else {
        column.holds(
            type instanceof NumericType
                    || type instanceof org.apache.spark.sql.types.DayTimeIntervalType
                ? FileColumn.Content.NUMBERS
                : type.typeName().matches("date|time.*")
                    ? FileColumn.Content.DATES
                    : FileColumn.Content.NESTED);
      }
      for (int row = 0; row < rows.size() && column.isRead(); row++) {
        add(rows.get(row).get(skipped + j), column, row);
      }
    }
    table.endRows(rows.size(), 0);
    return table.build();
  }

  static boolean isText(DataType type) {
    return type.typeName().matches("string.*|(var)?char.*|boolean|binary");
  }

  private static void add(@Nullable Object cell, ColumnBuilder column, int row) {
    if (cell == null) {
      column.addGap();
    } else if (cell instanceof Long whole) {
      column.addWhole(whole, row);
    } else if (cell instanceof BigDecimal decimal && column.needsText(decimal.doubleValue())) {
      column.addText(decimal.stripTrailingZeros().toPlainString(), row);
    } else if (cell instanceof Duration span) {
      column.addNumber((double) span.getSeconds() + span.getNano() / 1e9, row);
    } else if (cell instanceof Number number) {
      column.addNumber(number.doubleValue(), row);
    } else if (cell instanceof byte[] bytes) {
      column.addText(Identity.label(bytes), row);
    } else if (cell instanceof java.sql.Date date) {
      add(date.toLocalDate(), column, row);
    } else if (cell instanceof Timestamp time) {
      add(time.toInstant(), column, row);
    } else if (cell instanceof LocalDate date) {
      column.addDate((double) date.toEpochDay(), row);
    } else if (cell instanceof LocalDateTime time) {
      add(time.toInstant(ZoneOffset.UTC), column, row);
    } else if (cell instanceof Instant time) {
      column.addDate(
          ((double) time.getEpochSecond() + time.getNano() / 1e9) / Dates.SECONDS_IN_A_DAY, row);
    } else {
      column.addText(cell.toString(), row);
    }
  }
}
