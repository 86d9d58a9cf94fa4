package org.ensent.spark;

import org.apache.spark.sql.SparkSession;

/** Writes the table that spark/scale measures on: a Gaussian chain of four columns, as Parquet. */
final class GaussianTable {
  private GaussianTable() {}

  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder().master("local[*]").config("spark.ui.enabled", false).getOrCreate();
    long rows = Long.parseLong(arguments[0]);
    spark
        .range(0, rows, 1, (int) Math.max(2, rows / 2_500_000))
        .selectExpr("randn(1000) a", "randn(2000) b", "randn(3000) c", "randn(4000) d")
        .selectExpr("a", "a + b b", "a + b + c c", "a + b + c + d d")
        .write()
        .parquet(arguments[1]);
    spark.stop();
  }
}
