package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.FileColumn.Content;
import org.ensent.io.internal.table.Identity;

/** Turns a column into another kind, mostly so that two files can be compared. */
final class Recoding {
  private Recoding() {}

  /**
   * Under another column's name, as that column's kind, and with its codes for the same values. A
   * cell that is no such value is a gap.
   */
  static FileColumn like(FileColumn column, FileColumn other) {
    if (!other.isText()) {
      double[] numbers =
          column.isText()
              ? column.recoded(column.labels().stream().mapToDouble(Identity::number).toArray())
              : column.content() == other.content()
                  ? column.values()
                  : Vectors.filled(column.values().length, Double.NaN);
      int lost =
          (int)
              (column.present().count() - Arrays.stream(numbers).filter(Double::isFinite).count());
      return new FileColumn(
          other.heading(),
          new FileColumn.Type(
              other.content(),
              List.of(),
              column.type().faults() + lost,
              column.type().refusal(),
              column.type().currencies()),
          numbers,
          column.typed());
    }
    FileColumn own = column.isText() ? column : spelt(column);
    Map<String, Integer> places = new HashMap<>();
    Map<String, Integer> byKey = new HashMap<>();
    List<String> both = new ArrayList<>(other.labels());
    for (String label : both) {
      byKey.putIfAbsent(Identity.key(label), places.size());
      places.put(label, places.size());
    }
    double[] codes = new double[own.labels().size()];
    for (int code = 0; code < codes.length; code++) {
      String label = own.labels().get(code);
      codes[code] =
          places.getOrDefault(label, byKey.getOrDefault(Identity.key(label), both.size()));
      if (codes[code] == both.size()) {
        both.add(label);
      }
    }
    return new FileColumn(
        other.heading(),
        new FileColumn.Type(Content.LABELS, both, column.type().faults(), column.type().refusal()),
        own.recoded(codes),
        column.typed());
  }

  private static FileColumn spelt(FileColumn column) {
    double[] distinct = column.present().distinct().sorted().toArray();
    return new FileColumn(
        column.heading(),
        new FileColumn.Type(
            Content.LABELS, Arrays.stream(distinct).mapToObj(Identity::spell).toList(), 0, null),
        Arrays.stream(column.values())
            .map(value -> Double.isNaN(value) ? value : Arrays.binarySearch(distinct, value))
            .toArray(),
        null);
  }

  /** Whether its cells can be read as another column's kind without loss. */
  static boolean fits(FileColumn column, FileColumn other) {
    FileColumn text = column.isText() ? column : other;
    return column.isText() == other.isText()
        || text.labels().stream().allMatch(label -> Double.isFinite(Identity.number(label)));
  }

  /** With each cell that is no value as a gap, and so with no refusal. */
  static FileColumn withFaultsAsGaps(FileColumn column) {
    return column.type().faults() == 0
        ? column
        : new FileColumn(
            column.heading(),
            new FileColumn.Type(
                column.type().content(),
                column.type().labels(),
                0,
                null,
                column.type().currencies()),
            column.values(),
            column.typed());
  }

  /** Under its own name, with another column's kind, and with this many rows of gaps. */
  static FileColumn emptied(FileColumn column, FileColumn like, int rows) {
    return new FileColumn(
        column.heading(),
        new FileColumn.Type(like.content(), like.labels(), 0, null),
        Vectors.filled(rows, Double.NaN),
        null);
  }

  /** With each label as its rank, in the order in which T9 comes before T10. */
  static FileColumn inOrder(FileColumn column) {
    List<String> rising =
        column.labels().stream()
            .sorted(
                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    return new FileColumn(
        column.heading(),
        new FileColumn.Type(Content.NUMBERS, List.of(), 0, null),
        column.codedAs(rising),
        null);
  }
}
