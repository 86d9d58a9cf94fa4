package org.ensent.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ensent.internal.Fixtures.OPTIONS;
import static org.ensent.internal.Fixtures.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ensent.internal.Fixtures;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Lag;
import org.ensent.internal.design.Layout;
import org.ensent.internal.series.Series;
import org.junit.jupiter.api.Test;

class LagSearchTest {
  private final Random random = Fixtures.random(1);

  @Test
  void itPicksTheLagsThatMatterAndNoOthers() {
    double[] x = gaussian(1500, random);
    Arrays.setAll(x, i -> x[i] + (i < 6 ? 0 : 0.4 * x[i - 3] + Math.cos(2 * x[i - 6])));
    Series series =
        new Series(
            new Columns(List.of("x"), new double[][] {x}),
            Layout.independent(x.length, false).timeline(),
            ColumnKinds.GUESSED,
            OPTIONS.preparation(),
            false);
    List<List<Lag>> candidates =
        IntStream.rangeClosed(2, 10).mapToObj(steps -> Lag.of(0, 1, steps)).toList();
    assertThat(
            new LagSearch(series, Lag.of(0, 1, 0), candidates, OPTIONS)
                .extend(Lag.of(0, 1, 1), candidates))
        .extracting(Lag::steps)
        .containsExactlyInAnyOrder(3, 6);
  }
}
