package org.ensent.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.rank.RankedColumn;

/** Says when two cells are one value, however each was stored. */
public final class Identity {
  private Identity() {}

  /** The number that a label stands for, with a truth value as 0 or 1; or else NaN. */
  public static double number(String label) {
    String text = label.strip();
    return text.equalsIgnoreCase("true")
        ? 1
        : text.equalsIgnoreCase("false") ? 0 : Notation.POINT.parse(text);
  }

  /** The same for all spellings of one number, in 32 or 64 bits. Other labels are their own key. */
  public static String key(String label) {
    double number = number(label);
    return !Double.isFinite(number) || LargeWholes.mayLoseDigits(number) ? label : spell(number);
  }

  public static String spell(double number) {
    return number == Math.rint(number)
        ? JsonText.number(number + 0.0)
        : Float.toString((float) number);
  }

  /** Bytes that are no UTF-8 are spelt in hexadecimal, so that no two labels merge. */
  public static String label(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return Arrays.equals(text.getBytes(UTF_8), bytes)
        ? text
        : "0x" + HexFormat.of().formatHex(bytes);
  }

  /**
   * Whether cells whose type is text are measurements. Codes are whole, and repeat, have one width,
   * or have zeros in front.
   */
  static boolean areMeasurements(List<String> cells, Notation notation) {
    double[] numbers = cells.stream().map(String::strip).mapToDouble(notation::parse).toArray();
    return Arrays.stream(numbers)
            .allMatch(number -> Double.isFinite(number) && !LargeWholes.mayLoseDigits(number))
        && Arrays.stream(numbers).distinct().count() > RankedColumn.FEW_VALUES
        && cells.stream().noneMatch(cell -> cell.matches("0\\d.*"))
        && (Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number))
            || cells.stream().allMatch(cell -> cell.contains(" day"))
            || (2 * Arrays.stream(numbers).distinct().count() > numbers.length
                && cells.stream().map(String::length).distinct().count() > 1));
  }
}
