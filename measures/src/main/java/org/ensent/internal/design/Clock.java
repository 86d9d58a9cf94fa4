package org.ensent.internal.design;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column that may say when each row was taken. It need not be in order.
 *
 * @param times in a unit in which equal steps are equal times
 */
public record Clock(String name, double[] times) {
  private static final Pattern STAMP =
      Pattern.compile(
          "(.* )?(date|datetime|timestamp|time stamp|datum|fecha|mjd|jd)( .*)?|unix ?time");
  private static final Pattern COUNTER =
      Pattern.compile("t|ts|time( (s|ms|sec|seconds))?|epoch|zeit|day|week|hour|step|frame");
  private static final Pattern MOMENT =
      Pattern.compile("(.* )?(time|ts|epoch|created|updated|modified|at|utc|month|period)( .*)?");
  private static final Pattern YEAR =
      Pattern.compile("(.* )?(year|yr|yyyy|jahr|année|annee|año|anno|season)( .*)?");

  /** These count a subject's visits, where they are whole numbers that repeat. */
  private static final Pattern OCCASION =
      Pattern.compile("visit|wave|round|occasion|time ?point|time ?step");

  /** The most that each can be. */
  private static final Map<String, Integer> CALENDAR_PARTS =
      Map.of(
          "day",
          366,
          "doy",
          366,
          "day of year",
          366,
          "day of month",
          31,
          "week",
          53,
          "hour",
          24,
          "hr",
          24,
          "minute",
          60,
          "month",
          12);

  /** The values after which the parts of a calendar start again. */
  private static final Set<Double> LAST_IN_CYCLE =
      Set.of(23.0, 24.0, 31.0, 52.0, 53.0, 59.0, 365.0, 366.0);

  /** 1990 and 2040, in seconds since 1970. */
  private static final double FIRST_SECOND = 6.3e8;

  private static final double LAST_SECOND = 2.2e9;

  /** A clock may have a gap in this share of the rows. */
  private static final double MOST_GAPS = 0.2;

  /** Of the rows' moves, this share goes one way if they are in order, but for restarts. */
  private static final double ORDERED = 0.65;

  /** The best of a table: one in order before any other, and then the finest. */
  static Optional<Clock> among(List<Clue> table) {
    return Stream.concat(table.stream().flatMap(clue -> of(clue).stream()), ofParts(table).stream())
        .max(
            Comparator.comparing((Clock clock) -> clock.direction() != 0)
                .thenComparingLong(Clock::fineness));
  }

  static Optional<Clock> of(Clue clue) {
    double[] values = clue.values();
    if (clue.type() == Clue.Type.LABELS
        || clue.present().count() < (1 - MOST_GAPS) * values.length) {
      return Optional.empty();
    }
    Clock clock =
        new Clock(
            clue.name(),
            clue.type() == Clue.Type.NUMBERS && isPacked(clue)
                ? Arrays.stream(values).map(Clock::unpacked).toArray()
                : values);
    String name = clue.words();
    // A measurement may be called t, but then it neither rises nor falls throughout.
    boolean isNamed =
        STAMP.matcher(name).matches()
            || (COUNTER.matcher(name).matches() && name.length() > 2)
            || ((name.equals("t") || OCCASION.matcher(name).matches()) && clue.isWhole())
            || ((COUNTER.matcher(name).matches() || MOMENT.matcher(name).matches())
                && clock.direction() != 0);
    boolean isCyclic =
        isCalendarPart(clue)
            && !isSorted(values)
            && (name.equals("month") || LAST_IN_CYCLE.contains(clue.present().max().orElse(0)));
    return Optional.of(clock)
        .filter(
            found ->
                (clue.type() == Clue.Type.DATES
                        || (!isCyclic && (isNamed || recognise(clue).isPresent())))
                    && found.fineness() > 1);
  }

  /** From the columns year and month, and day, hour and minute as far as they are there. */
  private static Optional<Clock> ofParts(List<Clue> table) {
    List<Clue> parts =
        Stream.of("year", "month", "day", "hour", "minute")
            .map(
                word ->
                    table.stream()
                        .filter(clue -> clue.words().equals(word) && isCalendarPart(clue))
                        .findFirst())
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    if (parts.size() < 2) {
      return Optional.empty();
    }
    double[] packed = new double[parts.get(0).values().length];
    parts.forEach(part -> Arrays.setAll(packed, row -> 100 * packed[row] + part.values()[row]));
    return of(
        new Clue(
            parts.get(parts.size() - 1).name(),
            Arrays.stream(packed).map(Clock::unpacked).toArray(),
            Clue.Type.DATES));
  }

