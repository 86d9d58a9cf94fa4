package org.ensent.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ensent.cli.input.FileColumn;

/** A {@link PairTable} in a report: its list with bars, under a heat map if it is a matrix. */
final class PairCharts {
  private PairCharts() {}

  static String of(PairTable table) {
    double largest =
        Math.max(
            0.05,
            table.pairs().stream()
                .mapToDouble(pair -> pair.estimate().value())
                .max()
                .orElseThrow());
    ToDoubleFunction<PairTable.Pair> share = pair -> Math.max(0, pair.estimate().value()) / largest;
    StringBuilder html =
        new StringBuilder(table.isMatrix() ? heatMap(table, share) : "")
            .append("<div class=\"scroll\"><table>\n");
    List<List<String>> rows = table.list();
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      html.append("<tr>");
      rows.get(i).forEach(cell -> html.append(Html.text(tag, "", cell)));
      html.append(
          i == 0
              ? ""
              : String.format(
                  Locale.ROOT,
                  "<td class=\"bar\"><div style=\"width:%.1f%%\"></div></td>",
                  100 * share.applyAsDouble(table.listed().get(i - 1))));
      html.append("</tr>\n");
    }
    return html.append("</table></div>\n").toString();
  }

  private static String heatMap(PairTable table, ToDoubleFunction<PairTable.Pair> share) {
    StringBuilder html =
        new StringBuilder("<div class=\"scroll\"><table class=\"heat\">\n<tr><td></td>");
    List<FileColumn> columns = table.columns();
    columns.forEach(column -> html.append(Html.text("th", "", column.name())));
    List<List<Optional<PairTable.Pair>>> grid = table.grid();
    for (int i = 0; i < grid.size(); i++) {
      html.append("</tr>\n<tr>").append(Html.text("th", "", columns.get(i).name()));
      for (Optional<PairTable.Pair> cell : grid.get(i)) {
        html.append(
            cell.map(
                    pair ->
                        String.format(
                            Locale.ROOT,
                            "<td style=\"background:rgba(31,95,168,%.2f);color:%s\">%s</td>",
                            share.applyAsDouble(pair),
                            share.applyAsDouble(pair) > 0.65 ? "#fff" : "inherit",
                            pair.shown()))
                .orElse("<td></td>"));
      }
    }
    return html.append("</tr>\n</table></div>\n").toString();
  }
}
