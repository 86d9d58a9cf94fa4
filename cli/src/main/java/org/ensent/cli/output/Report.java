package org.ensent.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import org.ensent.cli.input.Remark;

/** One self-contained HTML page about some results. */
public final class Report {
  private static final String CHART_LIBRARY = "/META-INF/resources/webjars/uplot/1.6.30/";

  private final StringBuilder body = new StringBuilder();

  public void add(Result result) {
    body.append("<section>\n")
        .append(Html.text("h2", "", result.title()))
        .append(Html.text("p", "headline", result.headline()));
    result.details().forEach(line -> body.append(Html.text("p", "detail", line)));
    addRemarks(result.remarks());
    for (Result.Part part : result.parts()) {
      String of = result.parts().size() > 1 ? ": " + part.data().label() : "";
      body.append(Html.text("h3", "", "The ensemble" + of))
          .append(Charts.ofEstimate(part.estimate()));
      body.append(Html.text("h3", "", "The columns" + of))
          .append(Charts.histograms(part.data().sample()));
    }
    body.append("</section>\n");
  }

  public void add(PairTable table) {
    body.append("<section>\n")
        .append(Html.text("h2", "", table.title()))
        .append(PairCharts.of(table));
    addRemarks(table.remarks());
    body.append("</section>\n");
  }

  private void addRemarks(List<Remark> remarks) {
    remarks.forEach(
        remark -> body.append(Html.text("p", remark.isNote() ? "note" : "warning", remark.text())));
  }

  /** Records a result that could not be had, so that the page does not pass for complete. */
  public void addFailure(String message) {
    body.append("<section>\n").append(Html.text("p", "warning", message)).append("</section>\n");
  }

  public byte[] toBytes(List<String> arguments, String version) {
    String command =
        arguments.stream().map(Report::shellWord).collect(Collectors.joining(" ", "ensent ", ""));
    return ("""
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
    <title>Ensent report</title>
    """
            + "<style>"
            + Html.resource(CHART_LIBRARY + "dist/uPlot.min.css")
            + Html.resource("report.css")
            + "</style>\n</head>\n<body>\n"
            + Html.text("h1", "", "Ensent report")
            + body
            + "<section>\n"
            + Html.text("h2", "", "To reproduce")
            + Html.text("pre", "", command)
            + Html.text("p", "detail", "Ensent " + version + ". Charts by uPlot.")
            + "<details><summary>uPlot's licence</summary>"
            + Html.text("pre", "", Html.resource(CHART_LIBRARY + "LICENSE"))
            + "</details>\n</section>\n"
            + "<script>"
            + Html.resource(CHART_LIBRARY + "dist/uPlot.iife.min.js")
            + "</script>\n"
            + "<script>"
            + Html.resource("report.js")
            + "</script>\n</body>\n</html>\n")
        .getBytes(UTF_8);
  }

  private static String shellWord(String word) {
    return word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
