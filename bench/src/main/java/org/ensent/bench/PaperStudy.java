package org.ensent.bench;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.weightgen.Families;
import org.ensent.weightgen.solve.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = "Every experiment of Sricharan, Wei and Hero, with CSV files and plots.")
final class PaperStudy extends Study {
  @Option(
      names = "--large-trials",
      paramLabel = "N",
      description =
          "Trials above T = 10,000, and five times as many for each delta; default as --trials.")
  @Nullable Integer largeTrials;

  @Option(
      names = "--variant",
      description = "Only the study with the settings that differ from the paper's text.")
  boolean onlyVariant;

  @Override
  public void run() {
    new VariantExperiments(this)
        .againstRows(
            small ? new int[] {200} : new int[] {1000, 3000, 10_000},
            largeTrials != null ? largeTrials : trials(100));
    if (onlyVariant) {
      return;
    }
    PanterDiteExperiments panterDite =
        new PanterDiteExperiments(
            this, rows -> rows > 10_000 && largeTrials != null ? largeTrials : trials(1000));
    panterDite.againstRows(
        small ? new int[] {200, 400} : new int[] {1000, 3000, 10_000, 30_000, 100_000});
    panterDite.againstColumns(
        small ? 200 : 3000, small ? new int[] {2, 3} : new int[] {1, 2, 3, 4, 5, 6, 8, 10});
    TestingExperiments testing = new TestingExperiments(this);
    testing.twoDensities(small ? 100 : 1000, trials(500));
    testing.againstDelta(small ? 100 : 5000, largeTrials != null ? 5 * largeTrials : trials(500));
    epsilon();
  }

  private void epsilon() {
    int[] sizes = {5, 10, 15, 25, 35, 50, 75, 100, 150, 200};
    Table table =
        new Table("%.3f", "d", Arrays.stream(sizes).mapToObj(size -> "L = " + size).toList());
    Plot plot = new Plot("Optimal epsilon at T = 3,000 and eta = 3d", "L", "epsilon");
    for (int d : new int[] {2, 3, 4, 6, 10, 20}) {
      double[] epsilons =
          Arrays.stream(sizes)
              .mapToObj(size -> new TableKey("paper", Program.RELAXED, d, size, 3 * d))
              .mapToDouble(
                  key -> Solver.solve(key, Families.require(key), List.of(3000L)).get(0).epsilon())
              .toArray();
      table.add(d, epsilons);
      plot.curve("d = " + d, Arrays.stream(sizes).asDoubleStream().toArray(), epsilons);
    }
    report("paper-epsilon", table);
    plot.save(file("paper-epsilon.png"));
  }
}
