package org.ensent.weightgen.solve;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** An immutable vector in double-double arithmetic, about 32 digits. */
final class PreciseVector {
  private final DD[] values;

  PreciseVector(int size, IntFunction<DD> value) {
    values = new DD[size];
    Arrays.setAll(values, value);
  }

  static PreciseVector of(double[] values) {
    return new PreciseVector(values.length, j -> DD.of(values[j]));
  }

  static PreciseVector filled(int size, DD value) {
    return new PreciseVector(size, j -> value);
  }

  int size() {
    return values.length;
  }

  DD get(int index) {
    return values[index];
  }

  DD dot(PreciseVector other) {
    DD sum = DD.ZERO;
    for (int j = 0; j < values.length; j++) {
      sum = sum.add(values[j].multiply(other.values[j]));
    }
    return sum;
  }

  DD norm() {
    return dot(this).sqrt();
  }

  PreciseVector times(DD factor) {
    return new PreciseVector(size(), j -> values[j].multiply(factor));
  }

  PreciseVector plus(DD factor, PreciseVector other) {
    return new PreciseVector(size(), j -> values[j].add(other.values[j].multiply(factor)));
  }

  double[] toDoubles() {
    return Arrays.stream(values).mapToDouble(DD::doubleValue).toArray();
  }
}
