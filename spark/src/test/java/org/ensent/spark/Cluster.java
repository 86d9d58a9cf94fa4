package org.ensent.spark;

import java.io.File;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;

/** Two executor processes, which all tests share. They end with the JVM. */
final class Cluster {
  static final SparkSession SPARK = start();

  private Cluster() {}

  private static SparkSession start() {
    String classes =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    entry.matches(
                        ".*(classes|ensent|commons-(rng|numbers)|picocli|fastcsv|fastdouble|ojalgo|progressbar).*"))
            .collect(Collectors.joining(File.pathSeparator));
    return SparkSession.builder()
        .master("local-cluster[2,1,1024]")
        .config("spark.executor.extraClassPath", classes)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.master.rest.enabled", false)
        .config("spark.task.maxFailures", 4)
        .config("spark.sql.shuffle.partitions", 4)
        .getOrCreate();
  }
}
