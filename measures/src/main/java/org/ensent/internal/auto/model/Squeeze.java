package org.ensent.internal.auto.model;

import org.ensent.internal.data.Tails;

/** Draws long {@link Tails} in. */
record Squeeze() implements Layer {
  @Override
  public void apply(double[][] columns, double[] logSlopes) {
    Tails.drawIn(columns, logSlopes);
  }

  @Override
  public String name() {
    return "marginals";
  }
}
