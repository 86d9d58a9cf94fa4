package org.ensent.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * An axis that reads at any size: values are shown as (value − offset) / 10^power.
 *
 * @param offset 0 unless the values differ only in their late digits
 */
record Scale(double low, double high, BigDecimal offset, int power) {
  /** Labels are kept to about this many digits. */
  private static final int DIGITS = 5;

  private static final int TICKS = 4;

  static Scale of(double least, double greatest) {
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    // Equal ends still need two ticks.
    double pad = greatest > least ? 0 : size == 0 ? 1 : size / 10;
    int ofRange = exponent(greatest - least + 2 * pad);
    boolean shifted = exponent(size + pad) - ofRange >= DIGITS - 1;
    int leading = shifted ? ofRange : exponent(size + pad);
    return new Scale(
        least - pad,
        greatest + pad,
        shifted
            ? new BigDecimal(least).setScale(-ofRange - 1, RoundingMode.HALF_EVEN)
            : BigDecimal.ZERO,
        leading >= DIGITS || leading < -3 ? leading : 0);
  }

  private static int exponent(double value) {
    return (int) Math.floor(Math.log10(value));
  }

  double shown(double value) {
    return new BigDecimal(value).subtract(offset).scaleByPowerOfTen(-power).doubleValue();
  }

  double[] shown(double[] values) {
    return Arrays.stream(values).map(this::shown).toArray();
  }

  /** From 0 at the low end to 100 at the high one. */
  double percent(double value) {
    return 100 * (value - low) / (high - low);
  }

  /** Round values, as shown. There are at least two. */
  List<BigDecimal> ticks() {
    double most = (shown(high) - shown(low)) / TICKS * 2;
    int place = exponent(most);
    BigDecimal step =
        BigDecimal.valueOf(
                most >= 5 * Math.pow(10, place) ? 5 : most >= 2 * Math.pow(10, place) ? 2 : 1)
            .scaleByPowerOfTen(place);
    return LongStream.rangeClosed(
            (long) Math.ceil(shown(low) / step.doubleValue()),
            (long) Math.floor(shown(high) / step.doubleValue()))
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .toList();
  }

  double percentOfTick(BigDecimal tick) {
    return 100 * (tick.doubleValue() - shown(low)) / (shown(high) - shown(low));
  }

  /** How to read the ticks; empty if they are the values themselves. */
  String key() {
    String factor = power == 0 ? "" : "× 1e" + power;
    return (factor
            + (offset.signum() == 0
                ? ""
                : (offset.signum() > 0 ? " + " : " − ")
                    + shortest(offset.abs().stripTrailingZeros())))
        .strip();
  }

  private static String shortest(BigDecimal value) {
    return value.scale() < -DIGITS ? value.toString().replace("E+", "e") : value.toPlainString();
  }
}
