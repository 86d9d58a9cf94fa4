package org.ensent.cli.command;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  /** Each heading, and then its options. */
  private static final List<String> GROUPS =
      List.of(
          "Rows and columns: --columns --by --cluster --counts --gaps --discrete --continuous"
              + " --drop-duplicates --keep-codes --independent --time-series --trial --window",
          "Reading: --delimiter --decimal --encoding --header --skip-lines --missing --date-order"
              + " --sheet --transpose",
          "Output: --format --unit --confidence --report --local-values --help --version",
          "For experts: --method -k --max-evaluations --no-drift-check --no-shuffle -L --eta"
              + " --program --tables --seed --threads");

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
    Map<String, OptionSpec> own = new LinkedHashMap<>();
    command.options().forEach(option -> own.put(option.longestName(), option));
    idle(command.name()).forEach(own::remove);
    String methods = contract(command.name()).methodsInWords() + "; default auto.";
    own.computeIfPresent(
        "--method", (name, option) -> option.toBuilder().description(methods).build());
    StringBuilder shared = new StringBuilder();
    for (String group : GROUPS) {
      String[] parts = group.split(": ", -1);
      List<OptionSpec> options =
          Arrays.stream(parts[1].split(" ", -1)).map(own::remove).filter(Objects::nonNull).toList();
      shared.append("\n" + parts[0] + ":\n").append(help.optionListExcludingGroups(options));
    }
    return "\n"
        + help.parameterList()
        + help.optionListExcludingGroups(List.copyOf(own.values()))
        + help.footer()
        + shared;
  }

  /** Shared options that mean nothing to a command. */
  private static List<String> idle(String command) {
    return switch (command) {
      case "dimension", "functional", "panter-dite" -> List.of("--unit");
      case "total-correlation", "graph" -> List.of("--no-drift-check");
      case "transfer", "network", "storage" ->
          List.of("--independent", "--time-series", "--drop-duplicates", "--counts");
      default -> List.of();
    };
  }

  private static Contract contract(String command) {
    return switch (command) {
      case "mi", "graph" -> Contract.INFORMATION;
      case "transfer", "network" -> Contract.TRANSFER;
      case "storage" -> Contract.STORAGE;
      case "total-correlation" -> Contract.TOTAL_CORRELATION;
      case "divergence", "drift" -> Contract.DIVERGENCE;
      case "dimension" -> Contract.DIMENSION;
      default -> Contract.DENSITY;
    };
  }
}
