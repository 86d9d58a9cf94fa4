package org.ensent.spark.command;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.ensent.FalseDiscovery;
import org.ensent.cli.command.Commands;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.Groupwise;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Format;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.Json;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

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
        outputs.add(
            new GroupRun.Output(new double[0], Commands.BAD_INPUT, "", "error: " + e.getMessage()));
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
    ColumnRequest request = invocation.request();
    String by = request.by();
    List<String> arguments = invocation.on(paths);
    arguments.addAll(List.of("--format", format == Format.TEXT ? "text" : "json"));
    if (by == null) {
      streams.tell("note: This estimate needs all rows on one executor.");
    } else if (!invocation.has("--threads")) {
      arguments.add("--threads=1");
    }
    List<Groupwise> tables = new ArrayList<>();
    List<JavaPairRDD<String, GroupRun.Share>> shares = new ArrayList<>();
    List<GroupRun.Share> reference = List.of();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    for (String path : paths) {
      int number = tables.size();
      SparkTable table =
          SparkTable.open(spark, path, options, number == 0 ? request : request.whole());
      // A second file without groups is held against each group.
      boolean isReference = number > 0 && by != null && !Selection.has(table.head(), by);
      tables.add(Groupwise.of(table.head(), isReference ? null : by));
      Broadcast<Groupwise> own = context.broadcast(tables.get(number));
      JavaPairRDD<String, GroupRun.Share> slices =
          table
              .pieces()
              .flatMapToPair(
                  piece ->
                      own.value().split(piece._2(), piece._1()).entrySet().stream()
                          .map(
                              slice ->
                                  new Tuple2<>(
                                      slice
                                          .getKey()
                                          .map(label -> GroupRun.LABELLED + label)
                                          .orElse(""),
                                      new GroupRun.Share(number, slice.getValue())))
                          .iterator());
      if (isReference) {
        reference = new ArrayList<>(slices.values().collect());
      } else {
        shares.add(slices);
      }
    }
    Broadcast<GroupRun> task = context.broadcast(new GroupRun(arguments, tables, reference));
    JavaPairRDD<String, GroupRun.Share> all =
        shares.stream().reduce(JavaPairRDD::union).orElseThrow();
    return all
        .groupByKey(Math.max(all.getNumPartitions(), 4 * context.defaultParallelism()))
        .map(group -> task.value().run(group._1(), group._2()))
        .collect()
        .stream()
        .sorted(Comparator.comparing(GroupRun.Output::rank, Arrays::compare))
        .toList();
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
