package org.ensent;

import java.util.Locale;

/**
 * How to estimate. A named method keeps its values across releases; later releases may add methods.
 */
public enum Method {
  /**
   * The most accurate route that this release knows. It may improve, and so change, in later ones.
   */
  AUTO,
  /** An ensemble over neighbour ranks k. */
  KNN,
  /** An ensemble over kernel widths, in which every row evaluates against all rows. */
  KERNEL,
  /** The ensemble of Sricharan, Wei and Hero as published, with its split of the rows. */
  PAPER;

  /** Returns the name as the command spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
