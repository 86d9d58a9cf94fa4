package org.ensent.cli.dist;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.ensent.cli.Main;
import org.ensent.cli.output.Streams;
import org.ensent.weightgen.TableGenerator;
import picocli.CommandLine;

/** Writes the archive's completion script and man page, from the commands' own descriptions. */
public final class ShellFiles {
  private ShellFiles() {}

  /** The one argument is the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    CommandLine root =
        Main.commandLine("", new Streams(InputStream.nullInputStream(), nowhere, nowhere, false));
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Files.writeString(folder.resolve("ensent"), picocli.AutoComplete.bash("ensent", root));
    Files.writeString(folder.resolve("ensent.1"), manPage(root));
  }

  public static Stream<CommandLine> withSubcommands(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().flatMap(ShellFiles::withSubcommands));
  }

  private static String manPage(CommandLine root) {
    StringBuilder page =
        new StringBuilder(
            ".TH ENSENT 1 \"\" \"Ensent "
                + TableGenerator.version()
                + "\"\n.SH NAME\nensent \\- estimate entropy from a table of numbers\n");
    withSubcommands(root)
        .forEach(
            command -> {
              page.append(".SH \"")
                  .append(command.getCommandSpec().qualifiedName().toUpperCase(Locale.ROOT))
                  .append("\"\n.nf\n");
              command
                  .setUsageHelpWidth(72)
                  .getUsageMessage(CommandLine.Help.Ansi.OFF)
                  .lines()
                  .forEach(
                      line ->
                          page.append("\\&")
                              .append(line.replace("\\", "\\e").replace("-", "\\-"))
                              .append('\n'));
              page.append(".fi\n");
            });
    return page
        + """
        .SH ENVIRONMENT
        JAVA_HOME chooses the Java. ENSENT_JAVA_OPTS passes options to it, such as \\-Xmx8g.
        .SH "EXIT STATUS"
        0 when done, 2 for bad usage or input, and 1 for anything else.
        """;
  }
}
