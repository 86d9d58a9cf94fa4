package org.ensent.internal.flatten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * Ranks each column given those before it, after Rosenblatt. The map is triangular, so its slope is
 * the product of the columns' own.
 */
final class Conditioning {
  private static final int MOST_STEPS = 6;
  private static final int PIVOTS_PER_STEP = 2;

  /** A level and a scale from w rows gain about 1/w by chance. A step must gain this times that. */
  private static final double CLEAR = 2;

  private final List<Pivot> earlier = new ArrayList<>();
  private final Span levels = new Span();
  private final Span sizes = new Span();

  private Conditioning() {}

  static MappedRows ranked(MappedRows rows) {
    List<Pivot> columns = Arrays.stream(rows.columns()).map(each -> Pivot.of(each, 0)).toList();
    MappedRows flat =
        new MappedRows(
            rows.columns().clone(), rows.logSlopes().clone(), rows.noise().clone(), rows.memory());
    Conditioning conditioning = new Conditioning();
    for (int j : Sequence.of(rows, columns)) {
      MappedRows ranks = conditioning.ranks(rows.column(j));
      flat.columns()[j] = ranks.columns()[0];
      Vectors.addMultiple(flat.logSlopes(), 1, ranks.logSlopes());
      Vectors.addMultiple(flat.noise(), 1, ranks.noise());
      conditioning.add(columns.get(j), rows.column(j).ranked().normal().columns()[0]);
    }
    return flat;
  }

  private void add(Pivot column, double[] scores) {
    earlier.add(column);
    levels.add(column.values());
    sizes.add(scores);
    sizes.add(Arrays.stream(scores).map(Math::abs).toArray());
  }

  /**
   * Takes out levels and scales while that pays. Ranks within slices then also follow a shape that
   * changes, but nothing can follow them, since all slices have the same ranks.
   */
  private MappedRows ranks(MappedRows own) {
    double leastGain = CLEAR / Math.pow(own.count() / own.memory(), 2.0 / 3);
    MappedRows column = own;
    MappedRows ranks = column.ranked();
    List<MappedRows> sliced = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS && !earlier.isEmpty(); step++) {
      MappedRows start = column;
      double toBeat = ranks.bound() - leastGain;
      for (Pivot pivot : telling(own, start, ranks)) {
        MappedRows charged = start.charged(pivot.overfit());
        MappedRows levelled = RunningLine.levelled(charged, pivot);
        Optional<MappedRows> edge = RunningLine.alongEdge(charged, pivot, leastGain);
        Stream<MappedRows> smooth = Stream.of(levelled, RunningLine.scaled(levelled, pivot));
        for (MappedRows next : Stream.concat(smooth, edge.stream()).toList()) {
          MappedRows ranked = next.ranked();
          if (ranked.bound() < toBeat) {
            toBeat = ranked.bound();
            column = next;
            ranks = ranked;
          }
        }
        sliced.add(edge.orElse(charged).inGroups(pivot.rowsOfSlices(), MappedRows::rankedFinely));
      }
      if (column.equals(start)) {
        break;
      }
    }
    MappedRows whole = column.rankedFinely();
    return sliced.stream()
        .min(Comparator.comparingDouble(MappedRows::bound))
        .filter(best -> best.bound() < whole.bound() - leastGain)
        .orElse(whole);
  }

  /** Of the earlier columns, and the sums of them that best give its level and its size. */
  private List<Pivot> telling(MappedRows own, MappedRows column, MappedRows ranks) {
    List<Pivot> pivots = new ArrayList<>(earlier);
    pivots.add(levels.fitted(own.columns()[0]));
    pivots.add(sizes.fitted(Arrays.stream(ranks.normal().columns()[0]).map(Math::abs).toArray()));
    Pivot rest = Pivot.of(column.columns()[0], 0);
    double[] negated = pivots.stream().mapToDouble(pivot -> -pivot.information(rest)).toArray();
    return Arrays.stream(Sorting.least(negated, PIVOTS_PER_STEP))
        .filter(k -> negated[k] < 0)
        .mapToObj(pivots::get)
        .toList();
  }

  /** All weighted sums of some columns, as an orthonormal basis. */
  private record Span(List<double[]> basis) {
    Span() {
      this(new ArrayList<>());
    }

    void add(double[] column) {
      double[] rest = column.clone();
      Vectors.centre(rest);
      basis.forEach(axis -> Vectors.addMultiple(rest, -Vectors.dot(rest, axis), axis));
      Vectors.scale(rest, 1 / Math.sqrt(Vectors.dot(rest, rest)));
      basis.add(rest);
    }

    /** By least squares, where each coefficient overfits by 1/(2T). */
    Pivot fitted(double[] target) {
      double[] fit = new double[target.length];
      basis.forEach(axis -> Vectors.addMultiple(fit, Vectors.dot(target, axis), axis));
      return Pivot.of(fit, (basis.size() - 1) / (2.0 * target.length));
    }
  }
}
