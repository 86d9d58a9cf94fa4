package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns in time order, from which lagged columns are taken. No lag reaches across a break. */
public final class Series {
  private final MixedSample sample;
  private final List<List<Variables.Variable>> columns;

  /** For each row, how many rows of its own stretch lie before it. */
  private final int[] depths;

  /** {@code breaks} are the rows that start a new stretch. */
  public Series(MixedSample sample, int[] breaks) {
    this.sample = sample;
    int[] source = sample.rows().source();
    int[] prepared = new int[source.length];
    IntStream.range(0, source.length).forEach(row -> prepared[source[row]] = row);
    columns =
        IntStream.range(0, sample.rows().columns().size())
            .mapToObj(j -> sample.column(j).stream().map(each -> each.select(prepared)).toList())
            .toList();
    BitSet starts = new BitSet();
    Arrays.stream(breaks).forEach(starts::set);
    depths = new int[source.length];
    for (int row = 1; row < depths.length; row++) {
      depths[row] = starts.get(row) ? 0 : depths[row - 1] + 1;
    }
  }

  public List<Finding> findings() {
    return sample.findings();
  }

  public boolean isDiscrete(int column) {
    return sample.isDiscrete(column);
  }

  public int length() {
    return depths.length;
  }

  /** The longest past that half of the rows have. */
  public int usualDepth() {
    return Arrays.stream(depths).sorted().toArray()[depths.length / 2];
  }

  /** The rows that have this long a past, in shuffled blocks. */
  public Rows rows(int depth) {
    int[] times = IntStream.range(0, depths.length).filter(row -> depths[row] >= depth).toArray();
    if (times.length < RankedSample.MIN_ROWS) {
      throw new Refusal(
          "only "
              + times.length
              + " rows have an unbroken past of "
              + depth
              + ", and an estimate needs "
              + RankedSample.MIN_ROWS
              + "; use shorter lags, or longer stretches without gaps");
    }
    return sample
        .rows()
        .inOrder(RowOrder.inBlocks(times, sample.rows().window().blockLength(), sample.seed()));
  }

  /** Point masses split the rows into classes, so only a column's first lag marks them. */
  public List<Variables.Variable> at(List<Lag> lags, Rows rows) {
    Set<Integer> marked = new HashSet<>();
    List<Variables.Variable> variables = new ArrayList<>();
    lags.forEach(
        lag ->
            lagged(lag, rows.source())
                .limit(marked.add(lag.column()) ? 2 : 1)
                .forEach(variables::add));
    return variables;
  }

  /** At some times, with no marks of point masses. */
  public List<Variables.Variable> unmarked(List<Lag> lags, int[] times) {
    return lags.stream().flatMap(lag -> lagged(lag, times).limit(1)).toList();
  }

  private Stream<Variables.Variable> lagged(Lag lag, int[] times) {
    int[] earlier = Arrays.stream(times).map(time -> time - lag.steps()).toArray();
    return columns.get(lag.column()).stream().map(each -> each.select(earlier));
  }
}
