package org.ensent.internal.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.shuffle.Shuffles;

/**
 * Whether rows in some order resemble those before them, by enough to matter. A test of x against y
 * has Bartlett's factor 1 + 2 Σ ρx(k) ρy(k) on its variance, so both sides must remember. A mean
 * has the same factor with ρy = 1.
 */
final class Serial {
  /** This many rows show a short memory, and as many spread over all rows show a long one. */
  static final int MOST_ROWS = 5000;

  /** A variance that is larger by less moves a level of 5% to under 7%. */
  static final double NOTABLE = 1.15;

  /** The chance that independent rows are taken for dependent ones. */
  static final double LEVEL = 0.002;

  /** The factor is summed over this many lags, since memories differ in length. */
  private static final int[] REACHES = {3, 15, 60, 240};

  /** Among many columns, only those with the most memory are held against all others. */
  private static final int MOST_LEADERS = 8;

  /**
   * The autocorrelations of some scores, from the lag 1.
   *
   * @param side its place in the call; −1 for the constant that a mean takes
   * @param unit the scores, scaled to the length 1
   * @param rows how many rows their noise is that of, which are few for a rare class
   */
  private record Memory(
      int side, double[] unit, double[] correlations, double rows, boolean isKnown) {
    static Memory of(int side, double[] scores, int lags) {
      double squares = Vectors.dot(scores, scores) + Double.MIN_NORMAL;
      double[] sizes = Arrays.stream(scores).map(score -> score * score).toArray();
      return new Memory(
          side,
          Arrays.stream(scores).map(score -> score / Math.sqrt(squares)).toArray(),
          IntStream.rangeClosed(1, lags)
              .mapToDouble(lag -> Vectors.laggedDot(scores, scores, lag) / squares)
              .toArray(),
          Math.min(
              scores.length,
              squares * squares / (Vectors.laggedDot(sizes, sizes, 1) + Double.MIN_NORMAL)),
          false);
    }

    static Memory endless(int side, int lags) {
      return new Memory(
          side, new double[0], Vectors.filled(lags, 1), Double.POSITIVE_INFINITY, true);
    }
  }

  private Serial() {}

  /**
   * With one side, any memory counts, and with more, one that two of them share.
   *
   * @param keys further columns by which the rows may have been sorted
   */
  static boolean isPresent(List<List<Clue>> sides, List<Clue> keys, int[] order) {
    int[] spread =
        Arrays.stream(Shuffles.spread(order.length, MOST_ROWS)).map(i -> order[i]).toArray();
    // The first rows need only show a memory that ends between the spread ones.
    int longest = REACHES[REACHES.length - 1];
    return showsIn(sides, keys, spread, longest)
        || (order.length > MOST_ROWS
            && showsIn(
                sides,
                keys,
                Arrays.copyOf(order, MOST_ROWS),
                Math.min(longest, REACHES[1] * (order.length / MOST_ROWS))));
  }

  private static boolean showsIn(
      List<List<Clue>> sides, List<Clue> others, int[] rows, int mostLags) {
    Map<Clue, RankedColumn> ranked = new LinkedHashMap<>();
    Stream.concat(sides.stream().flatMap(List::stream), others.stream())
        .forEach(clue -> ranked.put(clue, clue.ranked(rows)));
    Map<Clue, RankedColumn> mayBeKeys = new LinkedHashMap<>(ranked);
    // Many labels that stand together may as well be subjects, unless they are what is asked about.
    mayBeKeys
        .entrySet()
        .removeIf(
            each ->
                each.getKey().type() == Clue.Type.LABELS
                    && !each.getValue().isFewValued()
                    && !sides.contains(List.of(each.getKey())));
    SortKeys keys = new SortKeys(mayBeKeys, rows.length);
    int lags = Math.min(mostLags, rows.length / 4);
    List<Memory> memories =
        new ArrayList<>(sides.size() == 1 ? List.of(Memory.endless(-1, lags)) : List.of());
    for (int side = 0; side < sides.size(); side++) {
      for (Clue clue : sides.get(side)) {
        if (keys.has(clue)) {
          memories.add(Memory.endless(side, lags));
          continue;
        }
        for (double[] scores : Scores.of(clue, requireNonNull(ranked.get(clue)))) {
          Optional<double[]> rest = keys.rest(scores);
          if (rest.isPresent()) {
            memories.add(Memory.of(side, rest.get(), lags));
          }
        }
      }
    }
    double[] surprises =
        memories.stream()
            .sorted(
                Comparator.comparingDouble(
                    memory -> -Vectors.dot(memory.correlations, memory.correlations)))
            .limit(MOST_LEADERS)
            .flatMapToDouble(
                leader ->
                    memories.stream()
                        .filter(
                            other ->
                                other.side != leader.side && !(other.isKnown && leader.isKnown))
                        .mapToDouble(other -> zScore(leader, other)))
            .toArray();
    // Two white sides hardly ever make a notable factor, but one does by chance, so it needs more.
    double level = (sides.size() == 1 ? LEVEL / 5 : 2 * LEVEL) / REACHES.length / surprises.length;
    return Arrays.stream(surprises).anyMatch(z -> Normal.cdf(-z) < level);
  }

