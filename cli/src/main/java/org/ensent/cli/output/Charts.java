package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Embedding;
import org.ensent.Estimate;
import org.ensent.Sample;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.Rounding;

/** The figures of a report, as data that {@code report.js} draws. */
final class Charts {
  private static final int BINS = 30;
  private static final int MOST_POINTS = 400;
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
              : nodes[nodes.length - 1] == 1 ? "share of the training rows" : "bandwidth l";
      Map<String, Object> plugins =
          chart(
              "line",
              axis,
              nodes,
              "estimate",
              estimate.pluginEstimates(),
              level(nodes, estimate.value()));
      html.append(
          figure(
              "Plug-in estimates",
              "Each estimator on its own. The dashed line is the result.",
              plugins));
      Map<String, Object> weights = chart("bars", axis, nodes, "weight", estimate.weights());
      html.append(
          figure("Weights", "They add up to 1, and the negative ones cancel bias.", weights));
    }
    if (!estimate.drift().isEmpty()
        && Double.isFinite(estimate.interval().upper() - estimate.interval().lower())) {
      List<Estimate.Subsample> points = new ArrayList<>(estimate.drift());
      points.add(new Estimate.Subsample(estimate.rows(), estimate.value(), 0));
      double[] rows = points.stream().mapToDouble(Estimate.Subsample::rows).toArray();
      double[] values = points.stream().mapToDouble(Estimate.Subsample::value).toArray();
      double[][] band = {
        level(rows, estimate.interval().lower()), level(rows, estimate.interval().upper())
      };
      String caption =
          "The estimate on fewer rows. If it is still climbing or falling out of the band, which is"
              + " the interval, bias is left.";
      html.append(figure("Drift", caption, chart("drift", "rows", rows, "estimate", values, band)));
    }
    return html.append("</div>\n").toString();
  }

  private static double[] level(double[] x, double y) {
    return Vectors.filled(x.length, y);
  }

  static String byLag(List<Result> results) {
    double[] lags = results.stream().mapToDouble(result -> result.number(Field.LAG)).toArray();
    double[] values = results.stream().mapToDouble(Result::value).toArray();
    double[] lower =
        results.stream().mapToDouble(result -> result.closed(result.lower())).toArray();
    double[] upper =
        results.stream().mapToDouble(result -> result.closed(result.upper())).toArray();
    return figure(
        "The estimate at each lag",
        "The band is the interval, and stops at the estimate where that is open. At a positive lag,"
            + " x comes first.",
        chart("points", "lag, in rows", lags, "estimate", values, lower, upper));
  }

  /** Empty unless the rows are a time series. */
  static String inTime(Estimate estimate) {
    if (estimate.window().isEmpty()) {
      return "";
    }
    double[] scan = estimate.embedding().map(Embedding::delayScan).orElse(new double[0]);
    double[] local = estimate.localValues();
    int run = (local.length - 1) / MOST_POINTS + 1;
    IntFunction<Moments> part =
        from -> Moments.of(Arrays.copyOfRange(local, from, Math.min(local.length, from + run)));
    int[] starts =
        IntStream.iterate(0, from -> from < local.length, from -> from + run)
            .filter(from -> part.apply(from).count() > 0)
            .toArray();
    double[] delays = IntStream.rangeClosed(1, scan.length).asDoubleStream().toArray();
    double[] rows = Arrays.stream(starts).mapToDouble(from -> from + 1).toArray();
    double[] means = Arrays.stream(starts).mapToDouble(from -> part.apply(from).mean()).toArray();
    String byDelay =
        scan.length < 2
            ? ""
            : figure(
                "The transfer at each delay",
                "A quick, rough estimate, by which the delay was chosen.",
                chart("points", "delay, in rows", delays, "estimate", scan));
    String caption = run == 1 ? "Each row's part." : "The mean of each " + run + " rows.";
    String inTime =
        figure(
            "Local values in time",
            caption + " The dashed line is the result.",
            chart("line", "row", rows, "local value", means, level(rows, estimate.value())));
    return "<div class=\"figures wide\">\n" + byDelay + inTime + "</div>\n";
  }

  /** One guide is a dashed level, and two are a band. */
  static Map<String, Object> chart(
      String kind, String xLabel, double[] x, String yLabel, double[] y, double[]... guides) {
    DoubleSummaryStatistics range =
        Stream.concat(Stream.of(y), Arrays.stream(guides))
            .flatMapToDouble(Arrays::stream)
            .summaryStatistics();
    Scale scale = kind.equals("bars") ? Scale.of(0, 1) : Scale.of(range.getMin(), range.getMax());
    Map<String, Object> chart = new TreeMap<>(Map.of("kind", kind, "xLabel", xLabel, "x", x));
    chart.put("yLabel", (yLabel + " " + scale.key()).strip());
    chart.put("y", scale.shown(y));
    chart.put("guides", Arrays.stream(guides).map(scale::shown).toList());
    return chart;
  }

  static String histograms(Sample sample) {
    StringBuilder html = new StringBuilder("<div class=\"figures small\">\n");
    int shown = Math.min(MAX_HISTOGRAMS, sample.names().size());
    for (int j = 0; j < shown; j++) {
      double[] values = Arrays.stream(sample.values(j)).filter(Double::isFinite).toArray();
      html.append(values.length == 0 ? "" : histogram(sample.names().get(j), values));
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
    Scale scale = Scale.of(start, start + counts.length * width);
    // Centres are placed after the offset is off, since a double may not hold them before.
    double[] centres =
        IntStream.range(0, counts.length)
            .mapToDouble(
                bin -> scale.shown(start) + (bin + 0.5) * width * Math.pow(10, -scale.power()))
            .toArray();
    Map<String, Object> chart = chart("bars", "", centres, "rows", counts);
    chart.put("xLabel", scale.key());
    return figure(name, outside == 0 ? "" : outside + " outlying values are not shown.", chart);
  }

  static String figure(String title, String caption, Map<String, Object> chart) {
    return Html.format(
        "<figure><h4>%1$s</h4><div role=\"img\" aria-label=\"%1$s\""
            + " data-chart=\"%2$s\"></div><figcaption>%3$s</figcaption></figure>",
        title, JsonText.line(chart), caption);
  }
}
