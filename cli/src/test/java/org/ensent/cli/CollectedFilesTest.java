package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Invented files of subjects, trials, gaps, symbols and counts, with the values that they were made
 * to have.
 */
class CollectedFilesTest {
  private static Run run(String line) {
    return Run.of(
        (Object[])
            (line.replaceAll("\\w+\\.csv", "src/test/resources/collected/$0") + " --format json")
                .split(" ", -1));
  }

  private static void assertCovers(Json result, double truth) {
    double[] ends = result.get("interval").numbers();
    assertThat(truth).isBetween(ends[0], ends[1]);
    assertThat(ends[1] - ends[0]).isLessThan(0.03 + truth / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "transfer transfer_symbols.csv --from x --to y --permutations 0,1.096",
    "transfer transfer_gaps.csv --from x --to y --permutations 0,0.347",
    "transfer transfer_spikes.csv --from x --to y --permutations 0,0.024",
    "transfer transfer_subjects.csv --from x --to y --trial subject --permutations 0,0",
    "entropy weighted_rows.csv --columns species --counts count,3.68"
  })
  @Tag("slow")
  void eachCoversItsTruth(String line, double truth) {
    assertCovers(run(line).json(), truth);
  }

  @Test
  void subjectsAreTheUnitOfTheErrorAndOfTheTest() {
    Json result =
        run("mi repeated_measures.csv --x marker --y group --cluster subject --permutations 99")
            .json();
    double[] ends = result.get("interval").numbers();
    assertThat(ends[0]).isZero();
    // Sixty subjects can rule out no less than some five times 1/60 nats.
    assertThat(ends[1]).isLessThan(0.1);
    assertThat(result.get("pValue").number()).isGreaterThan(0.05);
  }

  @Test
  void aColumnOfSubjectsThatIsLeftOutIsFound() {
    assertThat(
            run("mi repeated_measures.csv --x marker --y group")
                .json()
                .get("design")
                .get("column")
                .text())
        .isEqualTo("subject");
  }

  @Test
  void aDivergenceSeesGapsAndClasses() {
    String line =
        "divergence drift_in_gaps_and_classes_p.csv drift_in_gaps_and_classes_q.csv --kind"
            + " jensen-shannon";
    assertThat(run(line).err())
        .contains(
            "warning: Column 'b' is empty in 0% of P's rows and 60% of Q's",
            "warning: Column 'plan' was left out");
    List<Json> results = run(line + " --gaps keep --each-column").lines();
    assertCovers(results.get(1), 0.398);
    assertCovers(results.get(2), 0.274);
  }

  @Test
  void rowsThatAFileLacksAreGapsInTime() {
    Random random = Run.random(1);
    double[] x = random.doubles(900).toArray();
    String text =
        IntStream.range(8, 900)
            .filter(t -> t % 6 != 0)
            .mapToObj(t -> t + "," + x[t] + "," + (x[t - 8] + random.nextDouble() / 2) + "\n")
            .collect(Collectors.joining("", "time,x,y\n", ""));
    assertThat(
            Run.on(
                    text,
                    "transfer",
                    "-",
                    "--from=x",
                    "--to=y",
                    "--method=knn",
                    "--permutations=0",
                    "--format=json")
                .json()
                .get("delay")
                .number())
        .isEqualTo(8);
  }
}
