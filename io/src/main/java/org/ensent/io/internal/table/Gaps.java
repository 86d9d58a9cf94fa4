package org.ensent.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of a missing value. */
public final class Gaps {
  private static final List<String> USUAL =
      List.of(
          "", "na", "n/a", "n.a.", "nan", "-nan", "<na>", "#n/a", "?", "null", "none", "nil",
          "missing", "\\n", "-", "--", "–", "—", ".");

  private static final Pattern MARK = Pattern.compile("\\*+|\\.{2,}|-{3,}|[…:/]");

  private final Set<String> spellings = new HashSet<>(USUAL);
  private final Set<String> named = new HashSet<>();
  private final double[] numbers;

  public Gaps(List<String> more) {
    more.forEach(text -> named.add(text.toLowerCase(Locale.ROOT)));
    spellings.addAll(named);
    numbers =
        more.stream()
            .mapToDouble(Notation.POINT::parse)
            .filter(value -> !Double.isNaN(value))
            .toArray();
  }

  public boolean contains(String cell) {
    return spellings.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Among labels, "none" is more often a class than a gap. */
  public boolean containsLabel(String cell) {
    return (contains(cell) && !cell.equalsIgnoreCase("none") && !cell.equals("-")) || isNamed(cell);
  }

  /** Whether the user has named it as one. */
  boolean isNamed(String cell) {
    return !named.isEmpty()
        && (named.contains(cell.toLowerCase(Locale.ROOT))
            || (numbers.length > 0 && contains(Notation.POINT.parse(cell))));
  }

  public boolean contains(double value) {
    for (double number : numbers) {
      // A file of floats holds the float nearest to the code.
      if (number == value || (double) (float) number == value) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a cell is one of the marks that statistics offices put for a missing number. Among
   * labels it may be one.
   */
  public static boolean isMark(String cell) {
    return MARK.matcher(cell).matches();
  }
}