  /** Of a notable factor, against the side whose memory is less sure; otherwise 0. */
  private static double zScore(Memory first, Memory second) {
    // Scores that are correlated share the noise in their autocorrelations too.
    double shared =
        first.isKnown || second.isKnown ? 0 : Math.pow(Vectors.dot(first.unit, second.unit), 2);
    double best = 0;
    for (int most : REACHES) {
      int reach = Math.min(most, first.correlations.length);
      double factor = 1;
      double ofFirst = 0;
      double ofSecond = 0;
      for (int k = 0; k < reach; k++) {
        double weight = 2 * (1 - (k + 1.0) / (reach + 1));
        factor +=
            weight
                * (first.correlations[k] * second.correlations[k]
                    - shared / Math.min(first.rows, second.rows));
        ofFirst += Math.pow(weight * second.correlations[k], 2) / first.rows;
        ofSecond += Math.pow(weight * first.correlations[k], 2) / second.rows;
      }
      // The factor is skewed like a χ², whose cube root is nearly normal.
      best =
          factor > NOTABLE
              ? Math.max(
                  best,
                  3
                      * (Math.cbrt(factor) - 1)
                      / Math.sqrt((1 + shared) * Math.max(ofFirst, ofSecond)))
              : best;
    }
    return best;
  }

  /**
   * Each row's place in a round, if rows resemble those of the round before and not their
   * neighbours, as subjects do that are measured in turn.
   */
  static Optional<Clue> turns(List<Clue> columns, int rows) {
    int[] first = IntStream.range(0, Math.min(rows, MOST_ROWS)).toArray();
    double[] pooled = new double[first.length / 3];
    columns.stream()
        .limit(MOST_LEADERS)
        .flatMap(clue -> Scores.of(clue, clue.ranked(first)).stream().limit(1))
        .forEach(
            scores ->
                Vectors.addMultiple(pooled, 1, Memory.of(0, scores, pooled.length).correlations));
    double top = Arrays.stream(pooled).max().orElseThrow();
    // The shortest lag that comes near the top, since its multiples are as high.
    int period = 1 + (int) Arrays.stream(pooled).takeWhile(each -> each < 0.7 * top).count();
    return Optional.of(
            new Clue(
                "",
                IntStream.range(0, rows).mapToDouble(row -> row % period).toArray(),
                Clue.Type.LABELS))
        .filter(
            turn ->
                3 * Math.abs(pooled[0]) < top
                    && columns.stream().noneMatch(clue -> isFactor(clue, period)));
  }

  /** A designed experiment goes through its settings in turn too. */
  private static boolean isFactor(Clue clue, int period) {
    double[] values = clue.values();
    return clue.isWhole()
        && IntStream.range(period, values.length)
            .allMatch(row -> values[row] == values[row - period]);
  }

  /**
   * Whether rows are as far from the next one as from those a little further on. They are where
   * fresh noise lies on a level that only steps or slides, and not in a series with a memory.
   */
  static boolean isNoiseOnALevel(List<Clue> columns, int[] order) {
    int[] rows = Arrays.stream(order).filter(row -> row >= 0).limit(MOST_ROWS).toArray();
    // The further row is near enough for few pairs to straddle a step.
    int further = Math.max(2, Math.min(8, rows.length / 50));
    return columns.stream()
        .flatMap(clue -> Scores.of(clue, clue.ranked(rows)).stream().limit(2))
        .allMatch(
            scores -> {
              Moments rise =
                  Moments.of(
                      rows.length - further,
                      i ->
                          Math.abs(scores[i] - scores[i + further])
                              - Math.abs(scores[i] - scores[i + 1]));
              return Normal.cdf(-rise.mean() / (rise.standardError() + Double.MIN_NORMAL))
                  > LEVEL / columns.size();
            });
  }
}
