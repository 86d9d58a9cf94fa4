package org.ensent.bench;

import java.util.ArrayList;
import java.util.List;
import org.ensent.Estimate;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.bench.data.Task;
import org.ensent.internal.math.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "information",
    description =
        "Mutual information against KSG and Frenzel-Pompe, and the level of the permutation test.")
final class InformationStudy extends Study {
  private static final MutualInformation OURS = lean(MutualInformation.shannon());

  @Option(
      names = "--set",
      split = ",",
      description = "Any of fourteen, held-out, wide, conditional and level; default all.")
  List<String> sets = List.of("fourteen", "held-out", "wide", "conditional", "level");

  @Override
  public void run() {
    for (String set : sets) {
      switch (set) {
        case "fourteen" -> compare(set, Task.fourteen(), 5000, 10);
        case "held-out" -> compare(set, Task.heldOut(), 5000, 10);
        case "wide" -> compare(set, List.of(Task.pairs(25, 2, 0.8)), 5000, 4);
        case "conditional" -> compare(set, Task.conditional(), 2000, 10);
        case "level" -> level();
        default -> throw new IllegalArgumentException("there is no set " + set);
      }
    }
  }

  private static Estimate estimate(MutualInformation estimator, double[][][] sides) {
    return sides[2][0].length == 0
        ? estimator.estimate(sides[0], sides[1])
        : estimator.estimate(sides[0], sides[1], sides[2]);
  }

  private void compare(String set, List<Task> tasks, int rows, int usualTrials) {
    Table table = new Table("%.3f", "task", "true", "auto", "knn", "KSG or Frenzel-Pompe, k = 3");
    List<double[]> errors = new ArrayList<>();
    for (Task task : small ? tasks.subList(0, 1) : tasks) {
      int size = small ? 100 : rows;
      errors.add(
          rmse(
              repeat(
                  "information " + task.name() + " T=" + size,
                  trials(usualTrials),
                  draws -> {
                    double[][][] sides = task.sample(size, draws);
                    return new double[] {
                      estimate(OURS, sides).value(),
                      estimate(OURS.withMethod(Method.KNN), sides).value(),
                      Peers.information(sides)
                    };
                  }),
              task.truth()));
      table.add(task.name(), task.truth(), errors.get(errors.size() - 1));
    }
    table.add("mean", "", mean(errors));
    report("information-" + set, table);
  }

  private void level() {
    Table table = new Table("%.1f", "independent case", "rejected, %");
    List<Task> tasks = new ArrayList<>(List.of(Task.pairs(1, 0, 0), Task.pairs(2, 0, 0)));
    Task.conditional().stream()
        .filter(task -> task.truth() == 0 && task.zColumns() <= 3)
        .forEach(tasks::add);
    for (Task task : tasks) {
      double[] p =
          repeat(
              "level " + task.name(),
              trials(1000),
              draws ->
                  new double[] {
                    estimate(
                            OURS.withMethod(Method.KNN).withPermutations(19),
                            task.sample(300, draws))
                        .pValue()
                        .orElseThrow()
                  })[0];
      table.add(task.name(), Moments.of(p.length, i -> p[i] <= 0.05 ? 100 : 0).mean());
    }
    report("information-level", table);
  }
}
