package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ensent.Entropy;
import org.ensent.Method;
import org.ensent.bench.data.Case;
import org.ensent.bench.data.Draws;
import org.ensent.core.EnsembleEstimate;
import org.ensent.core.KernelEnsemble;
import org.ensent.internal.math.Moments;
import org.ensent.tables.WeightTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "light", description = "The light runtime's entropy, with no support given.")
final class LightStudy extends Study {
  private static final KernelEnsemble LIGHT = KernelEnsemble.of(WeightTables.bundled());
  private static final List<String> ESTIMATORS =
      List.of("light", "equal weights", "with neighbours", "knn", "KL, k = 1", "KL, k = 4");

  @Option(
      names = "--set",
      paramLabel = "NAME",
      description =
          "unseen, by default; or fourteen, development or held-out, on which it was developed.")
  String set = "unseen";

  @Override
  public void run() {
    int rows = small ? 200 : 2000;
    Table cases = new Table("%.3f", "density", "d", ESTIMATORS);
    List<double[]> errors = new ArrayList<>();
    for (Case each : Case.set(set).subList(0, small ? 2 : Case.set(set).size())) {
      for (int d : small ? new int[] {2} : new int[] {2, 4, 6, 10, 20}) {
        double truth =
            each.law().surprisals(each.law().sample(50 * rows, d, new Draws("truth", 0))).mean();
        double[][] estimates =
            repeat(
                "light " + each.name() + " d=" + d + " T=" + rows,
                trials(5),
                draws -> estimates(each.law().sample(rows, d, draws)));
        errors.add(
            Arrays.stream(estimates)
                .mapToDouble(own -> Moments.of(own.length, i -> Math.abs(own[i] - truth)).mean())
                .toArray());
        cases.add(each.name(), d, errors.get(errors.size() - 1));
      }
    }
    report("light-" + set, cases);
    Table summary =
        new Table(
            "%.3f", "estimator", "mean error", "median", "worst", "share of cases that light wins");
    for (int j = 0; j < ESTIMATORS.size(); j++) {
      int own = j;
      double[] sorted = Arrays.stream(column(errors, j)).sorted().toArray();
      summary.add(
          ESTIMATORS.get(j),
          Moments.of(sorted).mean(),
          sorted[sorted.length / 2],
          sorted[sorted.length - 1],
          (double) errors.stream().filter(row -> row[0] < row[own]).count() / errors.size());
    }
    report("light-summary-" + set, summary);
  }

  private static double[] estimates(double[][] sample) {
    EnsembleEstimate light = LIGHT.estimate(sample);
    double[] peers = Peers.entropies(sample);
    return new double[] {
      light.value(),
      light.plugins().stream().mapToDouble(plugin -> plugin).average().orElseThrow(),
      LIGHT.withNeighbours().entropy(sample),
      lean(Entropy.shannon()).withMethod(Method.KNN).withIndependentRows().estimate(sample).value(),
      peers[0],
      peers[1]
    };
  }
}
