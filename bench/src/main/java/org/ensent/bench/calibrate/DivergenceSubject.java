package org.ensent.bench.calibrate;

import java.util.List;
import org.ensent.bench.data.Draws;
import org.ensent.bench.wild.WildPair;
import org.ensent.internal.auto.DivergenceSurvey;
import org.ensent.internal.measure.DivergenceMeasure;
import org.ensent.internal.plugin.BoundedContrast;
import org.ensent.internal.plugin.Contrast;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;

/** The integrals behind every divergence, on wild pairs. */
public record DivergenceSubject() implements Subject {
  @Override
  public Class<DivergenceSurvey> evidence() {
    return DivergenceSurvey.class;
  }

  @Override
  public String kind(int group) {
    return List.of(
            "Kullback-Leibler",
            "Kullback-Leibler",
            "Jensen-Shannon",
            "Henze-Penrose",
            "order 0.5",
            "other orders")
        .get(group);
  }

  @Override
  public int usualTrials() {
    return 250;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    List<Contrast> contrasts =
        List.of(
            new Contrast.KullbackLeibler(),
            new Contrast.KullbackLeibler(),
            BoundedContrast.JENSEN_SHANNON,
            BoundedContrast.HENZE_PENROSE,
            new Contrast.Power(0.5),
            new Contrast.Power(draws.between(0.3, 0.9)));
    int group = draws.below(contrasts.size());
    Contrast contrast = contrasts.get(group);
    WildPair pair =
        WildPair.draw(
            draws.below(WildPair.KINDS.size()),
            small ? 1 : 1 + draws.below(draws.below(6) == 0 ? 16 : 10),
            draws);
    int rows = Subject.rows(200, 20_000, draws, small);
    WildPair.Drawn drawn =
        pair.sample(rows, (int) (rows * draws.logBetween(0.6, 2)), contrast, draws);
    DivergenceMeasure measure =
        new DivergenceMeasure(
            new Measurement.Quantity("integral", List.of(), true), contrast, fit -> fit);
    Fit fit =
        measure
            .estimate(
                Subject.columns("x", drawn.p()),
                Subject.columns("x", drawn.q()),
                ColumnKinds.GUESSED,
                0,
                OPTIONS)
            .fit();
    // With large ratios the bound at the true ones is too noisy to stand in for the truth.
    return Trial.of(group, fit, pair.truth(contrast, 10 * rows, draws), 0);
  }
}
