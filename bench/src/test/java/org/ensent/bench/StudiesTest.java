package org.ensent.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.bench.data.BetaMixture;
import org.ensent.bench.data.Case;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.wild.Grains;
import org.ensent.bench.wild.RealTable;
import org.ensent.bench.wild.Wild;
import org.ensent.internal.format.Json;
import org.ensent.internal.math.Moments;
import org.ensent.internal.run.Calibration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small versions of the studies, and the true values that they rest on. */
class StudiesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "wild,wild-200.csv",
    "coordinates,coordinates.csv",
    "questions,sums.csv",
    "series,series-levels.csv",
    "clusters,clusters-tests.csv",
    "rows,rows.csv",
    "light,light-unseen.csv",
    "network,network.csv",
    "decisions,decisions.csv",
    "paper,paper-auc.png",
    "accuracy,accuracy-fourteen.csv",
    "trust,few-rows-fourteen.csv",
    "convergence,convergence.png",
    "information,information-test.csv",
    "divergence,divergence.csv",
    "planted,planted-drift.csv",
    "selection,selection.csv",
    "dimension,dimension.csv"
  })
  @Tag("slow")
  void eachStudyRunsAndResumesToTheSameResult(String study, String file) throws IOException {
    System.setProperty("java.awt.headless", "true");
    assumeTrue(!file.endsWith(".png") || canDraw(), "needs a JDK that has fonts");
    assertThat(
            Bench.run(
                study, "--small", "--out", folder.resolve("whole").toString(), "--trials", "3"))
        .isZero();
    assertThat(Bench.run(study, "--small", "--out", folder.resolve("parts").toString())).isZero();
    assertThat(
            Bench.run(
                study, "--small", "--out", folder.resolve("parts").toString(), "--trials", "3"))
        .isZero();
    assertThat(folder.resolve("parts/" + file))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(folder.resolve("whole/" + file));
  }

  @Test
  @Tag("slow")
  void aCalibrationHasAFactorForEachFigureOfItsEvidence() throws IOException {
    assertThat(
            Bench.run(
                "calibrate",
                "--small",
                "--out",
                folder.toString(),
                "--to",
                folder.resolve("tables").toString()))
        .isZero();
    try (Stream<Path> tables = Files.list(folder.resolve("tables"))) {
      assertThat(tables.toList())
          .isNotEmpty()
          .allSatisfy(
              table -> {
                Json written = Json.parse(Files.readAllBytes(table));
                Calibration bundled =
                    Calibration.of(table.getFileName().toString().replace(".json", ""));
                assertThat(written.get("corrections").keys())
                    .containsExactlyElementsOf(bundled.corrections().keySet());
                assertThat(written.get("allowances").keys())
                    .containsExactlyElementsOf(bundled.allowances().keySet());
              });
    }
  }

  @ParameterizedTest
  @FieldSource("org.ensent.bench.CalibrationStudy#TABLES")
  void aCalibrationsStoredCasesStillComeOut(String table) {
    List<Json> stored = Calibration.stored(table).get("cases").items();
    List<double[]> found = CalibrationStudy.cases(table);
    assertThat(found).hasSameSizeAs(stored);
    for (int i = 0; i < found.size(); i++) {
      // Training magnifies the last bit of an exponential, which differs between processors.
      assertThat(found.get(i))
          .as("the estimator has changed; run bench/run calibrate --only %s", table)
          .containsExactly(stored.get(i).numbers(), within(1e-3));
    }
  }

  private static boolean canDraw() {
    try {
      return new java.awt.image.BufferedImage(1, 1, 1).createGraphics().getFontMetrics().getHeight()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }

  @Test
  void integralsMatchTheReferenceValues() {
    assertThat(new BetaMixture(6, 0.8, 6).power(0.75)).isCloseTo(0.66856, within(1e-5));
    assertThat(new BetaMixture(6, 0.75, 6).entropy()).isCloseTo(-2.0705, within(1e-4));
    assertThat(new BetaMixture(5, 0.75, 6).entropy()).isCloseTo(-1.7378, within(1e-4));
  }

  @Test
  @Tag("slow")
  void theDefaultIsNearTheLimitOnTheFourteen() {
    // In units of s/√T. A score of 1.25 has a mean square of 0.56.
    double[] errors =
        Case.set("fourteen").stream()
            .map(known -> AccuracyStudy.errors(known, 2000, 6, new Draws("test", 2)))
            .mapToDouble(row -> row[1] * Math.sqrt(2000) / Math.max(0.5, row[0]))
            .toArray();
    assertThat(Study.rmse(errors, 0)).isLessThan(0.75);
  }

  static Stream<Case> cases() {
    List<RealTable> tables =
        List.of(new RealTable("invented", Law.gaussian(0.5).sample(300, 3, new Draws("table", 0))));
    Stream<Case> wild =
        IntStream.range(0, 3)
            .boxed()
            .flatMap(
                seed ->
                    Arrays.stream(Wild.values())
                        .map(
                            kind ->
                                new Case(
                                    kind + " " + seed,
                                    false,
                                    kind.draw(3, tables, new Draws("test", seed)))));
    Case grains =
        new Case("grains", false, Grains.of(Law.gaussian(0), 3, 20, new Draws("test", 0)));
    Stream<Case> fixed =
        Stream.of("fourteen", "development", "held-out", "unseen")
            .flatMap(set -> Case.set(set).stream());
    return Stream.of(fixed, wild, Stream.of(grains)).flatMap(each -> each);
  }

  /** If f is the sampler's density, the mean of 1/f over the rows in a box is its volume. */
  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void eachDensityIsItsSamplers(Case known) {
    double[][] sample = known.law().sample(40_000, 3, new Draws("test", 1));
    double[] centre =
        Collections.min(
            Arrays.asList(sample).subList(0, 5), Comparator.comparingDouble(known.law()::at));
    ToDoubleFunction<double[]> distance =
        row ->
            IntStream.range(0, 3)
                .mapToDouble(j -> Math.abs(row[j] - centre[j]))
                .max()
                .orElseThrow();
    double radius = Arrays.stream(sample).mapToDouble(distance).sorted().toArray()[1500];
    double floor = known.law().at(centre) + 1.5;
    Moments drawn =
        Moments.of(
            sample.length,
            i ->
                distance.applyAsDouble(sample[i]) < radius && known.law().at(sample[i]) < floor
                    ? Math.exp(known.law().at(sample[i]))
                    : 0);
    Random random = new Random(1);
    Moments even =
        Moments.of(
            Stream.generate(
                    () ->
                        Arrays.stream(centre)
                            .map(x -> x + random.nextDouble(-radius, radius))
                            .toArray())
                .limit(5000)
                .mapToDouble(
                    x ->
                        (!known.onCube() || Arrays.stream(x).allMatch(u -> u > 0 && u < 1))
                                && known.law().at(x) < floor
                            ? Math.pow(2 * radius, 3)
                            : 0)
                .toArray());
    assertThat(drawn.mean())
        .as(known.name())
        .isCloseTo(
            even.mean(), within(4 * Math.hypot(drawn.standardError(), even.standardError())));
  }
}
