package org.ensent.io.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps whole numbers apart that have more digits than a double, as account numbers may. */
final class LargeWholes {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,30}");

  /** Time stamps in nanoseconds meet in one double now and then, and are still measurements. */
  private static final double NOTABLE = 0.01;

  /** For each row, what its double lacks of the number. */
  private final Values rests = new Values();

  static boolean mayLoseDigits(double value) {
    return Math.abs(value) >= 0x1p53;
  }

  void add(int row, String cell, double value) {
    if (WHOLE.matcher(cell).matches()) {
      while (rests.size() <= row) {
        rests.add(0);
      }
      rests.set(row, new BigDecimal(cell).subtract(new BigDecimal(value)).doubleValue());
    }
  }

  /** Whether doubles would join values that differ, here or beside those of another part. */
  boolean merge(Values values) {
    int[] rows =
        IntStream.range(0, rests.size()).filter(row -> !Double.isNaN(values.get(row))).toArray();
    long doubles = Arrays.stream(rows).mapToDouble(values::get).distinct().count();
    return (rows.length > 0 && 2 * doubles <= rows.length)
        || doubles
            < (1 - NOTABLE)
                * Arrays.stream(rows)
                    .mapToObj(row -> List.of(values.get(row), rests.get(row)))
                    .distinct()
                    .count();
  }

  String spell(int row, double value) {
    return new BigDecimal(value)
        .add(new BigDecimal(row < rests.size() ? rests.get(row) : 0))
        .toPlainString();
  }
}
