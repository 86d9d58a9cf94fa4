package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The cases that Spark's and Python's tests run too, against the results that are right. */
class AwkwardTablesTest {
  private static final String FOLDER = "src/test/resources/awkward/";

  private static Run run(String line) {
    return Run.of(
        (Object[])
            (line.replaceFirst(" ", " " + FOLDER) + " --method knn --format json").split(" ", -1));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/awkward/cases.txt", delimiter = '|', quoteCharacter = '`')
  void eachGivesItsRightResult(
      String line, String plain, Integer rows, String columns, String groups, String words) {
    Run run = run(line);
    if (rows == null && columns == null) {
      run.assertRefused(words);
      return;
    }
    assertThat(run.err())
        .contains(Objects.toString(words, ""))
        .doesNotContain("out of order", "stretches");
    for (Json result : run.lines()) {
      assertThat(rows).isIn(null, (int) result.get("rows").number());
      assertThat(columns)
          .isIn(
              null,
              result.get("columns").items().stream()
                  .map(Json::text)
                  .collect(Collectors.joining(",")));
    }
    if (groups != null) {
      assertThat(run.lines())
          .map(result -> result.get("group").text())
          .containsExactly(groups.split(","));
    }
    if (plain != null) {
      assertThat(run.estimate()).isCloseTo(run(plain).estimate(), within(1e-9));
    }
  }

  @Test
  void anAbbreviatedNumberHasItsSize() {
    // Vol. is y in units of 10⁷.
    assertThat(run("entropy volume_suffix.csv").estimate())
        .isCloseTo(run("entropy xy_ok.csv").estimate() + Math.log(1e7), within(0.02));
  }

  @Test
  void numbersStoredAsTextAreReadWhenAskedFor() {
    assertThat(run("mi string_codes.parquet --x x --y site").err()).contains("--continuous");
    assertThat(run("entropy string_codes.parquet --continuous site").columns())
        .containsExactly("x", "y", "site");
  }

  @Test
  void inJsonQuotedCodesAndClassesStayText() {
    String text =
        Run.table(
            "",
            90,
            r ->
                "{\"x\":\""
                    + r.nextGaussian()
                    + "\",\"zip\":\"0"
                    + r.nextInt(9000)
                    + "\",\"g\":\""
                    + (r.nextBoolean() ? "NA" : "EU")
                    + "\"}");
    assertThat(Run.on(text, "entropy", "-", "--method=knn", "--format=json", "--by=g").lines())
        .allMatch(result -> result.get("columns").items().size() == 1)
        .map(result -> result.get("group").text())
        .containsExactlyInAnyOrder("NA", "EU");
  }

  @Test
  void aTransposedTableIsTheSameTable() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of(FOLDER, "same_name.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    rows.get(0)[2] = "state";
    String turned =
        IntStream.range(0, rows.size())
                .mapToObj(i -> "s" + i)
                .collect(Collectors.joining(",", "", "\n"))
            + IntStream.of(2, 0, 1)
                .mapToObj(
                    j ->
                        rows.stream().map(row -> row[j]).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    assertThat(
            Run.on(turned, "entropy", "-", "--transpose", "--method=knn", "--format=json")
                .estimate())
        .isEqualTo(run("entropy xy_ok.csv").estimate());
    assertThat(Run.on(turned, "entropy", "-", "--transpose", "--method=knn", "--by=state").out())
        .contains("[bad]", "[ok]");
  }

  @Test
  void partsOfDifferentTypesAreRefusedOnlyWhereTheyAreUsed(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("1.csv"),
        Run.table("x,g", 40, r -> r.nextGaussian() + "," + r.nextDouble()));
    Files.writeString(folder.resolve("2.csv"), Run.table("g,x", 40, r -> "word," + r.nextDouble()));
    Run.of("entropy", folder).assertRefused("'g' holds numbers in one part, and labels in another");
    assertThat(Run.of("entropy", folder, "--columns=x", "--method=knn", "--format=json").rows())
        .isEqualTo(80);
  }
}
