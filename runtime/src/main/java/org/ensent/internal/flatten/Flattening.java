package org.ensent.internal.flatten;

import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.work.Window;

/**
 * Chooses the map to the unit cube. The columns' own entropies add up to an upper bound, which is
 * tight when the columns are independent, so a change of coordinates is kept if it lowers that.
 */
public final class Flattening {
  /** A covariance needs this many rows for each column. */
  private static final int ROWS_PER_COLUMN = 3;

  private static final int FEWEST_IN_CLUSTER = 30;

  /** Neighbouring normal scores are at least √(2π)/T apart. This is T times four such steps. */
  private static final double THINNEST_SCORES = 10;

  private Flattening() {}

  /**
   * A map would take the rows of one subject or record for a peak. So those are dealt into hands
   * that are each about independent, and each hand has its own map.
   */
  public static MappedRows of(double[][] columns, Window window) {
    if (!window.isClustered()) {
      return flattest(MappedRows.of(columns, window.memory()));
    }
    int count = columns[0].length;
    int largest = window.clusters().stream().mapToInt(rows -> rows.length).max().orElseThrow();
    // The correlation within clusters says how many independent rows the largest one displaces.
    double correlation =
        Math.min(1, (window.memory() - 1) / Math.max(window.companions(), 1.0 / count));
    double wanted = 1 + correlation * (largest - 1);
    int hands = (int) Math.ceil(Math.min(wanted, (double) count / FEWEST_IN_CLUSTER));
    int[] byCluster = Sorting.order(count, window::cluster);
    long[] handOf = new long[count];
    IntStream.range(0, count).forEach(place -> handOf[byCluster[place]] = place % hands);
    return MappedRows.of(columns, 1).inGroups(Sorting.groups(handOf), Flattening::flattest);
  }

  private static MappedRows flattest(MappedRows rows) {
    int fewest = ROWS_PER_COLUMN * rows.columns().length;
    if (rows.columns().length == 1 || rows.count() < fewest) {
      return rows.rankedFinely();
    }
    MappedRows whole = asOneCluster(rows);
    List<int[]> clusters = Valley.clusters(rows, Math.max(FEWEST_IN_CLUSTER, fewest));
    return clusters.size() == 1
        ? whole
        : whole.unlessFlatter(rows.inClusters(clusters, Flattening::asOneCluster));
  }

  /** A turn can hide a relation between two columns, so the columns are also tried as they are. */
  private static MappedRows asOneCluster(MappedRows rows) {
    MappedRows own = rows.ranked();
    // The best of several turns overfits again about as much as each has been charged.
    double margin = rows.memory() * Turns.overfit(rows) / 2;
    MappedRows turned = rows;
    double least = own.bound() - margin;
    for (MappedRows start : starts(rows)) {
      for (MappedRows next : Turns.of(start)) {
        MappedRows ranked = next.ranked();
        if (ranked.bound() < least && ranked.isFlatterThan(own)) {
          least = ranked.bound();
          turned = next;
        }
      }
    }
    MappedRows plain = Conditioning.ranked(rows);
    if (turned.equals(rows)) {
      return plain;
    }
    MappedRows other = Conditioning.ranked(turned);
    return other.bound() < plain.bound() - margin ? other : plain;
  }

  /** The values, and their normal scores unless a relation is finer than ranks can show. */
  private static List<MappedRows> starts(MappedRows rows) {
    MappedRows scores = rows.rankedFinely().normal();
    double thinnest =
        Moments.of(Turns.principalAxes(scores)[rows.columns().length - 1]).standardDeviation();
    return thinnest > THINNEST_SCORES / rows.count() ? List.of(rows, scores) : List.of(rows);
  }
}
