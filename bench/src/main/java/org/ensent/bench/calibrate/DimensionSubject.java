package org.ensent.bench.calibrate;

import org.ensent.bench.data.Draws;
import org.ensent.bench.wild.WildManifold;
import org.ensent.internal.auto.DimensionSurvey;
import org.ensent.internal.measure.DimensionMeasure;
import org.ensent.internal.run.Fit;

/** The logarithm of the dimension, on wild manifolds. */
public record DimensionSubject() implements Subject {
  @Override
  public Class<DimensionSurvey> evidence() {
    return DimensionSurvey.class;
  }

  @Override
  public String kind(int group) {
    return WildManifold.KINDS.get(group);
  }

  @Override
  public int usualTrials() {
    return 300;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    int kind = draws.below(WildManifold.KINDS.size());
    int m = small ? 2 : (int) draws.logBetween(1, kind < 2 ? 80 : kind == 4 ? 12 : 32);
    double[][] sample =
        WildManifold.sample(kind, m, Subject.rows(200, 10_000, draws, small), draws);
    Fit fit = DimensionMeasure.estimate(Subject.columns("x", sample), OPTIONS).fit();
    return Trial.of(kind, fit.map(Math::log, 1 / fit.value()), Math.log(m), 0);
  }
}
