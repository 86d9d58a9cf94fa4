package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented files on which a test or a network once gave the wrong decision. */
class DecisionFaultsTest {
  private static double p(Json line) {
    return line.get("pValue").number();
  }

  @Test
  void aSmallBatchShowsItsShift() {
    assertThat(p(Run.onFaults("divergence small_batch_* --permutations 199").json()))
        .isLessThan(0.01);
  }

  @Test
  void coupledAnglesAreSignificant() {
    assertThat(p(Run.onFaults("transfer angles.csv --from a --to b").json())).isLessThan(0.01);
  }

  @Test
  void noColumnOfABrokenRelationHasChangedAlone() {
    List<Json> lines =
        Run.onFaults("divergence broken_relation_* --each-column --permutations 199").lines();
    assertThat(lines.subList(1, 6))
        .allMatch(line -> line.get("interval").items().get(0).number() == 0);
  }

  private static String link(Json line) {
    return line.get("from").items().get(0).text() + " to " + line.get("to").items().get(0).text();
  }

  @Test
  void linkedLevelsAreLinkedByTheirSteps() {
    Run run = Run.onFaults("network levels.csv");
    assertThat(link(run.json())).isEqualTo("a to b");
    assertThat(run.estimate()).isCloseTo(0.199, within(0.05));
    assertThat(run.err()).contains("Took the steps");
  }

  @Test
  void coupledAnglesAreLinkedInRadiansAndInDegrees() throws IOException {
    String degrees =
        Files.readAllLines(Path.of("src/test/resources/faults/angles.csv")).stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(","))
                        .map(cell -> String.valueOf(Math.toDegrees(Double.parseDouble(cell))))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n", "a,b\n", "\n"));
    assertThat(link(Run.onFaults("network angles.csv --method knn").json())).isEqualTo("a to b");
    Run inDegrees = Run.on(degrees, "network", "-", "--method", "knn");
    assertThat(inDegrees.out()).contains("a to b").doesNotContain("b to a", "further lags");
  }

  @Test
  void aSharedSeasonIsNoLinkAndIsNamed() {
    Run run = Run.of("network", "src/test/resources/faults/seasons.csv");
    assertThat(run.out()).startsWith("No link");
    assertThat(run.err()).contains("season of 24 rows");
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 52})
  void aSeasonIsReportedByItsPeriod(int period) {
    Random random = Run.random(period);
    StringBuilder table = new StringBuilder("y,x\n");
    double wander = 0;
    for (int row = 0; row < 1500; row++) {
      wander = 0.99 * wander + 0.05 * random.nextGaussian();
      table
          .append(random.nextGaussian())
          .append(',')
          .append(2 * Math.sin(2 * Math.PI * row / period) + wander + 0.5 * random.nextGaussian())
          .append('\n');
    }
    assertThat(Run.on(table.toString(), "network", "-", "--max-lag", 1).err())
        .contains(" " + period + " rows");
  }
}
