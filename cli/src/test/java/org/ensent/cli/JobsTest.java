package org.ensent.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two whole jobs: what drifted, and which columns matter. */
class JobsTest {
  @TempDir Path folder;

  private static String column(Json line) {
    return line.get("columns").items().get(0).text();
  }

  private static List<String> kinds(Json line) {
    return line.get("warningKinds").items().stream().map(Json::text).toList();
  }

  private Path file(String name, String header, int rows, Function<Random, String> row)
      throws IOException {
    Random random = Run.random(name.hashCode());
    return Files.write(
        folder.resolve(name),
        Stream.concat(Stream.of(header), Stream.generate(() -> row.apply(random)).limit(rows))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "broken_relation_*, power",
    "new_class_*, region",
    "stuck_*, flow",
    "stuck_b.csv stuck_a.csv, flow"
  })
  void theChangedColumnIsFirst(String files, String culprit) {
    List<Json> lines = Run.onFaults("drift " + files).lines();
    assertThat(lines.get(0).get("measure").text()).isEqualTo("jensen-shannon");
    assertThat(lines.get(0).get("pValue").number()).isLessThan(0.01);
    assertThat(column(lines.get(1))).isEqualTo(culprit);
  }

  @Test
  void aNewClassIsNamed() {
    assertThat(Run.onFaults("drift new_class_*").err()).contains("new class 'overseas'");
  }

  @Test
  void storageAloneIsNoDrift() {
    Run run = Run.onFaults("drift two_precisions_*");
    assertThat(run.lines().get(0).get("pValue").number()).isGreaterThan(0.05);
    assertThat(run.err() + Run.onFaults("divergence two_precisions_*").err())
        .doesNotContain("warning", "new class");
  }

  @Test
  void tiesAreNoSharedRows() throws IOException {
    Function<Random, String> row =
        r -> (r.nextInt(3) > 0 ? 5 * r.nextInt(20) : r.nextInt(100)) + "," + r.nextInt(30) / 10.0;
    Path first = file("a.csv", "x,y", 600, row);
    assertThat(Run.of("drift", first, file("b.csv", "x,y", 600, row), "--method=knn").err())
        .doesNotContain("both samples");
  }

  @Test
  void columnsAreMatchedInAnyLetterCase() throws IOException {
    Path reference =
        file("lower.csv", "day,x,y", 200, r -> "sun," + r.nextGaussian() + "," + r.nextGaussian());
    Path batch =
        file(
            "upper.csv",
            "DAY,X,Y",
            200,
            r -> "mon," + r.nextGaussian() + "," + (2 + r.nextGaussian()));
    Run run = Run.of("drift", reference, batch, "--by=day", "--format=json");
    assertThat(run.lines()).hasSize(3);
    assertThat(column(run.lines().get(1))).isEqualTo("y");
    assertThat(run.err()).doesNotContain("not compared");
    assertThat(Run.of("drift", reference, batch, "--by=day", "--target=y").out())
        .startsWith("Drift found");
  }

  @Test
  void oneColumnAmongHundredsIsBlamedAndNoOtherIsCalledLikely() throws IOException {
    String header = IntStream.range(0, 300).mapToObj(j -> "x" + j).collect(joining(","));
    Function<Random, String> noise = r -> r.doubles(299).mapToObj(x -> "," + x).collect(joining());
    Path reference = file("wide.csv", header, 100, r -> r.nextGaussian() + noise.apply(r));
    Path batch = file("wider.csv", header, 100, r -> 1.5 + r.nextGaussian() + noise.apply(r));
    List<Json> lines = Run.of("drift", reference, batch, "--format=json").lines();
    assertThat(column(lines.get(1))).isEqualTo("x0");
    assertThat(lines.get(1).get("adjustedPValue").number()).isLessThan(0.05);
    assertThat(lines.subList(1, lines.size()))
        .filteredOn(line -> line.get("adjustedPValue").number() > 0.05)
        .hasSizeGreaterThan(290)
        .flatMap(line -> line.get("warningKinds").items())
        .noneMatch(kind -> kind.text().equals("test-disagrees"));
  }

