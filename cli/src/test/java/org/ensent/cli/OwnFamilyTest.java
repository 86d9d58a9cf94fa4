package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands for people with an estimator of their own. */
class OwnFamilyTest {
  private static final String SPEC = "../examples/families/odin.json";
  @TempDir Path folder;

  private static Run run(String input, String line) {
    return Run.on(input, (Object[]) line.split(" ", -1));
  }

  @Test
  void combinedEstimatesLoseTheirBias() {
    String point =
        " --spec " + SPEC + " --family odin1 -d 2 -T 1000000 --program balanced --format json";
    double[] nodes = run("", "weights show" + point).json().get("nodes").numbers();
    String table =
        IntStream.range(0, nodes.length)
            .mapToObj(j -> nodes[nodes.length - 1 - j])
            .map(node -> node + "," + (7 + node / Math.pow(1e6, 0.25)) + "\n")
            .collect(Collectors.joining("", "node,estimate\n", ""));
    // The program leaves at most ε/√T of each term, where a single estimate is 0.047 off or more.
    double bound = run("", "weights show" + point).json().get("epsilon").number() / 1000;
    assertThat(bound).isLessThan(0.01);
    assertThat(run(table, "weights combine -" + point).estimate())
        .isCloseTo(7, within(1.001 * bound));
    run(table.replace("\n3.0,", "\n3.5,"), "weights combine -" + point)
        .assertRefused("the node 3.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--family knn -d 40 -T 500",
        "--family knn -d 3 -T 500 --program balanced",
        "--family paper -d 2 --program sparse -L 7",
        "--family odin1 -d 3 -L 40 -T 99 --program balanced",
        "--family odin2 -d 9 -L 12 -T 500"
      })
  void theCommandThatAMissingTableSuggestsRuns(String point) {
    Matcher suggested =
        Pattern.compile("echo '(.*)' \\| ensent (.*)")
            .matcher(
                run(
                        "",
                        "weights show "
                            + point
                            + " --tables ../weightgen/src/test/resources/frozen/v2")
                    .err());
    assertThat(suggested.find()).isTrue();
    assertThat(
            run(
                    suggested.group(1),
                    suggested
                        .group(2)
                        .replace("SPEC", SPEC)
                        .replace("my-tables", folder.toString()))
                .status())
        .isZero();
    assertThat(run("", "weights show " + point + " --tables " + folder).status()).isZero();
  }

  @Test
  void theReportMarksTheChosenBound() throws IOException {
    Path page = folder.resolve("weights.html");
    run("", "weights solve --family paper -d 4 -T 3000 --eta 0.08 --report " + page);
    assertThat(Files.readString(page))
        .contains("The least epsilon at each eta", "&quot;mark&quot;:2", "no weights at 0.01.");
  }
}
