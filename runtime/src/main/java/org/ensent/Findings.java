package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.data.Column;
import org.ensent.internal.data.LinearDependence;
import org.ensent.internal.data.RankedColumn;
import org.ensent.internal.data.Rounding;
import org.ensent.internal.data.RowOrder;
import org.ensent.internal.data.SerialDependence;
import org.ensent.internal.format.JsonText;

/** Words for what the checks of the data find. */
final class Findings {

  /** Below this share of tied values, rounding is too fine to be worth a note. */
  private static final double NOTABLE_TIES = 0.01;

  private Findings() {}

  static Warning duplicates(int repeats, int rows) {
    return new Warning(
        Warning.Kind.DUPLICATES,
        List.of(),
        repeats,
        repeats
            + " of the "
            + rows
            + " rows are duplicates of earlier rows, more than rounding explains; copies bias the"
            + " estimate.");
  }

  static Warning duplicatesDropped(int repeats) {
    return new Warning(
        Warning.Kind.DUPLICATES_DROPPED,
        List.of(),
        repeats,
        "Dropped " + repeats + " repeated rows, as asked.");
  }

  static Warning gapCode(String name, double value, int count) {
    return new Warning(
        Warning.Kind.MISSING_CODE,
        List.of(name),
        count,
        "Column '"
            + name
            + "' holds "
            + JsonText.number(value)
            + " in "
            + count
            + " rows, far from its other values. It is likely a code for a missing value, and was"
            + " taken as data.");
  }

  static List<Warning> ofColumns(List<String> names, List<RankedColumn> columns) {
    List<Warning> warnings = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    long moved = 0;
    for (int j = 0; j < names.size(); j++) {
      RankedColumn column = columns.get(j);
      String name = names.get(j);
      OptionalInt mass = column.pointMass();
      if (mass.isPresent()) {
        int count = column.counts()[mass.getAsInt()];
        warnings.add(
            new Warning(
                Warning.Kind.POINT_MASS,
                List.of(name),
                count,
                "Column '"
                    + name
                    + "' is exactly "
                    + JsonText.number(column.values()[mass.getAsInt()])
                    + " in "
                    + Math.round(100.0 * count / column.rows())
                    + "% of the rows. With such a point mass it has no density, and the estimate"
                    + " means little."));
      } else if (column.isFewValued()) {
        warnings.add(
            new Warning(
                Warning.Kind.FEW_VALUES,
                List.of(name),
                column.distinct(),
                "Column '"
                    + name
                    + "' has only "
                    + column.distinct()
                    + " distinct values, and was treated as a coarsely rounded measurement."));
      }
      column
          .outlier()
          .ifPresent(
              value ->
                  warnings.add(
                      new Warning(
                          Warning.Kind.OUTLIER,
                          List.of(name),
                          1,
                          "Column '"
                              + name
                              + "' holds "
                              + JsonText.number(value)
                              + ", far beyond all its other values. One such row sways the"
                              + " estimate, and widens the interval.")));
      long tied =
          column.hasTies() ? Arrays.stream(column.counts()).filter(count -> count > 1).sum() : 0;
      if (tied >= NOTABLE_TIES * column.rows()) {
        rounded.add(name);
        moved += tied;
      }
    }
    if (!rounded.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Kind.ROUNDED,
              rounded,
              moved,
              "Tied values in " + quoted(rounded) + " were spread over their rounding cells."));
    }
    return warnings;
  }

  static Optional<Warning> degeneracy(
      List<String> names, List<RankedColumn> ranked, List<Column> columns) {
    List<String> involved =
        LinearDependence.find(columns, j -> Rounding.step(ranked.get(j))).stream()
            .map(names::get)
            .toList();
    return involved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Kind.DEGENERATE,
                involved,
                0,
                "Of the columns "
                    + quoted(involved)
                    + ", one is a linear function of the others, up to rounding. The entropy is not"
                    + " finite, and the number means nothing."));
  }

  static Optional<Warning> serialDependence(List<String> names, List<RankedColumn> columns) {
    List<String> dependent =
        IntStream.range(0, names.size())
            .filter(j -> SerialDependence.isPresent(columns.get(j).ranks()))
            .mapToObj(names::get)
            .toList();
    return dependent.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Kind.SERIAL_DEPENDENCE,
                dependent,
                0,
                "Rows resemble their predecessors in "
                    + quoted(dependent)
                    + ", as in a time series, so the interval is too narrow."));
  }

  /** Whether more rows stand in both samples than rounding explains. */
  static Optional<Warning> sharedRows(Sample first, Sample second) {
    RowOrder both = rowOrder(first.above(second));
    int shared =
        both.repeatedRows() == 0 || !both.hasCopies()
            ? 0
            : both.repeatedRows()
                - rowOrder(first).repeatedRows()
                - rowOrder(second).repeatedRows();
    return shared > 0
        ? Optional.of(
            new Warning(
                Warning.Kind.SHARED_ROWS,
                List.of(),
                shared,
                shared
                    + " rows stand in both samples, so they are not independent, and the estimate"
                    + " is too low."))
        : Optional.empty();
  }

  private static RowOrder rowOrder(Sample sample) {
    return new RowOrder(
        IntStream.range(0, sample.dimension())
            .mapToObj(j -> RankedColumn.of(sample.column(j)))
            .toList(),
        IntStream.range(0, sample.dimension()).toArray());
  }

  static Warning discrete(List<String> names) {
    return new Warning(
        Warning.Kind.DISCRETE, names, 0, "Treated " + quoted(names) + " as discrete.");
  }

  static Warning unbounded(int rows) {
    return new Warning(
        Warning.Kind.UNBOUNDED,
        "One side is a function of the other, or nearly so. The information is unbounded, or beyond"
            + " what "
            + rows
            + " rows can show, so take the estimate as a lower bound.");
  }

  static Warning uncovered(double share, int rows) {
    return new Warning(
        Warning.Kind.UNCOVERED,
        List.of(),
        Math.round(share * rows),
        "P has mass where Q has none: about "
            + Math.round(100 * share)
            + "% of its rows. The divergence may be infinite, so take the estimate as a lower"
            + " bound.");
  }

  static String quoted(List<String> names) {
    return names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
  }
}
