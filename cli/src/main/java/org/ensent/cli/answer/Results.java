package org.ensent.cli.answer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ensent.Comparison;
import org.ensent.Embedding;
import org.ensent.Estimate;
import org.ensent.Warning;
import org.ensent.cli.answer.Result.Question;
import org.ensent.cli.input.Dataset;
import org.ensent.internal.run.ErrorModel;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/** Turns the library's estimates into results. */
public final class Results {
  private Results() {}

  public static Result of(Question question, Dataset data, Estimate estimate) {
    Map<Field, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(Field.MEASURE, estimate.measure());
    fields.put(Field.ESTIMATE, estimate.value());
    fields.put(Field.STANDARD_ERROR, estimate.standardError());
    fields.put(Field.INTERVAL, estimate.interval());
    fields.put(Field.CONFIDENCE, estimate.interval().confidence());
    fields.put(Field.UNIT, estimate.unit());
    fields.put(Field.METHOD, estimate.method());
    fields.put(Field.ROWS, data.counted() > 0 ? data.counted() : estimate.rows());
    fields.put(Field.COLUMNS, estimate.columns());
    fields.put(Field.FILE, data.file());
    fields.put(Field.GROUP, data.group().orElse(null));
    fields.put(Field.ROUTE, estimate.route());
    fields.put(Field.DESIGN, Assumed.of(estimate.design(), data));
    fields.put(Field.WINDOW, orNull(estimate.window()));
    fields.put(Field.BLOCK_LENGTH, orNull(estimate.blockLength()));
    fields.put(Field.BIAS_ALLOWANCE, estimate.biasAllowance());
    if (estimate.pValue().isPresent()
        || estimate.warnings().stream()
            .anyMatch(warning -> warning.kind() == Warning.Kind.UNRELIABLE_TEST)) {
      fields.put(Field.P_VALUE, orNull(estimate.pValue()));
    }
    estimate.bayesError().ifPresent(bounds -> fields.put(Field.BAYES_ERROR, bounds));
    if (estimate.allowsForBias()) {
      fields.put(
          Field.NOISE,
          ErrorModel.halfWidth(estimate.standardError(), estimate.interval().confidence()));
    }
    if (question == Question.INFORMATION) {
      fields.put(Field.CORRELATION, orNull(estimate.correlation()));
      fields.put(Field.NORMALISED, orNull(estimate.normalised()));
    }
    Result result =
        new Result(question, Map.of(), List.of(), List.of(), new Result.Workings(data, estimate))
            .withRemarks(Stream.concat(data.remarks().stream(), Remarks.on(estimate.warnings())))
            .with(fields);
    return estimate.embedding().isPresent()
        ? withPasts(result, estimate.embedding().get())
        : result;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  private static Result withPasts(Result result, Embedding pasts) {
    Result own =
        result
            .with(Field.HISTORY, pasts.history())
            .with(Field.TARGET_LAGS, pasts.targetLags())
            .with(Field.GIVEN_LAGS, pasts.givenLags());
    return pasts.sourceLags().length == 0
        ? own
        : own.with(Field.SOURCE_HISTORY, pasts.sourceHistory())
            .with(Field.DELAY, pasts.delay())
            .with(Field.SOURCE_LAGS, pasts.sourceLags());
  }

  public static Result withEntropyRate(Result storage, Result rate) {
    Stream<Remark> more =
        rate.remarks().stream()
            .filter(remark -> !storage.remarks().contains(remark))
            .map(remark -> remark.prefixed("Entropy rate: "));
    return new Result(
            storage.question(),
            storage.fields(),
            Stream.concat(storage.remarks().stream(), more).toList(),
            List.of(rate),
            storage.workings())
        .with(Field.ENTROPY_RATE, rate.value())
        .with(Field.ENTROPY_RATE_INTERVAL, rate.fields().get(Field.INTERVAL));
  }

  /** The first entropy minus the second. */
  public static Result comparing(Result.Workings first, Result.Workings second) {
    Comparison test = Comparison.of(first.estimate(), second.estimate());
    List<Result> parts =
        Stream.of(first, second)
            .map(part -> of(Question.ENTROPY, part.data(), part.estimate()))
            .toList();
    List<Remark> remarks = new ArrayList<>();
    parts.get(0).remarks().forEach(own -> remarks.add(own.prefixed(first.data().label() + ": ")));
    parts.get(1).remarks().forEach(own -> remarks.add(own.prefixed(second.data().label() + ": ")));

    Map<Field, @Nullable Object> fields = new LinkedHashMap<>(parts.get(0).fields());
    fields.keySet().removeAll(Set.of(Field.ROUTE, Field.NOISE, Field.WINDOW, Field.BLOCK_LENGTH));
    return new Result(Question.DIFFERENCE, fields, List.copyOf(remarks), parts, null)
        .with(Field.MEASURE, first.estimate().measure() + "-difference")
        .with(Field.ESTIMATE, test.difference())
        .with(Field.STANDARD_ERROR, test.standardError())
        .with(Field.INTERVAL, test.interval())
        .with(Field.ROWS, first.estimate().rows() + second.estimate().rows())
        .with(Field.BIAS_ALLOWANCE, test.biasAllowance())
        .withAny(
            Field.NOISE,
            test.biasAllowance() > 0
                ? ErrorModel.halfWidth(test.standardError(), test.interval().confidence())
                : null)
        .with(Field.SECOND_FILE, second.data().file())
        .withAny(Field.SECOND_GROUP, second.data().group().orElse(null))
        .with(Field.P_VALUE, test.pValue())
        .with(Field.ESTIMATES, parts.stream().map(Result::value).toList());
  }

  /** The divergence of the first sample from the second. */
  public static Result between(
      Question question, Dataset first, Dataset second, Estimate estimate) {
    Result result = of(question, first, estimate);
    return result
        .withRemarks(Stream.concat(result.remarks().stream(), second.history().stream()))
        .with(Field.SECOND_FILE, second.file())
        .withAny(Field.SECOND_GROUP, second.group().orElse(null))
        .with(Field.SECOND_ROWS, second.counted() > 0 ? second.counted() : second.sample().rows());
  }
}
