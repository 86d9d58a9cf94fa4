package org.ensent.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Remark;

/** One self-contained HTML page about some results. */
public final class Report {
  private static final String CHART_LIBRARY = "/META-INF/resources/webjars/uplot/1.6.30/";

  /** More results than this get no charts of their own. */
  private static final int MOST_DETAILED = 12;

  private final List<Result> results = new ArrayList<>();
  private final List<PairTable> tables = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public void add(Result result) {
    results.add(result);
  }

  public void add(PairTable table) {
    tables.add(table);
  }

  /** Records a result that could not be had, so that the page does not pass for complete. */
  public void addFailure(String message) {
    failures.add(message);
  }

  private String body() {
    StringBuilder html = new StringBuilder();
    failures.forEach(message -> html.append(Html.text("p", "warning", "No result for " + message)));
    if (!results.isEmpty()) {
      html.append("<section>\n").append(answer()).append("</section>\n");
    }
    Map<Remark, List<String>> ofTables =
        owners(tables, table -> name(table.results().get(0)), PairTable::remarks);
    ofTables
        .keySet()
        .removeIf(remark -> results.stream().anyMatch(result -> result.remarks().contains(remark)));
    for (PairTable table : tables) {
      html.append("<section>\n")
          .append(Html.text("h2", "", table.title()))
          .append(PairCharts.of(table));
      table.remarks().stream()
          .filter(remark -> ofTables.getOrDefault(remark, List.of()).size() == 1)
          .forEach(remark -> html.append(remark(remark, "")));
      html.append("</section>\n");
    }
    ofTables.values().removeIf(names -> names.size() == 1);
    return html.append(remarks(ofTables, tables.size())).append(workings()).toString();
  }

  private String answer() {
    Result first = results.get(0);
    String table = IntervalTable.of(cells(), results);
    String remarks = remarks(owners(results, this::name, Result::remarks), results.size());
    if (results.size() > 1) {
      return Html.text(
              "h2",
              "",
              first
                  .title()
                  .replace(first.parts().get(0).data().label(), "each " + kindOfRow())
                  .replaceFirst(" (from Q =|minus that of) .*", ""))
          + Html.text(
              "p", "meaning", Meaning.ofSeveral(results.stream().map(this::name).toList(), results))
          + table
          + remarks;
    }
    return Html.text("h2", "", first.title())
        + Html.text("p", "headline", first.headline())
        + Html.text("p", "meaning", Meaning.of(first))
        + table
        + remarks
        + details(first)
        + Charts.inTime(first.parts().get(0).estimate());
  }

  private String kindOfRow() {
    return results.get(0).parts().get(0).data().group().isPresent() ? "group" : "file";
  }

  private String name(Result result) {
    Dataset data = result.parts().get(0).data();
    boolean oneFile =
        results.stream().allMatch(other -> other.parts().get(0).data().file().equals(data.file()));
    return oneFile ? data.group().orElse(data.file()) : data.label();
  }

  private List<List<String>> cells() {
    boolean tested = results.get(0).number("adjustedPValue").isPresent();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(kindOfRow(), "estimate", "interval", "rows", tested ? "adjusted p-value" : ""));
    for (Result result : results) {
      double error = result.number("standardError").orElseThrow();
      rows.add(
          List.of(
              name(result),
              result.headline(),
              Rounding.rounded(result.interval()[0], error)
                  + " to "
                  + Rounding.rounded(result.interval()[1], error),
              String.valueOf(result.fields().get("rows")),
              tested ? Rounding.probability(result.number("adjustedPValue").orElseThrow()) : ""));
    }
    return rows;
  }

  private static <T> Map<Remark, List<String>> owners(
      List<T> all, Function<T, String> name, Function<T, List<Remark>> remarks) {
    Map<Remark, List<String>> owners = new LinkedHashMap<>();
    all.forEach(
        each ->
            remarks.apply(each).stream()
                .distinct()
                .forEach(
                    remark ->
                        owners
                            .computeIfAbsent(remark, key -> new ArrayList<>())
                            .add(name.apply(each))));
    return owners;
  }

  /** Warnings first. Each stands once, with the names that it concerns unless those are all. */
  private static String remarks(Map<Remark, List<String>> owners, int all) {
    return owners.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().isNote()))
        .map(
            entry ->
                remark(
                    entry.getKey(),
                    entry.getValue().size() == all
                        ? ""
                        : String.join(", ", entry.getValue()) + ": "))
        .collect(Collectors.joining());
  }

  private static String remark(Remark remark, String prefix) {
    return Html.text("p", remark.isNote() ? "note" : "warning", prefix + remark.text());
  }

  private static String details(Result result) {
    return result.details().stream()
        .map(line -> Html.text("p", "detail", line))
        .collect(Collectors.joining());
  }

  private String workings() {
    StringBuilder columns = new StringBuilder();
    StringBuilder ensembles = new StringBuilder();
    for (Result result : results.subList(0, Math.min(MOST_DETAILED, results.size()))) {
      for (Result.Part part : result.parts()) {
        String heading = Html.text("h3", "", part.data().label());
        columns
            .append(heading)
            .append(Charts.histograms(part.data().sample()))
            .append(results.size() > 1 ? Charts.inTime(part.estimate()) : "");
        ensembles
            .append(heading)
            .append(results.size() > 1 ? details(result) : "")
            .append(Charts.ofEstimate(part.estimate()));
      }
    }
    String cut =
        results.size() > MOST_DETAILED ? ", for the first " + MOST_DETAILED + " results" : "";
    return results.isEmpty()
        ? ""
        : "<section>\n<details"
            + (results.size() == 1 ? " open" : "")
            + "><summary>The columns"
            + cut
            + "</summary>\n"
            + columns
            + "</details>\n<details><summary>How the ensemble worked"
            + cut
            + "</summary>\n"
            + ensembles
            + "</details>\n</section>\n";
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
            + body()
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
