package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.internal.format.Json;

/** Looks at pages in Chromium, at the widths of a phone and of a laptop. */
final class Browser {
  private Browser() {}

  /** What inspect.js finds, for each page and width. */
  static List<Json> inspect(List<Path> pages, Path folder)
      throws IOException, InterruptedException {
    Optional<Path> browser =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(directory -> Path.of(directory, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "needs chromium on the PATH");
    Path frames =
        Files.writeString(
            folder.resolve("frames.html"),
            pages.stream()
                    .flatMap(
                        page ->
                            Stream.of(390, 1100)
                                .map(
                                    width ->
                                        "<iframe height=800 width="
                                            + width
                                            + " src="
                                            + page.getFileName()
                                            + "></iframe>"))
                    .collect(Collectors.joining())
                + "<script>"
                + Files.readString(Path.of("src/test/resources/inspect.js"))
                + "</script>");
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
                "--allow-file-access-from-files",
                "--hide-scrollbars",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                frames.toUri().toString()));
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
      assertThat(process.waitFor(180, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String found = Files.readString(dom).replaceFirst("(?s).*data-found=\"([^\"]*)\".*", "$1");
    return Json.parse(
            URLDecoder.decode(found, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8))
        .items();
  }
}
