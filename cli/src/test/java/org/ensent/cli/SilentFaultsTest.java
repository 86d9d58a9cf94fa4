package org.ensent.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary inputs that must give neither a silent wrong number nor cost a file. */
class SilentFaultsTest {
  private static final String TABLE =
      Run.table("a,b", 60, r -> r.nextGaussian() + "," + r.nextGaussian());

  @TempDir Path folder;

  private static Run entropy(byte[] input, Object... more) {
    return Run.on(
        input,
        Stream.concat(Stream.of("entropy", "-", "--method=knn", "--format=json"), Stream.of(more))
            .toArray());
  }

  private static Run entropy(String input, Object... more) {
    return entropy(input.getBytes(UTF_8), more);
  }

  private static void assertSameTable(Run run) {
    assertThat(run.estimate()).isEqualTo(entropy(TABLE).estimate());
  }

  @Test
  void copiedRowsAreClustersAndNoClasses() {
    Run copied = Run.onFaults("mi copied.csv --x x --y y");
    assertThat(copied.out()).contains("clusters").doesNotContain("discrete");
    assertThat(copied.estimate()).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stuck_a.csv stuck_b.csv", "stuck_b.csv stuck_a.csv"})
  void aStuckColumnTellsSamplesApartInEitherOrder(String files) {
    assertThat(Run.onFaults("divergence " + files + " --kind jensen-shannon").estimate())
        .isCloseTo(Math.log(2), within(0.02));
  }

  @Test
  void wholeNumbersKeepAllTheirDigits() {
    assertThat(Run.onFaults("mi large_codes.csv --x account --y plan").estimate())
        .isCloseTo(Math.log(4), within(0.02));
    ByteBuffer array = ByteBuffer.allocate(8000).order(ByteOrder.LITTLE_ENDIAN);
    String header = "{'descr': '<i8', 'fortran_order': False, 'shape': (400, 2), }\n";
    array
        .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(UTF_8));
    IntStream.range(0, 400)
        .forEach(
            row -> array.putLong((1L << 62) + row % 4).putLong(20_000_000L * (row % 2) + row % 4));
    assertThat(
            Run.on(
                    Arrays.copyOf(array.array(), array.position()),
                    "mi",
                    "-",
                    "--x=1",
                    "--y=2",
                    "--format=json")
                .estimate())
        .isCloseTo(Math.log(4), within(0.02));
  }

  @Test
  void aRoundedMeasurementOfASeriesKeepsItsOrder() {
    double[] state = new double[2];
    String table =
        Run.table(
            "dew,other",
            6000,
            r -> {
              Arrays.setAll(state, j -> 0.97 * state[j] + 2 * r.nextGaussian());
              return Math.rint(state[0]) + "," + state[1];
            });
    assertThat(Run.on(table, "mi", "-", "--x=dew", "--y=other", "--method=knn").err())
        .doesNotContain("discrete");
  }

  @Test
  void aDimensionIsNeverNegative() {
    for (String method : List.of("auto", "knn")) {
      String table =
          Run.table(
              "a,b,c", 20, r -> r.nextGaussian() + "," + r.nextGaussian() + "," + r.nextGaussian());
      assertThat(
              Run.on(
                      table,
                      "dimension",
                      "-",
                      "--confidence=0.99999999",
                      "--format=json",
                      "--method",
                      method)
                  .json()
                  .get("interval")
                  .items()
                  .get(0)
                  .number())
          .isNotNegative();
    }
  }

  @Test
  void renyisEntropyIsContinuousAtOne() {
    // Rows that are more even than chance give a misfit of the sign that Shannon's cannot have.
    String even =
        IntStream.range(0, 900)
            .mapToObj(i -> (i * 0.7548776662 % 1) + "," + (i * 0.569840291 % 1))
            .collect(Collectors.joining("\n"));
    assertThat(Run.on(even, "entropy", "-", "--renyi=1.000001", "--format=json").estimate())
        .isCloseTo(Run.on(even, "entropy", "-", "--format=json").estimate(), within(1e-4));
  }

  @Test
  void anOptionThatCannotActSaysSo() {
    assertThat(Run.onFaults("entropy starred.csv --columns grade --support 0:1").err())
        .contains("Ignored the support");
    assertThat(Run.onFaults("mi large_codes.csv --x account --y plan -L 5").err())
        .contains("Ignored L and eta");
    assertThat(
            entropy(Workbooks.zipped(Workbooks.parts(TABLE), name -> name), "--delimiter=;").err())
        .contains("--delimiter did not apply");
  }

  @Test
  void formulasThatWereNeverWorkedOutAreNoZeros() {
    Run.onFaults("entropy unsaved_formulas.xlsx").assertRefused("never worked out");
  }

