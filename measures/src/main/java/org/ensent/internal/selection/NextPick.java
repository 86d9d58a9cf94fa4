package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.auto.Unexplained;
import org.ensent.internal.data.Variables;
import org.ensent.internal.inference.FineStructure;
import org.ensent.internal.inference.IndependenceTest;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.selection.Patterns.Cut;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Chooses the candidate, or the pair, that best matches what the known columns leave unexplained.
 * Each way to match has a share of the level, which Bonferroni's bound divides among its tries.
 */
final class NextPick {
  private static final double LINE_SHARE = 0.35;
  private static final double CELLS_SHARE = 0.25;
  private static final double CROSSED_SHARE = 0.2;
  private static final double PAIRS_SHARE = 0.2;

  /** Each output costs the test as much time again. */
  private static final int MOST_TESTED_OUTPUTS = 8;

  /** A smaller p-value than these can show comes from their tail. */
  private static final int SHUFFLES = 99;

  /** Crossed cells are tested too where their −ln p is this many times that of the plain ones. */
  private static final double CROSSED_LEAD = 3;

  private static final int ROWS_PER_CELL = 40;
  private static final int MOST_CELLS = 32;

  /** Columns are crossed in halves, which find a weak interaction, and in quarters. */
  private static final int[] COARSE_CELLS = {2, 4};

  /** Bounds the time of the search for pairs: the pairs, times the residuals that each sums. */
  private static final double MOST_PAIR_WORK = 2e9;

  /** One or two positions among the candidates, and −ln of a p-value that allows for the search. */
  record Pick(List<Integer> positions, double surprise) {}

  private final double[][] residuals;
  private final Window window;
  private final Patterns patterns;
  private final double[][] known;
  private final List<List<Cut>> knownCuts;
  private final double residualCount;
  private final int cells;
  private final long seed;
  private final Workers workers;

  /** The target is Y, and the known columns are Z. */
  NextPick(Variables variables, Window window, long seed, Workers workers) {
    this.window = window;
    this.seed = seed;
    residuals =
        FineStructure.takenOut(
            Unexplained.of(variables.y(), variables.z(), window, seed, workers),
            variables.z(),
            window,
            workers);
    this.workers = workers;
    patterns = new Patterns(residuals);
    known = Variables.values(variables.z(), false);
    knownCuts = variables.z().stream().map(column -> coarse(column.withTies())).toList();
    residualCount = (double) residuals.length * variables.rows();
    cells = fineCells(variables.rows());
  }

  static int fineCells(int rows) {
    return Math.max(2 * COARSE_CELLS[1], Math.min(MOST_CELLS, rows / ROWS_PER_CELL));
  }

  static List<Cut> coarse(double[] values) {
    return Cut.each(values, COARSE_CELLS);
  }

  /** The better of a test's results on the coarse cells of two columns. */
  static double crossed(List<Cut> first, List<Cut> second, ToDoubleBiFunction<Cut, Cut> test) {
    return IntStream.range(0, COARSE_CELLS.length)
            .mapToDouble(i -> test.applyAsDouble(first.get(i), second.get(i)))
            .max()
            .orElseThrow()
        - Math.log(COARSE_CELLS.length);
  }

  /** Candidates come in the variables' row order, with NaN for a gap. The likeliest come first. */
  List<Pick> among(List<double[]> candidates, IntPredicate isClass, boolean hasRoomForPair) {
    int count = candidates.size();
    // The coarse cuts, and then a fine one.
    List<List<Cut>> cuts =
        workers.map(
            count,
            j ->
                Cut.each(
                    candidates.get(j),
                    COARSE_CELLS[0],
                    COARSE_CELLS[1],
                    isClass.test(j) ? Integer.MAX_VALUE : cells));
    List<Pick> singles =
        workers.map(
            count,
            j ->
                new Pick(
                    List.of(j),
                    surprise(candidates.get(j), isClass.test(j), cuts.get(j)) - Math.log(count)));
    Comparator<Pick> bySurprise = Comparator.comparingDouble(Pick::surprise);
    List<Pick> all = new ArrayList<>(singles);
    all.sort(bySurprise.reversed());
    Pick best = all.get(0);
    double pairs = count * (count - 1) / 2.0;
    if (!hasRoomForPair || pairs * residualCount > MOST_PAIR_WORK) {
      return all;
    }
    double price = Math.log(pairs / PAIRS_SHARE);
    Pick pair =
        Collections.max(
            workers.map(
                count,
                j -> {
                  Pick own = best;
                  for (int k = 0; k < j; k++) {
                    // Each of a pair must add to the other. The weaker one mostly fails, so it is
                    // tried
                    // first.
                    int weaker = singles.get(j).surprise < singles.get(k).surprise ? j : k;
                    int stronger = j + k - weaker;
                    double surprise =
                        crossed(cuts.get(weaker), cuts.get(stronger), patterns::surprise) - price;
                    if (surprise > own.surprise) {
                      surprise =
                          Math.min(
                              surprise,
                              crossed(cuts.get(stronger), cuts.get(weaker), patterns::surprise)
                                  - price);
                      own =
                          surprise > own.surprise
                              ? new Pick(List.of(stronger, weaker), surprise)
                              : own;
                    }
                  }
                  return own;
                }),
            bySurprise);
    if (pair.positions.size() > 1) {
      all.add(0, pair);
    }
    return all;
  }

