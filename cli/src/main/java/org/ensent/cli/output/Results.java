package org.ensent.cli.output;

import static org.ensent.cli.output.Rounding.amount;
import static org.ensent.cli.output.Rounding.probability;
import static org.ensent.cli.output.Rounding.rounded;
import static org.ensent.cli.output.Rounding.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ensent.Comparison;
import org.ensent.Estimate;
import org.ensent.Interval;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.input.Remark;
import org.ensent.cli.output.Result.Part;
import org.ensent.internal.run.ErrorModel;
import org.jspecify.annotations.Nullable;

/** Turns estimates into a {@link Result}: its fields, and its lines for people. */
public final class Results {
  /** Sides that differ by less than this share of the noise are rounded alike. */
  private static final double LEAST_LOPSIDED = 1e-3;

  private Results() {}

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
          .normalised()
          .ifPresent(
              share ->
                  details.add(
                      2,
                      String.format(
                          Locale.ROOT, "%.0f%% of the entropy of the classes", 100 * share)));
      fields.put(
          "normalised",
          estimate.normalised().isPresent() ? estimate.normalised().getAsDouble() : null);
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

  public static Result withEntropyRate(Result storage, Estimate rate) {
    List<Remark> remarks = storage.remarks();
    storage
        .details()
        .add(
            2,
            "entropy rate "
                + amount(rate.value(), rate.standardError(), rate.unit())
                + " a row, "
                + uncertainty(rate.standardError(), rate.interval()));
    Advice.on(rate)
        .filter(remark -> !remarks.contains(remark))
        .forEach(remark -> remarks.add(remark.prefixed("Entropy rate: ")));
    return storage
        .with("entropyRate", rate.value())
        .with(
            "entropyRateInterval", new double[] {rate.interval().lower(), rate.interval().upper()});
  }

  public static Result comparing(String name, Part first, Part second) {
    Comparison test = Comparison.of(first.estimate(), second.estimate());
    Map<String, @Nullable Object> fields =
        fields(
            first.estimate(),
            test.difference(),
            test.standardError(),
            test.interval(),
            first.data());
    fields.put("measure", first.estimate().measure() + "-difference");
    fields.put("rows", first.estimate().rows() + second.estimate().rows());
    fields.put("secondFile", second.data().file());
    fields.put("biasAllowance", 0);
    fields.put("pValue", test.pValue());
    fields.put("estimates", new double[] {first.estimate().value(), second.estimate().value()});
    List<String> details = new ArrayList<>();
    details.add(uncertainty(test.standardError(), test.interval()));
    details.add("the interval covers noise only: samples that are alike have the same bias");
    details.add("p-value for equal entropy: " + probability(test.pValue()));
    List<Remark> remarks = new ArrayList<>();
    for (Part part : List.of(first, second)) {
      Estimate estimate = part.estimate();
      details.add(
          part.data().label()
              + ": "
              + amount(estimate.value(), estimate.standardError(), estimate.unit())
              + " from "
              + estimate.rows()
              + " rows of "
              + String.join(", ", estimate.columns()));
      remarks.addAll(remarks(part.data(), estimate, part.data().label() + ": "));
    }
    if (Math.abs(Math.log((double) first.estimate().rows() / second.estimate().rows()))
        > Math.log(2)) {
      remarks.add(
          Remark.warning(
              "unequal-sizes",
              "The samples differ much in size, so their biases may differ too. Check with samples"
                  + " of one size."));
    }
    double allowances =
        Math.hypot(first.estimate().biasAllowance(), second.estimate().biasAllowance());
    double margin = Math.min(Math.abs(test.interval().lower()), Math.abs(test.interval().upper()));
    if (!test.interval().contains(0) && margin < allowances) {
      remarks.add(
          Remark.warning(
              "within-bias",
              "The samples differ, but by no more than their biases could. So their distributions"
                  + " differ, while their entropies may not."));
    }
    return new Result(
        name + " of " + first.data().label() + " minus that of " + second.data().label(),
        amount(test.difference(), test.standardError(), first.estimate().unit()),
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
    second
        .remarks()
        .forEach(remark -> result.remarks().add(remark.prefixed(second.label() + ": ")));
    return result.titled(name + " of P = " + first.label() + " from Q = " + second.label());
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
    Advice.on(estimate).forEach(remark -> remarks.add(remark.prefixed(prefix)));
    return remarks;
  }

  /** What the interval's half-width is made of, and what would shrink it. */
  private static String sources(Estimate estimate) {
    if (!estimate.allowsForBias()) {
      return "the interval covers noise only, not bias";
    }
    double bias = estimate.biasAllowance();
    double noise = ErrorModel.halfWidth(estimate.standardError(), estimate.interval().confidence());
    Interval interval = estimate.interval();
    boolean isLopsided =
        Math.abs(interval.lower() + interval.upper() - 2 * estimate.value())
            > LEAST_LOPSIDED * noise;
    String parts =
        (isLopsided ? "the longer side is " : "each side is ")
            + rounded(noise, estimate.standardError())
            + " for noise and "
            + rounded(bias, estimate.standardError())
            + " for bias; ";
    return parts
        + (bias > noise
            ? "bias dominates: fewer columns would help most"
            : "noise dominates: 4 times the rows would halve it");
  }
}
