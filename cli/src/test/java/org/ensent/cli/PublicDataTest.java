package org.ensent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public data sets, which are not part of the project: skipped where they are absent. */
class PublicDataTest {
  static Path data(String name) {
    Path file = Path.of("../../shared/data", name);
    assumeTrue(Files.exists(file));
    return file;
  }

  @Test
  void powerPlantIsBelowTheGaussianOfItsCovariance() {
    assertThat(Run.of("entropy", data("power-plant.csv"), "--format=json").estimate())
        .isBetween(5.0, 16.585);
  }

  @ParameterizedTest
  @CsvSource({
    "winequality-white.csv,4898,11,937 of the 4898 rows are duplicates",
    "magic04.csv,19020,10,115 of the 19020",
    "penguins.csv,342,4,Dropped 2 of 344",
    "iris.csv,150,4,rounding cells"
  })
  void eachFileRunsWithNoOptions(String name, int rows, int columns, String remark) {
    Run run = Run.of("entropy", data(name), "--format=json");
    assertThat(run.json().get("rows").number()).isEqualTo(rows);
    assertThat(run.json().get("columns").items()).hasSize(columns);
    assertThat(run.err()).contains(remark);
  }

  @Test
  void penguinsComeInThreeSpecies() {
    assertThat(Run.of("entropy", data("penguins.csv"), "--by", "species", "--format=json").lines())
        .extracting(line -> line.get("group").text())
        .containsExactlyInAnyOrder("Adelie", "Chinstrap", "Gentoo");
  }
}
