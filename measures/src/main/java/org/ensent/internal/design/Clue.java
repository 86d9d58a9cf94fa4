package org.ensent.internal.design;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * A column of the caller's table, which may show how its rows were collected. NaN marks a gap.
 *
 * @param values numbers, the codes of labels, or days
 */
public record Clue(String name, double[] values, Type type) {
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** What the values are. */
  public enum Type {
    NUMBERS,
    LABELS,
    DATES
  }

  /** The words of a name, in lower case. */
  public static String words(String name) {
    return String.join(" ", WORD_BREAK.split(name)).strip().toLowerCase(Locale.ROOT);
  }

  String words() {
    return words(name);
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  boolean isWhole() {
    return present().allMatch(value -> value == Math.rint(value));
  }

  /** Its ranks at some rows. The gaps are one value, above all others. */
  RankedColumn ranked(int[] rows) {
    double[] some = Vectors.select(values, rows);
    double gap = Arrays.stream(some).filter(Double::isFinite).max().orElse(0);
    Arrays.setAll(some, i -> Double.isNaN(some[i]) ? gap + Math.max(1, Math.abs(gap)) : some[i]);
    return RankedColumn.of(some);
  }

  /** Whether a reader that has seen only these first values should keep the rest for the design. */
  public boolean isWorthReading() {
    return Clock.of(this).isPresent()
        || Clock.isCalendarPart(this)
        || Subjects.mayBeMarkedBy(this)
        || isMostlyInOrder();
  }

  /** As a key is within each group of a table. */
  private boolean isMostlyInOrder() {
    long rises = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
    long falls = IntStream.range(1, values.length).filter(i -> values[i] < values[i - 1]).count();
    return 10 * Math.min(rises, falls) < values.length;
  }
}
