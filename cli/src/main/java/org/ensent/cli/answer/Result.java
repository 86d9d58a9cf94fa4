package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.cli.input.Dataset;
import org.ensent.io.internal.table.Remark;
import org.jspecify.annotations.Nullable;

/**
 * One estimate.
 *
 * @param fields in the order in which a script gets them
 * @param parts the two entropies of a difference, or the entropy rate of a storage
 * @param workings what a report draws; null once they are not needed, since they hold the data
 */
public record Result(
    Question question,
    Map<Field, @Nullable Object> fields,
    List<Remark> remarks,
    List<Result> parts,
    @Nullable Workings workings)
    implements Serializable {
  /** What was asked. */
  public enum Question {
    ENTROPY,
    CONDITIONAL_ENTROPY,
    INTEGRAL,
    DIMENSION,
    // For these, 0 means none.
    DIFFERENCE,
    DIVERGENCE,
    DRIFT,
    INFORMATION,
    TOTAL_CORRELATION,
    TRANSFER,
    STORAGE
  }

  /** An estimate and its data; for a column that may have drifted, also how it has changed. */
  public record Workings(Dataset data, Estimate estimate, List<Shift> shifts) {
    public Workings(Dataset data, Estimate estimate) {
      this(data, estimate, List.of());
    }
  }

  /** A field that is null is still printed. */
  public Result with(Field field, @Nullable Object value) {
    return with(Collections.<Field, @Nullable Object>singletonMap(field, value));
  }

  /** Several at once, in their order. */
  public Result with(Map<Field, @Nullable Object> values) {
    Map<Field, @Nullable Object> more = new LinkedHashMap<>(2 * (fields.size() + values.size()));
    fields.forEach(more::put);
    values.forEach((field, value) -> more.put(field, value == null ? null : field.held(value)));
    return new Result(question, Collections.unmodifiableMap(more), remarks, parts, workings);
  }

  public Result withAny(Field field, @Nullable Object value) {
    return value == null ? this : with(field, value);
  }

  public Result withRemarks(Stream<Remark> all) {
    return new Result(question, fields, all.toList(), parts, workings);
  }

  public Result withWorkings(Workings others) {
    return new Result(question, fields, remarks, parts, others);
  }

  public Result withoutWorkings() {
    return new Result(
        question, fields, remarks, parts.stream().map(Result::withoutWorkings).toList(), null);
  }

  /** Its own, or else those of its parts. */
  public Stream<Workings> allWorkings() {
    return workings != null ? Stream.of(workings) : parts.stream().flatMap(Result::allWorkings);
  }

  public boolean has(Field field) {
    return fields.get(field) != null;
  }

  public double number(Field field) {
    return ((Number) Objects.requireNonNull(fields.get(field))).doubleValue();
  }

  /** Empty if it has none. */
  public String text(Field field) {
    return Objects.toString(fields.get(field), "");
  }

  public List<String> names(Field field) {
    return fields.get(field) instanceof List<?> items
        ? items.stream().map(String::valueOf).toList()
        : List.of();
  }

  public double[] numbers(Field field) {
    return ((List<?>) Objects.requireNonNull(fields.get(field)))
        .stream().mapToDouble(item -> (Double) item).toArray();
  }

  public Assumed design() {
    return (Assumed) Objects.requireNonNull(fields.get(Field.DESIGN));
  }

  public double value() {
    return number(Field.ESTIMATE);
  }

  public double lower() {
    return numbers(Field.INTERVAL)[0];
  }

  public double upper() {
    return numbers(Field.INTERVAL)[1];
  }

  /** An end for drawing. One that is open lies at the estimate. */
  public double closed(double end) {
    return Double.isFinite(end) ? end : value();
  }

  public boolean isOpen() {
    return Double.isInfinite(upper() - lower());
  }

  public boolean isMeasuredFromZero() {
    return question.compareTo(Question.DIFFERENCE) >= 0;
  }

  /** By its test if it has one, and otherwise by its interval. */
  public boolean couldBeZero() {
    double level = 1 - number(Field.CONFIDENCE) + 1e-9;
    Field test = has(Field.ADJUSTED_P_VALUE) ? Field.ADJUSTED_P_VALUE : Field.P_VALUE;

    return isMeasuredFromZero()
        && (has(test) ? number(test) > level : lower() <= 0 && upper() >= 0);
  }

  public boolean isWarned() {
    return remarks.stream().anyMatch(remark -> !remark.isNote());
  }

  public boolean hasDrifted() {
    return !couldBeZero() || has(Field.PARTNER);
  }

  /** In a network, whether the pair passed the level. */
  public boolean isLink() {
    return !text(Field.LINKED).equals("false");
  }

  public boolean isUndirected() {
    return text(Field.DELAY).equals("0") || text(Field.DIRECTED).equals("false");
  }
}
