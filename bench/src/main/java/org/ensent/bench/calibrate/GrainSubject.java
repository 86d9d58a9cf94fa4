package org.ensent.bench.calibrate;

import java.util.List;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.wild.Grains;
import org.ensent.bench.wild.Wild;
import org.ensent.internal.auto.Survey;

/** Shannon entropy, on {@link Grains} that have rows enough to show them. */
public record GrainSubject() implements Subject {
  @Override
  public Class<Survey> evidence() {
    return Survey.class;
  }

  @Override
  public String kind(int group) {
    return "grains";
  }

  @Override
  public int usualTrials() {
    return 40;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    int d = small ? 2 : 2 + draws.below(10);
    int rows = Subject.rows(800, 15_000, draws, small);
    Law smooth = (draws.below(2) == 0 ? Wild.WARPED : Wild.EQUATIONS).draw(d, List.of(), draws);
    Law law = Grains.of(smooth, d, (int) (rows / draws.logBetween(6, 60)), draws);
    return EntropySubject.trial(Wild.values().length, law, rows, d, draws);
  }
}
