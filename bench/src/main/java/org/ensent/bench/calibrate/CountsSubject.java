package org.ensent.bench.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ensent.bench.data.Draws;
import org.ensent.internal.auto.InformationSurvey;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.measure.InformationMeasure;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;

/** Mutual information of two columns of classes, with tables from dense to sparse. */
public record CountsSubject() implements Subject {
  @Override
  public Class<InformationSurvey> evidence() {
    return InformationSurvey.class;
  }

  @Override
  public String kind(int group) {
    return "counts";
  }

  @Override
  public int usualTrials() {
    return 80;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    int rows = Subject.rows(200, 20_000, draws, small);
    int first = (int) draws.logBetween(2, rows / 10.0);
    int second = (int) draws.logBetween(2, Math.min(60, rows / 10.0));
    double unevenness = draws.below(3) == 0 ? 0 : draws.between(0, 2.5);
    double[][] given = new double[first][second];
    for (double[] chances : given) {
      Arrays.setAll(chances, j -> Math.exp(unevenness * draws.gaussian()) / (j + 2));
      Vectors.scale(chances, 1 / Vectors.sum(chances));
    }
    double[] marginal = Vectors.combine(given, Vectors.filled(first, 1.0 / first));
    double[][] sides = new double[2][rows];
    double[] ratios = new double[rows];
    for (int row = 0; row < rows; row++) {
      int x = draws.below(first);
      int y = 0;
      for (double rest = draws.uniform(); y + 1 < second && rest > given[x][y]; y++) {
        rest -= given[x][y];
      }
      sides[0][row] = x;
      sides[1][row] = y;
      ratios[row] = Math.log(given[x][y] / marginal[y]);
    }
    InformationMeasure.Side both =
        InformationMeasure.Side.of(new Columns(List.of("x", "y"), sides), OPTIONS.workers());
    InformationMeasure measure =
        new InformationMeasure(new ColumnKinds(Set.of("x", "y"), Set.of()), 0);
    return Trial.ofInformation(
        0,
        measure
            .estimate(both.column(0), both.column(1), InformationMeasure.Side.NONE, OPTIONS)
            .fit(),
        Moments.of(ratios));
  }
}
