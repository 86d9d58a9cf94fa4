package org.ensent.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.ensent.cli.Main;
import org.ensent.cli.command.Engine;
import org.ensent.cli.output.Streams;
import org.ensent.internal.format.Json;
import org.ensent.spark.command.SparkMain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The command on Spark, against the command in this JVM. */
class CommandOnClusterTest {
  private static final String AWKWARD = "../cli/src/test/resources/awkward/";

  private final SparkSession spark = Cluster.SPARK;
  @TempDir Path folder;

  private record Printed(int status, String out, String err) {
    List<Json> results() {
      return out.lines().map(line -> Json.parse(line.getBytes(StandardCharsets.UTF_8))).toList();
    }
  }

  @BeforeEach
  void useTheUsualSizes() {
    spark.conf().unset("spark.ensent.pilotRows");
    spark.conf().unset("spark.ensent.pieceBytes");
  }

  private Printed printed(boolean onSpark, String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
    String[] arguments = line.split(" ", -1);
    int status =
        onSpark
            ? SparkMain.run(arguments, streams, () -> spark)
            : Main.run(arguments, streams, Engine.local(streams));
    return new Printed(status, out.toString(), err.toString());
  }

  @ParameterizedTest
  @CsvFileSource(files = AWKWARD + "cases.txt", delimiter = '|', quoteCharacter = '`')
  void awkwardTablesAreTheCommandsTables(String typed) {
    String line = typed.replaceFirst(" ", " " + AWKWARD) + " --format json";
    Printed here = printed(false, line);
    Printed there = printed(true, line);
    assertThat(there.status).as(there.err).isEqualTo(here.status);
    assertThat(there.results()).hasSameSizeAs(here.results());
    if (here.status != 0) {
      assertThat(there.err).contains(here.err);
    }
    for (int i = 0; i < here.results().size(); i++) {
      Json ours = there.results().get(i);
      Json theirs = here.results().get(i);
      assertThat(ours.get("rows").number()).isEqualTo(theirs.get("rows").number());
      assertThat(ours.get("columns").items())
          .map(Json::text)
          .isEqualTo(theirs.get("columns").items().stream().map(Json::text).toList());
      assertThat(ours.get("estimate").number())
          .isCloseTo(theirs.get("estimate").number(), within(1e-9));
      if (!theirs.get("group").isNull()) {
        assertThat(ours.get("group").text()).isEqualTo(theirs.get("group").text());
      }
    }
  }

  @Test
  void aTextInPiecesPrintsWhatEnsentPrints() throws IOException {
    spark.conf().set("spark.ensent.pieceBytes", 5000);
    Random random = new Random(10);
    Path file =
        Files.writeString(
            folder.resolve("data.csv"),
            "A title\ng,a,b.x\n"
                + random
                    .doubles(900)
                    .mapToObj(
                        a ->
                            (random.nextDouble() > 0.3 ? "left," : "right,")
                                + a
                                + ","
                                + (a + random.nextGaussian())
                                + "\n")
                    .collect(Collectors.joining())
                + "Total,450,450\n");
    for (String line :
        List.of(
            "entropy % --by g",
            "entropy %",
            "mi % --x a --y b.x --by g --permutations 19 --format csv",
            "divergence % ../examples/gaussian.csv --by g",
            "divergence % % --by g --method knn",
            "dimension % --columns a,b.x --format json",
            "entropy % --columns nothing")) {
      String own = line.replace("%", file.toString());
      assertThat(printed(true, own))
          .as(line)
          .usingRecursiveComparison()
          .ignoringFields("err")
          .isEqualTo(printed(false, own));
    }
    assertThat(printed(true, "entropy " + AWKWARD + "word.csv --by site").err).contains("line 503");
    assertThat(printed(true, "entropy " + folder.resolve("none.csv")).err)
        .contains("no such file")
        .doesNotContain("Exception");
  }
}
