package org.ensent.weightgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as a release wrote them must open, whole, in every later one. */
class FrozenFormatTest {
  private static final Path FROZEN = Path.of("src/test/resources/frozen/v1");

  @Test
  void version1OpensWholeAndItsSpecificationMeansTheSame() throws IOException {
    GridSpecification specification =
        TableGeneratorTest.parse(Files.readString(FROZEN.resolve("grid.json")));
    TableStore store = TableStore.inDirectory(FROZEN);
    TableVerifier.requireCoverage(store, specification);
    assertThat(TableVerifier.verify(store, Workers.of(1)))
        .isEqualTo(new TableVerifier.Summary(7, 11));
    assertThat(specification.entryCount()).isEqualTo(11);
  }

  @Test
  void aCustomFamilyHasItsClosedFormWeights() {
    // The least-norm w with Σw = 1 and w·(1, 4, 16) = 0 is (13 − (1, 4, 16))/18.
    assertThat(
            WeightTables.fromDirectory(FROZEN)
                .exact()
                .lookup(Family.named("listed"), 1, 3, 1, 0)
                .weights())
        .containsExactly(new double[] {12 / 18.0, 9 / 18.0, -3 / 18.0}, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "\"listed\",\"knn\",is taken",
    "'[1, 2, 4]','[1, 4, 2]',positive and rising",
    "'[1, 2, 4]','[1, 2]',must hold 3",
    "\"overD\": 2,\"overT\": 2,unknown key",
    "\"geometric\",\"log\",linear or geometric",
    "\"sizePower\": 0},\"sizePower\": 99},overflow"
  })
  void mistakesInAFamilyAreRefusedByName(String right, String wrong, String message)
      throws IOException {
    String text = Files.readString(FROZEN.resolve("grid.json")).replace(right, wrong);
    assertThatThrownBy(() -> TableGeneratorTest.parse(text)).hasMessageContaining(message);
  }
}
