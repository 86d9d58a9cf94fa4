package org.ensent.internal.run;

import java.util.Optional;

/**
 * The bias that may be left in an estimate.
 *
 * @param size its root mean square over the densities that show such evidence, in the fit's unit
 */
public record Bias(double size, Optional<Evidence> evidence) {
  /** For an interval that covers noise alone. */
  public static final Bias IGNORED = new Bias(0, Optional.empty());

  public Bias times(double factor) {
    return new Bias(Math.abs(factor) * size, evidence);
  }
}
