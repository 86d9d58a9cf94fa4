package org.ensent.internal.shuffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.ensent.internal.Fixtures;
import org.ensent.internal.rank.RankedColumn;
import org.junit.jupiter.api.Test;

class ClustersTest {
  @Test
  void rowsThatEqualTheirClusterCountAsOne() {
    int[] clusters = IntStream.range(0, 200).map(row -> row / 5).toArray();
    assertThat(
            Clusters.redundancy(
                RankedColumn.of(Fixtures.column(200, row -> clusters[row])), clusters))
        .isCloseTo(5, within(1e-9));
  }

  @Test
  void bringsEachClustersRowsTogetherInTheirOrder() {
    assertThat(Clusters.together(new int[] {3, 0, 1, 2}, row -> row % 2))
        .containsExactly(0, 2, 3, 1);
  }

  @Test
  void refusesOne() {
    assertThatThrownBy(() -> Clusters.numbered(new double[] {2, 2, 2}, 0))
        .hasMessageContaining("one cluster");
  }
}
