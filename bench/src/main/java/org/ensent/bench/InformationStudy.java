package org.ensent.bench;

import java.util.List;
import org.ensent.Estimate;
import org.ensent.Method;
import org.ensent.MutualInformation;
import org.ensent.bench.data.BeyondNormal;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Task;
import org.ensent.bench.wild.WildInformation;
import org.ensent.internal.math.Moments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "information",
    description =
        "Mutual information against KSG and Frenzel-Pompe, and the level and power of its test.")
final class InformationStudy extends Study {
  private static final MutualInformation OURS = lean(MutualInformation.shannon());

  /** With 19 shuffles, p = 0.05 means that none was as large. */
  private static final int SHUFFLES = 19;

  @Option(
      names = "--set",
      split = ",",
      description = "Any of beyond-normal, wild, latent and test; default all.")
  List<String> sets = List.of("beyond-normal", "wild", "latent", "test");

  @Override
  public void run() {
    for (String set : sets) {
      switch (set) {
        case "beyond-normal" -> beyondNormal();
        case "wild" -> wild();
        case "latent" -> latent();
        case "test" -> test();
        default -> throw new IllegalArgumentException("there is no set " + set);
      }
    }
  }

  private static Estimate estimate(MutualInformation estimator, double[][][] sides) {
    return sides[2][0].length == 0
        ? estimator.estimate(sides[0], sides[1])
        : estimator.estimate(sides[0], sides[1], sides[2]);
  }

  private static double[] trial(double[][][] sides) {
    double[] ours = withEnds(estimate(OURS, sides));
    return new double[] {ours[0], ours[1], ours[2], Peers.information(sides)};
  }

  private void beyondNormal() {
    Tally tally = new Tally("mean error", List.of("KSG, k = 3"));
    int rows = small ? 100 : 10_000;
    for (Task task : BeyondNormal.tasks().subList(0, small ? 1 : BeyondNormal.tasks().size())) {
      tally.add(
          task.name(),
          task.truth(),
          1,
          repeat(
              "information " + task.name() + " T=" + rows,
              trials(1),
              draws -> trial(task.sample(rows, draws))));
    }
    report("information-beyond-normal", tally.withMean());
  }

  private void wild() {
    Tally tally = new Tally("mean error", List.of("KSG or Frenzel-Pompe, k = 3"));
    int rows = small ? 100 : 4000;
    for (WildInformation kind : WildInformation.values()) {
      for (int index = 0; index < (small ? 1 : 6); index++) {
        String name = "information " + seeds + " " + kind + " " + index;
        WildInformation.Case drawn = kind.draw(small ? 1 : 8, new Draws(name, 0));
        double truth =
            Moments.of(
                    repeat(
                        "truth " + name + " T=" + rows,
                        2,
                        draws -> new double[] {drawn.sample(5 * rows, draws).ratios().mean()})[0])
                .mean();
        double[][] figures =
            repeat(
                name + " T=" + rows,
                trials(2),
                draws -> {
                  WildInformation.Drawn sample = drawn.sample(rows, draws);
                  return trial(new double[][][] {sample.x(), sample.y(), sample.z()});
                });
        tally.add(
            kind
                + ", "
                + drawn.xColumns()
                + " + "
                + drawn.yColumns()
                + " given "
                + drawn.zColumns(),
            truth,
            1,
            figures);
      }
    }
    report("information-wild", tally.withMean());
  }

  /** Errors are in bits, as the benchmark's authors give them. */
  private void latent() {
    Tally tally = new Tally("mean error, bits", List.of());
    for (int columns : small ? List.of(10) : List.of(10, 50, 200, 1000)) {
      for (int step = 0; step < (small ? 1 : 5); step++) {
        int shared = 1 + 2 * ((step + columns / 50) % 5);
        Task task = Task.latent(columns, shared, Math.log(2) * step / 2);
        String name = columns + " columns a side, " + shared + " shared, " + step / 2.0 + " bits";
        tally.add(
            name,
            task.truth(),
            Math.log(2),
            repeat(
                "latent " + name + " " + small,
                trials(1),
                draws -> withEnds(estimate(OURS, task.sample(small ? 100 : 2000, draws)))));
      }
    }
    report("information-latent", tally.withMean());
  }

  private void test() {
    Table table = new Table("%.1f", "condition", "rejected, %", "by Frenzel-Pompe, %");
    MutualInformation test = OURS.withMethod(Method.KNN).withPermutations(SHUFFLES);
    for (double rho : new double[] {0, 0.2}) {
      for (Task task : Task.givenZ(rho)) {
        double[][] rejected =
            repeat(
                "test " + task.name(),
                trials(rho == 0 ? 200 : 40),
                draws -> {
                  double[][][] sides = task.sample(small ? 60 : 400, draws);
                  return new double[] {
                    estimate(test, sides).pValue().orElse(1) <= 0.05 ? 100 : 0,
                    Peers.rejects(sides, SHUFFLES, draws) ? 100 : 0
                  };
                });
        table.add(task.name(), Moments.of(rejected[0]).mean(), Moments.of(rejected[1]).mean());
      }
    }
    report("information-test", table);
  }
}