  @Test
  void timesAreLeftOutAndMarksAreNamed() {
    assertThat(Run.onFaults("entropy decimal_years.txt --method knn").err())
        .contains("Left out '1' (years)");
    assertThat(Run.onFaults("mi minute_stamps.csv --target y").lines()).hasSize(1);
    assertThat(Run.onFaults("entropy starred.csv --columns grade").err())
        .contains("'*' counts as a class, but may mark a gap");
  }

  @Test
  void recordsUnderAPathAreReadIfTheyHaveNoRival() {
    String records =
        TABLE
            .lines()
            .skip(1)
            .map(line -> "{\"a\":" + line.replace(",", ",\"b\":") + "}")
            .collect(Collectors.joining(",", "[", "]"));
    Run run =
        entropy(
            "{\"links\":[{\"next\":1}],\"tags\":[1,[2]],\"data\":{\"items\":"
                + records
                + "},\"ok\":true}");
    assertSameTable(run);
    assertThat(run.err()).contains("'/data/items'");
    entropy("{\"old\":" + records + ",\"new\":" + records + "}")
        .assertRefused("several lists", "jq '.old'");
  }

  @Test
  void aNoteBelowATableIsSkippedAndWordsWithinItAreNot() {
    Run run =
        entropy(
            Workbooks.zipped(
                Workbooks.parts(TABLE + "\nSource: the lab\nNote:,two readings each"),
                name -> name));
    assertSameTable(run);
    assertThat(run.err()).contains("Skipped lines 63, 64 below the table");
    entropy(TABLE + "broken\n1,2\n").assertRefused("line 62", "'broken'");
  }

  @Test
  void partsOfAWorkbookMayBeSpeltInOtherWays() {
    Stream.<UnaryOperator<String>>of(
            name -> name.toUpperCase(Locale.ROOT),
            name -> name.replace('/', '\\'),
            name -> "./" + name)
        .forEach(
            spelling ->
                assertSameTable(entropy(Workbooks.zipped(Workbooks.parts(TABLE), spelling))));
  }

  @Test
  void aWorkbookMayHaveMoreEntitiesThanNewerJavasAllow() {
    String limit = "jdk.xml.totalEntitySizeLimit";
    System.setProperty(limit, "100");
    try {
      assertSameTable(
          entropy(Workbooks.zipped(Workbooks.parts("&amp;".repeat(500) + TABLE), name -> name)));
    } finally {
      System.clearProperty(limit);
    }
  }

  @Test
  void controlCharactersInANameAreShownEscaped() {
    assertThat(
            Run.on("\"two\nlines\",x\033[31m" + TABLE.substring(2), "entropy", "-", "--method=knn")
                .out())
        .contains("rows of two\\nlines, x\\x1b[31mb");
  }

  @Test
  void aPartOfTheInputIsNeverOverwritten() throws IOException {
    Path part = Files.writeString(folder.resolve("part-1.csv"), TABLE);
    Run.of("entropy", folder, "--local-values", part).assertRefused("it is an input");
    assertThat(part).hasContent(TABLE);
  }

  @Test
  void sparksFilesAreReadAsSparkMeantThem() throws IOException {
    String escaped = TABLE.replace("\n", ",\"say \\\"hi\\\", then \\\\\"\n");
    Files.writeString(folder.resolve("part-1.csv"), escaped);
    Files.writeString(folder.resolve("part-2.csv"), escaped + "9,9,x\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("_spark_metadata")).resolve("0"),
        "v1\n{\"path\":\"file:///elsewhere/part-1.csv\",\"action\":\"add\"}");
    assertSameTable(Run.of("entropy", folder, "--method=knn", "--format=json"));
    assertSameTable(entropy(TABLE.replace("\n", ",\"C:\\\"\n")));
  }

  @Test
  void smallFilesThatStandForVastOnesAreReadOrRefused() throws IOException {
    assertThat(Run.onFaults("entropy far_cells.xlsx --method knn").columns())
        .containsExactly("x", "y");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("\n".repeat(1 << 22).getBytes(UTF_8));
    }
    ByteArrayOutputStream many = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(many)) {
      out.write(TABLE.getBytes(UTF_8));
    }
    IntStream.range(0, 2000).forEach(member -> many.writeBytes(packed.toByteArray()));
    entropy(many.toByteArray()).assertRefused("limit of 500 times");
    String grid =
        "{'formatVersion':1,'grids':[{'family':'knn','d':{'from':1,'to':200},'L':{'from':10,'to':1000},'T':1000,'eta':3}]}";
    Run.on(grid.replace('\'', '"'), "weights", "generate", "-", "--out", folder)
        .assertRefused("limit of 20000 tables");
  }
}
