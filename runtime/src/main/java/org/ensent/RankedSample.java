package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.data.ColumnOrder;
import org.ensent.internal.data.GapCodes;
import org.ensent.internal.data.RankedColumn;
import org.ensent.internal.data.RowOrder;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.work.Workers;

/**
 * A sample as ranks, without its repeated rows if the caller asked for that, and in an order that
 * does not depend on the caller's.
 *
 * @param order the rows of {@code columns}, shuffled
 * @param columnOrder the columns, in an order that does not depend on the caller's either
 */
record RankedSample(
    List<RankedColumn> columns,
    int[] order,
    int[] columnOrder,
    Estimate.Rows rows,
    List<Warning> warnings) {
  static final int MIN_ROWS = 20;

  static RankedSample of(Sample sample, Settings settings) {
    Workers workers = settings.workers().quiet();
    List<Warning> warnings = new ArrayList<>();
    List<RankedColumn> columns = rank(sample, workers);
    int[] columnOrder = ColumnOrder.of(columns);
    RowOrder rowOrder = new RowOrder(columns, columnOrder);
    IntUnaryOperator sourceRow = null;
    int repeats = rowOrder.repeatedRows();
    for (int j = 0; j < columns.size(); j++) {
      RankedColumn column = columns.get(j);
      for (int rank : GapCodes.find(column)) {
        warnings.add(
            Findings.gapCode(sample.names().get(j), column.values()[rank], column.counts()[rank]));
      }
    }
    // Rows that hold a code in every column repeat, and are no copies.
    long coded = warnings.stream().mapToLong(Warning::count).sum() / columns.size();
    if (repeats > 0 && settings.dropDuplicates) {
      int[] kept = rowOrder.distinctRows();
      sourceRow = row -> kept[row];
      columns = rank(sample.select(kept), workers);
      columnOrder = ColumnOrder.of(columns);
      rowOrder = new RowOrder(columns, columnOrder);
      warnings.add(Findings.duplicatesDropped(repeats));
    } else if (repeats > coded && rowOrder.hasCopies()) {
      warnings.add(Findings.duplicates(repeats, sample.rows()));
    }
    int[] order = rowOrder.shuffled();
    if (order.length < MIN_ROWS) {
      throw new InvalidSampleException(
          "too few rows: an estimate needs at least "
              + MIN_ROWS
              + ", and there are "
              + order.length);
    }
    Findings.serialDependence(sample.names(), columns).ifPresent(warnings::add);
    int[] source = sourceRow == null ? order : Arrays.stream(order).map(sourceRow).toArray();
    return new RankedSample(
        columns,
        order,
        columnOrder,
        new Estimate.Rows(sample.names(), source, sample.rows()),
        warnings);
  }

  /** A column's own random stream, which follows it when the caller reorders the columns. */
  UniformRandomProvider stream(long seed, String purpose, int column) {
    return Seeds.stream(
        seed, purpose, Arrays.stream(columnOrder).takeWhile(j -> j != column).count());
  }

  private static List<RankedColumn> rank(Sample sample, Workers workers) {
    return workers.map(sample.dimension(), j -> RankedColumn.of(sample.column(j)));
  }
}
