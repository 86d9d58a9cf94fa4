package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    assertThat(Files.readString(report("mi % --matrix --columns 1,3")))
        .contains("<td class=\"nil\" style=\"background:rgba(31,95,168,0.00)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "entropy %|6",
        "entropy % --by g|10",
        "functional % --power 2|6",
        "compare % %|12",
        "dimension %|6",
        "total-correlation %|3",
        "mi % --target 1|0",
        "mi % --target 1 --select 2|0",
        "mi % --matrix|0",
        "mi % --x 1 --y 2 --lags -1:1|1",
        "divergence % % --each-column|6",
        "transfer % --from 1 --to 2 --max-lag 3|7",
        "transfer % --matrix --columns 1,2 --max-lag 2|0",
        "storage % --columns 1 --history 1|5"
      })
  @Tag("slow")
  void aBrowserDrawsEveryChart(String line, int charts) throws Exception {
    Optional<Path> browser =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(directory -> Path.of(directory, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "needs chromium on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                report(line).toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(90, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String page = Files.readString(dom);
    assertThat(page).contains("<title>Ensent report</title>");
    assertThat(page).doesNotContain("<img src=a></");
    assertThat(Pattern.compile("<canvas").matcher(page).results()).hasSize(charts);
    assertThat(
            Pattern.compile("class=\"tick\"[^>]*>([^<]*)")
                .matcher(page)
                .results()
                .map(tick -> tick.group(1))
                .distinct())
        .hasSizeGreaterThan(1);
    assertThat(
            Pattern.compile("data-[xy]-ticks=\"([^\"]*)")
                .matcher(page)
                .results()
                .map(axis -> List.of(axis.group(1).split(" ", -1))))
        .hasSize(2 * charts)
        .allSatisfy(
            ticks ->
                assertThat(ticks)
                    .doesNotHaveDuplicates()
                    .hasSizeGreaterThan(1)
                    .allMatch(tick -> tick.length() < 9));
  }
}
