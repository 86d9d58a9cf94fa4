package org.ensent.bench.wild;

import java.util.function.UnaryOperator;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;

/** Random invertible maps. They change no mutual information of a side, and no divergence. */
public final class Bends {
  private Bends() {}

  /** For rows of d columns of about unit spread. */
  public static UnaryOperator<double[]> draw(int d, Draws draws) {
    // A law's sampler changes a row in place, so a law that draws nothing is a map.
    Law law = new Law((unused, row) -> {}, row -> 0);
    double strength = draws.logBetween(0.2, 1.1);
    for (int round = draws.below(3); round > 0; round--) {
      law =
          Parts.sheared(
              draws.below(3) == 0 ? law : Parts.rotated(law, d, draws), d, strength, draws);
    }
    if (draws.below(2) == 0) {
      law = Parts.rotated(Parts.stretched(law, d, draws.logBetween(1, 5), draws), d, draws);
    }
    Law map = Parts.bent(law, d, draws);
    return row -> {
      double[] mapped = row.clone();
      map.sampler().accept(draws, mapped);
      return mapped;
    };
  }
}
