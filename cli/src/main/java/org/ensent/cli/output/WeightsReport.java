package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.TableKey;
import org.ensent.weightgen.solve.Solver;

/** A page that helps to choose η: the weights, and what other bounds would leave of the bias. */
public final class WeightsReport {
  /** The bound is halved and doubled this many times. */
  private static final int STEPS = 3;

  private WeightsReport() {}

  public static byte[] of(TableKey key, BiasModel model, Entry chosen) {
    String figures =
        Charts.figure(
                "Weights",
                "They add up to 1, and the negative ones cancel bias.",
                Charts.chart("points", "node", model.nodes(), "weight", chosen.weights()))
            + (key.isGridded() ? tradeOff(key, model, chosen) : "");
    String summary =
        String.format(
            Locale.ROOT,
            "The bias terms that are left are at most %.3g times their noise scale, and the squared"
                + " norm of the weights is %.3g.",
            chosen.epsilon(),
            chosen.normSquared());
    return Html.page(
        "<section>"
            + Html.text(
                "h2",
                "",
                "Weights for " + key + (key.isGridded() ? ", T = " + chosen.sampleSize() : ""))
            + Html.text("p", "meaning", summary)
            + "<div class=\"figures wide\">"
            + figures
            + "</div></section>",
        List.of());
  }

  private static String tradeOff(TableKey key, BiasModel model, Entry chosen) {
    NavigableMap<Double, Double> least = new TreeMap<>(Map.of(key.normBound(), chosen.epsilon()));
    List<String> lacking = new ArrayList<>();
    for (int step = -STEPS; step <= STEPS; step++) {
      double eta = Math.scalb(key.normBound(), step);
      try {
        least.computeIfAbsent(
            eta,
            bound ->
                Solver.solve(
                        new TableKey(
                            key.family(),
                            key.program(),
                            key.dimension(),
                            key.ensembleSize(),
                            bound),
                        model,
                        List.of(chosen.sampleSize()))
                    .get(0)
                    .epsilon());
      } catch (IllegalArgumentException e) {
        lacking.add(JsonText.number(eta));
      }
    }
    Map<String, Object> chart =
        Charts.chart(
            "drift",
            "eta",
            least.keySet().stream().mapToDouble(x -> x).toArray(),
            "least epsilon",
            least.values().stream().mapToDouble(y -> y).toArray());
    chart.put("mark", least.headMap(key.normBound()).size());
    return Charts.figure(
        "The least epsilon at each eta",
        "A higher eta leaves less bias, and lets in more noise. The large dot is the chosen point."
            + (lacking.isEmpty()
                ? ""
                : " There are no weights at " + String.join(", ", lacking) + "."),
        chart);
  }
}
