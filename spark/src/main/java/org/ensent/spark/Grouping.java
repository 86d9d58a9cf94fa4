package org.ensent.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** Brings each group's rows to one task, in order. */
final class Grouping {
  /** Work on one group. */
  interface Task<T> extends Serializable {
    /** The rows are as they were given, from the key to the last column. */
    T run(List<Row> rows);
  }

  private Grouping() {}

  /** The first {@code keys} columns name the group, and the next {@code orders} order its rows. */
  static <T> JavaRDD<T> map(Dataset<Row> table, int keys, int orders, Task<T> task) {
    Dataset<Row> named =
        table.toDF(
            IntStream.range(0, table.columns().length)
                .mapToObj(j -> "c" + j)
                .toArray(String[]::new));
    Column[] sorting =
        IntStream.range(0, keys + orders).mapToObj(j -> named.col("c" + j)).toArray(Column[]::new);
    // A given number of partitions keeps Spark from joining small ones, whose work is not small.
    int partitions =
        keys == 0
            ? 1
            : Math.max(
                named.javaRDD().getNumPartitions(),
                4 * table.sparkSession().sparkContext().defaultParallelism());
    Dataset<Row> spread =
        keys == 0
            ? named.repartition(1)
            : named.repartition(partitions, Arrays.copyOf(sorting, keys));
    return spread
        .sortWithinPartitions(sorting)
        .javaRDD()
        .mapPartitions(
            rows -> {
              List<T> results = new ArrayList<>();
              List<Row> group = new ArrayList<>();
              while (rows.hasNext()) {
                Row row = rows.next();
                if (!group.isEmpty() && !key(group.get(0), keys).equals(key(row, keys))) {
                  results.add(task.run(group));
                  group.clear();
                }
                group.add(row);
              }
              if (!group.isEmpty()) {
                results.add(task.run(group));
              }
              return results.iterator();
            });
  }

  static Row key(Row row, int keys) {
    return RowFactory.create(IntStream.range(0, keys).mapToObj(row::get).toArray());
  }
}
