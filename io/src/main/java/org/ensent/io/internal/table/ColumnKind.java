package org.ensent.io.internal.table;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ensent.internal.design.Clock;
import org.ensent.internal.design.Clue;
import org.ensent.internal.design.Subjects;
import org.ensent.internal.rank.RankedColumn;

/**
 * What a column is, judging by its values and its name.
 *
 * @param reason a few words for a note that leaves the column out
 * @param describesRows whether it can say anything about another column; a serial number cannot
 */
public record ColumnKind(Kind kind, String reason, boolean describesRows) {
  public enum Kind {
    MEASUREMENT,
    COUNT,
    CLASS,
    TIME,
    IDENTIFIER,
    UNUSABLE
  }

  private static final Pattern INDEX_NAME =
      Pattern.compile("index|idx|row|row(name|num|id)s?|unnamed 0|index level 0|level 0|");
  private static final Pattern IDENTIFIER_NAME =
      Pattern.compile(
          "(.* )?(id|uid|uuid|key|identifier|zip|zipcode|postcode|phone|seqn)|id .*"
              + "|(user|customer|patient|subject|sample|item|order|product|movie|obj)id");

  /** These name an identifier only where the values differ: "atomic number" repeats. */
  private static final Pattern SERIAL_NAME =
      Pattern.compile("(.* )?(no|nr|number|num|code|serial|ref)|case");

  /** Rows enough to tell whether values repeat. */
  private static final int EXAMINED = 10_000;

  public boolean isContinuous() {
    return kind == Kind.MEASUREMENT || kind == Kind.COUNT;
  }

  public boolean isComparable() {
    return isContinuous() || kind == Kind.CLASS;
  }

  static ColumnKind of(FileColumn column) {
    if (column.heading().isIndex()) {
      return new ColumnKind(Kind.IDENTIFIER, "an index", false);
    }
    if (Subjects.namesPeople(column.name())
        && column.content() != FileColumn.Content.NESTED
        && column.isWhole()) {
      return new ColumnKind(Kind.IDENTIFIER, "identifiers", false);
    }
    String text = column.spellsNumbers() ? "numbers stored as text" : "text";
    return switch (column.content()) {
      case NESTED -> new ColumnKind(Kind.UNUSABLE, "nested", false);
      case DATES ->
          new ColumnKind(Kind.TIME, "dates", repeats(column) && column.refusal().isEmpty());
      case LABELS ->
          column.refusal().isPresent() || column.labels().size() > column.values().length / 2
              ? new ColumnKind(Kind.IDENTIFIER, text, false)
              : new ColumnKind(Kind.CLASS, text, true);
      case NUMBERS -> ofNumbers(column);
    };
  }

  private static ColumnKind ofNumbers(FileColumn column) {
    long count = column.present().count();
    if (count == 0 || column.faults() > count) {
      return new ColumnKind(Kind.UNUSABLE, column.faults() > 0 ? "mostly text" : "empty", false);
    }
    int distinct = column.distinct(RankedColumn.FEW_VALUES + 1);
    if (distinct <= RankedColumn.FEW_VALUES && count > 2L * distinct) {
      return new ColumnKind(Kind.CLASS, distinct == 1 ? "constant" : distinct + " values", true);
    }
    String name = Clue.words(column.heading().stated());
    boolean whole = column.isWhole();
    if (whole && count > 2 && countsRows(column, name)) {
      return new ColumnKind(Kind.IDENTIFIER, "row numbers", false);
    } else if (whole && IDENTIFIER_NAME.matcher(name).matches()) {
      return new ColumnKind(Kind.IDENTIFIER, "identifiers", repeats(column));
    } else if (whole && SERIAL_NAME.matcher(name).matches() && allDiffer(column)) {
      return new ColumnKind(Kind.IDENTIFIER, "identifiers", false);
    }
    return Clock.recognise(new Clue(column.heading().stated(), column.values(), Clue.Type.NUMBERS))
        .map(reason -> new ColumnKind(Kind.TIME, reason, repeats(column)))
        .orElseGet(
            () ->
                whole && startsAgain(column.values())
                    ? new ColumnKind(Kind.IDENTIFIER, "a counter", repeats(column))
                    : new ColumnKind(whole ? Kind.COUNT : Kind.MEASUREMENT, "", true));
  }

  /**
   * A counter that wraps, restarts or skips still goes up by one nearly always, as no measurement
   * does.
   */
  private static boolean startsAgain(double[] values) {
    return IntStream.range(1, values.length).filter(i -> values[i] == values[i - 1] + 1).count()
        >= 0.9 * (values.length - 1);
  }

  private static boolean countsRows(FileColumn column, String name) {
    double[] values = column.values();
    FileColumn.Heading heading = column.heading();
    if (IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1)) {
      return true;
    } else if (column.isNamed()) {
      // R calls a column without a name "...1".
      return (INDEX_NAME.matcher(name).matches() || heading.name().equals("...1"))
          && !repeats(column);
    } else if (heading.fileHasHeader()) {
      return heading.isFirst();
    }
    return heading.isFirst()
        && (IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1])
            || (column.present().allMatch(value -> value <= values.length) && allDiffer(column)));
  }

  private static boolean allDiffer(FileColumn column) {
    return distinctShare(column) == 1;
  }

  private static boolean repeats(FileColumn column) {
    return distinctShare(column) <= 0.5;
  }

  private static double distinctShare(FileColumn column) {
    double[] some = column.present().limit(EXAMINED).toArray();
    return (double) Arrays.stream(some).distinct().count() / Math.max(1, some.length);
  }
}
