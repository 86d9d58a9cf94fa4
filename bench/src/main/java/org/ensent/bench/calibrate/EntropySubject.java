package org.ensent.bench.calibrate;

import java.util.List;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.wild.RealTable;
import org.ensent.bench.wild.Wild;
import org.ensent.internal.auto.Survey;
import org.ensent.internal.math.Moments;
import org.ensent.internal.measure.ShannonMeasure;
import org.ensent.internal.prepare.Box;
import org.ensent.internal.run.Fit;

/** Shannon entropy, on every kind of wild density. */
public record EntropySubject(List<RealTable> tables) implements Subject {
  private static final List<Wild> KINDS = List.of(Wild.values());

  @Override
  public Class<Survey> evidence() {
    return Survey.class;
  }

  @Override
  public String kind(int group) {
    return KINDS.get(group).toString();
  }

  @Override
  public int usualTrials() {
    return 800;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    int kind = draws.below(KINDS.size());
    int d = small ? 2 : draws.below(6) == 0 ? 1 + draws.below(16) : 2 + draws.below(10);
    int rows = Subject.rows(150, 50_000, draws, small);
    return trial(kind, KINDS.get(kind).draw(d, tables, draws), rows, d, draws);
  }

  static Trial trial(int group, Law law, int rows, int d, Draws draws) {
    double[][] sample = law.sample(rows, d, draws);
    Moments oracle = law.surprisals(sample);
    Fit fit =
        new ShannonMeasure("shannon")
            .estimate(Subject.columns("x", sample), Box.open(d), OPTIONS)
            .fit();
    return Trial.of(group, fit, oracle.mean(), oracle.standardError());
  }
}
