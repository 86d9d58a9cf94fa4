package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Side;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.selection.Patterns.Cut;
import org.ensent.internal.shuffle.Shuffles;

/**
 * Which columns repeat a pick, and which picks tell more together. For two columns a and b, I(b; y
 * | a) − I(b; y) is negative in the first case and positive in the second. Only large effects are
 * named, so coarse tables of counts will do.
 */
final class Overlaps {
  /** In standard errors. */
  private static final double CLEAR = 3.5;

  /** In nats. Columns that only add up tell a little more together too. */
  private static final double NOTABLE = 0.05;

  /** More rows would only cost time. */
  private static final int MOST_ROWS = 5000;

  /** A column with more values than a list of classes has is cut into this many cells. */
  private static final int CELLS = 4;

  /** So many of the columns that go most closely with a pick are tried as its repeats. */
  private static final int MOST_TRIED = 5;

  /** Interactions are sought among this many of the first picks. */
  private static final int MOST_COMPARED = 8;

  private record Counted(double value, double standardError) {}

  private final List<String> names;
  private final List<Cut> columns;
  private final List<Cut> target;
  private final List<Integer> picks;

  Overlaps(Columns candidates, Side target, List<Integer> picks) {
    int[] rows = Shuffles.spread(candidates.rows(), MOST_ROWS);
    this.picks = picks;
    names = candidates.names();
    columns = Arrays.stream(Vectors.select(candidates.values(), rows)).map(Overlaps::cut).toList();
    this.target =
        target.columns().stream()
            .map(
                column ->
                    cut(Arrays.stream(rows).mapToDouble(row -> column.ranks()[row]).toArray()))
            .toList();
  }

  private static Cut cut(double[] values) {
    List<Cut> cuts = Cut.each(values, Integer.MAX_VALUE, CELLS);
    return cuts.get(cuts.get(0).count() <= RankedColumn.FEW_VALUES ? 0 : 1);
  }

  /** What there is to say of one pick. */
  List<Finding> of(int pick) {
    List<Integer> first = picks.subList(0, Math.min(MOST_COMPARED, picks.size()));
    List<Integer> partners =
        first.stream()
            .filter(
                other ->
                    other != pick
                        && first.contains(pick)
                        && interact(Math.min(pick, other), Math.max(pick, other)))
            .toList();
    double[] distances =
        IntStream.range(0, columns.size())
            .mapToDouble(
                j ->
                    picks.contains(j)
                        ? 0
                        : -information(j, List.of(columns.get(pick)), List.of()).value)
            .toArray();
    List<String> repeats =
        Arrays.stream(Sorting.order(distances))
            .limit(MOST_TRIED)
            .filter(j -> -distances[j] > NOTABLE && repeats(j, pick, partners))
            .mapToObj(names::get)
            .toList();
    List<Finding> findings = new ArrayList<>();
    if (!repeats.isEmpty()) {
      findings.add(new Finding.Repeated(names.get(pick), repeats));
    }
    if (!partners.isEmpty()) {
      findings.add(
          new Finding.Interaction(names.get(pick), partners.stream().map(names::get).toList()));
    }
    return findings;
  }

  /**
   * It tells something, alone or with a pick's partner, and less than half of that once the pick is
   * known.
   */
  private boolean repeats(int column, int pick, List<Integer> partners) {
    return Stream.concat(Stream.of(List.<Integer>of()), partners.stream().map(List::of))
        .anyMatch(
            known -> {
              Counted before = information(column, target, known);
              return before.value > CLEAR * before.standardError
                  && information(
                              column,
                              target,
                              Stream.concat(known.stream(), Stream.of(pick)).toList())
                          .value
                      < before.value / 2;
            });
  }

  private boolean interact(int first, int second) {
    Counted together = information(second, target, List.of(first));
    Counted apart = information(second, target, List.of());
    return together.value - apart.value
        > Math.max(NOTABLE, CLEAR * Math.hypot(together.standardError, apart.standardError));
  }

  /** A gap is a cell of its own. */
  private Counted information(int column, List<Cut> other, List<Integer> known) {
    List<Cut> z = known.stream().map(columns::get).toList();
    List<Cut> x = List.of(columns.get(column));
    int rows = x.get(0).codes().length;
    List<int[]> tables =
        Stream.of(List.of(x, z), List.of(other, z), List.of(x, other, z), List.of(z))
            .map(parts -> counts(parts.stream().flatMap(List::stream).toList(), rows))
            .toList();
    double value = 0;
    for (int i = 0; i < tables.size(); i++) {
      for (int count : tables.get(i)) {
        // Miller and Madow's correction is half a row for each cell.
        value += (i < 2 ? 1 : -1) * (count * Math.log((double) rows / count) + 0.5) / rows;
      }
    }
    return new Counted(
        value, Math.sqrt((2 * Math.max(0, value) + tables.get(2).length / 2.0 / rows) / rows));
  }

  private static int[] counts(List<Cut> cuts, int rows) {
    long[] cells = new long[rows];
    cuts.forEach(
        cut -> Arrays.setAll(cells, row -> cells[row] * (cut.count() + 1) + cut.codes()[row]));
    return Sorting.groups(cells).stream().mapToInt(own -> own.length).toArray();
  }
}
