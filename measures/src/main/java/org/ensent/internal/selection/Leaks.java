package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;

/** Finds the columns that would give a target away to a model, and fail it in use. */
public final class Leaks {
  /** A leak is a large effect, so this many rows show it. */
  private static final int MOST_ROWS = 2000;

  /** The chance of any false warning. */
  private static final double LEVEL = 0.01;

  /** Shares of the target's variance: for gaps or an order, and for a column's values. */
  private static final double NOTABLE = 0.01;

  private static final double NEARLY_ALL = 0.95;

  private Leaks() {}

  /** NaN marks a gap. */
  public static List<Finding> in(
      Columns columns,
      Set<String> identifiers,
      Columns target,
      ColumnKinds kinds,
      Workers workers) {
    int[] rows = Shuffles.spread(columns.beside(target).rows(), MOST_ROWS);
    List<Variable> y =
        IntStream.range(0, target.dimension())
            .mapToObj(
                j -> {
                  double[] values = Vectors.select(target.values()[j], rows);
                  return kinds.discrete().contains(target.names().get(j))
                          || RankedColumn.of(values).isFewValued()
                      ? new Variable(values, true)
                      : Variable.scores(values, 0);
                })
            .toList();
    Patterns patterns = new Patterns(Features.tied(y));
    double bar = Math.log(columns.dimension() / LEVEL);
    return workers
        .map(
            columns.dimension(),
            j -> {
              String name = columns.names().get(j);
              double[] values = Vectors.select(columns.values()[j], rows);
              List<Finding> found = new ArrayList<>();
              BiConsumer<Finding.Leak.Way, Patterns.Cut> check =
                  (way, cut) -> {
                    double share = patterns.explained(cut);
                    if (share >= (way == Finding.Leak.Way.VALUES ? NEARLY_ALL : NOTABLE)
                        && patterns.surprise(cut, patterns.whole) > bar) {
                      found.add(new Finding.Leak(name, way, target.names(), share));
                    }
                  };
              check.accept(
                  Finding.Leak.Way.GAPS,
                  Patterns.Cut.of(
                      Arrays.stream(values).map(value -> Double.isNaN(value) ? 1 : 0).toArray(),
                      2));
              if (identifiers.contains(name)) {
                check.accept(
                    Finding.Leak.Way.ORDER,
                    Patterns.Cut.of(values, NextPick.fineCells(rows.length)));
              } else if (found.isEmpty()) {
                // Fine cells lose little at the edge of a class, and the adjusted R² allows for
                // their number.
                check.accept(
                    Finding.Leak.Way.VALUES,
                    Patterns.Cut.of(
                        values,
                        kinds.discrete().contains(name) ? rows.length : 1 + rows.length / 10));
              }
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
