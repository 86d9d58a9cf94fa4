package org.ensent.cli.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ensent.Interval;

/**
 * Everything that a result can hold. This one table makes the JSON, the CSV, Spark's schema and
 * Python's objects.
 */
public enum Field {
  MEASURE(Type.TEXT),
  ESTIMATE(Type.NUMBER),
  STANDARD_ERROR(Type.NUMBER),
  INTERVAL(Type.NUMBERS),
  BIAS_ALLOWANCE(Type.NUMBER),
  CONFIDENCE(Type.NUMBER),
  UNIT(Type.TEXT),
  METHOD(Type.TEXT),
  ROUTE(Type.TEXT),
  ROWS(Type.WHOLE),
  SECOND_ROWS(Type.WHOLE),
  COLUMNS(Type.TEXTS),
  P_VALUE(Type.NUMBER),
  CORRELATION(Type.NUMBER),
  BAYES_ERROR(Type.NUMBERS),
  HISTORY(Type.WHOLE),
  SOURCE_HISTORY(Type.WHOLE),
  DELAY(Type.WHOLE),
  WINDOW(Type.WHOLE),
  BLOCK_LENGTH(Type.WHOLE),
  WARNINGS(Type.TEXTS),
  WARNING_KINDS(Type.TEXTS),
  ERROR(Type.TEXT),
  NORMALISED(Type.NUMBER),
  DESIGN(Type.DESIGN),
  // These come from a command, and not from an estimate.
  FILE(Type.TEXT),
  GROUP(Type.TEXT),
  SECOND_FILE(Type.TEXT),
  ESTIMATES(Type.NUMBERS),
  ALPHA(Type.NUMBER),
  LEVELS(Type.WHOLE),
  QUANTIZER_DIMENSION(Type.WHOLE),
  X(Type.TEXTS),
  Y(Type.TEXTS),
  FROM(Type.TEXTS),
  TO(Type.TEXTS),
  GIVEN(Type.TEXTS),
  LAG(Type.WHOLE),
  ADJUSTED_P_VALUE(Type.NUMBER),
  ENTROPY_RATE(Type.NUMBER),
  ENTROPY_RATE_INTERVAL(Type.NUMBERS),
  LINKED(Type.FLAG),
  SCORE(Type.NUMBER),
  DRIFTED(Type.FLAG),
  ADDED(Type.NUMBER),
  PARTNER(Type.TEXT),
  DIRECTED(Type.FLAG),
  SIGN(Type.WHOLE),
  REDUNDANT_WITH(Type.TEXTS),
  INTERACTS_WITH(Type.TEXTS),
  // These serve only the words for people.
  TESTS(Type.WHOLE),
  TARGET(Type.TEXT),
  GAPS_CHANGED(Type.FLAG),
  SECOND_GROUP(Type.TEXT),
  NOISE(Type.NUMBER),
  TARGET_LAGS(Type.NUMBERS),
  SOURCE_LAGS(Type.NUMBERS),
  GIVEN_LAGS(Type.NUMBERS);

  /** Held as a String, a Double, a Long, a Boolean, an immutable list, or an {@link Assumed}. */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE,
    TEXTS,
    NUMBERS,
    FLAG,
    DESIGN
  }

  public final Type type;

  private final String key;

  Field(Type type) {
    this.type = type;
    key =
        Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
  }

  /** Its name in JSON, CSV and Spark. Python's is the constant's, in lower case. */
  public String key() {
    return key;
  }

  public boolean isOfEstimate() {
    return compareTo(FILE) < 0;
  }

  public boolean isForScripts() {
    return compareTo(TESTS) < 0;
  }

  Object held(Object value) {
    return switch (type) {
      case TEXT -> value.toString();
      case FLAG, DESIGN -> value;
      case NUMBER -> ((Number) value).doubleValue();
      case WHOLE -> ((Number) value).longValue();
      case TEXTS, NUMBERS ->
          value instanceof Interval ends
              ? List.of(ends.lower(), ends.upper())
              : value instanceof int[] lags
                  ? Arrays.stream(lags).asDoubleStream().boxed().toList()
                  : List.copyOf((List<?>) value);
    };
  }
}
