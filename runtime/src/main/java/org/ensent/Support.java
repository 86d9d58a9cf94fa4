package org.ensent;

/**
 * The box in which the density lives. An infinite bound means that the side is not known: it is
 * then taken from the sample's extreme value. Immutable.
 */
public final class Support {
  private static final Support UNKNOWN = cube(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double[] lower;
  private final double[] upper;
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

  /** Returns the default: no side is known. */
  public static Support unknown() {
    return UNKNOWN;
  }

  /**
   * Returns the same bounds for every column. {@code cube(0, POSITIVE_INFINITY)} gives one side.
   */
  public static Support cube(double lower, double upper) {
    return new Support(new double[] {lower}, new double[] {upper}, true);
  }

  /** Returns bounds for each column. */
  public static Support box(double[] lower, double[] upper) {
    return new Support(lower.clone(), upper.clone(), false);
  }

  double lower(int column) {
    return lower[sameForAll ? 0 : column];
  }

  double upper(int column) {
    return upper[sameForAll ? 0 : column];
  }

  void requireContains(Sample sample) {
    if (!sameForAll && lower.length != sample.dimension()) {
      throw new InvalidSampleException(
          "the support has "
              + lower.length
              + " ranges for the "
              + sample.dimension()
              + " columns "
              + sample.names()
              + "; give one range for all, or one for each");
    }
    for (int j = 0; j < sample.dimension(); j++) {
      double[] column = sample.column(j);
      for (int i = 0; i < column.length; i++) {
        if (column[i] < lower(j) || column[i] > upper(j)) {
          throw new InvalidSampleException(
              "column '"
                  + sample.names().get(j)
                  + "' holds "
                  + column[i]
                  + " in row "
                  + (i + 1)
                  + ", outside the support "
                  + lower(j)
                  + ":"
                  + upper(j)
                  + "; widen the support, or leave that side open",
              i);
        }
      }
    }
  }
}
