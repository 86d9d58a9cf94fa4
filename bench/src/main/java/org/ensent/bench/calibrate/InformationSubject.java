package org.ensent.bench.calibrate;

import java.util.List;
import java.util.function.BiFunction;
import org.ensent.bench.data.Draws;
import org.ensent.bench.wild.WildInformation;
import org.ensent.internal.auto.InformationSurvey;
import org.ensent.internal.measure.InformationMeasure;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.run.Fit;

/** Mutual information, on every kind of wild dependence. */
public record InformationSubject() implements Subject {
  @Override
  public Class<InformationSurvey> evidence() {
    return InformationSurvey.class;
  }

  @Override
  public String kind(int group) {
    return List.of(WildInformation.values()).get(group).toString();
  }

  @Override
  public int usualTrials() {
    return 350;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    List<WildInformation> kinds = List.of(WildInformation.values());
    int kind = draws.below(kinds.size());
    int most = small ? 1 : List.of(1, 3, 5, 8, 8, 12).get(draws.below(6));
    WildInformation.Drawn drawn =
        kinds.get(kind).draw(most, draws).sample(Subject.rows(200, 20_000, draws, small), draws);
    BiFunction<String, double[][], InformationMeasure.Side> side =
        (name, rows) -> InformationMeasure.Side.of(Subject.columns(name, rows), OPTIONS.workers());
    Fit fit =
        new InformationMeasure(ColumnKinds.GUESSED, 0)
            .estimate(
                side.apply("x", drawn.x()),
                side.apply("y", drawn.y()),
                side.apply("z", drawn.z()),
                OPTIONS)
            .fit();
    return Trial.ofInformation(kind, fit, drawn.ratios());
  }
}
