package org.ensent.spark.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.ensent.Method;
import org.ensent.cli.Main;
import org.ensent.cli.answer.Answer;
import org.ensent.cli.command.Commands;
import org.ensent.cli.command.Engine;
import org.ensent.cli.command.EstimateCommand;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Streams;
import org.ensent.io.internal.table.InputException;
import picocli.CommandLine;

/** The command, on Spark. It takes the same arguments, and prints the same results. */
public final class SparkMain {
  private static final List<String> UNSUPPORTED = List.of("--report", "--local-values");

  /** These ask for what no job on a whole table does. */
  private static final List<String> LOCAL =
      List.of("--by", "--counts", "--gaps", "--lags", "--each-column", "--target", "--matrix");

  private SparkMain() {}

  /** The entry point for spark-submit. */
  public static void main(String[] arguments) {
    int status =
        run(
            arguments,
            Main.standardStreams(false),
            () -> SparkSession.builder().appName("ensent").getOrCreate());
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Spark starts only if there is something to estimate. */
  public static int run(String[] arguments, Streams streams, Supplier<SparkSession> spark) {
    EstimateCommand command = estimating(arguments).orElse(null);
    if (command == null) {
      return Main.run(arguments, streams, Engine.local(streams));
    }
    String unsupported =
        UNSUPPORTED.stream()
            .filter(command::has)
            .findFirst()
            .orElse(command.inputs().contains("-") ? "standard input" : "");
    if (!unsupported.isEmpty()) {
      streams.tell(
          "error: "
              + unsupported
              + " does not work on Spark; leave it out, or use ensent on a part of the table");
      return Commands.BAD_INPUT;
    }
    Answer answer =
        onWholeTable(arguments, spark.get())
            .orElseGet(() -> new GroupJob(spark.get(), command).run(arguments));
    new Printer(streams, command.format).print(answer);
    return command.status(answer);
  }

  /** Empty where the question or the rows' design needs the rows on one executor. */
  private static Optional<Answer> onWholeTable(String[] arguments, SparkSession spark) {
    try {
      return estimating(arguments)
          .filter(SparkMain::suitsWholeTable)
          .map(command -> command.answer(new WholeEngine(spark), false));
    } catch (WholeEngine.NeedsOneMachine e) {
      return Optional.empty();
    }
  }

  /** Empty for help, bad usage and the commands that read no table. */
  private static Optional<EstimateCommand> estimating(String[] arguments) {
    try {
      return Main.parse(arguments)
          .filter(command -> !command.has("--help") && !command.has("--version"));
    } catch (CommandLine.ParameterException e) {
      return Optional.empty();
    }
  }

  private static boolean suitsWholeTable(EstimateCommand command) {
    boolean measure =
        command.name().equals("mi")
            || (List.of("entropy", "functional", "panter-dite", "divergence")
                    .contains(command.name())
                && !command.has("--given")
                && !command.has("--discrete"));
    // For mi, a row repeats only if all the table's columns do.
    return measure
        && !(command.name().equals("mi") && command.has("--drop-duplicates"))
        && LOCAL.stream().noneMatch(command::has)
        && List.of(Method.AUTO, Method.KNN).contains(command.estimatorOptions.method);
  }

  /** Spark throws checked exceptions that nothing declares, with the cause far down. */
  static <T> T plainly(String path, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
      String remedy =
          e instanceof IllegalArgumentException ? "" : " (ENSENT_SPARK_LOG=warn shows Spark's log)";
      throw new InputException(path + ": " + message + remedy);
    }
  }
}
