package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ensent.Estimate;
import org.ensent.Sample;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.prepare.RankedColumn;
import org.ensent.internal.prepare.Rounding;

/** The figures of a report, as data that {@code report.js} draws. */
final class Charts {
  private static final int BINS = 30;
  private static final int MAX_HISTOGRAMS = 40;
  private static final int ROWS_FOR_RANGE = 20_000;

  private Charts() {}

  static String ofEstimate(Estimate estimate) {
    StringBuilder html = new StringBuilder("<div class=\"figures\">\n");
    double[] nodes = estimate.nodes();
    if (nodes.length > 1) {
      String axis =
          Arrays.stream(nodes).allMatch(node -> node == Math.rint(node))
              ? "bandwidth: neighbour rank k"
              : "bandwidth l";
      html.append(
          figure(
              "Plug-in estimates",
              "Each estimator on its own. The dashed line is the result.",
              Map.of(
                  "kind",
                  "line",
                  "xLabel",
                  axis,
                  "x",
                  nodes,
                  "y",
                  estimate.pluginEstimates(),
                  "level",
                  estimate.value())));
      html.append(
          figure(
              "Weights",
              "They add up to 1, and the negative ones cancel bias.",
              Map.of("kind", "bars", "xLabel", axis, "x", nodes, "y", estimate.weights())));
    }
    if (!estimate.drift().isEmpty()) {
      List<Estimate.Subsample> points = new ArrayList<>(estimate.drift());
      points.add(new Estimate.Subsample(estimate.rows(), estimate.value(), 0));
      html.append(
          figure(
              "Drift",
              "The estimate on fewer rows. If it is still climbing or falling out of the band,"
                  + " which is the interval, bias is left.",
              Map.of(
                  "kind",
                  "drift",
                  "xLabel",
                  "rows",
                  "x",
                  points.stream().mapToDouble(Estimate.Subsample::rows).toArray(),
                  "y",
                  points.stream().mapToDouble(Estimate.Subsample::value).toArray(),
                  "band",
                  new double[] {estimate.interval().lower(), estimate.interval().upper()})));
    }
    return html.append("</div>\n").toString();
  }

  static String histograms(Sample sample) {
    StringBuilder html = new StringBuilder("<div class=\"figures small\">\n");
    int shown = Math.min(MAX_HISTOGRAMS, sample.names().size());
    for (int j = 0; j < shown; j++) {
      html.append(histogram(sample.names().get(j), sample.values(j)));
    }
    html.append("</div>\n");
    return html
        + (shown < sample.names().size()
            ? Html.text("p", "detail", "The first " + shown + " columns are shown.")
            : "");
  }

  private static String histogram(String name, double[] values) {
    int stride = Math.max(1, values.length / ROWS_FOR_RANGE);
    RankedColumn some =
        RankedColumn.of(
            IntStream.range(0, values.length / stride)
                .mapToDouble(i -> values[i * stride])
                .toArray());
    // Far outliers would squeeze everything else into one bar.
    double reach = 3 * (some.quantile(0.95) - some.quantile(0.05));
    double low =
        reach > 0 ? Math.max(some.quantile(0), some.quantile(0.05) - reach) : some.quantile(0);
    double high =
        reach > 0 ? Math.min(some.quantile(1), some.quantile(0.95) + reach) : some.quantile(1);
    // Bars of whole rounding steps show no false comb.
    double step = some.distinct() > 1 ? Rounding.step(some) : 1;
    double width =
        Math.max(
            step,
            (high - low) / BINS < 1e6 * step
                ? step * Math.ceil((high - low) / BINS / step)
                : (high - low) / BINS);
    double start = low - step / 2;
    double[] counts = new double[(int) ((high - start) / width) + 1];
    int outside = 0;
    for (double value : values) {
      double bin = Math.floor((value - start) / width);
      if (bin >= 0 && bin < counts.length) {
        counts[(int) bin]++;
      } else {
        outside++;
      }
    }
    double[] centres =
        IntStream.range(0, counts.length).mapToDouble(bin -> start + (bin + 0.5) * width).toArray();
    return figure(
        name,
        outside == 0 ? "" : outside + " outlying values are not shown.",
        Map.of("kind", "bars", "x", centres, "y", counts));
  }

  private static String figure(String title, String caption, Map<String, Object> chart) {
    return "<figure>"
        + Html.text("h4", "", title)
        + "<div role=\"img\" aria-label=\""
        + Html.escape(title)
        + "\" data-chart=\""
        + Html.escape(JsonText.line(new TreeMap<>(chart)))
        + "\"></div>"
        + Html.text("figcaption", "", caption)
        + "</figure>\n";
  }
}
