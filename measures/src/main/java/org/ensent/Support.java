package org.ensent;

import java.io.Serializable;
import org.ensent.internal.data.Box;
import org.ensent.internal.options.Setting;

/**
 * The box in which the density lives. An infinite bound means that the side is not known: it is
 * then taken from the sample's extreme value. Immutable.
 */
public final class Support implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Support UNKNOWN = cube(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static final Setting<Support> SETTING = new Setting<>("support", UNKNOWN);

  /** For each column, or for all. */
  private final double[] lower;

  /** Likewise. */
  private final double[] upper;

  /** Whether one range serves all columns. */
  private final boolean sameForAll;

  private Support(double[] lower, double[] upper, boolean sameForAll) {
    if (lower.length != upper.length || lower.length == 0) {
      throw new IllegalArgumentException(
          "give a lower and an upper bound for each column, not "
              + lower.length
              + " and "
              + upper.length);
    }
    for (int j = 0; j < lower.length; j++) {
      if (!(lower[j] < upper[j])) {
        throw new IllegalArgumentException(
            "a lower bound must be below its upper bound, not " + lower[j] + " and " + upper[j]);
      }
    }
    this.lower = lower;
    this.upper = upper;
    this.sameForAll = sameForAll;
  }

  /** {@return the default: no side is known} */
  public static Support unknown() {
    return UNKNOWN;
  }

  /**
   * Returns the same bounds for every column. {@code cube(0, POSITIVE_INFINITY)} gives one side.
   *
   * @param lower the lower bound
   * @param upper the upper bound
   * @return the support
   * @throws IllegalArgumentException unless lower is below upper
   */
  public static Support cube(double lower, double upper) {
    return new Support(new double[] {lower}, new double[] {upper}, true);
  }

  /**
   * Returns bounds for each column.
   *
   * @param lower each column's lower bound
   * @param upper each column's upper bound
   * @return the support
   * @throws IllegalArgumentException if the lengths differ, or a lower bound is not below its upper
   *     one
   */
  public static Support box(double[] lower, double[] upper) {
    return new Support(lower.clone(), upper.clone(), false);
  }

  Box bounds(int dimension) {
    return sameForAll ? Box.of(lower[0], upper[0], dimension) : new Box(lower, upper);
  }
}
