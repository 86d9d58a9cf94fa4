package org.ensent.cli.input;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a file: numbers, days since 1970, or the codes of its labels. A gap is NaN. */
public final class FileColumn {
  /** What the cells are. */
  public enum Content {
    NUMBERS,
    DATES,
    LABELS,
    NESTED
  }

  /** A column without a name goes by its position. */
  record Heading(String name, boolean isNamed, boolean isFirst, boolean fileHasHeader) {}

  private final Heading heading;
  private final Content content;
  private final double[] values;
  private final List<String> labels;
  private final int faults;
  private final Optional<String> refusal;
  private final @Nullable FileColumn asTyped;

  FileColumn(
      Heading heading,
      Content content,
      double[] values,
      List<String> labels,
      int faults,
      Optional<String> refusal,
      @Nullable FileColumn asTyped) {
    this.heading = heading;
    this.content = content;
    this.values = values;
    this.labels = labels;
    this.faults = faults;
    this.refusal = refusal;
    this.asTyped = asTyped;
  }

  public String name() {
    return heading.name;
  }

  Heading heading() {
    return heading;
  }

  boolean isNamed() {
    return heading.isNamed;
  }

  Content content() {
    return content;
  }

  /** Incomplete for a column that the command did not ask for. */
  double[] values() {
    return values;
  }

  public boolean isText() {
    return content == Content.LABELS;
  }

  /** The text of each code; empty for other columns. */
  List<String> labels() {
    return labels;
  }

  /** How many cells are neither values nor gaps. */
  int faults() {
    return faults;
  }

  /** Why it cannot be used, if it cannot. */
  Optional<String> refusal() {
    return refusal;
  }

  /** Whether it has a usable value in every row. */
  public boolean isComplete() {
    return refusal.isEmpty() && present().count() == values.length;
  }

  /** The column of groups, with its cells as labels. */
  FileColumn asTyped() {
    return requireNonNull(asTyped);
  }

  /** With the codes that another column has for the same labels. */
  FileColumn codedAs(FileColumn other) {
    List<String> both = Stream.concat(other.labels.stream(), labels.stream()).distinct().toList();
    Map<String, Integer> codes = new HashMap<>();
    both.forEach(label -> codes.put(label, codes.size()));
    double[] recoded =
        Arrays.stream(values)
            .map(
                code ->
                    Double.isNaN(code) ? code : requireNonNull(codes.get(labels.get((int) code))))
            .toArray();
    return new FileColumn(heading, content, recoded, both, faults, refusal, asTyped);
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  /** Whether it is there only because lines start or end with a separator. */
  boolean isPadding() {
    return !isNamed() && faults == 0 && values.length > 0 && present().findAny().isEmpty();
  }

  /** The number of distinct values, counted up to {@code limit}. */
  int distinct(int limit) {
    return (int) present().map(value -> value + 0.0).distinct().limit(limit).count();
  }

  /** Names two labels that may be meant as one: they differ in case, width, a stop or zeros. */
  Optional<String> lookalikes() {
    Map<String, String> bySpelling = new HashMap<>();
    for (String label : labels) {
      String other =
          bySpelling.putIfAbsent(
              Normalizer.normalize(label, Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceFirst("\\.0*$", ""),
              label);
      if (other != null) {
        return Optional.of(
            "In '"
                + name()
                + "', '"
                + other
                + "' and '"
                + label
                + "' count as different classes; spell them alike if they are one.");
      }
    }
    return Optional.empty();
  }
}
