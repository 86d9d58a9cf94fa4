package org.ensent.io.internal.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times in their usual spellings, as days since 1970. A time alone is part of a day. */
public final class Dates {
  public static final double SECONDS_IN_A_DAY = 86_400;

  private static final String TIME =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))?\\h?(?<half>[ap]m)?"
          + "\\h?(?:z|utc|gmt)?(?:(?<zoneHours>[+-]\\d\\d):?(?<zoneMinutes>\\d\\d)?)?";
  private static final Pattern TIME_ALONE = Pattern.compile(TIME);
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<first>\\d{1,4}|[a-z]{3,9})\\.?[-/. ]"
              + "(?<middle>\\d{1,4}|[a-z]{3,9})(?:[.,]?[-/. ](?<last>\\d{1,4}))?(?:(?:t|,? +)"
              + TIME
              + ")?");
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})-?q([1-4])");
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final int LONGEST = 50;

  /** POSIX reads the two-digit years from 69 as 19xx. */
  private static final int FIRST_SHORT_YEAR = 69;

  /** A cell under both orders of day and month; NaN where that order makes no date. */
  record Reading(double dayFirst, double monthFirst) {}

  private Dates() {}

  static Optional<Reading> parse(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = cell.toLowerCase(Locale.ROOT);
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      return Optional.of(
          certain(
              days(
                  quarter.group(1),
                  Integer.toString(3 * Integer.parseInt(quarter.group(2)) - 2),
                  "1")));
    }
    Matcher date = DATE.matcher(text);
    Reading reading;
    if (date.matches()) {
      Reading day = day(date.group("first"), date.group("middle"), date.group("last"), text);
      double time = date.group("hour") == null ? 0 : time(date);
      reading = new Reading(day.dayFirst + time, day.monthFirst + time);
    } else {
      Matcher time = TIME_ALONE.matcher(text);
      reading = certain(time.matches() ? time(time) : Double.NaN);
    }
    return Double.isNaN(reading.dayFirst) && Double.isNaN(reading.monthFirst)
        ? Optional.empty()
        : Optional.of(reading);
  }

  private static Reading day(String first, String middle, @Nullable String last, String text) {
    boolean yearFirst = first.length() == 4 && isDigits(first);
    if (last == null) {
      return certain(
          yearFirst && middle.length() > 1 && !text.contains(".")
              ? days(first, middle, "1")
              : middle.length() == 4 && !text.contains(".")
                  ? days(middle, first, "1")
                  : Double.NaN);
    } else if (yearFirst) {
      return certain(days(first, middle, last));
    } else if (!isDigits(first)) {
      return certain(days(last, first, middle));
    } else if (!isDigits(middle) || text.charAt(first.length()) == '.') {
      return certain(days(last, middle, first));
    }
    return new Reading(days(last, middle, first), days(last, first, middle));
  }

  private static Reading certain(double days) {
    return new Reading(days, days);
  }

  private static boolean isDigits(String field) {
    return Character.isDigit(field.charAt(0));
  }

  private static double days(String yearText, String monthText, String dayText) {
    if (!isDigits(yearText) || !isDigits(dayText) || yearText.length() % 2 != 0) {
      return Double.NaN;
    }
    int year = Integer.parseInt(yearText);
    year += yearText.length() == 4 ? 0 : year < FIRST_SHORT_YEAR ? 2000 : 1900;
    int month =
        isDigits(monthText)
            ? Integer.parseInt(monthText)
            : 1 + (int) MONTHS.stream().takeWhile(name -> !name.startsWith(monthText)).count();
    int day = Integer.parseInt(dayText);
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? (double) LocalDate.of(year, month, day).toEpochDay()
        : Double.NaN;
  }

  private static double time(Matcher time) {
    double hour = field(time, "hour");
    double minute = field(time, "minute");
    if (hour > 24 || minute >= 60) {
      return Double.NaN;
    } else if (time.group("half") != null) {
      hour = hour % 12 + (time.group("half").equals("pm") ? 12 : 0);
    }
    double zoneHours = field(time, "zoneHours");
    minute -= 60 * zoneHours + Math.copySign(field(time, "zoneMinutes"), zoneHours);
    return (3600 * hour + 60 * minute + field(time, "second")) / SECONDS_IN_A_DAY;
  }

  private static double field(Matcher time, String name) {
    String digits = time.group(name);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** In ISO 8601, to the millisecond. */
  public static String spell(double days) {
    LocalDateTime moment =
        LocalDateTime.ofInstant(
            Instant.ofEpochMilli(Math.round(days * SECONDS_IN_A_DAY * 1000)), ZoneOffset.UTC);
    return days == Math.rint(days) ? moment.toLocalDate().toString() : moment.toString();
  }
}
