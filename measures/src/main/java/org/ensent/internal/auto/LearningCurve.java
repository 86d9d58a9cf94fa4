package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.learn.Stack;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;

/**
 * Lower bounds from learners that were trained on growing shares of the rows. Each falls short by
 * about a power of its share, so weights from a table can cancel the shortfall.
 *
 * @param parts for each share, each row's part of its bound
 * @param kinds of the learners in the mixture, the leading one first
 */
record LearningCurve(Ensemble ensemble, List<double[]> parts, List<RatioLearner.Kind> kinds) {
  /** A learner with less of the mixture on all rows is not trained on fewer. */
  private static final double LEAST_SHARE = 0.1;

  /** In nats. Where trials find less beyond a Gaussian, a longer training is not worth its time. */
  private static final double CURVED = 0.04;

  /** The share of the work that is done on all rows. */
  private static final double FIRST_DONE = 0.75;

  /**
   * Finding an effect among m columns takes about m ln m / 2 nats in all. Of more, a screen keeps
   * few.
   */
  private static final int MOST_SEARCHED = 50;

  /**
   * Half of the rows, and all. On a quarter, learners have often not begun to follow their power.
   */
  private static final int SHARES = 2;

  /**
   * Room to cancel the slowest power whole. The bounds share their rows, and so most of their
   * noise.
   */
  private static final double NORM_BOUND = 20;

  /** The mixture of some learners at each share. */
  static LearningCurve of(List<RatioLearner> tried, Folds folds, Workers workers) {
    List<RatioLearner> learners = new ArrayList<>(tried);
    List<double[]> onAll = new ArrayList<>();
    for (int m = 0; m < learners.size(); m++) {
      onAll.add(learners.get(m).heldOut().apply(folds));
      Optional<RatioLearner> inFull = learners.get(m).inFull();
      if (inFull.isPresent() && showCurves(learners, onAll)) {
        learners.set(m, inFull.get());
        onAll.set(m, inFull.get().heldOut().apply(folds));
      }
      workers.part(0, FIRST_DONE * onAll.size() / learners.size()).finish();
    }
    double[] shares = Stack.of(onAll).shares();
    int[] byShare = Sorting.order(Arrays.stream(shares).map(share -> -share).toArray());
    List<Integer> kept =
        Arrays.stream(byShare)
            .filter(m -> m == byShare[0] || shares[m] > LEAST_SHARE)
            .boxed()
            .toList();
    List<RatioLearner.Kind> kinds = kept.stream().map(m -> learners.get(m).kind()).toList();

    // The shortfall falls as the rows to the power −2/(slowness + 1). A caller's tables, L and η
    // are meant for neighbours.
    Ensemble ensemble =
        Ensemble.of(
            WeightTables.bundled()
                .lookup(
                    Family.named("shares"),
                    kinds.get(0).slowness,
                    SHARES,
                    folds.rows(),
                    NORM_BOUND));
    List<double[]> parts = new ArrayList<>();
    for (double share : ensemble.nodes()) {
      Function<Integer, double[]> ratios =
          m -> share == 1 ? onAll.get(m) : learners.get(m).heldOut().apply(folds.onShare(share));
      parts.add(Stack.of(kept.stream().map(ratios).toList()).logRatios());
    }
    return new LearningCurve(ensemble, parts, kinds);
  }

  /** Whether the first learners have found notably more together than the Gaussian ones alone. */
  private static boolean showCurves(List<RatioLearner> learners, List<double[]> ratios) {
    double gaussian =
        IntStream.range(0, ratios.size())
            .filter(m -> learners.get(m).kind() == RatioLearner.Kind.GAUSSIAN)
            .mapToDouble(m -> Moments.of(ratios.get(m)).mean())
            .reduce(0, Math::max);
    return Moments.of(Stack.of(ratios).logRatios()).mean() > gaussian + CURVED;
  }

  /** The mixture, as one of the learners of another curve. */
  RatioLearner asLearner() {
    return new RatioLearner(
        kinds.get(0), folds -> parts.get(Arrays.binarySearch(ensemble.nodes(), folds.share())));
  }

  LearningCurve map(UnaryOperator<double[]> change) {
    return new LearningCurve(ensemble, parts.stream().map(change).toList(), kinds);
  }

  /** What this curve gains on another, at each share. */
  LearningCurve minus(LearningCurve other) {
    List<double[]> gains =
        IntStream.range(0, parts.size())
            .mapToObj(
                j ->
                    Vectors.combine(
                        new double[][] {parts.get(j), other.parts.get(j)}, new double[] {1, -1}))
            .toList();
    return new LearningCurve(ensemble, gains, kinds);
  }

  double[] bounds() {
    return parts.stream().mapToDouble(each -> Moments.of(each).mean()).toArray();
  }

  /**
   * How far the weighted sum lies above the bound on all rows. More rows do no harm but by noise.
   */
  double rise() {
    double[] bounds = bounds();
    return Math.max(0, ensemble.combine(bounds) - bounds[bounds.length - 1]);
  }

  /** Each row's part of the estimate. */
  double[] combined() {
    double[] last = parts.get(parts.size() - 1).clone();
    Vectors.shift(last, rise());
    return last;
  }

  /**
   * The estimate, from these rows' parts of it, for learners that had this many columns to search.
   * A small value v has the variance {@code variancePerNat} · v over the rows.
   */
  Fit fit(double[] local, double standardError, int columns, Window window, double variancePerNat) {
    double value = Moments.of(local).mean();
    String route =
        kinds.stream().map(kind -> kind.words).distinct().collect(Collectors.joining(" and "));
    double[] rises = Vectors.combine(parts.toArray(double[][]::new), ensemble.weights());
    Vectors.addMultiple(rises, -1, parts.get(parts.size() - 1));
    double riseError = Moments.of(rises).standardError();
    double rows = parts.get(0).length / window.redundancy();
    Bias bias =
        allowance(
            value,
            riseError * (window.hasClumps() ? ErrorModel.widening(rises, window) : 1),
            columns,
            rows);
    // Clusters can be very few. An estimate that is low by chance then shows too little noise,
    // since the variance grows with the value. This is Wilson's correction.
    Bias wilson = Bias.lopsided(0, window.hasClumps() ? variancePerNat / rows : 0);
    // The mixture's shares are fitted to these rows, which adds the noise of a χ² to any value.
    return new Fit(value, standardError, local, ensemble, bounds(), route)
        .withMoreNoise(Math.hypot(riseError, variancePerNat / 2 / rows))
        .withBias(bias.plus(wilson));
  }

  /**
   * The bound is firm from below, so only the rise can be too much. Above, the rise can be too
   * little, and a learner can have missed something at every share.
   */
  private Bias allowance(double value, double riseError, int columns, double rows) {
    double unfound = Math.min(columns, MOST_SEARCHED) * Math.log1p(columns) / rows;
    Calibration stored = Calibration.ofInformation();
    return Bias.lopsided(
        stored.allowance(Map.of("rise", rise(), "chanceGain", 1 / rows)),
        stored.allowance(
            Map.of(
                "rise",
                rise(),
                "riseNoise",
                riseError,
                "beyondTheModel",
                value,
                "unfound",
                unfound)));
  }
}
