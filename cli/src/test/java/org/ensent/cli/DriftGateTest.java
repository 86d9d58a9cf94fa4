package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate fails for what has changed, and never for how it was written down. */
class DriftGateTest {

  @TempDir Path folder;
  private final Random random = Run.random(7);

  private static String normal(Random r) {
    return r.nextGaussian() + "," + r.nextGaussian();
  }

  private String table(String header, int rows, Function<Random, String> row) {
    return Stream.generate(() -> row.apply(random))
        .limit(rows)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private Run gate(String reference, String batch, String... more) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "drift",
                    Files.writeString(folder.resolve("usual.csv"), reference),
                    Files.writeString(folder.resolve("batch.csv"), batch),
                    "--fail-above=0.05",
                    "--format=json"),
                Stream.of(more))
            .toArray());
  }

  private static void assertDrift(Run run, String column) {
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines().toList().get(1)).contains("\"columns\":[\"" + column + "\"]");
  }

  @Test
  void aColumnThatIsGoneOrHasTurnedToTextHasDrifted() throws IOException {
    String reference = table("x,y", 300, DriftGateTest::normal);
    assertDrift(gate(reference, table("x", 300, r -> "" + r.nextGaussian())), "y");
    assertDrift(
        gate(reference, table("x,y", 300, r -> r.nextGaussian() + ",k" + r.nextInt(3))), "y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "inf", "broken"})
  void oneFaultyCellHidesNoShift(String cell) throws IOException {
    assertDrift(
        gate(
            table("x,y", 300, DriftGateTest::normal),
            table("x,y\n1," + cell, 300, r -> r.nextGaussian() + "," + (3 + r.nextGaussian()))),
        "y");
  }

  @Test
  void columnsOfOneNameAreMatchedInTheirOrder() throws IOException {
    String reference = table("v,v,w", 300, r -> normal(r) + "," + (9 + r.nextGaussian()));
    assertThat(
            gate(reference, table("w,v,v", 300, r -> (9 + r.nextGaussian()) + "," + normal(r)))
                .status())
        .isZero();
    assertThat(
            gate(
                    reference,
                    table(
                        "w,v,v",
                        300,
                        r ->
                            (9 + r.nextGaussian())
                                + ","
                                + r.nextGaussian()
                                + ","
                                + (3 + r.nextGaussian())))
                .status())
        .isEqualTo(3);
  }

  @Test
  void aShortBatchHidesNoOtherBatch() throws IOException {
    String batches =
        table("day,x,y", 200, r -> "mon," + (3 + r.nextGaussian()) + "," + r.nextGaussian())
            + table("", 5, r -> "tue," + normal(r)).stripLeading();
    Run run = gate(table("x,y", 300, DriftGateTest::normal), batches, "--by=day");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("tue", "above the limit: mon.");
  }

  @Test
  void anotherCurrencyIsDrift() throws IOException {
    Function<String, String> prices =
        sign ->
            table(
                "x,price",
                300,
                r -> r.nextGaussian() + "," + sign + (1000 + r.nextInt(9000)) / 100.0);
    assertDrift(gate(prices.apply("€"), prices.apply("$")), "price");
  }

  @Test
  void aShortReferenceIsNamedAndAConstantTableHasNoDrift() throws IOException {
    gate(table("x,y", 1, DriftGateTest::normal), table("x,y", 100, DriftGateTest::normal))
        .assertRefused("usual.csv");
    String constant = table("x,y", 100, r -> "1,2");
    assertThat(gate(constant, constant).lines().get(0).get("estimate").number()).isZero();
  }

  @Test
  void aColumnThatFillsUpHasDrifted() throws IOException {
    Run run =
        gate(
            table("x,y", 300, r -> r.nextGaussian() + ","),
            table("x,y", 300, DriftGateTest::normal));
    assertDrift(run, "y");
    assertThat(run.lower()).isCloseTo(Math.log(2), within(0.04));
  }

  @Test
  void aRoundedBatchHasNotDrifted() throws IOException {
    Run run =
        gate(
            table("x,y", 500, DriftGateTest::normal),
            table(
                "x,y",
                500,
                r -> String.format(Locale.ROOT, "%.2g,%.2g", r.nextGaussian(), r.nextGaussian())),
            "--confidence=0.999");
    assertThat(run.status()).isZero();
    run.assertCovers(0, "rounded");
  }

  @Test
  void rareLabelsAreNoDriftButReplacedOnesAre() throws IOException {
    Function<String, String> towns =
        prefix ->
            table(
                "x,town",
                650,
                r -> r.nextGaussian() + "," + prefix + (int) (300 * Math.pow(r.nextDouble(), 2)));
    assertThat(gate(towns.apply("t"), towns.apply("t")).lines().get(0).get("pValue").number())
        .isGreaterThan(0.001);
    assertDrift(gate(towns.apply("t"), towns.apply("town ")), "town");
  }

  @Test
  void theIntervalsBesideChangedGapsAndClassesCover() throws IOException {
    Path p =
        Files.writeString(
            folder.resolve("p.csv"), table("x,y,k", 600, r -> normal(r) + ",k" + r.nextInt(2)));
    Path q =
        Files.writeString(
            folder.resolve("q.csv"),
            table(
                "x,y,k",
                600,
                r ->
                    r.nextGaussian()
                        + ","
                        + (r.nextBoolean() ? "" : r.nextGaussian())
                        + ",k"
                        + r.nextInt(4)));
    Run run = Run.of("divergence", p, q, "--confidence=0.999", "--format=json");
    run.assertCovers(0, "gaps-changed");
    run.assertCovers(0, "classes-changed");
  }

  @Test
  void theIntervalBesideANewColumnCovers() throws IOException {
    gate(
            table("x", 300, r -> "" + r.nextGaussian()),
            table("x,y", 300, DriftGateTest::normal),
            "--confidence=0.999")
        .assertCovers(0, "columns-changed");
  }
}
