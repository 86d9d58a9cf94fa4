package org.ensent.spark.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ensent.Method;
import org.ensent.cli.Main;
import org.ensent.cli.command.Commands;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.output.Streams;
import picocli.CommandLine;

/** A command line that estimates, as the command's own parser has read it. */
record Invocation(CommandLine.ParseResult parsed) {
  /** With any of these, the rows must meet on one machine. */
  private static final List<String> LOCAL =
      List.of(
          "--by",
          "--time-series",
          "--window",
          "--trial",
          "--lags",
          "--each-column",
          "--target",
          "--matrix");

  /** Empty for help, bad usage and the commands that read no table. */
  static Optional<Invocation> of(String[] arguments, Streams streams) {
    try {
      CommandLine.ParseResult root =
          Main.commandLine(arguments.length == 0 ? "" : arguments[0], streams).parseArgs(arguments);
      return Optional.ofNullable(root.subcommand())
          .filter(
              command ->
                  command.commandSpec().findOption("--by") != null
                      && !command.isUsageHelpRequested()
                      && !command.isVersionHelpRequested())
          .map(command -> new Invocation(command));
    } catch (CommandLine.ParameterException e) {
      return Optional.empty();
    }
  }

  String command() {
    return parsed.commandSpec().name();
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  <T> T value(String option, T otherwise) {
    return parsed.matchedOptionValue(option, otherwise);
  }

  List<String> files() {
    return parsed.matchedPositionalsSet().stream()
        .flatMap(file -> file.originalStringValues().stream())
        .toList();
  }

  boolean comparesFiles() {
    return parsed.commandSpec().positionalParameters().size() == 2;
  }

  ReadOptions readOptions() {
    return Commands.readOptions(parsed.commandSpec().userObject());
  }

  ColumnRequest request() {
    return Commands.request(parsed.commandSpec().userObject());
  }

  boolean suitsWholeTable() {
    boolean measure =
        command().equals("mi")
            || (List.of("entropy", "functional", "panter-dite", "divergence").contains(command())
                && !has("--given")
                && !has("--discrete"));
    return measure
        && LOCAL.stream().noneMatch(this::has)
        && List.of(Method.AUTO, Method.KNN).contains(value("--method", Method.AUTO));
  }

  /** The command line for some of its files, with the format left open. */
  List<String> on(List<String> files) {
    List<String> words = new ArrayList<>(List.of(command()));
    words.addAll(files);
    for (CommandLine.Model.OptionSpec option : parsed.matchedOptionsSet()) {
      if (option.longestName().equals("--header")) {
        words.add(Boolean.TRUE.equals(readOptions().header()) ? "--header" : "--no-header");
      } else if (option.arity().max() == 0) {
        words.add(option.longestName());
      } else if (!option.longestName().equals("--format")) {
        option
            .originalStringValues()
            .forEach(value -> words.add(option.longestName() + "=" + value));
      }
    }
    return words;
  }
}
