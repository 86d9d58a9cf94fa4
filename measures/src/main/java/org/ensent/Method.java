package org.ensent;

import java.util.Locale;

/** How to estimate. Any method may become more accurate, and later releases may add methods. */
public enum Method {
  /** The most accurate route that this release knows. */
  AUTO,
  /** An ensemble over neighbour ranks k. */
  KNN,
  /** An ensemble over kernel widths, in which every row evaluates against all rows. */
  KERNEL,
  /** The ensemble of Sricharan, Wei and Hero as published, with its split of the rows. */
  PAPER,
  /** A baseline: one kernel plug-in estimate, with the paper's split and k = M^(1/(1 + d)). */
  STANDARD,
  /** A baseline: {@link #STANDARD} with its kernel cut off at the support. */
  TRUNCATED,
  /** A baseline: the plug-in estimate of a histogram with T^(1/(d + 2)) bins on each axis. */
  HISTOGRAM,
  /** A baseline: the estimator of Kozachenko, Leonenko, Pronzato and Savani at k = 4. */
  PLAIN_KNN,
  /** A baseline: the power-weighted length of the graph of each row's 4 nearest neighbours. */
  GRAPH,
  /**
   * For mutual information and transfer entropy: the first estimator of Kraskov, Stögbauer and
   * Grassberger on standardised columns, with no ensemble and no added noise. For an entropy it is
   * {@link #PLAIN_KNN}.
   */
  KSG;

  /** Returns the name as the command spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
