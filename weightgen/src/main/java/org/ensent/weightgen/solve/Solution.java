package org.ensent.weightgen.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.ensent.internal.format.Constraints;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.TableKey;

/** A solver's answer before it is rounded for storage; the fields are those of {@link Entry}. */
record Solution(PreciseVector weights, double[] dual, double[] normDual, boolean cancelsAll) {
  private static final int[] DECIMALS = {11, 12, 14, 18};
  private static final MathContext STATED_DIGITS = new MathContext(12);

  static Solution cancellingAll(PreciseVector weights, double[] normDual) {
    return new Solution(weights, new double[normDual.length], normDual, true);
  }

  /** The entry with the fewest decimals that the certificate accepts: digits fill the jar. */
  Optional<Entry> proved(TableKey key, double[][] matrix, long sampleSize) {
    return Arrays.stream(DECIMALS)
        .mapToObj(decimals -> entry(matrix, sampleSize, rounded(key, decimals)))
        .filter(entry -> Certificate.objection(key, matrix, entry).isEmpty())
        .findFirst();
  }

  Entry entry(double[][] matrix, long sampleSize, double[] stored) {
    return new Entry(
        sampleSize,
        cancelsAll ? 0 : stated(Constraints.largestBias(matrix, stored)),
        stated(Constraints.dot(stored, stored)),
        stored,
        dual,
        normDual);
  }

  private double[] rounded(TableKey key, int decimals) {
    PreciseVector exact = weights;
    int size = exact.size();
    double room = key.normBound() - 1.0 / size;
    if (key.isRelaxed() && !cancelsAll && room > 0) {
      // Step towards uniform weights, so that rounding does not carry the norm past η.
      double step =
          3 * Math.max(StrictMath.pow(10, -decimals), 1e-16 * Math.sqrt(room)) / Math.sqrt(room);
      exact =
          exact
              .times(DD.ONE.subtract(step))
              .plus(DD.of(step), PreciseVector.filled(size, DD.ONE.divide(size)));
    }
    double[] stored = new double[size];
    BigDecimal carried = BigDecimal.ZERO;
    for (int j = 0; j < size; j++) {
      if (!exact.get(j).isZero()) {
        // Each weight takes up the rounding error of the last, which keeps Σw and the smooth Bw.
        BigDecimal wanted = exact.get(j).bigDecimalValue().add(carried);
        stored[j] = wanted.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
        carried = wanted.subtract(new BigDecimal(JsonText.number(stored[j])));
      }
    }
    return stored;
  }

  private static double stated(double value) {
    return new BigDecimal(value).round(STATED_DIGITS).doubleValue();
  }
}
