package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.ensent.internal.finding.Choice;
import org.ensent.internal.measure.Contract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in the manual. */
class DocsTest {
  @TempDir Path folder;

  private static Stream<String> blocks(String language) throws IOException {
    StringBuilder text = new StringBuilder(Files.readString(Path.of("../README.md")));
    try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
      for (Path page :
          pages
              .filter(file -> file.toString().endsWith(".md"))
              // The Spark module tests its own page, since only it has those classes.
              .filter(file -> !(language.equals("java") && file.endsWith("spark.md")))
              .sorted()
              .toList()) {
        text.append(Files.readString(page));
      }
    }
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(text)
        .results()
        .map(block -> block.group(1));
  }

  static Stream<String> sessions() throws IOException {
    return blocks("console")
        .flatMap(block -> Pattern.compile("(?m)^\\$ ").splitAsStream(block))
        .filter(session -> !session.isBlank());
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void commandsPrintWhatTheManualShows(String session) {
    Run run =
        Run.inCheckout(
            session.lines().findFirst().orElseThrow().replaceFirst("^(\\./)?ensent ", ""));
    assertThat((run.out() + run.err()).lines())
        .containsExactlyElementsOf(session.lines().skip(1).toList());
  }

  @Test
  void theTableOfMethodsAndOptionsIsTheLibrarys() throws IOException {
    String page = Files.readString(Path.of("../docs/choosing.md"));
    for (Contract contract : Contract.values()) {
      assertThat(page)
          .contains(
              "| "
                  + contract.words()
                  + " | "
                  + contract.methodsInWords()
                  + " | "
                  + contract.choices().stream().map(Choice::words).collect(Collectors.joining("; "))
                  + " |");
    }
  }

  @Test
  void specificationsAreValid() throws IOException {
    for (String json : blocks("json").filter(block -> block.contains("\"grids\"")).toList()) {
      assertThat(Run.on(json, "weights", "generate", "-", "--out", folder).out())
          .startsWith("Wrote");
    }
  }

  @Test
  void javaExamplesCompileAndRun() throws Exception {
    String source =
        """
        import java.nio.file.*; import java.util.*; import org.ensent.*; import org.ensent.tables.*; import org.ensent.core.*; import org.ensent.io.*;
        public class Manual {
          static Random random = new Random(1);
          static double[][] draw(int rows, int d) {
            return java.util.stream.Stream.generate(() -> random.doubles(d).toArray()).limit(rows).toArray(double[][]::new);
          }
          public static int run(Path myTables) {
            double[][] sample = draw(300, 2), other = draw(400, 2), x = draw(300, 1), y = draw(300, 1), z = draw(300, 1);
            double[] heights = random.doubles(300).toArray(), masses = random.doubles(300).toArray(), plugins = new double[50];
            int blocks = 0;
        """
            + blocks("java")
                .map(block -> "{" + block.replace("\"examples/", "\"../examples/") + "blocks++;}")
                .collect(Collectors.joining("\n"))
            + "return blocks; }}";
    assertThat(
            Run.of("weights", "generate", "../examples/families/odin.json", "--out", folder)
                .status())
        .isZero();
    Path file = Files.writeString(folder.resolve("Manual.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-encoding", "UTF-8", "-proc:none", file.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      assertThat((int) loader.loadClass("Manual").getMethod("run", Path.class).invoke(null, folder))
          .isPositive();
    }
  }
}
