package org.ensent.io.internal.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A way of writing numbers. Parsing gives NaN for text that is not a number in it. */
public enum Notation {
  /** 1,234.5 */
  POINT('.', ','),
  /** 1.234,5 */
  COMMA(',', '.');

  private static final int LONGEST = 400;

  private final char mark;
  private final char grouping;

  Notation(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
  }

  /** Compiled on first need, which a plain file never has. */
  private static final class Dressed {
    static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
    static final Pattern CURRENCY = Pattern.compile("^([+-]?)\\p{Sc}\\h?|\\h?[\\p{Sc}%]$");

    /** The digits and signs of East Asian keyboards. */
    static final Pattern FULL_WIDTH = Pattern.compile("[！-～]+");

    /** As ledgers write it. With a fraction, since 12- is more likely a range. */
    static final Pattern TRAILING_MINUS = Pattern.compile(".*\\d[.,]\\d+-");

    /** With a fraction, since 12B is more likely a flat. */
    static final Pattern ABBREVIATED = Pattern.compile("(.*\\d[.,]\\d+)([KMB])");

    /** As pandas and Python write a duration, in days and then the time. */
    static final Pattern DURATION =
        Pattern.compile("(-?\\d{1,9}) days?(?:,? \\+?(\\d\\d?):(\\d\\d):(\\d\\d(?:\\.\\d+)?))?");

    static final Pattern GROUPED =
        Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'’\\h])(?:\\d{2,3}\\2)*\\d{3})([.,]\\d*)?");
  }

  public double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  public double parse(char[] text, int offset, int length) {
    double value = parsePlain(text, offset, length);
    return Double.isNaN(value) && length <= LONGEST
        ? parseDressed(new String(text, offset, length))
        : value;
  }

  /**
   * Digits, a sign, the decimal mark and an exponent, and nothing else. It may overwrite the
   * exponent's mark.
   */
  private double parsePlain(char[] text, int offset, int length) {
    int end = offset + length;
    int i = offset < end && (text[offset] == '-' || text[offset] == '+') ? offset + 1 : offset;
    int markAt = -1;
    int digits = 0;
    for (; i < end; i++) {
      if (isDigit(text[i])) {
        digits++;
      } else if (text[i] == mark && markAt < 0) {
        markAt = i;
      } else {
        break;
      }
    }
    if (digits == 0 || (i < end && !isExponent(text, i, end))) {
      return Double.NaN;
    }
    if (i < end && (text[i] == 'd' || text[i] == 'D')) {
      // Fortran's exponent always follows a fraction, and 12D3 is more likely a code.
      if (markAt < 0) {
        return Double.NaN;
      }
      text[i] = 'e';
    }
    if (markAt < 0) {
      return JavaDoubleParser.parseDouble(text, offset, length);
    }
    text[markAt] = '.';
    double value = JavaDoubleParser.parseDouble(text, offset, length);
    text[markAt] = mark;
    return value;
  }

  private static boolean isExponent(char[] text, int start, int end) {
    int i =
        start + 1 < end && (text[start + 1] == '-' || text[start + 1] == '+')
            ? start + 2
            : start + 1;
    boolean valid = "eEdD".indexOf(text[start]) >= 0 && i < end;
    while (valid && i < end) {
      valid = isDigit(text[i++]);
    }
    return valid;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /**
   * As spreadsheets show numbers: grouped, with a currency or percent sign, in brackets, or in
   * millions. A duration counts in seconds.
   */
  private double parseDressed(String cell) {
    if (cell.isEmpty()
        || (Character.isLetter(cell.charAt(0)) && cell.charAt(0) != 'i' && cell.charAt(0) != 'I')) {
      return Double.NaN;
    }
    String text =
        Dressed.FULL_WIDTH
            .matcher(cell.replace('−', '-'))
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    if (Dressed.INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher duration = Dressed.DURATION.matcher(text);
    if (duration.matches()) {
      IntToDoubleFunction part =
          group -> Double.parseDouble(Objects.toString(duration.group(group), "0"));
      return part.applyAsDouble(1) * Dates.SECONDS_IN_A_DAY
          + 3600 * part.applyAsDouble(2)
          + 60 * part.applyAsDouble(3)
          + part.applyAsDouble(4);
    }
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
    } else if (Dressed.TRAILING_MINUS.matcher(text).matches()) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    text = Dressed.CURRENCY.matcher(text).replaceFirst("$1");
    text =
        Dressed.ABBREVIATED
            .matcher(text)
            .replaceFirst(found -> "$1e" + (3 + 3 * "KMB".indexOf(found.group(2))));
    Matcher grouped = Dressed.GROUPED.matcher(text);
    if (grouped.matches() && grouped.group(2).charAt(0) != mark) {
      String fraction = Objects.toString(grouped.group(3), "");
      if (fraction.indexOf(grouping) < 0) {
        text = grouped.group(1).replace(grouped.group(2), "") + fraction;
      }
    }
    return parsePlain(text.toCharArray(), 0, text.length());
  }

  public static boolean isNumber(String text) {
    return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
  }
}