  @Test
  void eachBatchHasItsVerdictAndCanFailAPipeline() throws IOException {
    Path reference =
        file(
            "usual.csv",
            "id,x,gone,code",
            300,
            r -> "k" + r.nextLong() + "," + r.nextGaussian() + ",1," + r.nextInt(3));
    Path batches =
        file(
            "days.csv",
            "id,day,x,code,fresh",
            400,
            r -> {
              boolean isLate = r.nextBoolean();
              return "k"
                  + r.nextLong()
                  + (isLate ? ",tue," : ",mon,")
                  + (isLate && r.nextBoolean() ? "" : r.nextGaussian())
                  + ",c,1";
            });
    Run run = Run.of("drift", reference, batches, "--by=day", "--fail-above=0.05", "--format=csv");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines()).hasSize(9);
    assertThat(run.err())
        .contains(
            "Left out 'id'",
            "Batch tue: Column 'gone' is missing",
            "'fresh' is new",
            "of another kind than its values");
    assertThat(
            Run.of("drift", reference, batches, "--by=day", "--columns=x", "--fail-above=0.5")
                .status())
        .isZero();
  }

  @Test
  void gapsAndIdentifiersThatGiveTheTargetAwayAreNamed() {
    Run run = Run.onFaults("mi leaks.csv --target left");
    assertThat(run.err()).contains("The gaps in 'closed_after'", "The order of 'ticket'");
    assertThat(run.lines()).allMatch(line -> kinds(line).contains("leak"));
  }

  @Test
  void aColumnThatExplainsNearlyEverythingIsNamed() {
    String table =
        Run.table(
            "copy,other,y",
            300,
            r -> {
              double y = r.nextGaussian();
              return (y + r.nextGaussian() / 50) + "," + (y + r.nextGaussian()) + "," + y;
            });
    assertThat(Run.on(table, "mi", "-", "--target=y").err())
        .contains("Column 'copy' explains")
        .doesNotContain("'other' explains");
  }

  @Test
  void aSelectionOfNothingSaysSo() {
    // Each value of x meets each class equally often.
    String table =
        IntStream.range(0, 200)
            .mapToObj(row -> row / 2 * 37 % 101 + "," + row % 2)
            .collect(Collectors.joining("\n", "x,y\n", "\n"));
    assertThat(Run.on(table, "mi", "-", "--target=y", "--select=auto").out())
        .startsWith("Nothing significant");
    Run.on(table, "mi", "-", "--target=y", "--select=some")
        .assertRefused("a number of columns, or auto");
  }

  @Test
  void rowsThatPairsLoseAreNotedOnce() {
    String table =
        Run.table(
            "a,b,c",
            100,
            r ->
                Stream.generate(() -> r.nextInt(10) == 0 ? "" : "" + r.nextGaussian())
                    .limit(3)
                    .collect(Collectors.joining(",")));
    assertThat(Run.on(table, "mi", "-", "--matrix").err()).containsOnlyOnce("Dropped");
  }

  @Test
  void aLongAnswerIsCutForPeopleAndWholeForScripts() throws IOException {
    Path wide =
        file(
            "wide.csv",
            "a,b,c,d,e,f,g,h,i,j,k,l,m,n",
            200,
            r -> r.doubles(14).mapToObj(Double::toString).collect(Collectors.joining(",")));
    assertThat(Run.of("mi", wide, "--matrix", "--report", folder.resolve("wide.html")).out())
        .contains("and 41 weaker ones");
    assertThat(folder.resolve("wide.html")).content().contains("--columns:14");
    assertThat(Run.of("mi", wide, "--matrix", "--format=json").lines()).hasSize(91);
    assertThat(
            Run.of("mi", wide, "--matrix", "--format=json", "--top=3", "--permutations=99").lines())
        .hasSize(3);
    assertThat(Run.of("mi", wide, "--target=a", "--format=json", "--top=2").lines()).hasSize(2);
  }

  @Test
  void groupsMayBeCombinations() throws IOException {
    Path table =
        file(
            "sites.csv",
            "site,shift,x",
            400,
            r -> "s" + r.nextInt(2) + "," + r.nextInt(2) + "," + r.nextGaussian());
    assertThat(Run.of("entropy", table, "--by=site,shift", "--format=json").lines())
        .extracting(line -> line.get("group").text())
        .containsExactlyInAnyOrder("s0, 0", "s0, 1", "s1, 0", "s1, 1");
  }

  @Test
  void aGraphIsPrintedDrawnAndConstrained() throws IOException {
    Path table =
        file(
            "chain.csv",
            "dose,<b>:x,note",
            400,
            r -> {
              double dose = r.nextGaussian();
              return dose + "," + (r.nextGaussian() - dose) + ",k" + r.nextInt(3);
            });
    Json link =
        Run.of(
                "graph",
                table,
                "--require=dose:<b>:x",
                "--format=json",
                "--report",
                folder.resolve("graph.html"))
            .json();
    assertThat(link.get("sign").number()).isEqualTo(-1);
    assertThat(folder.resolve("graph.html"))
        .content()
        .contains("class=\"graph\"", "&lt;b&gt;")
        .doesNotContain("<b>:x");
    assertThat(Run.of("graph", table, "--tiers=<b>:x;dose", "--format=dot").out())
        .contains("\"<b>:x\" -> \"dose\"")
        .doesNotContain("dir=none");
    Run.of("graph", table, "--forbid=dose:dise").assertRefused("dise");
  }
}
