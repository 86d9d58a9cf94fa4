package org.ensent.weightgen;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Json;

/**
 * Arithmetic in a specification, such as {@code 1/2 - r/(2*d)}. It has numbers, names, + - * /,
 * brackets, floor, and comparisons, which may be chained and give 1 or 0. It can do nothing else,
 * so a specification stays plain data.
 */
final class Formula {
  private static final Pattern TOKEN =
      Pattern.compile("\\d*\\.?\\d+(?:[eE][+-]?\\d+)?|[a-zA-Z]\\w*|[<>]=?|\\S");
  private static final int MOST_TOKENS = 200;

  /** Decimals such as 0.2 are not exact, and sums of them must still compare as they are meant. */
  private static final double SLACK = 1e-9;

  private final Json source;
  private final List<String> tokens;
  private final Map<String, Double> values;
  private int next;

  private Formula(Json source, Map<String, Double> values) {
    this.source = source;
    this.values = values;
    this.tokens = TOKEN.matcher(source.text()).results().map(MatchResult::group).toList();
  }

  /** Of a number, or of a formula in quotes. */
  static double value(Json json, Map<String, Double> values) {
    if (json.isNumber()) {
      return json.number();
    }
    Formula formula = new Formula(json, values);
    if (formula.tokens.size() > MOST_TOKENS) {
      throw json.error("is longer than the limit of " + MOST_TOKENS + " symbols");
    }
    double value = formula.comparison();
    if (formula.next < formula.tokens.size()) {
      throw formula.misplaced();
    } else if (!Double.isFinite(value)) {
      throw json.error("is not finite at " + new TreeMap<>(values));
    }
    return value;
  }

  private double comparison() {
    double left = sum();
    boolean compares = false;
    boolean holds = true;
    while (peek().matches("[<>]=?")) {
      String sign = tokens.get(next++);
      double right = sum();
      holds &=
          (sign.startsWith("<") ? right - left : left - right)
              > (sign.endsWith("=") ? -SLACK : SLACK);
      compares = true;
      left = right;
    }
    return compares ? (holds ? 1 : 0) : left;
  }

  private double sum() {
    double value = product();
    while (peek().matches("[+-]")) {
      value += (tokens.get(next++).equals("+") ? 1 : -1) * product();
    }
    return value;
  }

  private double product() {
    double value = factor();
    while (peek().matches("[*/]")) {
      value = tokens.get(next++).equals("*") ? value * factor() : value / factor();
    }
    return value;
  }

  private double factor() {
    String token = peek();
    Double known = values.get(token);
    if (known == null && !token.matches("-|\\(|floor|\\.?\\d.*")) {
      throw misplaced();
    }
    next++;
    return known != null
        ? known
        : switch (token) {
          case "-" -> -factor();
          case "floor" -> Math.floor(factor() + SLACK);
          case "(" -> closed(comparison());
          default -> Double.parseDouble(token);
        };
  }

  private double closed(double value) {
    if (!peek().equals(")")) {
      throw misplaced();
    }
    next++;
    return value;
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private FormatException misplaced() {
    return source.error(
        (peek().isEmpty() ? "ends too early" : "cannot have \"" + peek() + "\" there")
            + "; use numbers, + - * /, brackets, floor, < and the names "
            + new TreeSet<>(values.keySet()));
  }
}
