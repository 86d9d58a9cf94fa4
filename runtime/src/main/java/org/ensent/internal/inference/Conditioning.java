package org.ensent.internal.inference;

import org.ensent.internal.auto.NetworkSmoother;
import org.ensent.internal.prepare.Residuals;

/**
 * How tests and the choice of lags take a condition out. They use networks where the jar has them.
 * A jar that holds the core alone fits planes, so that the named methods run there too.
 */
public final class Conditioning {
  private static final boolean HAS_NETWORKS =
      Conditioning.class.getResource("/org/ensent/internal/auto/NetworkSmoother.class") != null;

  private Conditioning() {}

  public static Residuals residuals(long seed) {
    return new Residuals(
        HAS_NETWORKS ? new NetworkSmoother() : (column, known, random) -> {}, seed);
  }
}
