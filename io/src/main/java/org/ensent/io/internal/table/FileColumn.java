package org.ensent.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ensent.internal.rank.RankedColumn;
import org.jspecify.annotations.Nullable;

/** One column of a file: numbers, days since 1970, or the codes of its labels. A gap is NaN. */
public final class FileColumn implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the cells are. */
  public enum Content {
    NUMBERS,
    DATES,
    LABELS,
    NESTED
  }

  /**
   * Where a column stands, and its name, which no other column has.
   *
   * @param stated the name in the source; empty if it has none
   */
  public record Heading(
      String name, String stated, boolean isFirst, boolean fileHasHeader, boolean isIndex)
      implements Serializable {}

  /**
   * What reading the cells has shown.
   *
   * @param labels the text of each code; empty for other columns
   * @param faults how many cells are neither values nor gaps
   * @param refusal why the column cannot be used, if it cannot
   * @param currencies the signs that its numbers bear
   */
  public record Type(
      Content content, List<String> labels, int faults, @Nullable Remark refusal, String currencies)
      implements Serializable {
    public Type(Content content, List<String> labels, int faults, @Nullable Remark refusal) {
      this(content, labels, faults, refusal, "");
    }
  }

  private final Heading heading;
  private final Type type;
  private final double[] values;
  private final @Nullable FileColumn asTyped;

  /** A group's rows are too few to judge a column by, so they keep the whole table's judgement. */
  private FileColumn whole = this;

  private transient volatile @Nullable ColumnKind kind;

  public FileColumn(Heading heading, Type type, double[] values, @Nullable FileColumn asTyped) {
    this.heading = heading;
    this.type = type;
    this.values = values;
    this.asTyped = asTyped;
  }

  /** The same column, judged alike, in other rows. */
  public FileColumn withRows(double[] others, @Nullable FileColumn typed) {
    FileColumn part = new FileColumn(heading, type, others, typed);
    part.whole = whole;
    return part;
  }

  public ColumnKind kind() {
    ColumnKind known = whole.kind;
    if (known == null) {
      known = ColumnKind.of(whole);
      whole.kind = known;
    }
    return known;
  }

  public String name() {
    return heading.name;
  }

  public Heading heading() {
    return heading;
  }

  public Type type() {
    return type;
  }

  public boolean isNamed() {
    return !heading.stated.isEmpty();
  }

  public Content content() {
    return type.content;
  }

  /** Empty for a column that the command did not ask for. The caller must not change it. */
  public double[] values() {
    return values;
  }

  public boolean isText() {
    return type.content == Content.LABELS;
  }

  public List<String> labels() {
    return type.labels;
  }

  public int faults() {
    return type.faults;
  }

  /** Why it cannot be used, if it cannot. */
  public Optional<Remark> refusal() {
    return labels().size() > Limits.LABELS
        ? Optional.of(
            Remark.error(
                "column '%s' has more than the limit of %s different labels"
                    .formatted(name(), Limits.LABELS),
                Advice.of("choose another")))
        : Optional.ofNullable(type.refusal);
  }

  /** Whether it has a usable value in every row. */
  public boolean isComplete() {
    return refusal().isEmpty() && present().count() == values.length;
  }

  /** Its cells as labels, if it may be the column of groups. */
  public @Nullable FileColumn typed() {
    return asTyped;
  }

  public FileColumn asTyped() {
    return requireNonNull(asTyped);
  }

  /** Its values, with each code replaced. An infinite one makes a gap. */
  public double[] recoded(double[] byCode) {
    return Arrays.stream(values)
        .map(
            code ->
                Double.isNaN(code) || Double.isInfinite(byCode[(int) code])
                    ? Double.NaN
                    : byCode[(int) code])
        .toArray();
  }

  /** Its values, with each label coded by its place in a list. */
  public double[] codedAs(List<String> all) {
    if (!isText()) {
      return values;
    }
    Map<String, Integer> places = new HashMap<>();
    all.forEach(label -> places.put(label, places.size()));
    return recoded(labels().stream().mapToDouble(label -> places.getOrDefault(label, 0)).toArray());
  }

  /** Whether its labels are many numbers, which were taken for codes. */
  public boolean spellsNumbers() {
    return labels().size() > RankedColumn.FEW_VALUES
        && labels().stream().allMatch(label -> Notation.isNumber(label.strip()));
  }

  /** Such a piece of a column fits any type. */
  public boolean isAllGaps() {
    return faults() == 0 && values.length > 0 && present().findAny().isEmpty();
  }

  public DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  /** Whether it is there only because lines start or end with a separator. */
  public boolean isPadding() {
    return !isNamed() && isAllGaps();
  }

  /** The number of distinct values, counted up to {@code limit}. */
  public int distinct(int limit) {
    return (int) present().map(value -> value + 0.0).distinct().limit(limit).count();
  }

  boolean isWhole() {
    return present().allMatch(value -> value == Math.rint(value));
  }
}
