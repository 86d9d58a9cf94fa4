package org.ensent.internal.math;

import java.util.function.IntToDoubleFunction;

/** The count, mean and sample variance of some values. NaN marks a value that is not there. */
public record Moments(int count, double mean, double variance) {
  public static Moments of(double[] values) {
    return of(values.length, i -> values[i]);
  }

  public static Moments of(int length, IntToDoubleFunction values) {
    int count = 0;
    double sum = 0;
    for (int i = 0; i < length; i++) {
      double value = values.applyAsDouble(i);
      if (!Double.isNaN(value)) {
        count++;
        sum += value;
      }
    }
    double mean = sum / count;
    double squares = 0;
    for (int i = 0; i < length; i++) {
      double deviation = values.applyAsDouble(i) - mean;
      if (!Double.isNaN(deviation)) {
        squares += deviation * deviation;
      }
    }
    return new Moments(count, mean, squares / Math.max(1, count - 1));
  }

  public double standardDeviation() {
    return Math.sqrt(variance);
  }

  public double standardError() {
    return Math.sqrt(variance / count);
  }
}
