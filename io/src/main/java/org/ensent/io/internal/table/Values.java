package org.ensent.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;

/** A growing list of numbers, in which a gap is NaN. */
final class Values {
  private double[] values = new double[16];
  private int size;

  void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  double get(int row) {
    return values[row];
  }

  void set(int row, double value) {
    values[row] = value;
  }

  /** Hands over the values of all other rows, and lets go of its own copy. */
  double[] takeWithout(BitSet removed) {
    int kept = 0;
    for (int row = 0; row < size; row++) {
      if (!removed.get(row)) {
        values[kept++] = values[row];
      }
    }
    double[] taken = Arrays.copyOf(values, kept);
    values = new double[0];
    return taken;
  }
}
