package org.ensent.bench;

import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "bench/run",
    description = "The studies behind the docs. 'bench/run jmh' runs the microbenchmarks.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      WildStudy.class,
      CoordinateStudy.class,
      CalibrationStudy.class,
      AccuracyStudy.class,
      TrustStudy.class,
      LightStudy.class,
      PlantedStudy.class,
      SelectionStudy.class,
      InformationStudy.class,
      DivergenceStudy.class,
      DimensionStudy.class,
      QuestionsStudy.class,
      SeriesStudy.class,
      ClusterStudy.class,
      RowsStudy.class,
      NetworkStudy.class,
      DecisionStudy.class,
      PaperStudy.class,
      ConvergenceStudy.class,
      SpeedStudy.class,
      InformationSpeedStudy.class
    })
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      System.exit(run(arguments));
    }
  }

  static int run(String... arguments) {
    return new CommandLine(new Bench()).execute(arguments);
  }
}
