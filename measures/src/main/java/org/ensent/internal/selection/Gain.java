package org.ensent.internal.selection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * What a candidate adds, in nats, how far that exceeds what chance could give, and how often chance
 * gives as much.
 */
record Gain(double value, double excess, double pValue) {
  /** With m terms, a χ² passes m + 2√(m·RARE) + RARE about once in 5,000 times. */
  private static final double RARE = 7.6;

  static final Gain NONE = new Gain(0, Double.NEGATIVE_INFINITY, 1);

  Gain or(Gain other) {
    Gain better = other.excess > excess ? other : this;
    return new Gain(better.value, better.excess, Math.min(1, 2 * Math.min(pValue, other.pValue)));
  }

  /** From a χ² with this mean by chance, of which each unit is worth so many nats. */
  static Gain beyond(double chiSquare, double chance, double nats) {
    return new Gain(
        nats * (chiSquare - chance),
        nats * (chiSquare - chance - 2 * Math.sqrt(chance * RARE) - RARE),
        chance > 0 && chiSquare > 0 ? RegularizedGamma.Q.value(chance / 2, chiSquare / 2) : 1);
  }

  static int best(List<Gain> gains) {
    return gains.indexOf(Collections.max(gains, Comparator.comparingDouble(Gain::excess)));
  }
}
