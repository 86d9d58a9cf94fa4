package org.ensent.spark.whole;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The columns of a table that an estimate uses, and how to read their cells. */
public record Source(Dataset<Row> rows, CellReader cells) {
  /** The named columns. Text is classes. */
  public static Source of(Dataset<Row> table, List<String> columns) {
    Dataset<Row> chosen =
        table.select(
            columns.stream()
                .map(name -> column(table, name))
                .toArray(org.apache.spark.sql.Column[]::new));
    return new Source(chosen, CellReader.of(chosen));
  }

  /** By its whole name, in which a dot means nothing. */
  public static org.apache.spark.sql.Column column(Dataset<Row> table, String name) {
    if (!List.of(table.columns()).contains(name)) {
      throw new IllegalArgumentException(
          "the table has no column '" + name + "'; it has " + List.of(table.columns()));
    }
    return table.col("`" + name.replace("`", "``") + "`");
  }
}
