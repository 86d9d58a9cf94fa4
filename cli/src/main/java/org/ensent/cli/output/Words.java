package org.ensent.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.Unit;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.ColumnNames;

/** One result for people, with its numbers cut to the digits that mean something. */
final class Words {
  /** Sides that differ by less than this share of the noise are rounded alike. */
  private static final double LEAST_LOPSIDED = 1e-3;

  private Words() {}

  static String headline(Result result) {
    return rounded(result, result.value()) + unit(result);
  }

  static String unit(Result result) {
    return result.text(Field.UNIT).equals(Unit.NONE.toString())
        ? ""
        : " " + result.text(Field.UNIT);
  }

  static String ends(Result result) {
    return ends(result, end -> rounded(result, end));
  }

  static String ends(Result result, DoubleFunction<String> digits) {
    if (Double.isInfinite(result.lower())) {
      return Double.isInfinite(result.upper())
          ? "open at both ends"
          : "at most " + digits.apply(result.upper());
    }
    return Double.isInfinite(result.upper())
        ? "at least " + digits.apply(result.lower())
        : digits.apply(result.lower()) + " to " + digits.apply(result.upper());
  }

  /** To the second digit of the standard error: more would claim a precision that is not there. */
  private static String rounded(Result result, double value) {
    // An estimate of 0 can have no noise at all, and still an allowance for bias.
    double error =
        Math.max(
            result.number(Field.STANDARD_ERROR),
            (result.closed(result.upper()) - result.closed(result.lower())) / 100);
    double resolution = Math.max(error, 1e-6 * Math.abs(value));
    if (resolution == 0) {
      return "0";
    }
    int decimals = 1 - (int) Math.floor(Math.log10(resolution));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return Math.abs(decimals) > 8 ? rounded.toString() : rounded.toPlainString();
  }

  static String uncertainty(Result result) {
    return BigDecimal.valueOf(result.number(Field.CONFIDENCE))
            .movePointRight(2)
            .stripTrailingZeros()
            .toPlainString()
        + "% interval "
        + ends(result)
        + ", standard error "
        + rounded(result, result.number(Field.STANDARD_ERROR));
  }

  static String probability(double p) {
    return p < 1e-10 ? "below 1e-10" : String.format(Locale.ROOT, "%.2g", p);
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** The lines below the headline. */
  static List<String> details(Result result, Titles titles) {
    List<String> lines = new ArrayList<>(List.of(uncertainty(result), sources(result)));
    if (result.question() == Result.Question.DRIFT) {
      lines.add(
          "this is the Jensen-Shannon divergence, which is "
              + (result.text(Field.UNIT).equals(Unit.BITS.toString()) ? "1" : "0.693")
              + " for samples that do not overlap");
    } else if (result.has(Field.BAYES_ERROR)) {
      double[] ends = result.numbers(Field.BAYES_ERROR);
      lines.add(
          "the best classifier errs on %s%% to %s%% of the rows, at equal priors"
              .formatted(fixed(100 * ends[0], 1), fixed(100 * ends[1], 1)));
    } else if (result.has(Field.CORRELATION)) {
      lines.add(
          "as much as Gaussian columns with a correlation of "
              + fixed(result.number(Field.CORRELATION), 2)
              + " share");
    } else if (result.has(Field.NORMALISED)) {
      lines.add(
          fixed(100 * result.number(Field.NORMALISED), 0) + "% of the entropy of the classes");
    }
    if (result.has(Field.P_VALUE)) {
      lines.add(test(result));
    }
    if (result.question() == Result.Question.DIFFERENCE) {
      result
          .parts()
          .forEach(
              part ->
                  lines.add(
                      titles.first(part)
                          + ": "
                          + headline(part)
                          + " from "
                          + rows(part)
                          + "; "
                          + part.design().line()));
      return lines;
    }
    result
        .parts()
        .forEach(
            rate -> lines.add("entropy rate " + headline(rate) + " a row, " + uncertainty(rate)));
    lines.add(rows(result));
    lines.add(
        "method "
            + Stream.of(Field.METHOD, Field.ROUTE)
                .map(result::text)
                .distinct()
                .collect(Collectors.joining(": ")));
    if (result.has(Field.HISTORY)) {
      lines.add(
          (result.has(Field.DELAY)
                  ? "delay "
                      + result.text(Field.DELAY)
                      + "; source's lags "
                      + lags(result, Field.SOURCE_LAGS)
                      + "; target's "
                  : "")
              + "own lags "
              + lags(result, Field.TARGET_LAGS)
              + (lags(result, Field.GIVEN_LAGS).isEmpty()
                  ? ""
                  : "; given lags " + lags(result, Field.GIVEN_LAGS)));
    }
    lines.add(
        result.design().line()
            + (result.has(Field.WINDOW) && result.number(Field.WINDOW) > 0
                ? "; those within " + result.text(Field.WINDOW) + " steps count as dependent"
                : ""));
    return lines;
  }

  private static String rows(Result result) {
    return result.text(Field.ROWS) + " rows of " + ColumnNames.listed(result.names(Field.COLUMNS));
  }

  private static String lags(Result result, Field field) {
    return Arrays.stream(result.numbers(field))
        .mapToObj(JsonText::number)
        .collect(Collectors.joining(", "));
  }

  private static String test(Result result) {
    String hypothesis =
        switch (result.question()) {
          case TRANSFER -> "no transfer";
          case STORAGE -> "no memory";
          case DIFFERENCE -> "equal entropy";
          case DIVERGENCE -> "one distribution";
          case DRIFT -> "no drift";
          default -> "independence";
        };
    return "p-value for "
        + hypothesis
        + ": "
        + probability(result.number(Field.P_VALUE))
        + (result.number(Field.TESTS) > 1
            ? "; adjusted for "
                + result.text(Field.TESTS)
                + " tests: "
                + probability(result.number(Field.ADJUSTED_P_VALUE))
            : "");
  }

  /** What the interval's half-width is made of, and what would shrink it. */
  private static String sources(Result result) {
    if (result.isOpen()) {
      return "these rows cannot bound the value on the open side";
    } else if (!result.has(Field.NOISE)) {
      return "the interval covers noise only"
          + (result.question() == Result.Question.DIFFERENCE
              ? ": samples that are alike have the same bias"
              : ", not bias");
    }
    double bias = result.number(Field.BIAS_ALLOWANCE);
    double noise = result.number(Field.NOISE);
    return (Math.abs(result.lower() + result.upper() - 2 * result.value()) > LEAST_LOPSIDED * noise
            ? "its longer half is "
            : "each half of it is ")
        + rounded(result, noise)
        + " from noise and "
        + rounded(result, bias)
        + " from bias; "
        + (bias > noise
            ? "bias dominates: fewer columns would help most"
            : "noise dominates: 4 times the rows would halve it");
  }

  static String sign(double sign) {
    return sign > 0 ? "+" : sign < 0 ? "-" : "";
  }
}
