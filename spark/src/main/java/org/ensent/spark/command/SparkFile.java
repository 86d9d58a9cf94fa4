package org.ensent.spark.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Notation;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Selection;

/**
 * CSV or Parquet, read through Spark. The cells of a CSV stay text, for the command's own rules.
 *
 * @param rows with the columns c0, c1 and so on
 * @param head its first rows, by which its columns are judged
 */
record SparkFile(Dataset<Row> rows, TableText text, String head, int headRows) {
  private static final int HEAD_ROWS = 10_000;

  static SparkFile open(SparkSession spark, String path, ReadOptions options) {
    boolean parquet = isParquet(spark, path);
    char separator = ',';
    boolean header = true;
    Dataset<Row> rows;
    if (parquet) {
      rows = spark.read().parquet(path);
    } else {
      Dataset<Row> lines = spark.read().text(path);
      String first =
          lines.takeAsList(1).stream()
              .map(row -> row.getString(0))
              .findFirst()
              .orElseThrow(() -> new InputException("cannot read " + path + ": it is empty"));
      separator =
          options
              .separator()
              .orElse(
                  (char)
                      "\t;|,".chars().filter(c -> first.indexOf(c) >= 0).findFirst().orElse(','));
      header =
          Objects.requireNonNullElse(
              options.header(),
              !Arrays.stream(first.split(Pattern.quote(String.valueOf(separator)), -1))
                  .allMatch(Notation::isNumber));
      rows =
          spark
              .read()
              .option("header", header)
              .option("sep", String.valueOf(separator))
              .option("escape", "\"")
              .option("mode", "FAILFAST")

              // Parts with their columns in another order must not pass.
              .option("enforceSchema", lines.inputFiles().length == 1)
              .option(
                  "encoding",
                  Objects.requireNonNullElse(options.encoding(), StandardCharsets.UTF_8).name())
              .csv(path);
    }
    // Spark calls a column without a name _c0.
    TableText text =
        new TableText(
            path,
            Arrays.stream(rows.columns()).map(name -> name.matches("_c\\d+") ? "" : name).toList(),
            header,
            separator);
    List<Row> head = rows.takeAsList(HEAD_ROWS);
    return new SparkFile(
        rows.toDF(
            IntStream.range(0, rows.columns().length)
                .mapToObj(j -> "c" + j)
                .toArray(String[]::new)),
        text,
        text.of(head.stream()),
        head.size());
  }

  private static boolean isParquet(SparkSession spark, String path) {
    try {
      Configuration settings = spark.sparkContext().hadoopConfiguration();
      FileSystem files = new Path(path).getFileSystem(settings);
      FileStatus[] matches = files.globStatus(new Path(path));
      if (matches == null || matches.length == 0) {
        throw new InputException("cannot read " + path + ": there is no such file");
      }
      RemoteIterator<LocatedFileStatus> parts = files.listFiles(matches[0].getPath(), true);
      while (parts.hasNext()) {
        Path part = parts.next().getPath();
        if (!part.getName().matches("[._].*")) {
          try (InputStream in = files.open(part)) {
            return Arrays.equals(in.readNBytes(5), new byte[] {'P', 'A', 'R', '1', 0x15})
                || part.getName().endsWith(".parquet");
          }
        }
      }
      throw new InputException("cannot read " + path + ": the folder holds no data");
    } catch (IOException e) {
      throw InputException.of("read", path, e);
    }
  }

  /** All columns of the first rows. */
  DataFile whole(ReadOptions options) {
    return text.read(head, options, new ColumnRequest(ColumnRequest.Others.ALL, List.of(), null));
  }

  /** Of a column, by its name or position as the user typed it. */
  int position(String reference, ReadOptions options) {
    DataFile file = whole(options);
    return file.columns().indexOf(new Selection(file, null).column(reference));
  }
}
