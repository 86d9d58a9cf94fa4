package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.run.ErrorModel;

/**
 * The tables of a page. They share one axis and one scale of colour, so that groups can be
 * compared.
 */
final class Tables {
  /** The share of the axis that is left free at each end. */
  private static final double MARGIN = 0.06;

  /** In nats or bits. Less never gets the darkest colour. */
  private static final double LEAST_DARKEST = 0.1;

  /** A heat map of more columns is clustered, and one of still more is cut. */
  private static final int MOST_IN_OWN_ORDER = 12;

  private static final int MOST_MAPPED = 50;

  private final Scale scale;
  private final double darkest;

  Tables(List<Result> all) {
    DoubleSummaryStatistics ends =
        all.stream()
            .flatMapToDouble(
                result ->
                    DoubleStream.of(
                        result.closed(result.lower()),
                        result.closed(result.upper()),
                        result.isMeasuredFromZero() ? 0 : result.value()))
            .summaryStatistics();
    if (all.isEmpty()) {
      ends.accept(0);
    }
    double margin = MARGIN * (ends.getMax() - ends.getMin());
    scale = Scale.of(ends.getMin() - margin, ends.getMax() + margin);
    darkest =
        all.stream()
            .filter(result -> !result.couldBeZero())
            .mapToDouble(Result::value)
            .reduce(LEAST_DARKEST, Math::max);
  }

  /** Each result's interval is drawn beside its row: noise dark, and bias pale. */
  String intervals(Listing listing) {
    List<List<String>> cells = listing.cells();
    List<Result> results = listing.results();
    StringBuilder html = new StringBuilder("<table class=\"intervals\">\n<thead><tr>");
    cells.get(0).forEach(cell -> html.append(Html.text("th", "", cell)));
    html.append("<th></th></tr></thead>\n");
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      List<String> row = cells.get(i + 1);
      html.append(result.couldBeZero() ? "<tr class=\"nil\">" : "<tr>")
          .append(Html.text("th", result.isWarned() ? "warned" : "", row.get(0)));
      IntStream.range(1, row.size())
          .forEach(
              j ->
                  html.append(
                      Html.format(
                          "<td data-label=\"%s\">%s</td>", cells.get(0).get(j), row.get(j))));
      html.append(plot(result)).append("</tr>\n");
    }
    html.append(
        Html.format("<tr><td colspan=\"%d\"></td><td class=\"axis\">", cells.get(0).size()));
    scale
        .ticks()
        .forEach(
            tick ->
                html.append(
                    Html.format(
                        "<span class=\"tick\" style=\"left:%.1f%%\">%s</span>",
                        scale.percentOfTick(tick), tick.toPlainString())));
    String legend =
        "The dot is the estimate. The dark bar is the interval for noise"
            + (results.stream().anyMatch(result -> result.number(Field.BIAS_ALLOWANCE) > 0)
                ? ", and the pale bar adds the allowance for bias."
                : "; no bias is allowed for.")
            + (results.stream().anyMatch(Result::isOpen)
                ? " A dashed bar that runs off the axis has an open end."
                : "")
            + (results.stream().anyMatch(Result::couldBeZero) ? " Grey cannot be told from 0." : "")
            + (results.stream().anyMatch(Result::isWarned) ? " ▲ marks a warning." : "");
    return html
        + Html.text("small", "", scale.key())
        + "</td></tr>\n</table>\n"
        + Html.text("p", "legend", legend);
  }

  private String plot(Result result) {
    double noise =
        ErrorModel.halfWidth(result.number(Field.STANDARD_ERROR), result.number(Field.CONFIDENCE));
    return Html.format(
            "<td class=\"plot\" title=\"%s\">",
            Words.headline(result) + "\n" + Words.uncertainty(result))
        + (result.isMeasuredFromZero() ? span("zero", 0, 0) : "")
        + span(
            result.isOpen() ? "bias open" : "bias",
            Math.max(scale.low(), result.lower()),
            Math.min(scale.high(), result.upper()))
        + span(
            "noise",
            Math.max(result.closed(result.lower()), result.value() - noise),
            Math.min(result.closed(result.upper()), result.value() + noise))
        + span("dot", result.value(), result.value())
        + "</td>";
  }

  private String span(String kind, double from, double to) {
    return Html.format(
        "<span class=\"%s\" style=\"left:%.2f%%;width:%.2f%%\"></span>",
        kind, scale.percent(from), scale.percent(to) - scale.percent(from));
  }

  /** The page fits it to any width, by its number of columns. */
  String heatMap(Block block) {
    Map<List<String>, Result> cells = block.cells();
    List<String> names =
        block.columns().size() <= MOST_IN_OWN_ORDER ? block.columns() : clustered(block, cells);
    Listing listing = Listing.of(block);
    StringBuilder html =
        new StringBuilder(
            Html.format(
                "<div class=\"map\" style=\"--columns:%d\"><table class=\"heat\">\n<tr>",
                names.size()));
    html.append(
        Html.text("td", "detail", block.shape() == Block.Shape.DIRECTED ? "from ↓  to →" : ""));
    names.forEach(name -> html.append(Html.format("<th><span>%s</span></th>", name)));
    for (String row : names) {
      html.append("</tr>\n<tr>").append(Html.text("th", "", row));
      names.stream()
          .map(column -> cells.get(List.of(row, column)))
          .forEach(cell -> html.append(cell == null ? "<td></td>" : cell(cell, listing)));
    }
    return html + "</tr>\n</table></div>\n";
  }

  private String cell(Result result, Listing listing) {
    double share = result.couldBeZero() ? 0 : Math.max(0, result.value()) / darkest;
    return Html.format(
        "<td class=\"%s\" style=\"background:rgba(31,95,168,%.2f)\" title=\"%s\">%s</td>",
        result.couldBeZero() ? "nil" : share > 0.65 ? "dark" : "",
        share,
        listing.phrase(result) + ": " + Words.uncertainty(result),
        Words.fixed(result.value(), 2).replace("-0.00", "0.00"));
  }

  /**
   * The columns of the strongest pairs, each after the one that it shares most with, so that groups
   * show as squares.
   */
  private static List<String> clustered(Block block, Map<List<String>, Result> cells) {
    List<String> left =
        new ArrayList<>(
            block.listed().stream()
                .flatMap(result -> block.pair(result).stream())
                .distinct()
                .limit(MOST_MAPPED)
                .toList());
    List<String> chain = new ArrayList<>(List.of(left.remove(0)));
    while (!left.isEmpty()) {
      String last = chain.get(chain.size() - 1);
      String next =
          Collections.max(
              left,
              Comparator.comparingDouble(
                  name ->
                      Optional.ofNullable(cells.get(List.of(last, name)))
                          .map(Result::value)
                          .orElse(0.0)));
      left.remove(next);
      chain.add(next);
    }
    return chain;
  }
}
