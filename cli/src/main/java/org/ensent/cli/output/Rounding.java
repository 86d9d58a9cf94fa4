package org.ensent.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.ensent.Interval;
import org.ensent.Unit;

/** Numbers as text for people, to the digits that mean something. */
final class Rounding {
  private Rounding() {}

  static String amount(double value, double standardError, Unit unit) {
    return rounded(value, standardError) + (unit == Unit.NONE ? "" : " " + unit);
  }

  /** To the second digit of the standard error: more would claim a precision that is not there. */
  static String rounded(double value, double standardError) {
    double resolution = Math.max(standardError, 1e-6 * Math.abs(value));
    if (resolution == 0) {
      return "0";
    }
    int decimals = 1 - (int) Math.floor(Math.log10(resolution));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return Math.abs(decimals) > 8 ? rounded.toString() : rounded.toPlainString();
  }

  static String uncertainty(double standardError, Interval interval) {
    return BigDecimal.valueOf(interval.confidence())
            .movePointRight(2)
            .stripTrailingZeros()
            .toPlainString()
        + "% interval "
        + rounded(interval.lower(), standardError)
        + " to "
        + rounded(interval.upper(), standardError)
        + ", standard error "
        + rounded(standardError, standardError);
  }

  static String probability(double p) {
    return p < 1e-10 ? "below 1e-10" : String.format(Locale.ROOT, "%.2g", p);
  }
}