  /** Alone, or through what the known columns do not hold of it, or crossed with one of them. */
  private double surprise(double[] candidate, boolean isClass, List<Cut> own) {
    List<Cut> cuts = new ArrayList<>(List.of(own.get(2)));
    double best = Double.NEGATIVE_INFINITY;
    if (!isClass) {
      double[] rest = beyondKnown(candidate);
      best =
          patterns.surpriseOfLine(
                  Arrays.stream(rest).map(value -> Double.isNaN(value) ? 0 : value).toArray())
              + Math.log(LINE_SHARE);
      cuts.add(own.get(1));
      if (known.length > 0) {
        cuts.add(Cut.of(rest, cells));
      }
    }
    // Small classes each show little, so their test is far too cautious about a large effect.
    if (isClass) {
      best = patterns.surpriseOfLargeEffect(own.get(2));
    }
    double share = (isClass ? LINE_SHARE + CELLS_SHARE : CELLS_SHARE) / cuts.size();
    for (Cut cut : cuts) {
      best = Math.max(best, patterns.surprise(cut, patterns.whole) + Math.log(share));
    }
    for (List<Cut> other : knownCuts) {
      best =
          Math.max(
              best,
              crossed(own, other, patterns::surprise) + Math.log(CROSSED_SHARE / knownCuts.size()));
    }
    return best;
  }

  /** By the test that follows the rows' design. A gap counts as 0, which is a number's mean. */
  double pValue(double[] candidate, boolean isClass, Options options) {
    double[] values =
        Arrays.stream(isClass ? candidate : beyondKnown(candidate))
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
    List<Variables.Variable> tested = new ArrayList<>();
    tested.add(
        isClass ? new Variables.Variable(values, true) : Variables.Variable.scores(values, seed));
    // An effect that shows only beside a known column is tested in the cells of both.
    Cut own = coarse(candidate).get(1);
    knownCuts.stream()
        .map(cuts -> cuts.get(1))
        .max(Comparator.comparingDouble(other -> patterns.surprise(own, other)))
        .filter(
            other ->
                patterns.surprise(own, other)
                    > CROSSED_LEAD * patterns.surprise(own, patterns.whole))
        .map(
            other ->
                IntStream.range(0, values.length)
                    .mapToDouble(
                        row -> own.codes()[row] * (other.count() + 1) + other.codes()[row]))
        .ifPresent(cells -> tested.add(new Variables.Variable(cells.toArray(), true)));
    return IndependenceTest.of(
            new Variables(
                tested,
                Arrays.stream(residuals)
                    .limit(MOST_TESTED_OUTPUTS)
                    .map(each -> new Variables.Variable(Vectors.standardised(each), false))
                    .toList(),
                List.of()),
            window,
            new int[0],
            options
                .withWorkers(workers)
                .with(Setting.PERMUTATIONS, SHUFFLES)
                .with(Setting.ONE_OF_MANY, true))
        .pValue();
  }

  private double[] beyondKnown(double[] candidate) {
    int[] rows =
        IntStream.range(0, candidate.length).filter(row -> !Double.isNaN(candidate[row])).toArray();
    double[] withGaps = candidate.clone();
    if (rows.length > 0) {
      double[] scores = Variables.Variable.scores(Vectors.select(candidate, rows), seed).withTies();
      double[] rest =
          known.length == 0 ? scores : Matrices.residual(scores, Vectors.select(known, rows));
      Vectors.centre(rest);
      IntStream.range(0, rows.length).forEach(i -> withGaps[rows[i]] = rest[i]);
    }
    return withGaps;
  }
}
