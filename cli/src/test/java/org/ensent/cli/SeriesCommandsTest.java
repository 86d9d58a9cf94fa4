package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.format.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesCommandsTest {
  /** y follows x by two rows. */
  private static String series(IntFunction<String> prefix, String header) {
    double[] x = Run.random(1).doubles(602).toArray();
    Random noise = Run.random(2);
    return header
        + "x,y\n"
        + IntStream.range(0, 600)
            .mapToObj(
                t -> prefix.apply(t) + x[t + 2] + "," + (x[t] + 0.3 * noise.nextGaussian()) + "\n")
            .collect(Collectors.joining());
  }

  private static Run run(String input, String line) {
    return Run.on(input, (Object[]) (line + " --format json").split(" ", -1));
  }

  private static final String QUICK =
      "transfer - --from x --to y --method ksg --delay 2 --permutations 0";

  @ParameterizedTest
  @CsvSource({
    "2coupledRandomCols-1,1,0,1,2,0.3058006", "2coupledRandomCols-1,1,0,2,1,-0.0029744",
    "2coupledRandomCols-1,1,10,1,2,0.2930714", "2coupledRandomCols-1,1,10,2,1,-0.0387031",
    "4ColsPairedOneStepNoisyDependence-1,2,0,1,3,0.1400645"
  })
  void thePlainMethodGivesTheValuesOfJidt(
      String name, int history, int window, int from, int to, double nats) {
    Path file = Path.of("../../shared/data/jidt/" + name + ".txt");
    assumeTrue(Files.exists(file), "needs the public data sets");
    assertThat(
            Run.of(
                    "transfer",
                    file,
                    "--from",
                    from,
                    "--to",
                    to,
                    "--history",
                    history,
                    "--source-history",
                    history,
                    "--delay",
                    1,
                    "--window",
                    window,
                    "--method",
                    "ksg",
                    "-k",
                    4,
                    "--permutations",
                    0,
                    "--format",
                    "json")
                .estimate())
        .isCloseTo(nats, within(1e-6));
  }

  @Test
  void aMatrixHasBothDirectionsWithTheirChoices() {
    List<Json> pairs =
        run(series(t -> t + ",", "time,"), "transfer - --matrix --max-lag 4").lines();
    assertThat(pairs).hasSize(2);
    assertThat(pairs.get(0).get("delay").number()).isEqualTo(2);
    assertThat(pairs.get(0).get("adjustedPValue").number()).isLessThan(0.001);
    assertThat(pairs.get(1).get("estimate").number()).isLessThan(0.05);
    assertThat(pairs.get(1).keys()).contains("history", "sourceHistory", "window", "blockLength");
  }

  @Test
  void gapsTrialsAndJumpsInTimeBreakTheHistory() {
    assertThat(run(series(t -> "", ""), QUICK).rows()).isEqualTo(598);
    // One row more, less the one that needs the gap.
    assertThat(run(series(t -> t == 300 ? "NA,1\n" : "", ""), QUICK).rows()).isEqualTo(598);
    assertThat(run(series(t -> t % 3 + ",", "run,"), QUICK + " --trial run").rows()).isEqualTo(594);
    Run jump = run(series(t -> (t < 300 ? t : t + 50) + ",", "time,"), QUICK);
    assertThat(jump.rows()).isEqualTo(596);
    assertThat(run(series(t -> t % 200 + ",", "time,"), QUICK).rows()).isEqualTo(594);
  }

  @Test
  void aScanPeaksAtTheLag() {
    List<Json> lags = run(series(t -> "", ""), "mi - --x x --y y --lags -1:3").lines();
    assertThat(
            lags.stream()
                .filter(lag -> lag.get("estimate").number() > 0.15)
                .map(lag -> lag.get("lag").number()))
        .containsExactly(2.0);
  }

  @Test
  void aCycleOfClassesStoresAllAndHasNoRate() {
    Json result =
        run(
                series(t -> "abcd".charAt(t % 4) + ",", "state,"),
                "storage - --columns state --unit bits")
            .json();
    assertThat(result.get("estimate").number()).isCloseTo(2, within(0.01));
    assertThat(result.get("entropyRate").number()).isCloseTo(0, within(0.01));
  }

  @Test
  void misuseIsExplained() {
    String table = series(t -> "", "");
    run(table, "transfer - --from x").assertRefused("--to");
    run(table, "transfer - --from x --to x").assertRefused("storage");
    run(table, "transfer - --from x --to y -k 4").assertRefused("--method ksg");
    run(table, QUICK + " --window 500").assertRefused("at most 75");
    run(table, "transfer - --from x --to y --delay 595").assertRefused("unbroken past");
    run(table, "mi - --x x --y y --lags 3-5").assertRefused("0:10");
  }
}
