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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String HOSTILE = "</script><img src=x onerror=document.title=666>";

  @TempDir Path folder;

  private Path report() {
    Path page = folder.resolve("report.html");
    Run run =
        Run.on(
            Run.table(HOSTILE + ",y", 1500, r -> r.nextGaussian() + "," + r.nextDouble()),
            "entropy",
            "-",
            "--report",
            page);
    assertThat(run.status()).as(run.err()).isZero();
    return page;
  }

  @Test
  void namesStayTextAndNothingIsFetched() throws IOException {
    assertThat(Files.readString(report()))
        .contains("&lt;/script&gt;&lt;img", "ensent entropy - --report")
        .doesNotContain("<img", "<link", "<script src");
  }

  @Test
  void aBrowserDrawsEveryChart() throws Exception {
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
                report().toUri().toString()));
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
    // Plug-ins, weights, drift and two histograms.
    assertThat(Pattern.compile("<canvas").matcher(page).results()).hasSize(5);
  }
}
