package org.ensent.internal.flatten;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * Rows after a change of coordinates.
 *
 * @param logSlopes at each row, ln |det| of the old coordinates by the new ones
 * @param noise the variance with which each of those was estimated
 * @param memory how many rows of a series are worth one independent row
 */
public record MappedRows(double[][] columns, double[] logSlopes, double[] noise, double memory) {
  /**
   * A slope is read over at most 1/4 of the way to the nearer end, where a density changes fast.
   */
  private static final int SHARE_OF_WAY = 4;

  static MappedRows of(double[][] columns, double memory) {
    int count = columns[0].length;
    return new MappedRows(columns, new double[count], new double[count], memory);
  }

  /** One column alone, as the start of a map of its own. */
  MappedRows column(int index) {
    return of(new double[][] {columns[index]}, memory);
  }

  int count() {
    return logSlopes.length;
  }

  /** Of ranked rows, this is the sum of the columns' entropies, which bounds the joint one. */
  double bound() {
    return Vectors.sum(logSlopes) / count();
  }

  /** Whether these ranked rows have the lower bound, by two standard errors. */
  boolean isFlatterThan(MappedRows other) {
    Moments fall = Moments.of(count(), row -> other.logSlopes[row] - logSlopes[row]);
    return fall.mean() > 2 * fall.standardError() * Math.sqrt(memory);
  }

  MappedRows unlessFlatter(MappedRows other) {
    return other.isFlatterThan(this) ? other : this;
  }

  /** A step that changes the volume alike at every row. */
  MappedRows then(double[][] moved, double logSlope) {
    double[] slopes = logSlopes.clone();
    Vectors.shift(slopes, logSlope);
    return new MappedRows(moved, slopes, noise, memory);
  }

  /** Gives back what a fit takes off the entropy of independent rows, and more for others. */
  MappedRows charged(double overfit) {
    return then(columns, memory * overfit);
  }

  /**
   * Each column becomes its ranks in (0, 1), with the slope that the spacing of its values shows.
   * Wide spacings have little noise, so choices between maps rest on these.
   */
  MappedRows ranked() {
    return ranked((int) Math.sqrt(count()) / 2);
  }

  /** The same with the mean slope of narrow spacings, which do not blur peaks and gaps. */
  MappedRows rankedFinely() {
    MappedRows wide = ranked();
    MappedRows narrow = ranked(Math.max(1, (int) (Math.cbrt(count()) / 3)));
    return wide.then(wide.columns, narrow.bound() - wide.bound());
  }

  private MappedRows ranked(int widest) {
    int count = count();
    double all = Counts.digamma(count + 1);
    MappedRows ranked =
        new MappedRows(new double[columns.length][count], logSlopes.clone(), noise.clone(), memory);
    for (int j = 0; j < columns.length; j++) {
      int[] order = Sorting.order(columns[j]);
      double[] sorted = Vectors.select(columns[j], order);
      for (int rank = 0; rank < count; rank++) {
        int reach = Math.min(widest, 2 + Math.min(rank, count - 1 - rank) / SHARE_OF_WAY);
        int from = Math.max(0, rank - reach);
        int to = Math.min(count - 1, rank + reach);
        double spacing = Math.max(sorted[to] - sorted[from], Math.ulp(sorted[to]));
        ranked.columns[j][order[rank]] = (rank + 0.5) / count;
        ranked.logSlopes[order[rank]] += Math.log(spacing) + all - Counts.digamma(to - from);
        ranked.noise[order[rank]] += Counts.trigamma(to - from);
      }
    }
    return ranked;
  }

  /** Ranks become normal scores. */
  MappedRows normal() {
    MappedRows normal = then(Vectors.copy(columns), 0);
    double[] forwards = new double[count()];
    Arrays.stream(normal.columns).forEach(column -> Normal.fromUniform(column, forwards));
    Vectors.addMultiple(normal.logSlopes, -1, forwards);
    return normal;
  }

  MappedRows select(int[] rows) {
    return new MappedRows(
        Vectors.select(columns, rows),
        Vectors.select(logSlopes, rows),
        Vectors.select(noise, rows),
        memory);
  }

  /** Maps each cluster on its own. Its density counts by its share of the rows. */
  MappedRows inClusters(List<int[]> clusters, UnaryOperator<MappedRows> map) {
    return inGroups(
        clusters,
        part -> map.apply(part.then(part.columns, Math.log((double) count() / part.count()))));
  }

  /** Maps each group of rows on its own, and lays the results over each other. */
  MappedRows inGroups(List<int[]> groups, UnaryOperator<MappedRows> map) {
    MappedRows all = of(new double[columns.length][count()], memory);
    for (int[] group : groups) {
      MappedRows part = map.apply(select(group));
      for (int i = 0; i < group.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          all.columns[j][group[i]] = part.columns[j][i];
        }
        all.logSlopes[group[i]] = part.logSlopes[i];
        all.noise[group[i]] = part.noise[i];
      }
    }
    return all;
  }
}
