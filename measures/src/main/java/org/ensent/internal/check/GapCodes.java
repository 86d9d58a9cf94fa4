package org.ensent.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.rank.RankedColumn;

/** Finds values such as −999 that stand for "not measured": repeated, and apart from all others. */
public final class GapCodes {
  private static final String ROUND = "-[1-9]0*";

  /** Nines, perhaps with another last digit as in 998; or a round negative number. */
  private static final Pattern CUSTOMARY =
      Pattern.compile(
          "-?9{2,}[678]?(\\.9+)?|-?9\\.9+|-?32767|-32768|65535|-?8{3,}|-?7{3,}|" + ROUND);

  /** Any value counts if it lies this many times the range of the others beyond them. */
  private static final double FAR = 5;

  /** The gap must be this many times the spacing of the nearest values, to be more than a step. */
  private static final double STEPS = 3;

  private static final int NEAREST = 5;

  /** A survey may have several codes side by side, as in −9, −8, −7. */
  private static final int MOST_CODES = 3;

  private GapCodes() {}

  /** A copy in which the codes are NaN, as the gaps are already. It adds a finding for each. */
  public static double[] asGaps(
      String name, double[] values, List<? super Finding.GapCode> findings) {
    double[] present = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    List<Finding.GapCode> codes =
        present.length == 0
            ? List.of()
            : Checks.gapCodes(List.of(name), List.of(RankedColumn.of(present)));
    findings.addAll(codes);
    return codes.isEmpty()
        ? values
        : Arrays.stream(values)
            .map(
                value ->
                    codes.stream().anyMatch(code -> code.value() == value) ? Double.NaN : value)
            .toArray();
  }

  /**
   * The ranks of the likely codes. Zero is a point mass, and so is any ordinary value that most
   * rows hold.
   */
  public static List<Integer> find(RankedColumn column) {
    List<Integer> codes = new ArrayList<>();
    if (column.hasTies()) {
      int last = column.distinct() - 1;
      int low = codesAtEnd(column, 0, last);
      int high = codesAtEnd(column, last, low);
      low = Math.max(low, codesAtEnd(column, 0, last - high));
      IntStream.concat(IntStream.range(0, low), IntStream.rangeClosed(last - high + 1, last))
          .filter(
              rank ->
                  column.counts()[rank] > 1
                      && (2 * column.counts()[rank] < column.rows()
                          || isUnmistakable(column.values()[rank]))
                      && column.values()[rank] != 0)
          .forEach(codes::add);
    }
    return codes;
  }

  /** How many of the values from rank {@code end} towards rank {@code otherEnd} are codes. */
  private static int codesAtEnd(RankedColumn column, int end, int otherEnd) {
    int inwards = Integer.signum(otherEnd - end);
    double[] values = column.values();
    boolean customary = true;
    int codes = 0;
    for (int count = 1; count <= MOST_CODES && count < Math.abs(otherEnd - end); count++) {
      int first = end + count * inwards;
      int others = Math.abs(otherEnd - first) + 1;
      double code = values[first - inwards];
      double gap = Math.abs(values[first] - code);
      customary &= CUSTOMARY.matcher(JsonText.number(code)).matches();
      boolean apart =
          customary
              ? gap > STEPS * spacing(values, first, inwards, others)
                  && gap
                      > leastGap(code, values[first]) * interquartileRange(column, first, otherEnd)
              : count == 1
                  && others > RankedColumn.FEW_VALUES
                  && gap > FAR * Math.abs(values[otherEnd] - values[first]);
      codes = apart ? count : codes;
    }
    return codes;
  }

  private static double spacing(double[] values, int first, int inwards, int others) {
    int steps = Math.min(NEAREST, others - 1);
    return Math.abs(values[first + steps * inwards] - values[first]) / steps;
  }

  private static double interquartileRange(RankedColumn column, int oneEnd, int otherEnd) {
    double below = Arrays.stream(column.counts(), 0, Math.min(oneEnd, otherEnd)).sum();
    double upTo = Arrays.stream(column.counts(), 0, Math.max(oneEnd, otherEnd) + 1).sum() - 1;
    double last = column.rows() - 1;
    return column.quantile((0.25 * below + 0.75 * upTo) / last)
        - column.quantile((0.75 * below + 0.25 * upTo) / last);
  }

  private static boolean isUnmistakable(double value) {
    return Math.abs(value) >= 99 && CUSTOMARY.matcher(JsonText.number(value)).matches();
  }

  /** In interquartile ranges. Beside other negative values, a round one is mostly just the tail. */
  private static double leastGap(double code, double next) {
    return next < 0 && JsonText.number(code).matches(ROUND) ? 2 : 0.5;
  }
}
