package org.ensent.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ensent.internal.data.Columns;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.Rounding;
import org.ensent.internal.rank.RowOrder;
import org.ensent.internal.work.Workers;

/** Looks through ranked columns for what would make an estimate wrong. */
public final class Checks {
  /** Below this share of tied values, rounding is too fine to be worth a note. */
  private static final double NOTABLE_TIES = 0.01;

  /** Even Cauchy's tails pass this in only one column of fifty. */
  private static final double FAR = 50;

  private Checks() {}

  public static List<Finding.GapCode> gapCodes(List<String> names, List<RankedColumn> columns) {
    List<Finding.GapCode> codes = new ArrayList<>();
    for (int j = 0; j < columns.size(); j++) {
      RankedColumn column = columns.get(j);
      for (int rank : GapCodes.find(column)) {
        codes.add(new Finding.GapCode(names.get(j), column.values()[rank], column.counts()[rank]));
      }
    }
    return codes;
  }

  /** What a caller should know of single columns that are taken to have a density. */
  public static List<Finding> ofColumns(List<String> names, List<RankedColumn> columns) {
    List<Finding> findings = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    long moved = 0;
    for (int j = 0; j < names.size(); j++) {
      RankedColumn column = columns.get(j);
      String name = names.get(j);
      if (column.isFewValued()) {
        findings.add(new Finding.FewValues(name, column.distinct()));
      }
      outlier(column).ifPresent(value -> findings.add(new Finding.Outlier(name, value)));
      long tied =
          column.hasTies()
              ? Arrays.stream(column.counts()).filter(count -> count > 1).sum()
                  - Arrays.stream(column.pointMasses()).map(rank -> column.counts()[rank]).sum()
              : 0;
      if (tied >= NOTABLE_TIES * column.rows()) {
        rounded.add(name);
        moved += tied;
      }
    }
    if (!rounded.isEmpty()) {
      findings.add(new Finding.Rounded(rounded, moved));
    }
    return findings;
  }

  /** The extreme value, if it lies many times as far from the median as any other. */
  public static OptionalDouble outlier(RankedColumn column) {
    double[] values = column.values();
    int last = values.length - 1;
    double median = column.quantile(0.5);
    int rank = values[last] - median > median - values[0] ? last : 0;
    double others =
        Math.max(
            values[rank == last ? Math.max(0, last - 1) : last] - median,
            median - values[rank == 0 ? Math.min(1, last) : 0]);
    return column.counts()[rank] == 1
            && others > 0
            && Math.abs(values[rank] - median) > FAR * others
        ? OptionalDouble.of(values[rank])
        : OptionalDouble.empty();
  }

  public static Optional<Finding> degeneracy(
      List<String> names, List<RankedColumn> ranked, List<Column> columns) {
    List<String> involved = relation(ranked, columns).stream().map(names::get).toList();
    return involved.isEmpty() ? Optional.empty() : Optional.of(new Finding.Degenerate(involved));
  }

  /**
   * Whether more rows stand in both samples than rounding explains. Ties fall within a sample as
   * readily as across the two, and shared rows only across.
   */
  public static Optional<Finding> sharedRows(Columns first, Columns second) {
    RowOrder both = rowOrder(first.above(second));
    if (both.repeatedRows() == 0 || !both.hasCopies()) {
      return Optional.empty();
    }
    RowOrder p = rowOrder(first);
    RowOrder q = rowOrder(second);
    int shared = both.repeatedRows() - p.repeatedRows() - q.repeatedRows();
    double within = p.equalPairs() + q.equalPairs();
    double expected =
        2
            * (within + 1)
            * first.rows()
            * second.rows()
            / (Math.pow(first.rows(), 2) + Math.pow(second.rows(), 2));
    return both.equalPairs() - within > 2 * expected + 4 * Math.sqrt(expected)
        ? Optional.of(
            new Finding.SharedRows(shared, (double) shared / Math.max(first.rows(), second.rows())))
        : Optional.empty();
  }

  private static RowOrder rowOrder(Columns sample) {
    return new RowOrder(
        sample.ranked(Workers.of(1)), IntStream.range(0, sample.dimension()).toArray());
  }

  /** The positions of some columns of which one is a smooth function of the others, or none. */
  public static List<Integer> relation(List<RankedColumn> ranked, List<Column> columns) {
    IntToDoubleFunction step = j -> Rounding.step(ranked.get(j));
    List<Integer> linear = LinearDependence.find(columns, step);
    return linear.isEmpty() ? SmoothDependence.find(columns, step) : linear;
  }
}
