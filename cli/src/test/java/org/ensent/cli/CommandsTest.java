package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ensent.cli.output.ProgressBar;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String EXAMPLE = "../examples/gaussian.csv";
  private static final double EXAMPLE_ENTROPY =
      1.5 * Math.log(2 * Math.PI * Math.E) + Math.log(0.36);

  @TempDir Path folder;

  @Test
  void theExampleHasItsTrueEntropyAndTheSameBitsTwice() {
    Run run = Run.of("entropy", EXAMPLE, "--format", "json");
    assertThat(run.estimate()).isCloseTo(EXAMPLE_ENTROPY, within(0.08));
    assertThat(run.json().keys())
        .contains(
            "measure",
            "standardError",
            "interval",
            "unit",
            "method",
            "rows",
            "columns",
            "group",
            "warnings");
    assertThat(Run.of("entropy", EXAMPLE, "--format", "json", "--threads", 1)).isEqualTo(run);
  }

  @Test
  void theOtherMeasuresAgreeWithEachOther() {
    double integral = Run.of("functional", EXAMPLE, "--power", 0.6, "--format=json").estimate();
    assertThat(
            Run.of("entropy", EXAMPLE, "--renyi", 0.6, "--unit", "bits", "--format=json")
                .estimate())
        .isCloseTo(Math.log(integral) / 0.4 / Math.log(2), within(1e-9));
    assertThat(Run.of("panter-dite", EXAMPLE, "--levels", 8, "--format=json").estimate())
        .isCloseTo(integral / 4, within(1e-9));
  }

  @Test
  void columnsThatAreNotContinuousAreLeftOutByName() {
    String table =
        Run.table("x,one,score,name", 100, r -> r.nextGaussian() + ",1," + r.nextInt(4) + ",n");
    Run run = Run.on(table, "entropy", "-", "--format=json");
    assertThat(run.json().get("columns").items()).extracting(Json::text).containsExactly("x");
    assertThat(run.err()).contains("'one' (constant)", "'score' (4 values)", "'name' (text)");
    Run.on(table, "entropy", "-", "--columns", "x,one").assertRefused("'one' is constant");
    Run.on(table, "entropy", "-", "--columns", "scor").assertRefused("Did you mean 'score'?");
  }

  @Test
  void aSmallGroupDoesNotCostTheOthersTheirResults() {
    Run run =
        Run.on(
            Run.table("x,g", 100, r -> r.nextGaussian() + "," + r.nextInt(2)) + "0.5,7\n",
            "entropy",
            "-",
            "--by",
            "g",
            "--format=csv");
    run.assertRefused("[7]", "too few rows");
    assertThat(run.out().lines()).hasSize(3);
  }

  @Test
  void compareMatchesColumnsByName() throws IOException {
    Path wide =
        Files.writeString(
            folder.resolve("wide.csv"),
            Run.table(
                "z,y,x",
                2000,
                r -> r.nextGaussian() + "," + r.nextGaussian() + "," + r.nextGaussian()));
    Json result = Run.of("compare", wide, EXAMPLE, "--format=json").json();
    assertThat(result.get("estimate").number()).isCloseTo(-Math.log(0.36), within(0.12));
    assertThat(result.get("pValue").number()).isLessThan(1e-9);
  }

  @Test
  void namesStayTextInASpreadsheet() {
    Run run =
        Run.on(
            Run.table("=cmd(),g", 50, r -> r.nextGaussian() + ",@SUM(A1);+1"),
            "entropy",
            "-",
            "--by",
            "g",
            "--format=csv",
            "--delimiter=,");
    assertThat(run.out()).contains(",'=cmd(),", ",'@SUM(A1);'+1,");
  }

  @Test
  void badUsageIsExplained() {
    Run.of("entropy", "absent.csv").assertRefused("absent.csv", "no such file");
    Run.of("entropy", EXAMPLE, "--colums", "x").assertRefused("Did you mean --columns?");
    Run.of("entrpy", EXAMPLE).assertRefused("Did you mean entropy?");
    Run.of("entropy", EXAMPLE, "--support", "0-1").assertRefused("LO:HI");
    Run.of("entropy", EXAMPLE, "--renyi", "-1").assertRefused("alpha");
    Run.of("entropy", EXAMPLE, "--report", EXAMPLE).assertRefused("is an input");
    Run.of("entropy", EXAMPLE, "--tables", folder).assertRefused("index.json");
    Run.of().assertRefused("entropy");
  }

  @Test
  void theCommandThatAMissingTableNamesGeneratesIt() {
    Object[] show = {
      "weights",
      "show",
      "--family",
      "paper",
      "-d",
      6,
      "-L",
      10,
      "-T",
      3000,
      "--eta",
      6,
      "--format=json"
    };
    Run missing = Run.of(show);
    missing.assertRefused("nearest grid points");
    String specification = missing.err().replaceAll("(?s).*echo '(.*)' \\|.*", "$1");
    assertThat(Run.on(specification, "weights", "generate", "-", "--out", folder).status())
        .isZero();
    assertThat(Run.of("weights", "verify", folder).out()).contains("entries in 1 tables");

    Json shown =
        Run.of(Stream.concat(Stream.of(show), Stream.of("--tables", folder)).toArray()).json();
    show[1] = "solve";
    assertThat(shown.get("epsilon").number()).isCloseTo(10.98682388, within(1e-6));
    assertThat(shown.get("weights").numbers())
        .containsExactly(Run.of(show).json().get("weights").numbers());
  }

  @Test
  void theProgressBarWaitsTwoSecondsAndThenNamesTheTimeLeft() {
    StringWriter err = new StringWriter();

    try (ProgressBar bar =
        new ProgressBar(
            new Streams(System.in, new PrintWriter(err), new PrintWriter(err), true),
            " (hint)",
            false)) {
      bar.accept(0.2);
      assertThat(err.toString()).isEmpty();
      awaitText(err, "20%");
      bar.inTurn(List.of("first", "second"), group -> bar.accept(1));
      awaitText(err, "99%");
    }
    assertThat(err.toString()).contains("(hint)").doesNotContain("100%").endsWith("\r\033[K");
  }

  private static void awaitText(StringWriter err, String text) {
    for (int tries = 0; tries < 1000 && !err.toString().contains(text); tries++) {
      LockSupport.parkNanos(20_000_000);
    }
    assertThat(err.toString()).contains(text);
  }
}
