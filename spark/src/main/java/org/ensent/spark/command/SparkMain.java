package org.ensent.spark.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.ensent.cli.Main;
import org.ensent.cli.command.Commands;
import org.ensent.cli.command.Engine;
import org.ensent.cli.input.InputException;
import org.ensent.cli.output.Streams;

/** The command, on Spark. It takes the same arguments, and prints the same results. */
public final class SparkMain {
  private static final List<String> UNSUPPORTED = List.of("--report", "--local-values");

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
    Invocation invocation = Invocation.of(arguments, streams).orElse(null);
    if (invocation == null) {
      return Main.run(arguments, streams, Engine.local(streams));
    }
    Optional<String> unsupported =
        UNSUPPORTED.stream()
            .filter(invocation::has)
            .findFirst()
            .or(
                () ->
                    invocation.files().contains("-")
                        ? Optional.of("standard input")
                        : Optional.empty());
    if (unsupported.isPresent()) {
      streams.tell(
          "error: "
              + unsupported.get()
              + " does not work on Spark; leave it out, or use ensent on a part of the table");
      return Commands.BAD_INPUT;
    }
    return invocation.suitsWholeTable()
        ? Main.run(arguments, streams, new WholeEngine(spark.get()))
        : new GroupJob(spark.get(), invocation, streams).run();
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
