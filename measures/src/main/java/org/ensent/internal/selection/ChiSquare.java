package org.ensent.internal.selection;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A χ² statistic and its degrees of freedom. */
public record ChiSquare(double value, int freedom) {
  public static final ChiSquare NONE = new ChiSquare(0, 0);

  public ChiSquare plus(ChiSquare other) {
    return new ChiSquare(value + other.value, freedom + other.freedom);
  }

  ChiSquare minus(ChiSquare other) {
    return new ChiSquare(Math.max(0, value - other.value), Math.max(0, freedom - other.freedom));
  }

  /** −ln p, which goes on growing where p is too small for a double. */
  public double surprise() {
    double p = freedom == 0 ? 1 : RegularizedGamma.Q.value(freedom / 2.0, value / 2);
    return p > Double.MIN_NORMAL ? -Math.log(p) : value / 2;
  }
}
