package org.ensent.spark.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.command.EstimateCommand;
import org.ensent.cli.input.Groupwise;
import org.ensent.cli.input.Selection;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.Remark;
import scala.Tuple2;

/** Runs the command on each group, and joins the answers as one command would. */
record GroupJob(SparkSession spark, EstimateCommand command) {
  Answer run(String[] typed) {
    List<String> files = command.inputs();
    List<String> arguments = new ArrayList<>(List.of(typed));
    List<Answer> answers = new ArrayList<>();
    if (!command.has("--by")) {
      answers.add(Answer.of(List.of(Remark.note("This estimate needs all rows on one executor."))));
    } else if (!command.has("--threads")) {
      arguments.add(1, "--threads=1");
    }
    for (List<String> paths :
        command.comparesFiles() ? List.of(files) : files.stream().map(List::of).toList()) {
      try {
        answers.addAll(SparkMain.plainly(paths.get(0), () -> run(arguments, paths)));
      } catch (InputException e) {
        answers.add(Answer.of(e.remarks()));
      }
    }
    return Answer.join(answers);
  }

  private List<Answer> run(List<String> arguments, List<String> paths) {
    ColumnRequest request = command.request();
    ReadOptions options = command.readFlags.options();
    String by = request.by();
    List<Groupwise> tables = new ArrayList<>();
    List<JavaPairRDD<String, GroupRun.Share>> shares = new ArrayList<>();
    List<GroupRun.Share> reference = List.of();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    for (String path : paths) {
      int number = tables.size();
      SparkTable table =
          SparkTable.open(spark, path, options, number == 0 ? request : request.whole());
      // A second file without groups is held against each group.
      boolean isReference =
          number > 0
              && by != null
              && !(command.mayGroupSecond() && Selection.has(table.head(), by));
      tables.add(Groupwise.of(table.head(), isReference ? null : by));
      Broadcast<Groupwise> own = context.broadcast(tables.get(number));
      JavaPairRDD<String, GroupRun.Share> slices =
          table
              .pieces()
              .filter(piece -> piece._2().rows() > 0)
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
        .map(GroupRun.Output::answer)
        .toList();
  }
}
