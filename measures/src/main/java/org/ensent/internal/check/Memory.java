package org.ensent.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Refusal;

/**
 * How long a time series remembers, and whether it looks stationary.
 *
 * @param blockLength stretches of this many rows are about independent
 * @param reach the lag at which it has faded, which may be more than a window can hide
 */
public record Memory(int window, int blockLength, int reach, List<Finding> findings) {
  /** e^(−2). At that lag an autoregression's window equals the factor on its mean's variance. */
  private static final double FADED = 0.135;

  /** A window takes at most this part of the rows on each side, and a block twice that. */
  private static final int PARTS = 20;

  /** Each row visits its window, so this bounds the time. */
  private static final int WIDEST = 2000;

  private static final int MOST_EXAMINED = 200_000;

  /** A trend counts from this share of the variance. */
  private static final double NOTABLE_TREND = 0.05;

  /** In standard errors. */
  private static final double CLEAR_TREND = 5;

  public static Memory of(List<String> names, List<RankedColumn> columns, OptionalInt given) {
    int rows = columns.get(0).rows();
    if (given.orElse(0) > rows / 8) {
      throw new Refusal(
          "a window of "
              + given.getAsInt()
              + " hides too many of the "
              + rows
              + " rows; use at most "
              + rows / 8);
    }
    int limit = Math.min(WIDEST, rows / 4);
    double level = Math.max(FADED, 3 / Math.sqrt(rows));
    int longest = 0;
    List<String> trending = new ArrayList<>();

    for (int j = 0; j < columns.size(); j++) {
      if (isCycle(columns.get(j).ranks())) {
        continue;
      }
      List<Autocorrelation> views = views(columns.get(j));
      int reach = views.stream().mapToInt(view -> view.reach(level, limit)).max().orElseThrow();
      longest = Math.max(longest, reach);
      if (columns.get(j).distinct() > 1 && isClear(views.get(0).trend())) {
        trending.add(names.get(j));
      }
    }
    List<Finding> findings = new ArrayList<>();
    if (!trending.isEmpty()) {
      findings.add(new Finding.Trend(trending.stream().distinct().toList()));
    }

    int window = Math.min(longest, rows / PARTS);
    int block = Math.max((int) Math.cbrt(rows), 2 * Math.max(window, given.orElse(0)));
    return new Memory(given.orElse(window), Math.min(block, 2 * rows / PARTS), longest, findings);
  }

  /** A column can remember its level, or only its size, as returns on a market do. */
  private static List<Autocorrelation> views(RankedColumn column) {
    double[] scores = new double[column.distinct()];
    double below = 0;
    for (int rank = 0; rank < scores.length; rank++) {
      scores[rank] = (below + column.counts()[rank] / 2.0) / column.rows() - 0.5;
      below += column.counts()[rank];
    }
    double[] levels =
        Arrays.stream(column.ranks())
            .limit(MOST_EXAMINED)
            .mapToDouble(rank -> scores[rank])
            .toArray();
    return List.of(
        new Autocorrelation(levels),
        new Autocorrelation(Arrays.stream(levels).map(level -> level * level).toArray()));
  }

  private static boolean isClear(Autocorrelation.Trend trend) {
    Autocorrelation rest = trend.rest();
    double independent = rest.rows() / (1.0 + rest.reach(FADED, rest.rows() / PARTS));
    return trend.share() > NOTABLE_TREND
        && trend.share() * independent > CLEAR_TREND * CLEAR_TREND * (1 - trend.share());
  }

  /**
   * The hour of the day never fades, so no window helps against it, and it has no noise to keep.
   */
  private static boolean isCycle(int[] ranks) {
    int period =
        IntStream.range(1, ranks.length / PARTS)
            .filter(row -> ranks[row] == ranks[0])
            .findFirst()
            .orElse(0);
    return period > 0
        && IntStream.range(period, ranks.length).allMatch(row -> ranks[row] == ranks[row - period]);
  }
}
