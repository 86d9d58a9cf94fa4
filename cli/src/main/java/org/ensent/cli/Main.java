package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ensent.cli.command.Commands;
import org.ensent.cli.command.Engine;
import org.ensent.cli.command.EstimateCommand;
import org.ensent.cli.command.GroupedHelp;
import org.ensent.cli.output.Streams;
import org.ensent.cli.output.Voice;
import org.ensent.internal.format.FormatException;
import org.ensent.io.internal.format.Sources;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Spelling;
import org.ensent.tables.MissingWeightsException;
import org.ensent.tables.TableException;
import org.ensent.weightgen.TableGenerator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The entry point: exit status 0 when done, 2 for bad usage or input, and 1 for anything else. */
@Command(
    name = "ensent",
    description =
        "Estimates entropy and other density functionals from a table of numbers, and says how far"
            + " to trust the answer.",
    footer = {
      "",
      "Example:",
      "  ensent entropy data.csv",
      "",
      "'ensent help COMMAND' lists a command's options."
    },
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = false,
    versionProvider = Main.Version.class)
public final class Main {
  private static final int FAILURE = 1;

  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ensent " + TableGenerator.version()};
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static void main(String[] arguments) {
    // The launcher knows whether standard error is a terminal; Java knows only about the other two.
    String terminal = System.getProperty("ensent.terminal");
    System.exit(
        run(
            arguments,
            standardStreams(
                terminal == null ? System.console() != null : Boolean.parseBoolean(terminal))));
  }

  public static Streams standardStreams(boolean terminal) {
    return new Streams(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), terminal);
  }

  /**
   * A reader that has had enough, as head does, is no failure. The files that were asked for are
   * still written.
   */
  private static PrintWriter writer(FileDescriptor stream) {
    OutputStream out =
        new FileOutputStream(stream) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
              super.write(bytes, offset, length);
            } catch (IOException e) {
              if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw e;
              }
            }
          }
        };
    return new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
  }

  static int run(String[] arguments, Streams streams) {
    return run(arguments, streams, Engine.local(streams));
  }

  /** "help mi" is "mi --help". A name that is no command is left to be refused. */
  private static String[] withHelpAsOption(String[] arguments, Streams streams) {
    if (arguments.length == 0 || !arguments[0].equals("help")) {
      return arguments;
    }
    boolean known = arguments.length == 1 || Commands.all(streams).containsKey(arguments[1]);
    return Stream.concat(
            Arrays.stream(arguments).skip(1), known ? Stream.of("--help") : Stream.empty())
        .toArray(String[]::new);
  }

  public static int run(String[] typed, Streams streams, Engine engine) {
    String[] arguments = withHelpAsOption(typed, streams);
    try {
      int status =
          commandLine(arguments.length == 0 ? "" : arguments[0], streams, engine)
              .execute(arguments);
      if (streams.out().checkError()) {
        streams.tell("error: the results could not be written to standard output");
        return FAILURE;
      }
      return status;
    } catch (OutOfMemoryError e) {
      streams.tell(
          "error: the data do not fit in the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Give Java more, as in ENSENT_JAVA_OPTS=-Xmx8g, use fewer rows or columns, or"
              + " run it on Spark with spark/run; see docs/spark.md.");
      return Commands.BAD_INPUT;
    }
  }

  /** Describing a command to picocli is slow, so only the one that is called is described. */
  public static CommandLine commandLine(String called, Streams streams) {
    return commandLine(called, streams, Engine.local(streams));
  }

  /** The command that the arguments call, if it estimates. It shows no progress. */
  public static Optional<EstimateCommand> parse(String[] arguments) {
    return Optional.ofNullable(quietly(arguments).subcommand())
        .map(
            called ->
                called.commandSpec().userObject() instanceof EstimateCommand own ? own : null);
  }

  static CommandLine.ParseResult quietly(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return commandLine(
            arguments.length == 0 ? "" : arguments[0],
            new Streams(InputStream.nullInputStream(), nowhere, nowhere, false))
        .parseArgs(arguments);
  }

  private static CommandLine commandLine(String called, Streams streams, Engine engine) {
    Map<String, Supplier<Object>> commands = Commands.all(streams);
    CommandLine root = new CommandLine(new Main());
    commands.forEach(
        (name, command) -> {
          if (name.equals(called) || !commands.containsKey(called)) {
            root.addSubcommand(name, Commands.on(engine, command.get()));
          }
        });
    root.getSubcommands().values().forEach(GroupedHelp::install);
    return root.setOut(streams.out())
        .setErr(streams.err())
        .registerConverter(Path.class, Main::path)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, arguments) -> explainUsage(e, streams))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, streams));
  }

  private static Path path(String text) {
    try {
      return Sources.pathOf(text);
    } catch (InputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static int explainUsage(ParameterException e, Streams streams) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (command.parent() == null && e.getCommandLine().getParseResult().originalArgs().isEmpty()) {
      e.getCommandLine().usage(streams.err());
      return Commands.BAD_INPUT;
    }
    String suggestion = "";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      suggestion =
          Spelling.closest(
                  typed,
                  typed.startsWith("-")
                      ? command.optionsMap().keySet()
                      : command.subcommands().keySet())
              .map(name -> "Did you mean " + name + "? ")
              .orElse("");
    }
    streams.tell("error: " + e.getMessage());
    streams.tell(suggestion + "See '" + command.qualifiedName() + " --help'.");
    return Commands.BAD_INPUT;
  }

  private static int explain(Exception e, Streams streams) {
    if (e.getCause() instanceof OutOfMemoryError error) {
      throw error;
    }
    boolean badInput =
        e instanceof IllegalArgumentException
            || e instanceof TableException
            || e instanceof FormatException;
    Consumer<String> tell =
        e instanceof MissingWeightsException
            ? text -> text.lines().forEach(streams::tell)
            : streams::tell;
    tell.accept(
        "error: "
            + (e instanceof InputException refusal
                ? Voice.COMMAND.say(refusal.remarks().get(0))
                : badInput
                    ? e.getMessage()
                    : "an unexpected failure, which is a fault in Ensent: " + e));
    return badInput ? Commands.BAD_INPUT : FAILURE;
  }
}
