package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ensent.internal.format.Json;
import org.ensent.internal.math.Moments;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public data sets, which are not part of the project: skipped where they are absent. */
class PublicDataTest {
  static Path data(String name) {
    Path file = Path.of("../../shared/data", name);
    assumeTrue(Files.exists(file), "needs the public data sets");
    return file;
  }

  /** The file lies near thin sheets, where a plain estimate at k = 1 is a little too high. */
  @Test
  @Tag("slow")
  void powerPlantIsJustBelowAPlainEstimate() throws IOException {
    double[][] rows =
        Files.readAllLines(data("power-plant.csv")).stream()
            .skip(1)
            .distinct()
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    double nearest = nearestNeighbourEntropy(rows);
    assertThat(
            Run.of("entropy", data("power-plant.csv"), "--drop-duplicates", "--format=json")
                .estimate())
        .isBetween(nearest - 1, nearest);
  }

  private static double nearestNeighbourEntropy(double[][] rows) {
    int d = rows[0].length;
    double[] scales = new double[d];
    Arrays.setAll(scales, j -> Moments.of(rows.length, i -> rows[i][j]).standardDeviation());
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < rows.length; other++) {
        double distance = 0;
        for (int j = 0; j < d && distance < least; j++) {
          distance = Math.max(distance, Math.abs(rows[i][j] - rows[other][j]) / scales[j]);
        }
        least = other == i ? least : Math.min(least, distance);
      }
      sum += d * Math.log(2 * least);
    }
    return sum / rows.length
        + Math.log(rows.length)
        + 0.5772
        + Arrays.stream(scales).map(Math::log).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "winequality-white.csv,4898,11,this stretch of time",
    "magic04.csv,18905,10,without 115 that are copies",
    "penguins.csv,342,4,Dropped 2 of 344",
    "iris.csv,150,4,rounding step"
  })
  @Tag("slow")
  void eachFileRunsWithNoOptions(String name, int rows, int columns, String remark) {
    Run run = Run.of("entropy", data(name), "--format=json");
    assertThat(run.json().get("rows").number()).isEqualTo(rows);
    assertThat(run.json().get("columns").items()).hasSize(columns);
    assertThat(
            run.err()
                + Run.of("entropy", data(name), "--method=knn", "--max-evaluations=100").out())
        .contains(remark);
  }

  /**
   * A classifier's held-out loss gives the lower ends, and the entropy of the classes the upper
   * ones.
   */
  @ParameterizedTest
  @CsvSource({
    "tables/digits.csv,2.1,2.303",
    "tables/ionosphere.csv,0.47,0.653",
    "tables/drybean.csv,1.56,1.946",
    "tables/airfoil.csv,1.19,99",
    "derived/airfoil_dice.csv,0.56,99"
  })
  @Tag("slow")
  void allColumnsSayOfTheLastWhatALearnerCanShow(String name, double least, double most)
      throws IOException {
    List<String> columns =
        new ArrayList<>(List.of(Files.readAllLines(data(name)).get(0).split(",", -1)));
    String target =
        columns.remove(
            columns.contains("Pressure") ? columns.indexOf("Pressure") : columns.size() - 1);
    assertThat(
            Run.of(
                    "mi",
                    data(name),
                    "--x",
                    String.join(",", columns),
                    "--y",
                    target,
                    "--format=json")
                .estimate())
        .isBetween(least, most);
  }

  @Test
  @Tag("slow")
  void halvesOfOneFileDoNotDiverge() {
    Json result =
        Run.of(
                "divergence",
                data("derived/pima_a.csv"),
                data("derived/pima_b.csv"),
                "--format=json")
            .json();
    assertThat(result.get("interval").numbers()[0]).isZero();
    assertThat(result.get("interval").numbers()[1]).isLessThan(0.1);
  }

  @Test
  @Tag("slow")
  void aTestThatCannotBeFairSaysSo() {
    int small = 0;
    for (int seed = 0; seed < 4; seed++) {
      Run run =
          Run.of(
              "mi",
              data("derived/covtype_null.csv"),
              "--x=Shade9",
              "--y=new",
              "--given=Aspect,Slope",
              "--permutations=199",
              "--seed=" + seed,
              "--format=json");
      if (run.out().contains("\"pValue\":null")) {
        assertThat(run.out()).contains("unreliable-test");
        small++;
      } else {
        assertThat(run.json().get("pValue").number()).isGreaterThan(0.1);
      }
    }
    assertThat(small).isPositive();
  }

  @Test
  void penguinsComeInThreeSpecies() {
    assertThat(Run.of("entropy", data("penguins.csv"), "--by", "species", "--format=json").lines())
        .extracting(line -> line.get("group").text())
        .containsExactlyInAnyOrder("Adelie", "Chinstrap", "Gentoo");
  }

  @Test
  @Tag("slow")
  void breathDrivesTheHeart() {
    assertThat(Run.of("network", data("series/santa-fe.csv")).out())
        .contains("breath to heart")
        .doesNotContain("heart to breath");
  }
}