  /** How many different times its first rows have. */
  private long fineness() {
    return Arrays.stream(times).limit(Serial.MOST_ROWS).filter(Double::isFinite).distinct().count();
  }

  /** 1 if it mostly rises from row to row, −1 if it mostly falls, and else 0. */
  int direction() {
    long rises = IntStream.range(1, times.length).filter(i -> times[i] > times[i - 1]).count();
    long falls = IntStream.range(1, times.length).filter(i -> times[i] < times[i - 1]).count();
    return Math.max(rises, falls) > ORDERED * (rises + falls) ? Long.signum(rises - falls) : 0;
  }

  static boolean isCalendarPart(Clue clue) {
    int most = clue.words().equals("year") ? 2200 : CALENDAR_PARTS.getOrDefault(clue.words(), -1);
    return clue.type() == Clue.Type.NUMBERS
        && clue.present()
            .allMatch(value -> value >= 0 && value <= most && value == Math.rint(value));
  }

  /** What kind of time a column of numbers holds, if it is no measurement such as a duration. */
  public static Optional<String> recognise(Clue clue) {
    String name = clue.words();
    double[] values = clue.values();
    DoubleSummaryStatistics range = clue.present().summaryStatistics();
    if (range.getMax() <= 2200
        && (YEAR.matcher(name).matches()
            ? range.getMin() >= 1000
            : range.getMin() >= 1700 && risesEvenly(values))) {
      return Optional.of("years");
    } else if (isPacked(clue)) {
      return Optional.of("dates");
    }
    boolean stamps =
        isCalendarPart(clue)
            // "Days since date" and "sales to date" are no dates: serial days pass 1927 at 10,000.
            || (STAMP.matcher(name).matches() && (range.getMin() >= 10_000 || isSorted(values)))
            || (COUNTER.matcher(name).matches() && isSorted(values))
            || (isEpoch(range) && (MOMENT.matcher(name).matches() || isSorted(values)));
    return stamps ? Optional.of("time stamps") : Optional.empty();
  }

  private static boolean isPacked(Clue clue) {
    return clue.present().noneMatch(value -> Double.isNaN(unpacked(value)));
  }

  private static boolean isSorted(double[] values) {
    return IntStream.range(1, values.length).noneMatch(i -> values[i] < values[i - 1])
        || IntStream.range(1, values.length).noneMatch(i -> values[i] > values[i - 1]);
  }

  /** As decimal years do, though months differ in length and the digits are few. */
  private static boolean risesEvenly(double[] values) {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    return step > 0
        && IntStream.range(1, values.length)
                .filter(i -> Math.abs(values[i] - values[i - 1] - step) < step / 2)
                .count()
            > 0.9 * values.length;
  }

  /**
   * The days since 1970 of yyyymm, yyyymmdd, and those with hours, minutes and seconds after them;
   * or else NaN.
   */
  private static double unpacked(double value) {
    long digits = (long) value;
    double hours = 0;
    while (digits > 99_999_999) {
      if (digits % 100 >= 60) {
        return Double.NaN;
      }
      hours = hours / 60 + (double) (digits % 100);
      digits /= 100;
    }
    long day = digits > 999_999 ? digits % 100 : 1;
    int yearMonth = (int) (digits > 999_999 ? digits / 100 : digits);
    int month = yearMonth % 100;
    boolean isDate =
        value == Math.rint(value)
            && yearMonth >= 180_000
            && yearMonth < 210_000
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= 31;
    return isDate
        ? (double) (LocalDate.of(yearMonth / 100, month, 1).toEpochDay() + day - 1) + hours / 24
        : Double.NaN;
  }

  private static boolean isEpoch(DoubleSummaryStatistics range) {
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .anyMatch(
            unit -> range.getMin() >= FIRST_SECOND * unit && range.getMax() <= LAST_SECOND * unit);
  }
}
