package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command hands the library all that a file shows of its rows, and says what was assumed. */
class RowsTest {
  private static final String TRANSFER = "transfer - --from x --to y --max-lag 3 --permutations 0";

  private static Run run(String table, String line) {
    return Run.on(table, (Object[]) line.split(" ", -1));
  }

  /** The lines of a dated series in which x drives y. */
  private static List<String> dated(int rows) {
    Random random = Run.random(1);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(rows + 1).toArray();
    return IntStream.range(0, rows)
        .mapToObj(
            t ->
                LocalDate.of(2020, 1, 1).plusDays(t)
                    + ","
                    + x[t + 1]
                    + ","
                    + (x[t] + random.nextGaussian()))
        .collect(Collectors.toList());
  }

  private static String subjects(int rows) {
    double[] levels = Run.random(2).doubles(1000).toArray();
    return Run.table(
        "x,y,ward",
        rows,
        r -> {
          int who = r.nextInt(60);
          return (levels[who] + r.nextGaussian() / 5)
              + ","
              + (levels[500 + who] + r.nextGaussian() / 5)
              + ",w"
              + who;
        });
  }

  @Test
  void theNewestDateMayBeOnTop() {
    List<String> lines = dated(400);
    double inOrder =
        run("when,x,y\n" + String.join("\n", lines), TRANSFER + " --format json").estimate();
    Collections.reverse(lines);
    String reversed = "when,x,y\n" + String.join("\n", lines);
    assertThat(run(reversed, TRANSFER + " --format json").estimate()).isEqualTo(inOrder);
    assertThat(run(reversed, "network - --max-lag 3").out())
        .contains("x to y", "rows taken as a series in the order of 'when', sorted");
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 12_000})
  void anUnusedColumnShowsTheSubjects(int rows) {
    Json design =
        run(subjects(rows), "mi - --x x --y y --method knn --format json").json().get("design");
    assertThat(design.get("kind").text()).isEqualTo("clusters");
    assertThat(design.get("column").text()).isEqualTo("ward");
  }

  @Test
  void optionsOverruleWhatTheRowsShow() {
    String line = "mi - --x x --y y --method knn --format json ";
    assertThat(run(subjects(300), line + "--independent").out())
        .contains("\"design\":{\"kind\":\"independent\",\"column\":null,\"detected\":false}");
    assertThat(run(subjects(300), line + "--cluster ward").out())
        .contains("\"design\":{\"kind\":\"clusters\",\"column\":\"ward\",\"detected\":false}");
    run(subjects(300), line + "--independent --cluster ward").assertRefused("one of the two");
  }

  @Test
  void groupsOfUnlikeDesignsHaveTheSameCells() {
    double[] last = new double[1];
    String table =
        Run.table(
            "g,x",
            800,
            r ->
                r.nextBoolean()
                    ? "a," + r.nextGaussian()
                    : "b," + (last[0] = 0.9 * last[0] + r.nextGaussian()));
    List<String> lines =
        run(table, "entropy - --by g --method knn --format csv").out().lines().toList();
    assertThat(lines)
        .hasSize(3)
        .anyMatch(line -> line.contains(",series,"))
        .anyMatch(line -> line.contains(",independent,"));
    assertThat(
            lines.stream()
                .map(line -> line.replaceAll("\".*?\"", "").split(",", -1).length)
                .distinct())
        .hasSize(1);
  }
}
