package org.ensent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ensent.internal.Fixtures;
import org.ensent.internal.math.Vectors;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final int ROWS = 800;
  private static final TransferEntropy QUICK =
      TransferEntropy.shannon().withMethod(Method.KNN).withMaxLag(4).withDriftCheck(false);

  /** a drives b by a line after 2 rows, b drives c by its size after 1, and d stands alone. */
  private static double[][] chain() {
    Random random = Fixtures.random(1);
    double[][] series = new double[4][ROWS];
    for (int t = 2; t < ROWS; t++) {
      series[0][t] = random.nextGaussian();
      series[1][t] = series[0][t - 2] + random.nextGaussian();
      series[2][t] = Math.abs(series[1][t - 1]) + random.nextGaussian();
      series[3][t] = 0.9 * series[3][t - 1] + random.nextGaussian();
    }
    return series;
  }

  private static List<Network.Link> links(TransferEntropy estimator, double[]... series) {
    return estimator
        .graph(
            Sample.ofColumnsWithGaps(List.of("a", "b", "c", "d").subList(0, series.length), series),
            // Whole graphs are compared, and at 0.05 one in twenty has a false link by design.
            0.002)
        .links();
  }

  private static List<String> arrows(List<Network.Link> links) {
    return links.stream()
        .map(
            link ->
                link.source()
                    + ">"
                    + link.target()
                    + " after "
                    + link.estimate().embedding().orElseThrow().delay())
        .toList();
  }

  @Test
  void aChainHasOnlyItsDirectLinksOnAnyThreads() {
    List<Network.Link> links = links(QUICK.withThreads(1), chain());
    assertThat(arrows(links)).containsExactly("0>1 after 2", "1>2 after 1");
    Estimate first = links.get(0).estimate();
    assertThat(first.interval().contains(Math.log(2) / 2)).isTrue();
    assertThat(first.columns()).containsExactly("b", "a");
    assertThat(first.warnings()).noneMatch(warning -> warning.kind() == Warning.Kind.COMMON_DRIVER);
    assertThat(links(QUICK.withThreads(3), chain()).get(0).estimate().value())
        .isEqualTo(first.value());
  }

  @Test
  void gapsCostNoLink() {
    double[][] series = chain();
    Random random = Fixtures.random(2);
    Arrays.stream(series)
        .forEach(own -> random.ints(ROWS / 20, 0, ROWS).forEach(row -> own[row] = Double.NaN));
    assertThat(arrows(links(QUICK, series))).containsExactly("0>1 after 2", "1>2 after 1");
  }

  @Test
  void symbolsHaveOnlyTheirDirectLinks() {
    Random random = Fixtures.random(3);
    double[][] series = new double[3][ROWS];
    for (int t = 2; t < ROWS; t++) {
      series[0][t] = random.nextInt(3);
      series[1][t] = random.nextDouble() < 0.7 ? series[0][t - 1] : random.nextInt(3);
      series[2][t] = random.nextDouble() < 0.7 ? series[1][t - 2] : random.nextInt(3);
    }
    assertThat(arrows(links(QUICK, series))).containsExactly("0>1 after 1", "1>2 after 2");
  }

  @Test
  void aHiddenDriverIsWarnedOf() {
    double[][] series = chain();
    double[] hidden = Fixtures.random(4).doubles(ROWS, -2, 2).toArray();
    Vectors.addMultiple(series[2], 1, hidden);
    Vectors.addMultiple(series[3], 1, hidden);
    Estimate first = links(QUICK.withConfidence(0.999), series).get(0).estimate();
    assertThat(first.interval().contains(Math.log(2) / 2)).isTrue();
    assertThat(first.warnings())
        .anyMatch(
            warning ->
                warning.kind() == Warning.Kind.COMMON_DRIVER
                    && warning.columns().equals(List.of("c", "d")));
  }

  @Test
  void readingsOfOneSlowDriverDoNotDriveEachOther() {
    Random random = Fixtures.random(5);
    double[][] rows = new double[ROWS][10];
    double driver = 0;
    for (double[] row : rows) {
      driver = 0.8 * driver + random.nextGaussian();
      double shared = driver;
      Arrays.setAll(row, j -> shared + random.nextGaussian());
    }
    assertThat(QUICK.withMaxLag(2).graph(Sample.ofRows(rows), 0.05).links())
        .allMatch(link -> link.estimate().embedding().orElseThrow().delay() == 0);
  }
}
