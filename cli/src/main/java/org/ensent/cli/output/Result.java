package org.ensent.cli.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ensent.Comparison;
import org.ensent.Estimate;
import org.ensent.FalseDiscovery;
import org.ensent.Interval;
import org.ensent.Unit;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Remark;
import org.ensent.internal.run.ErrorModel;
import org.jspecify.annotations.Nullable;

/**
 * One answer, in the forms that the formats and the report need.
 *
 * @param fields the members of its JSON object, in order, without the warnings
 * @param details lines for people, below the headline
 * @param parts the estimates behind it
 */
public record Result(
    String title,
    String headline,
    List<String> details,
    Map<String, @Nullable Object> fields,
    List<Remark> remarks,
    List<Part> parts) {

  /** An estimate and its data. */
  public record Part(Dataset data, Estimate estimate) {}

  public static Result of(String name, Dataset data, Estimate estimate) {
    Map<String, @Nullable Object> fields =
        fields(estimate, estimate.value(), estimate.standardError(), estimate.interval(), data);
    fields.put("route", estimate.route());
    fields.put("biasAllowance", estimate.biasAllowance());
    List<String> details =
        new ArrayList<>(
            List.of(
                uncertainty(estimate.standardError(), estimate.interval()),
                sources(estimate),
                estimate.rows() + " rows of " + String.join(", ", estimate.columns()),
                "method "
                    + estimate.method()
                    + (estimate.route().equals(estimate.method().toString())
                        ? ""
                        : ": " + estimate.route())));
    estimate
        .pValue()
        .ifPresent(
            p -> {
              fields.put("pValue", p);
              details.add(
                  2,
                  "p-value for "
                      + (estimate.measure().contains("transfer")
                          ? "no transfer: "
                          : estimate.measure().contains("information")
                              ? "independence: "
                              : "one distribution: ")
                      + probability(p));
            });
    if (estimate.measure().endsWith("mutual-information")) {
      fields.put(
          "correlation",
          estimate.correlation().isPresent() ? estimate.correlation().getAsDouble() : null);
      estimate
          .correlation()
          .ifPresent(
              r ->
                  details.add(
                      2,
                      String.format(
                          Locale.ROOT,
                          "as much as Gaussian columns with a correlation of %.2f share",
                          r)));
    }
    estimate
        .bayesError()
        .ifPresent(
            error -> {
              fields.put("bayesError", new double[] {error.lower(), error.upper()});
              details.add(
                  2,
                  String.format(
                      Locale.ROOT,
                      "the best classifier errs on %.1f%% to %.1f%% of the rows, at equal priors",
                      100 * error.lower(),
                      100 * error.upper()));
            });
    addTime(estimate, fields, details);
    return new Result(
        name + " of " + data.label(),
        amount(estimate.value(), estimate.standardError(), estimate.unit()),
        details,
        fields,
        remarks(data, estimate, ""),
        List.of(new Part(data, estimate)));
  }

  private static void addTime(
      Estimate estimate, Map<String, @Nullable Object> fields, List<String> details) {
    estimate
        .embedding()
        .ifPresent(
            pasts -> {
              fields.put("history", pasts.history());
              String line = "own lags " + listed(pasts.targetLags());
              if (pasts.delay() > 0) {
                fields.put("sourceHistory", pasts.sourceHistory());
                fields.put("delay", pasts.delay());
                line =
                    "delay "
                        + pasts.delay()
                        + "; source's lags "
                        + listed(pasts.sourceLags())
                        + "; target's "
                        + line;
              }
              details.add(
                  line
                      + (pasts.givenLags().length == 0
                          ? ""
                          : "; given lags " + listed(pasts.givenLags())));
            });
    estimate
        .window()
        .ifPresent(
            window -> {
              fields.put("window", window);
              fields.put("blockLength", estimate.blockLength().orElseThrow());
              details.add(
                  "time series: a window of "
                      + window
                      + " rows, and blocks of "
                      + estimate.blockLength().orElseThrow());
            });
  }

  private static String listed(int[] lags) {
    return Arrays.stream(lags).mapToObj(Integer::toString).collect(Collectors.joining(", "));
  }

  public Result withEntropyRate(Estimate rate) {
    details.add(
        2,
        "entropy rate "
            + amount(rate.value(), rate.standardError(), rate.unit())
            + " a row, "
            + uncertainty(rate.standardError(), rate.interval()));
    rate.warnings().stream()
        .map(Advice::on)
        .filter(remark -> !remarks.contains(remark))
        .forEach(remark -> remarks.add(remark.prefixed("Entropy rate: ")));
    return with("entropyRate", rate.value())
        .with(
            "entropyRateInterval", new double[] {rate.interval().lower(), rate.interval().upper()});
  }

  public static Result comparing(String name, Part first, Part second) {
    Comparison test = Comparison.of(first.estimate, second.estimate);
    Map<String, @Nullable Object> fields =
        fields(
            first.estimate, test.difference(), test.standardError(), test.interval(), first.data);
    fields.put("measure", first.estimate.measure() + "-difference");
    fields.put("rows", first.estimate.rows() + second.estimate.rows());
    fields.put("secondFile", second.data.file());
    fields.put("biasAllowance", 0);
    fields.put("pValue", test.pValue());
    fields.put("estimates", new double[] {first.estimate.value(), second.estimate.value()});
    List<String> details = new ArrayList<>();
    details.add(uncertainty(test.standardError(), test.interval()));
    details.add("the interval covers noise only: samples that are alike have the same bias");
    details.add("p-value for equal entropy: " + probability(test.pValue()));
    List<Remark> remarks = new ArrayList<>();
    for (Part part : List.of(first, second)) {
      Estimate estimate = part.estimate;
      details.add(
          part.data.label()
              + ": "
              + amount(estimate.value(), estimate.standardError(), estimate.unit())
              + " from "
              + estimate.rows()
              + " rows of "
              + String.join(", ", estimate.columns()));
      remarks.addAll(remarks(part.data, estimate, part.data.label() + ": "));
    }
    if (Math.abs(Math.log((double) first.estimate.rows() / second.estimate.rows())) > Math.log(2)) {
      remarks.add(
          Remark.warning(
              "unequal-sizes",
              "The samples differ much in size, so their biases may differ too. Check with samples"
                  + " of one size."));
    }
    double allowances = Math.hypot(first.estimate.biasAllowance(), second.estimate.biasAllowance());
    double margin = Math.min(Math.abs(test.interval().lower()), Math.abs(test.interval().upper()));
    if (!test.interval().contains(0) && margin < allowances) {
      remarks.add(
          Remark.warning(
              "within-bias",
              "The samples differ, but by no more than their biases could. So their distributions"
                  + " differ, while their entropies may not."));
    }
    return new Result(
        name + " of " + first.data.label() + " minus that of " + second.data.label(),
        amount(test.difference(), test.standardError(), first.estimate.unit()),
        details,
        fields,
        remarks,
        List.of(first, second));
  }

  /** The divergence of the first sample from the second. */
  public static Result between(String name, Dataset first, Dataset second, Estimate estimate) {
    Result result =
        of("", first, estimate)
            .with("secondFile", second.file())
            .with("secondRows", second.sample().rows());
    second.remarks().forEach(remark -> result.remarks.add(remark.prefixed(second.label() + ": ")));
    return result.titled(name + " of P = " + first.label() + " from Q = " + second.label());
  }

  double value() {
    return number("estimate").orElseThrow();
  }

  double[] interval() {
    return (double[]) Objects.requireNonNull(fields.get("interval"));
  }

  /** The half-width that noise alone would give. */
  double noise() {
    return ErrorModel.halfWidth(
        number("standardError").orElseThrow(), number("confidence").orElseThrow());
  }

  /** Whether 0 means "none": no dependence, or no difference. */
  boolean isMeasuredFromZero() {
    return fields.containsKey("secondFile")
        || String.valueOf(fields.get("measure")).matches(".*(information|transfer|correlation).*");
  }

  /** By its test if it has one, and otherwise by its interval. */
  boolean couldBeZero() {
    OptionalDouble p = number("adjustedPValue");
    return isMeasuredFromZero()
        && (p.isPresent()
            ? p.getAsDouble() > 1 - number("confidence").orElseThrow() + 1e-9
            : interval()[0] <= 0 && interval()[1] >= 0);
  }

  List<String> warnings() {
    return remarks.stream().filter(remark -> !remark.isNote()).map(Remark::text).toList();
  }

  OptionalDouble number(String field) {
    return fields.get(field) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** Adds to each of a command's tests its p-value as adjusted for all of them. */
  public static void adjust(List<Result> results) {
    List<Result> tests =
        results.stream().filter(result -> result.number("pValue").isPresent()).toList();
    double[] adjusted =
        FalseDiscovery.adjust(
            tests.stream().mapToDouble(test -> test.number("pValue").orElseThrow()).toArray());
    for (int i = 0; i < adjusted.length; i++) {
      String more =
          tests.size() == 1
              ? ""
              : "; adjusted for " + tests.size() + " tests: " + probability(adjusted[i]);
      tests
          .get(i)
          .with("adjustedPValue", adjusted[i])
          .details
          .replaceAll(line -> line.startsWith("p-value") ? line + more : line);
    }
  }

  /** For a table of which the command has read only the first rows, and has noted their gaps. */
  public Result ofWholeTable(long rows, List<String> notes) {
    details.replaceAll(line -> line.replaceFirst("^\\d+ rows of ", rows + " rows of "));
    remarks.removeIf(
        remark ->
            remark.text().contains(" rows for missing values in ")
                || remark.text().contains(" rows that repeat an earlier one in every column"));
    notes.forEach(note -> remarks.add(Remark.note(note)));
    return with("rows", rows);
  }

  public Result titled(String other) {
    return new Result(other, headline, details, fields, remarks, parts);
  }

  static String probability(double p) {
    return p < 1e-10 ? "below 1e-10" : String.format(Locale.ROOT, "%.2g", p);
  }

  /** Adds a field, such as a parameter of the measure. */
  public Result with(String field, Object value) {
    fields.put(field, value);
    return this;
  }

  private static Map<String, @Nullable Object> fields(
      Estimate estimate, double value, double standardError, Interval interval, Dataset data) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("measure", estimate.measure());
    fields.put("estimate", value);
    fields.put("standardError", standardError);
    fields.put("interval", new double[] {interval.lower(), interval.upper()});
    fields.put("confidence", interval.confidence());
    fields.put("unit", estimate.unit());
    fields.put("method", estimate.method());
    fields.put("rows", estimate.rows());
    fields.put("columns", estimate.columns());
    fields.put("file", data.file());
    fields.put("group", data.group().orElse(null));
    return fields;
  }

  private static List<Remark> remarks(Dataset data, Estimate estimate, String prefix) {
    List<Remark> remarks = new ArrayList<>();
    data.remarks().forEach(remark -> remarks.add(remark.prefixed(prefix)));
    estimate.warnings().forEach(warning -> remarks.add(Advice.on(warning).prefixed(prefix)));
    return remarks;
  }

  private static String uncertainty(double standardError, Interval interval) {
    return BigDecimal.valueOf(interval.confidence())
            .movePointRight(2)
            .stripTrailingZeros()
            .toPlainString()
        + "% interval "
        + rounded(interval.lower(), standardError)
        + " to "
        + rounded(interval.upper(), standardError)
        + ", standard error "
        + rounded(standardError, standardError);
  }

  /** What the interval's half-width is made of, and what would shrink it. */
  private static String sources(Estimate estimate) {
    if (!estimate.allowsForBias()) {
      return "the interval covers noise only, not bias";
    }
    double bias = estimate.biasAllowance();
    double noise = ErrorModel.halfWidth(estimate.standardError(), estimate.interval().confidence());
    String parts =
        "each side is "
            + rounded(noise, estimate.standardError())
            + " for noise and "
            + rounded(bias, estimate.standardError())
            + " for bias; ";
    return parts
        + (bias > noise
            ? "bias dominates: fewer columns would help most"
            : "noise dominates: 4 times the rows would halve it");
  }

  static String amount(double value, double standardError, Unit unit) {
    return rounded(value, standardError) + (unit == Unit.NONE ? "" : " " + unit);
  }

  /** To the second digit of the standard error: more would claim a precision that is not there. */
  static String rounded(double value, double standardError) {
    double resolution = Math.max(standardError, 1e-6 * Math.abs(value));
    if (resolution == 0) {
      return "0";
    }
    int decimals = 1 - (int) Math.floor(Math.log10(resolution));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return Math.abs(decimals) > 8 ? rounded.toString() : rounded.toPlainString();
  }
}
