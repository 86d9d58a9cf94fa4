package org.ensent.weightgen.solve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The constraints Σw = 1 and r·w = 0 for some rows r, orthonormalised in high precision because the
 * rows are nearly dependent. Row 0 is the vector of ones.
 */
final class RowSpace {
  /** Below this share of a row, its new direction has too few correct digits. */
  private static final double DEPENDENT = 1e-23;

  private final int size;
  private final List<PreciseVector> basis = new ArrayList<>();
  private final List<DD[]> coordinatesOfRows = new ArrayList<>();

  RowSpace(int size) {
    this.size = size;
    add(PreciseVector.filled(size, DD.ONE));
  }

  /** Adds a row, unless the earlier ones already span it. */
  boolean add(PreciseVector row) {
    PreciseVector rest = outside(row);
    DD length = rest.norm();
    if (!(length.doubleValue() > DEPENDENT * row.norm().doubleValue())) {
      return false;
    }
    basis.add(rest.times(length.reciprocal()));
    coordinatesOfRows.add(basis.stream().map(row::dot).toArray(DD[]::new));
    return true;
  }

  List<PreciseVector> basis() {
    return List.copyOf(basis);
  }

  /**
   * The part of a vector that is orthogonal to all rows. The second pass removes the first's error.
   */
  PreciseVector outside(PreciseVector vector) {
    PreciseVector rest = vector;
    for (int pass = 0; pass < 2; pass++) {
      for (PreciseVector direction : basis) {
        rest = rest.plus(rest.dot(direction).negate(), direction);
      }
    }
    return rest;
  }

  /** The w of least norm that meets the constraints. */
  PreciseVector leastNorm() {
    PreciseVector weights = PreciseVector.filled(size, DD.ZERO);
    for (int i = 0; i < basis.size(); i++) {
      DD[] row = coordinatesOfRows.get(i);
      DD shortfall = i == 0 ? DD.ONE : DD.ZERO;
      for (int k = 0; k < i; k++) {
        shortfall = shortfall.subtract(row[k].multiply(weights.dot(basis.get(k))));
      }
      weights = weights.plus(shortfall.divide(row[i]), basis.get(i));
    }
    return weights;
  }

  /** The multiples of the rows that add up to the vector's projection on them. */
  DD[] multiplesOfRows(PreciseVector vector) {
    DD[] multiples = new DD[basis.size()];
    for (int i = multiples.length - 1; i >= 0; i--) {
      DD rest = vector.dot(basis.get(i));
      for (int k = i + 1; k < multiples.length; k++) {
        rest = rest.subtract(multiples[k].multiply(coordinatesOfRows.get(k)[i]));
      }
      multiples[i] = rest.divide(coordinatesOfRows.get(i)[i]);
    }
    return multiples;
  }
}
