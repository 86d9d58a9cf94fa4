package org.ensent.cli.output;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.ensent.Estimate;
import org.ensent.FalseDiscovery;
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
              : "; adjusted for " + tests.size() + " tests: " + Rounding.probability(adjusted[i]);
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

  /** Adds a field, such as a parameter of the measure. */
  public Result with(String field, Object value) {
    fields.put(field, value);
    return this;
  }
}
