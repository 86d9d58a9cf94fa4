package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.check.Checks;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.check.Memory;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.rank.ColumnOrder;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.RowOrder;
import org.ensent.internal.shuffle.Clusters;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;

/**
 * A sample as ranks, without the rows that hold a code for a gap, or that repeat if the caller
 * asked for that, and in an order that does not depend on the caller's.
 *
 * @param order the rows of {@code columns}, shuffled; those of a time series in blocks, and a
 *     cluster's together
 * @param columnOrder the columns, in an order that does not depend on the caller's either
 */
public record RankedSample(
    List<RankedColumn> columns, int[] order, int[] columnOrder, Rows rows, List<Finding> findings) {
  public static final int MIN_ROWS = 20;

  public static RankedSample of(List<String> names, List<RankedColumn> given, Preparation options) {
    int givenRows = given.get(0).rows();
    List<Finding> findings =
        new ArrayList<>(options.keepsCodes() ? List.of() : Checks.gapCodes(names, given));
    int[] uncoded = findings.isEmpty() ? new int[0] : withoutCodes(given);
    IntUnaryOperator sourceRow = findings.isEmpty() ? row -> row : row -> uncoded[row];
    List<RankedColumn> columns = findings.isEmpty() ? given : select(given, uncoded, options);
    int[] columnOrder = ColumnOrder.of(columns);
    RowOrder rowOrder = new RowOrder(columns, columnOrder);
    if (options.dropDuplicates() && rowOrder.repeatedRows() > 0) {
      findings.add(new Finding.DuplicatesDropped(rowOrder.repeatedRows()));
      int[] kept = rowOrder.distinctRows();
      sourceRow = sourceRow.compose(row -> kept[row]);
      columns = select(columns, kept, options);
      columnOrder = ColumnOrder.of(columns);
      rowOrder = new RowOrder(columns, columnOrder);
    }
    int rows = columns.get(0).rows();
    if (rows < MIN_ROWS) {
      throw new Refusal(
          "too few rows: an estimate needs at least " + MIN_ROWS + ", and there are " + rows);
    } else if (options.clusters().length > 0) {
      int[] clusterAt = Clusters.numbered(options.clusters(), options.seed());
      int[] own = IntStream.range(0, rows).map(sourceRow).map(row -> clusterAt[row]).toArray();
      int[] order = Clusters.together(rowOrder.shuffled(), row -> own[row]);
      int[] source = Arrays.stream(order).map(sourceRow).toArray();
      double redundancy =
          columns.stream()
              .mapToDouble(column -> Clusters.redundancy(column, own))
              .max()
              .orElseThrow();
      return new RankedSample(
          columns,
          order,
          columnOrder,
          new Rows(names, source, givenRows, Window.ofClusters(source, clusterAt, redundancy)),
          findings);
    } else if (!options.timeSeries()) {

      int[] order = rowOrder.shuffled();
      int[] source = rows == givenRows ? order : Arrays.stream(order).map(sourceRow).toArray();
      return new RankedSample(
          columns, order, columnOrder, new Rows(names, source, givenRows, Window.NONE), findings);
    }
    Memory memory = Memory.of(names, columns, options.window());
    findings.addAll(memory.findings());
    int[] order =
        Shuffles.inBlocks(IntStream.range(0, rows).toArray(), memory.blockLength(), options.seed());
    int[] source = Arrays.stream(order).map(sourceRow).toArray();
    Window window =
        new Window(memory.window(), memory.blockLength(), 1 + memory.reach(), source, givenRows);
    return new RankedSample(
        columns, order, columnOrder, new Rows(names, source, givenRows, window), findings);
  }

  private static List<RankedColumn> select(
      List<RankedColumn> columns, int[] rows, Preparation options) {
    return options.workers().quiet().map(columns.size(), j -> columns.get(j).select(rows));
  }

  private static int[] withoutCodes(List<RankedColumn> columns) {
    BitSet kept = new BitSet();
    kept.set(0, columns.get(0).rows());
    for (RankedColumn column : columns) {
      GapCodes.find(column)
          .forEach(
              code ->
                  IntStream.range(0, column.rows())
                      .filter(row -> column.ranks()[row] == code)
                      .forEach(kept::clear));
    }
    if (kept.cardinality() < MIN_ROWS) {
      throw new Refusal(
          "only "
              + kept.cardinality()
              + " rows hold no code for a gap, such as -999, and an estimate needs "
              + MIN_ROWS
              + "; choose fewer columns");
    }
    return kept.stream().toArray();
  }

  /** A column's own random stream, which follows it when the caller reorders the columns. */
  public UniformRandomProvider stream(long seed, String purpose, int column) {
    return Seeds.stream(
        seed, purpose, Arrays.stream(columnOrder).takeWhile(j -> j != column).count());
  }

  /** A column's values, in shuffled row order. */
  DoubleStream shuffled(int index) {
    RankedColumn column = columns.get(index);
    return Arrays.stream(order).mapToDouble(row -> column.values()[column.ranks()[row]]);
  }
}
