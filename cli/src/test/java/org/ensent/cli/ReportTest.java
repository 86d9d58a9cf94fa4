package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE = "</script><img src=x onerror=document.title=666>";

  @TempDir Path folder;

  private static final String FORMULA = "=SUM(A1)";

  /**
   * {@code %} stands for a file whose names look like tags and formulas, and whose scales are
   * extreme.
   */
  private Path report(String line) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("data.csv"),
            Run.table(
                HOSTILE + "," + FORMULA + ",far,g",
                500,
                r -> {
                  double x = r.nextGaussian();
                  return 1e-19 * x
                      + ","
                      + 1e40 * (x + r.nextGaussian())
                      + ","
                      + (1e9 + r.nextGaussian())
                      + ","
                      + (r.nextBoolean() ? "<img src=a>" : "@b");
                }));
    Path page = folder.resolve("report.html");
    Run run =
        Run.of(
            (Object[])
                (line.replace("%", file.toString()) + " --method knn --report " + page)
                    .split(" ", -1));
    assertThat(run.status()).as(run.err()).isZero();
    return page;
  }

  @Test
  void namesStayTextAndNothingIsFetched() throws IOException {
    assertThat(Files.readString(report("entropy %")))
        .contains("&lt;/script&gt;&lt;img", "ensent entropy ")
        .doesNotContain("<img", "<link", "<script src");
  }

  @Test
  void theAnswerLeadsAndEachNoteStandsOnce() throws IOException {
    assertThat(Files.readString(report("entropy % --by g --columns 1,2")))
        .containsSubsequence(
            "class=\"meaning\"", "class=\"intervals\"", "<details><summary>How the ensemble worked")
        .containsOnlyOnce("<table");
    assertThat(Files.readString(report("mi % --matrix --by g --columns 1,2,3 --drop-duplicates")))
        .containsOnlyOnce("rows that repeat an earlier one");
  }

  @Test
  void whatCannotBeToldFromZeroHasNoColour() throws IOException {
    assertThat(Files.readString(report("mi % --matrix --columns 1,3 --confidence 0.999")))
        .contains("<td class=\"nil\" style=\"background:rgba(31,95,168,0.00)");
  }

  @Test
  void headingsNameTheFilesBrieflyAndRemarksNameNoOption() throws IOException {
    Path p =
        Files.writeString(
            folder.resolve("p"),
            Run.table("id,x", 60, r -> "w" + r.nextInt() + "," + r.nextGaussian()));
    Path q = Files.copy(p, folder.resolve("q"));
    Path page = folder.resolve("r.html");
    Run.of("entropy", p, q, "--report", page);
    assertThat(Files.readString(page))
        .contains(
            "<h2>Shannon entropy of each file</h2>",
            "<p class=\"note\">Left out &#39;id&#39; (text).</p>",
            "too close to call against q.");
    Run.of("divergence", p, q, "--each-column", "--report", page);
    assertThat(Files.readString(page))
        .contains("of P = p from Q = q</h2>", "of each column, P = p from Q = q");
  }

  @Test
  void groupsShareOneAxis() throws IOException {
    assertThat(
            Pattern.compile("(?s)<td class=\"axis\">.*?</td>")
                .matcher(Files.readString(report("mi % --target 1 --by g")))
                .results()
                .map(axis -> axis.group())
                .toList())
        .hasSize(2)
        .satisfies(axes -> assertThat(axes.get(0)).isEqualTo(axes.get(1)));
  }

  @Test
  void aHeadingCountsManyColumns() {
    String table =
        Run.table(
            "alpha,b,c,d,e",
            60,
            r -> r.doubles(5).mapToObj(Double::toString).collect(Collectors.joining(",")));
    assertThat(Run.on(table, "mi", "-", "--x=1,2,3,4", "--y=e", "--method=ksg").out())
        .startsWith("Mutual information of 4 columns with e")
        .containsOnlyOnce("alpha");
  }

  /** Each kind of page, with its number of charts. */
  private static Map<String, Integer> pages() {
    return Map.ofEntries(
        Map.entry("entropy %", 6),
        Map.entry("entropy % --by g", 10),
        Map.entry("functional % --power 2", 6),
        Map.entry("compare % %", 12),
        Map.entry("dimension %", 6),
        Map.entry("total-correlation %", 3),
        Map.entry("mi % --target 1 --permutations 9", 0),
        Map.entry("mi % --target 1 --select 2", 0),
        Map.entry("mi % --matrix", 0),
        Map.entry("mi % --x 1 --y 2 --lags -1:1", 1),
        Map.entry("divergence % % --each-column", 6),
        Map.entry("transfer % --from 1 --to 2 --max-lag 3", 7),
        Map.entry("transfer % --matrix --columns 1,2 --max-lag 2", 0),
        Map.entry("storage % --columns 1 --history 1", 5));
  }

  @Test
  @Tag("slow")
  void aBrowserDrawsEveryChartAndCutsNothingOff() throws Exception {
    Map<Path, Integer> charts = new LinkedHashMap<>();
    for (Map.Entry<String, Integer> page : new TreeMap<>(pages()).entrySet()) {
      charts.put(
          Files.move(report(page.getKey()), folder.resolve(charts.size() + ".html")),
          page.getValue());
    }
    for (int width : new int[] {8, 20}) {
      String header =
          IntStream.range(0, width)
              .mapToObj(j -> "a_long_name_of_column_" + j)
              .collect(Collectors.joining(","));
      Path page = folder.resolve("wide" + width + ".html");
      Run.on(
          Run.table(
              header,
              40,
              r -> r.doubles(width).mapToObj(Double::toString).collect(Collectors.joining(","))),
          "mi",
          "-",
          "--matrix",
          "--method=ksg",
          "--report",
          page);
      charts.put(page, 0);
    }
    Run.of(
        "weights",
        "solve",
        "--family=paper",
        "-d=4",
        "-T=3000",
        "--report",
        folder.resolve("weights.html"));
    charts.put(folder.resolve("weights.html"), 2);
    Run.onFaults("drift broken_relation_* --report " + folder.resolve("drift.html"));
    assertThat(Files.readString(folder.resolve("drift.html")))
        .contains("<h4>power, by speed</h4>", "class=\"before\"");
    charts.put(folder.resolve("drift.html"), 0);
    Run.of(
        "network",
        "../examples/river.csv",
        "--max-lag=3",
        "--report",
        folder.resolve("links.html"));
    charts.put(folder.resolve("links.html"), 0);
    List<Json> views = Browser.inspect(List.copyOf(charts.keySet()), folder);
    assertThat(views).hasSize(2 * charts.size());
    for (Json view : views) {
      String name = view.get("page").text() + " at " + view.get("width").number();
      assertThat(view.get("title").text()).isEqualTo("Ensent report");
      assertThat(view.get("cut").items()).map(Json::text).as(name).isEmpty();
      assertThat((int) view.get("charts").number())
          .as(name)
          .isEqualTo(charts.get(folder.resolve(view.get("page").text())));
      assertThat(view.get("axes").items())
          .as(name)
          .isNotEmpty()
          .allSatisfy(
              axis ->
                  assertThat(axis.items())
                      .map(Json::text)
                      .doesNotHaveDuplicates()
                      .hasSizeGreaterThan(1)
                      .allMatch(tick -> tick.length() < 9));
    }
  }
}
