package org.ensent.cli.output;

import java.util.List;
import java.util.Locale;

/**
 * Results as a table, with each one's interval drawn on a shared axis: noise dark, and bias pale.
 */
final class IntervalTable {
  /** The share of the axis that is left free at each end. */
  private static final double MARGIN = 0.06;

  private IntervalTable() {}

  /** {@code cells} has a header, and then a row for each result. */
  static String of(List<List<String>> cells, List<Result> results) {
    boolean fromZero = results.get(0).isMeasuredFromZero();
    double least =
        Math.min(
            fromZero ? 0 : Double.MAX_VALUE,
            results.stream().mapToDouble(result -> result.interval()[0]).min().orElseThrow());
    double greatest =
        Math.max(
            fromZero ? 0 : -Double.MAX_VALUE,
            results.stream().mapToDouble(result -> result.interval()[1]).max().orElseThrow());
    Scale scale =
        Scale.of(least - MARGIN * (greatest - least), greatest + MARGIN * (greatest - least));
    StringBuilder html =
        new StringBuilder("<div class=\"scroll\"><table class=\"intervals\">\n<tr>");
    cells.get(0).forEach(cell -> html.append(Html.text("th", "", cell)));
    html.append("<th></th></tr>\n");
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      List<String> row = cells.get(i + 1);
      html.append(result.couldBeZero() ? "<tr class=\"nil\">" : "<tr>")
          .append(Html.text("td", result.warnings().isEmpty() ? "" : "warned", row.get(0)));
      row.stream().skip(1).forEach(cell -> html.append(Html.text("td", "", cell)));
      html.append(plot(result, scale, fromZero)).append("</tr>\n");
    }
    html.append("<tr><td colspan=\"")
        .append(cells.get(0).size())
        .append("\"></td><td class=\"axis\">");
    scale
        .ticks()
        .forEach(
            tick ->
                html.append(
                    String.format(
                        Locale.ROOT,
                        "<span class=\"tick\" style=\"left:%.1f%%\">%s</span>",
                        scale.percentOfTick(tick),
                        tick.toPlainString())));
    return html.append(Html.text("small", "", scale.key()))
        .append("</td></tr>\n</table></div>\n")
        .append(legend(results))
        .toString();
  }

  private static String plot(Result result, Scale scale, boolean fromZero) {
    double[] ends = result.interval();
    double noise = result.noise();
    String hover =
        result.headline()
            + "\n"
            + result.details().get(0)
            + "\n"
            + String.join("\n", result.warnings());
    return "<td class=\"plot\" title=\""
        + Html.escape(hover.strip())
        + "\">"
        + (fromZero ? span("zero", scale, 0, 0) : "")
        + span("bias", scale, ends[0], ends[1])
        + span(
            "noise",
            scale,
            Math.max(ends[0], result.value() - noise),
            Math.min(ends[1], result.value() + noise))
        + span("dot", scale, result.value(), result.value())
        + "</td>";
  }

  private static String span(String kind, Scale scale, double from, double to) {
    return String.format(
        Locale.ROOT,
        "<span class=\"%s\" style=\"left:%.2f%%;width:%.2f%%\"></span>",
        kind,
        scale.percent(from),
        scale.percent(to) - scale.percent(from));
  }

  private static String legend(List<Result> results) {
    return Html.text(
        "p",
        "legend",
        "The dot is the estimate. The dark bar is the interval for noise"
            + (results.stream().anyMatch(result -> result.number("biasAllowance").orElse(0) > 0)
                ? ", and the pale bar adds the allowance for bias."
                : "; no bias is allowed for.")
            + (results.stream().anyMatch(Result::couldBeZero) ? " Grey cannot be told from 0." : "")
            + (results.stream().anyMatch(result -> !result.warnings().isEmpty())
                ? " ▲ marks a warning."
                : ""));
  }
}
