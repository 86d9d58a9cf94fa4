package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ensent.bench.data.Case;
import picocli.CommandLine.Command;

@Command(name = "convergence", description = "The plot of error against the number of rows.")
final class ConvergenceStudy extends Study {
  private static final List<String> NAMES =
      List.of("Ensent", "Ensent, knn", "1-NN (JIDT's)", "4-NN", "weighted k-NN");

  @Override
  public void run() {
    int[] sizes = small ? new int[] {100, 200} : new int[] {100, 300, 1000, 3000, 10_000, 30_000};
    List<Case> cases = Case.set("held-out").subList(0, small ? 1 : Case.set("held-out").size());
    Table table = new Table("%.4f", "T", NAMES, "known density");
    List<double[]> bySize = new ArrayList<>();
    for (int rows : sizes) {
      bySize.add(
          geometricMean(
              cases.stream()
                  .map(
                      known -> {
                        double[] errors =
                            rmse(
                                repeat(
                                    "accuracy " + known.name() + " d=6 T=" + rows,
                                    trials(10),
                                    draws -> AccuracyStudy.errors(known, rows, 6, draws)),
                                0);
                        double floor = errors[0] / Math.sqrt(rows);
                        return DoubleStream.concat(
                                Arrays.stream(errors)
                                    .skip(1)
                                    .map(error -> Math.hypot(error, floor)),
                                DoubleStream.of(Math.max(errors[0], 0.5) / Math.sqrt(rows)))
                            .toArray();
                      })
                  .toList()));
      table.add(rows, bySize.get(bySize.size() - 1));
    }
    report("convergence", table);
    Plot plot =
        new Plot(
                "Entropy of 6 columns: " + cases.size() + " held-out distributions",
                "rows",
                "RMSE in nats, geometric mean")
            .logarithmic(true, true);
    for (int j = 0; j <= NAMES.size(); j++) {
      plot.curve(
          j < NAMES.size() ? NAMES.get(j) : "density known",
          Arrays.stream(sizes).asDoubleStream().toArray(),
          column(bySize, j));
    }
    plot.save(file("convergence.png"));
  }
}
