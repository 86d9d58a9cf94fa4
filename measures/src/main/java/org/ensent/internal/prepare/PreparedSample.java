package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ensent.internal.check.Checks;
import org.ensent.internal.data.Box;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.RowOrder;
import org.ensent.internal.work.Refusal;

/**
 * A sample that is ready for a density estimate, and what was found on the way.
 *
 * @param logWidths each row's part of the entropy that came from opening its point masses, or none
 */
public record PreparedSample(
    List<Column> columns,
    int[] columnOrder,
    Rows rows,
    List<Finding> findings,
    double[] logWidths) {
  public static PreparedSample of(Columns sample, Box support, Preparation options) {
    requireFewColumns(sample, TableKey.MAX_DIMENSION);
    return of(sample, support, options, true);
  }

  static void requireFewColumns(Columns sample, int most) {
    if (sample.dimension() > most) {
      throw new Refusal(
          "the sample has "
              + sample.dimension()
              + " columns, and the limit is "
              + most
              + "; choose fewer");
    }
  }

  /** For a measure that takes many columns, and data of lower dimension than that. */
  public static PreparedSample ofAnyShape(Columns sample, Preparation options) {
    return of(sample, Box.open(sample.dimension()), options, false);
  }

  private static PreparedSample of(
      Columns sample, Box support, Preparation options, boolean needsDensity) {
    support.requireContains(sample);
    List<String> names = sample.names();
    RankedSample ranked = RankedSample.of(names, sample.ranked(options.workers()), options);
    for (int j = 0; j < names.size(); j++) {
      if (ranked.columns().get(j).distinct() == 1) {
        throw new Refusal(
            "column '" + names.get(j) + "' is constant, so it has no density; leave it out");
      }
    }
    IntFunction<Column> prepare =
        j ->
            Column.of(
                ranked.columns().get(j),
                ranked.order(),
                support.lower()[j],
                support.upper()[j],
                ranked.stream(options.seed(), "rounding", j));
    List<Column> columns = new ArrayList<>(options.workers().quiet().map(names.size(), prepare));
    List<Finding> findings = new ArrayList<>(ranked.findings());
    findings.addAll(Checks.ofColumns(names, ranked.columns()));
    if (needsDensity) {
      Checks.degeneracy(names, ranked.columns(), withoutCopies(ranked, columns))
          .ifPresent(findings::add);
    }
    double[] logWidths = new double[0];
    for (int j = 0; needsDensity && j < names.size(); j++) {
      RankedColumn column = ranked.columns().get(j);
      int[] masses = column.pointMasses();
      for (int mass : masses) {
        findings.add(
            new Finding.PointMass(
                names.get(j), column.values()[mass], column.counts()[mass], column.rows()));
      }
      if (masses.length > 0) {
        OpenedColumn opened =
            OpenedColumn.of(
                columns.get(j),
                column,
                ranked.order(),
                masses,
                ranked.stream(options.seed(), "masses", j));
        columns.set(j, opened.column());
        logWidths = Arrays.copyOf(logWidths, column.rows());
        Vectors.addMultiple(logWidths, 1, opened.logWidths());
      }
    }
    return new PreparedSample(columns, ranked.columnOrder(), ranked.rows(), findings, logWidths);
  }

  /** A patch of a few copied records is fitted exactly by any polynomial. */
  private static List<Column> withoutCopies(RankedSample ranked, List<Column> columns) {
    if (!ranked.rows().window().isClustered()) {
      return columns;
    }
    int[] distinct = new RowOrder(ranked.columns(), ranked.columnOrder()).distinctRows();
    int[] kept =
        IntStream.range(0, ranked.order().length)
            .filter(row -> Arrays.binarySearch(distinct, ranked.order()[row]) >= 0)
            .toArray();
    return columns.stream()
        .map(
            own ->
                new Column(
                    Vectors.select(own.values(), kept),
                    own.lower(),
                    own.upper(),
                    own.centre(),
                    own.spread()))
        .toList();
  }

  /** The columns in an order that does not depend on the caller's. */
  public List<Column> inOwnOrder() {
    return Arrays.stream(columnOrder).mapToObj(columns::get).toList();
  }
}
