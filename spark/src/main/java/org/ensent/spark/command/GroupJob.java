package org.ensent.spark.command;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.ensent.FalseDiscovery;
import org.ensent.cli.command.Commands;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.Gaps;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Notation;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.Json;
import org.ensent.spark.Grouping;
import org.jspecify.annotations.Nullable;

/** Runs the command on each group, and prints the results as one command would. */
final class GroupJob {
  private final SparkSession spark;
  private final Invocation invocation;
  private final Streams streams;
  private final ReadOptions options;
  private final Format format;

  GroupJob(SparkSession spark, Invocation invocation, Streams streams) {
    this.spark = spark;
    this.invocation = invocation;
    this.streams = streams;
    this.options = invocation.readOptions();
    this.format = invocation.value("--format", Format.TEXT);
  }

  int run() {
    List<List<String>> runs =
        invocation.comparesFiles()
            ? List.of(invocation.files())
            : invocation.files().stream().map(List::of).toList();
    List<GroupRun.Output> outputs = new ArrayList<>();
    for (List<String> paths : runs) {
      try {
        outputs.addAll(SparkMain.plainly(paths.get(0), () -> run(paths)));
      } catch (InputException e) {
        outputs.add(new GroupRun.Output("", 0, Commands.BAD_INPUT, "", "error: " + e.getMessage()));
      }
    }
    if (format == Format.TEXT) {
      outputs.forEach(output -> output.out().lines().forEach(streams::print));
      if (outputs.stream().filter(output -> output.out().contains("p-value")).count() > 1) {
        streams.tell(
            "note: In text, p-values are adjusted within each group. --format json or csv adjusts"
                + " them over all.");
      }
    } else {
      Printer printer = new Printer(streams, format);
      adjusted(
              outputs.stream()
                  .flatMap(output -> output.out().lines())
                  .map(GroupJob::fields)
                  .toList())
          .forEach(printer::print);
    }
    Set<String> told = new HashSet<>();
    outputs.stream()
        .flatMap(output -> output.err().lines())
        .filter(line -> line.startsWith("warning") || told.add(line))
        .forEach(streams::tell);
    return outputs.stream().mapToInt(GroupRun.Output::status).max().orElse(0);
  }

  private List<GroupRun.Output> run(List<String> paths) {
    List<SparkFile> files =
        paths.stream().map(path -> SparkFile.open(spark, path, options)).toList();
    String by = invocation.value("--by", "");
    boolean isReference =
        files.size() == 2 && !by.isEmpty() && !Selection.has(files.get(1).whole(options), by);
    List<String> arguments = invocation.on(paths);
    arguments.addAll(List.of("--format", format == Format.TEXT ? "text" : "json"));
    arguments.addAll(usualColumns(files.get(0), by));
    if (by.isEmpty()) {
      streams.tell("note: This estimate needs all rows on one executor.");
    } else if (!invocation.has("--threads")) {
      arguments.add("--threads=1");
    }
    Dataset<Row> rows =
        IntStream.range(0, isReference ? 1 : files.size())
            .mapToObj(
                i ->
                    files
                        .get(i)
                        .rows()
                        .select(
                            (by.isEmpty()
                                    ? functions.lit("")
                                    : functions.coalesce(
                                        functions.trim(
                                            functions
                                                .col("c" + files.get(i).position(by, options))
                                                .cast("string")),
                                        functions.lit("NA")))
                                .as("group"),
                            functions.lit(i).as("file"),
                            functions.monotonically_increasing_id().as("place"),
                            functions.struct("*").as("cells" + i)))
            .reduce((first, second) -> first.unionByName(second, true))
            .orElseThrow();
    GroupRun task =
        new GroupRun(
            arguments,
            files.stream().map(SparkFile::text).toList(),
            isReference
                ? files.get(1).text().of(files.get(1).rows().collectAsList().stream())
                : "");
    return ordered(Grouping.map(rows, 1, 2, task).collect(), by);
  }

  /** Numbers rise, and labels keep the order in which they first appear. */
  private List<GroupRun.Output> ordered(List<GroupRun.Output> outputs, String by) {
    Gaps gaps = new Gaps(invocation.value("--missing", List.<String>of()));
    List<GroupRun.Output> kept =
        outputs.stream()
            .filter(output -> by.isEmpty() || !gaps.containsLabel(output.group()))
            .toList();
    if (kept.size() < outputs.size()) {
      streams.tell("note: Dropped the rows with a missing value in '" + by + "'.");
    }
    boolean numbers = kept.stream().allMatch(output -> Notation.isNumber(output.group()));
    return kept.stream()
        .sorted(
            numbers
                ? Comparator.comparingDouble(output -> Notation.POINT.parse(output.group()))
                : Comparator.comparingLong(GroupRun.Output::place))
        .toList();
  }

  /**
   * A small group would make classes of its measurements, so the columns are chosen on the file's
   * first rows.
   */
  private List<String> usualColumns(SparkFile file, String by) {
    if (by.isEmpty() || Stream.of("--columns", "--x", "--from").anyMatch(invocation::has)) {
      return List.of();
    }
    DataFile head =
        file.text()
            .read(file.head(), options, new ColumnRequest(ColumnRequest.Others.ALL, List.of(), by));
    Selection selection = new Selection(head, by);
    if (List.of("transfer", "storage").contains(invocation.command())
        || Stream.of("--time-series", "--window", "--trial").anyMatch(invocation::has)) {
      selection.inTime(invocation.has("--trial") ? invocation.value("--trial", "") : null);
    }
    List<FileColumn> columns =
        invocation.has("--target") || invocation.has("--matrix")
            ? selection.informative(List.of())
            : selection.continuousAnd(
                selection.columns(
                    Stream.of("--discrete", "--continuous")
                        .flatMap(option -> invocation.value(option, List.<String>of()).stream())
                        .toList()));
    selection.remarks().forEach(remark -> streams.tell("note: " + remark.text()));
    return columns.stream().map(column -> "--columns=" + column.name()).toList();
  }

  private static Map<String, @Nullable Object> fields(String line) {
    Json json = Json.parse(line.getBytes(StandardCharsets.UTF_8));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    json.keys().forEach(key -> fields.put(key, value(json.get(key))));
    return fields;
  }

  private static @Nullable Object value(Json json) {
    if (json.isArray()) {
      return !json.items().isEmpty() && json.items().get(0).isNumber()
          ? json.numbers()
          : json.items().stream().map(Json::text).toList();
    }
    return json.isNull() ? null : json.isNumber() ? (Object) json.number() : json.text();
  }

  private static List<Map<String, @Nullable Object>> adjusted(
      List<Map<String, @Nullable Object>> results) {
    List<Map<String, @Nullable Object>> tests =
        results.stream().filter(fields -> fields.get("pValue") != null).toList();
    double[] adjusted =
        FalseDiscovery.adjust(
            tests.stream()
                .mapToDouble(fields -> (Double) Objects.requireNonNull(fields.get("pValue")))
                .toArray());
    IntStream.range(0, adjusted.length)
        .forEach(i -> tests.get(i).put("adjustedPValue", adjusted[i]));
    return results;
  }
}
