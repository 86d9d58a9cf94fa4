package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.stream.Stream;
import org.ensent.cli.dist.ShellFiles;
import org.ensent.cli.output.Streams;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpTest {

  private static Stream<CommandLine> commands() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return ShellFiles.withSubcommands(
        Main.commandLine("", new Streams(InputStream.nullInputStream(), nowhere, nowhere, false)));
  }

  @Test
  void everyCommandHasAnExample() {
    assertThat(commands())
        .allMatch(command -> command.getUsageMessage().matches("(?s).*Examples?:\\s+ensent .*"));
  }
}
