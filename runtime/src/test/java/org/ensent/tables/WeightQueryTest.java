package org.ensent.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WeightQueryTest {
  private static final WeightTables TABLES = WeightTables.bundled();
  private static final WeightQuery PAPER =
      WeightQuery.of(Family.PAPER).withDimension(6).withSampleSize(3000);

  @Test
  void needsOnlyTheDimensionAndTheRows() {
    assertThat(TABLES.lookup(PAPER).weights())
        .isEqualTo(TABLES.lookup(Family.PAPER, 6, 50, 3000, 18).weights());
  }

  @Test
  void aGivenSizeKeepsTheBoundOfOne() {
    assertThat(PAPER.withEnsembleSize(50))
        .hasToString("paper, d = 6, L = 50, T = 3000, eta = 18.0");
    assertThat(PAPER.withNormBound(2)).hasToString("paper, d = 6, L = 50, T = 3000, eta = 2.0");
  }

  @Test
  void theContentsNameTablesThatOpen() {
    List<TableSummary> paper =
        TABLES.contents().stream()
            .filter(
                table -> table.family().equals(Family.PAPER) && table.program().equals("relaxed"))
            .toList();
    assertThat(paper).anyMatch(table -> table.dimension() == 6 && table.normBound() == 18);
    for (TableSummary table : paper) {
      Weights weights =
          TABLES.lookup(
              table.family(),
              table.dimension(),
              table.ensembleSize(),
              table.minSampleSize(),
              table.normBound());
      assertThat(Arrays.stream(weights.weights()).sum()).isCloseTo(1, within(1e-9));
    }
  }
}
