package org.ensent.cli.output;

import java.util.List;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;

/** A network as a drawing. */
final class Drawing {
  /* In the units of the picture, whose middle is at 0. */
  private static final int RADIUS = 130;
  private static final int HALF_SIDE = 220;
  private static final int CLEARANCE = 8;

  /** A longer name is cut in the picture, and whole in its tooltip and the table. */
  private static final int LONGEST_NAME = 12;

  private Drawing() {}

  static String dot(Block block) {
    StringBuilder dot = new StringBuilder("digraph " + quoted(block.source()) + " {\n");
    block.series().forEach(name -> dot.append("  " + quoted(name) + ";\n"));
    for (Result link : block.results().stream().filter(Result::isLink).toList()) {
      List<String> ends = block.pair(link);
      dot.append(
          "  "
              + quoted(ends.get(0))
              + " -> "
              + quoted(ends.get(1))
              + " [label="
              + quoted(label(link))
              + (link.isUndirected() ? ", dir=none" : "")
              + "];\n");
    }
    return dot + "}\n";
  }

  /** Graphviz reads escapes and entities even within quotes. */
  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replaceAll("\\p{Cntrl}", " ")
        + '"';
  }

  private static String label(Result link) {
    return Words.fixed(link.value(), 3)
        + Words.unit(link)
        + (link.has(Field.DELAY) ? ", delay " + link.text(Field.DELAY) : "")
        + (link.has(Field.SIGN) && link.number(Field.SIGN) != 0
            ? " (" + Words.sign(link.number(Field.SIGN)) + ")"
            : "");
  }

  /**
   * The series stand on a circle. Arrows bend to their left, so that two opposite ones stay apart.
   */
  static String svg(Block block) {
    StringBuilder svg =
        new StringBuilder(
            Html.format(
                "<svg class=\"graph\" role=\"img\" aria-label=\"The links\" viewBox=\"%1$d %1$d"
                    + " %2$d %2$d\">",
                -HALF_SIDE, 2 * HALF_SIDE));
    svg.append(
        "<marker id=\"head\" markerUnits=\"userSpaceOnUse\" markerWidth=\"10\" markerHeight=\"10\""
            + " refX=\"7\" refY=\"5\" orient=\"auto\"><polygon points=\"0,0 10,5"
            + " 0,10\"/></marker>\n");
    double strongest =
        block.results().stream().mapToDouble(Result::value).reduce(Double.MIN_NORMAL, Math::max);
    for (Result link : block.results().stream().filter(Result::isLink).toList()) {
      List<String> ends = block.pair(link);
      double[] from = place(block, ends.get(0), RADIUS - CLEARANCE);
      double[] to = place(block, ends.get(1), RADIUS - CLEARANCE);
      svg.append(
          Html.format(
              "<path d=\"M%.1f %.1fQ%.1f %.1f %.1f %.1f\" stroke-width=\"%.1f\""
                  + "%s><title>%s</title></path>%n",
              from[0],
              from[1],
              (from[0] + to[0]) / 4 + (to[1] - from[1]) / 10,
              (from[1] + to[1]) / 4 - (to[0] - from[0]) / 10,
              to[0],
              to[1],
              1 + 3 * Math.max(0, link.value()) / strongest,
              link.isUndirected() ? "" : " marker-end=url(#head)",
              String.join(link.isUndirected() ? " and " : " to ", ends) + ": " + label(link)));
    }
    block.series().forEach(name -> svg.append(node(block, name)));
    return svg + "</svg>\n" + Html.text("p", "legend", "A thicker arrow carries more information.");
  }

  private static String node(Block block, String name) {
    double[] at = place(block, name, RADIUS);
    double[] text = place(block, name, RADIUS + CLEARANCE);
    String shown =
        name.codePointCount(0, name.length()) > LONGEST_NAME
            ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
            : name;
    return Html.format(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\"/><text transform=\"translate(%.1f %.1f)"
            + " rotate(%.1f)\" text-anchor=\"%s\" font-size=\"%d\">%s<title>%s</title></text>%n",
        at[0],
        at[1],
        text[0],
        text[1],
        Math.toDegrees(Math.atan(at[1] / at[0])),
        at[0] < 0 ? "end" : "start",
        Math.min(13, 1 + 6 * RADIUS / block.series().size()),
        shown,
        name);
  }

  private static double[] place(Block block, String name, double radius) {
    double angle = Math.PI * (1 + 2.0 * block.series().indexOf(name) / block.series().size());
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
  }
}
