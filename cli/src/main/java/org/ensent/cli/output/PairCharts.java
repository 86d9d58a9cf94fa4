package org.ensent.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ensent.cli.input.FileColumn;

/** A {@link PairTable} in a report: its intervals, under a heat map or a curve if it has one. */
final class PairCharts {
  /** In nats or bits. Less never gets the darkest colour. */
  private static final double LEAST_DARKEST = 0.1;

  private PairCharts() {}

  static String of(PairTable table) {
    List<Result> listed = table.listed().stream().map(PairTable.Pair::result).toList();
    List<String> names =
        table.listed().stream()
            .map(pair -> (table.shape() == PairTable.Shape.LAGS ? "lag " : "") + table.name(pair))
            .toList();
    return Html.text(
            "p",
            "meaning",
            Meaning.ofSeveral(names, listed)
                + (table.shape() == PairTable.Shape.STEPS
                    ? " Each gain is what a column adds to those above it."
                    : ""))
        + (table.isMatrix()
            ? heatMap(table)
            : table.shape() == PairTable.Shape.LAGS ? Charts.byLag(listed) : "")
        + IntervalTable.of(table.list(), listed)
        + table.windows().map(line -> Html.text("p", "detail", line)).orElse("");
  }

  private static String heatMap(PairTable table) {
    double darkest =
        Math.max(
            LEAST_DARKEST,
            table.results().stream()
                .filter(result -> !result.couldBeZero())
                .mapToDouble(Result::value)
                .max()
                .orElse(0));
    StringBuilder html =
        new StringBuilder("<div class=\"scroll\"><table class=\"heat\">\n<tr>")
            .append(
                Html.text(
                    "td",
                    "detail",
                    table.shape() == PairTable.Shape.DIRECTED ? "from ↓  to →" : ""));
    List<FileColumn> columns = table.columns();
    columns.forEach(column -> html.append(Html.text("th", "", column.name())));
    List<List<Optional<PairTable.Pair>>> grid = table.grid();
    for (int i = 0; i < grid.size(); i++) {
      html.append("</tr>\n<tr>").append(Html.text("th", "", columns.get(i).name()));
      grid.get(i)
          .forEach(
              cell ->
                  html.append(cell.map(pair -> cell(table, pair, darkest)).orElse("<td></td>")));
    }
    return html.append("</tr>\n</table></div>\n").toString();
  }

  private static String cell(PairTable table, PairTable.Pair pair, double darkest) {
    Result result = pair.result();
    double share = result.couldBeZero() ? 0 : Math.max(0, result.value()) / darkest;
    return String.format(
        Locale.ROOT,
        "<td class=\"%s\" style=\"background:rgba(31,95,168,%.2f)\" title=\"%s\">%s</td>",
        (result.couldBeZero() ? "nil" : share > 0.65 ? "dark" : "")
            + (result.warnings().isEmpty() ? "" : " warned"),
        share,
        Html.escape(table.name(pair) + ": " + result.details().get(0)),
        pair.shown());
  }
}
