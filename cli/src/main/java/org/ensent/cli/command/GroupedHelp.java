package org.ensent.cli.command;

import java.util.List;
import org.ensent.internal.measure.Contract;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * The help of a command that estimates: its own options and an example, and then the shared ones in
 * groups.
 */
public final class GroupedHelp {
  private record Group(String heading, List<String> options) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Rows and columns",
              List.of(
                  "--columns",
                  "--by",
                  "--discrete",
                  "--continuous",
                  "--drop-duplicates",
                  "--time-series",
                  "--trial",
                  "--window")),
          new Group(
              "Reading",
              List.of(
                  "--delimiter",
                  "--decimal",
                  "--encoding",
                  "--header",
                  "--skip-lines",
                  "--missing",
                  "--date-order",
                  "--sheet",
                  "--transpose")),
          new Group(
              "Output",
              List.of(
                  "--format",
                  "--unit",
                  "--confidence",
                  "--report",
                  "--local-values",
                  "--help",
                  "--version")),
          new Group(
              "For experts",
              List.of(
                  "--method",
                  "-k",
                  "--max-evaluations",
                  "--no-drift-check",
                  "--no-shuffle",
                  "-L",
                  "--eta",
                  "--program",
                  "--tables",
                  "--seed",
                  "--threads")));

  private GroupedHelp() {}

  public static void install(CommandLine command) {
    if (command.getCommand() instanceof EstimateCommand) {
      command.setHelpSectionKeys(
          List.of(
              UsageMessageSpec.SECTION_KEY_SYNOPSIS_HEADING,
              UsageMessageSpec.SECTION_KEY_SYNOPSIS,
              UsageMessageSpec.SECTION_KEY_DESCRIPTION,
              "groups"));
      command.getHelpSectionMap().put("groups", GroupedHelp::render);
    }
  }

  private static String render(CommandLine.Help help) {
    CommandSpec command = help.commandSpec();
    List<OptionSpec> offered =
        command.options().stream()
            .filter(option -> !idle(command.name()).contains(option.longestName()))
            .map(
                option ->
                    option.longestName().equals("--method")
                        ? option.toBuilder()
                            .description(
                                contract(command.name()).methodsInWords() + "; default auto.")
                            .build()
                        : option)
            .toList();
    StringBuilder text =
        new StringBuilder("\n")
            .append(help.parameterList())
            .append(
                help.optionListExcludingGroups(
                    offered.stream()
                        .filter(
                            option ->
                                GROUPS.stream()
                                    .noneMatch(
                                        group -> group.options.contains(option.longestName())))
                        .toList()))
            .append(help.footer());
    for (Group group : GROUPS) {
      text.append('\n')
          .append(group.heading)
          .append(":\n")
          .append(
              help.optionListExcludingGroups(
                  group.options.stream()
                      .flatMap(
                          name ->
                              offered.stream().filter(option -> option.longestName().equals(name)))
                      .toList()));
    }
    return text.toString();
  }

  /**
   * Shared options that mean nothing to a command. It still accepts them, as scripts may pass them.
   */
  private static List<String> idle(String command) {
    return switch (command) {
      case "dimension", "functional", "panter-dite" -> List.of("--unit");
      case "total-correlation" -> List.of("--no-drift-check");
      case "transfer", "storage" -> List.of("--time-series", "--drop-duplicates");
      default -> List.of();
    };
  }

  private static Contract contract(String command) {
    return switch (command) {
      case "mi" -> Contract.INFORMATION;
      case "transfer" -> Contract.TRANSFER;
      case "storage" -> Contract.STORAGE;
      case "total-correlation" -> Contract.TOTAL_CORRELATION;
      case "divergence" -> Contract.DIVERGENCE;
      case "dimension" -> Contract.DIMENSION;
      default -> Contract.DENSITY;
    };
  }
}
