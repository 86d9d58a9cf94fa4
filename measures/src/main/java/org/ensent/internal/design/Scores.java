package org.ensent.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/** The functions of a column in which rows may resemble each other. */
public final class Scores {
  /** Of unordered classes, this many of the commonest are looked at. */
  private static final int MOST_CLASSES = 4;

  private Scores() {}

  /**
   * For numbers, their ranks and how far those lie from the middle; for labels, indicators. Each
   * has the mean 0.
   */
  static List<double[]> of(Clue clue, RankedColumn column) {
    Stream<double[]> byRank;
    if (clue.type() == Clue.Type.LABELS || column.distinct() <= 2) {
      byRank = indicators(column, MOST_CLASSES);
    } else {
      double[] shares = column.middleShares();
      byRank =
          Stream.of(shares, Arrays.stream(shares).map(share -> Math.abs(share - 0.5)).toArray());
    }
    return byRank
        .map(scores -> Vectors.standardised(Vectors.select(scores, column.ranks())))
        .toList();
  }

  /** By rank, an indicator for each of the commonest classes. The rarest of all needs none. */
  public static Stream<double[]> indicators(RankedColumn column, int most) {
    return Arrays.stream(Sorting.order(column.distinct(), rank -> -column.counts()[rank]))
        .limit(Math.min(most, column.distinct() - 1))
        .mapToObj(
            own ->
                IntStream.range(0, column.distinct())
                    .mapToDouble(rank -> rank == own ? 1 : 0)
                    .toArray());
  }
}
