package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.auto.NetworkSmoother;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.inference.Contingency;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.neighbours.NeighbourInformation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.series.Series;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** The present, less what the known lags predict of it, and what a candidate says of that. */
final class LagRound {
  /* These bound the time. A regression sees what is smooth on far fewer rows than neighbours do. */
  private static final int MOST_FITTED = 10_000;
  private static final int MOST_COUNTED = 50_000;
  private static final int MOST_SEARCHED = 3000;
  private static final int MOST_JUDGED = 3;
  private static final int CROSSED_CELLS = 4;
  private static final int SHUFFLES = 3;

  /** Beside more known columns than this, neighbours in all of them see little. */
  private static final int MOST_CONDITIONS = 3;

  /** A gain counts from this many standard errors, where it comes from neighbours or counts. */
  private static final double CLEAR = 3;

  /** Keeps a ratio finite where a fit is exact. */
  private static final double TINY = 1e-4;

  private final Series series;
  private final long seed;

  private final List<Variables.Variable> z;
  private final List<Variables.Variable> rest;
  private final double[][] base;
  private final double[][] responses;

  private final int[] times;
  private final Window window;

  private final List<Lag> known;

  LagRound(
      Series series,
      List<Lag> present,
      List<Lag> known,
      List<List<Lag>> all,
      long seed,
      Workers workers) {
    this.series = series;
    this.seed = seed;

    this.known = known;
    Rows rows = Pasts.rows(series, Lag.join(present, known), all);
    boolean isCounted = present.stream().allMatch(lag -> series.isDiscrete(lag.column()));
    times =
        Arrays.copyOf(
            rows.source(), Math.min(isCounted ? MOST_COUNTED : MOST_FITTED, rows.count()));
    window = rows.window();
    z = series.withTrial(series.unmarked(known, times), times);
    List<Variables.Variable> y = series.unmarked(present, times);
    rest = NetworkSmoother.residuals(seed).of(new Variables(List.of(), y, z), workers).y();
    base = Features.join(Features.of(z), new double[][] {Vectors.filled(times.length, 1)});
    responses =
        Arrays.stream(Features.of(rest))
            .map(response -> Matrices.residual(response, base))
            .toArray(double[][]::new);
  }

  /** Squares, cubes, and products with the first known column. */
  private double[][] bends(double[][] linear) {
    List<double[]> terms = new ArrayList<>();
    for (double[] x : linear) {
      double[] square = Features.product(x, x, 1);
      terms.addAll(
          List.of(square, Features.product(square, x, 0), Features.product(x, base[0], 0)));
    }
    return terms.toArray(double[][]::new);
  }

  boolean isBetween(Lag lag) {
    List<Lag> own = known.stream().filter(pick -> pick.column() == lag.column()).toList();
    return series.isDiscrete(lag.column())
        && Lag.deepest(own) > lag.steps()
        && own.stream().anyMatch(pick -> pick.steps() < lag.steps());
  }

  Gain byRegression(List<Lag> candidate) {
    List<Variables.Variable> columns = series.unmarked(candidate, times);
    double[][] linear = Variables.values(columns, false);
    if (columns.isEmpty() || rest.isEmpty()) {
      return Gain.NONE;
    } else if (linear.length == 0) {
      return scoreTest(Features.of(columns), responses);
    }
    return regression(linear).or(regression(Features.join(linear, bends(linear))));
  }

  /**
   * What classes add, each on its own, so that no row is split further. Rare events have heavy
   * tails, so each sum is held against the larger of the noise that it shows and the noise that it
   * should have.
   */
  private Gain scoreTest(double[][] indicators, double[][] targets) {
    double sum = 0;
    double chance = 0;
    for (double[] indicator : indicators) {
      for (double[] response : targets) {
        double usual =
            Vectors.dot(indicator, indicator) * Vectors.dot(response, response) / times.length;
        double[] products = indicator.clone();
        Vectors.multiply(products, response);
        double own = Vectors.dot(products, products);
        double noise = Math.max(usual, own) + TINY;
        sum += Math.pow(Vectors.sum(products), 2) / noise;
        chance += usual > TINY ? 1 : 0;
      }
    }
    return Gain.beyond(sum, chance, 0.5 / times.length);
  }

  /**
   * The first lags that are left, where their sum tells what none does alone, as in a train of
   * spikes.
   */
  List<List<Lag>> together(List<List<Lag>> left) {
    List<List<Lag>> best = List.of();
    double most = 0;
    double[] sum = new double[times.length];
    for (int count = 1; count <= Math.min(LagSearch.MOST_PICKS, left.size()); count++) {
      List<Lag> lags = left.get(count - 1);
      if (lags.size() > 1
          || lags.get(0).column() != left.get(0).get(0).column()
          || !series.isDiscrete(lags.get(0).column())) {
        break;
      }
      series.unmarked(lags, times).forEach(column -> Vectors.addMultiple(sum, 1, column.values()));
      double excess = scoreTest(new double[][] {Matrices.residual(sum, base)}, responses).excess();
      best = excess > most ? List.copyOf(left.subList(0, count)) : best;
      most = Math.max(most, excess);
    }
    return best;
  }

  private Gain regression(double[][] terms) {
    double[][] design = Features.join(base, terms);
    if (times.length < 3 * design.length) {
      return Gain.NONE;
    }
    double gain = 0;
    for (double[] response : responses) {
      double[] left = Matrices.residual(response, design);
      gain +=
          Math.log((Vectors.dot(response, response) + TINY) / (Vectors.dot(left, left) + TINY)) / 2;
    }
    double freedom = (double) terms.length * responses.length;
    double perDegree = 0.5 / (times.length - design.length);
    return Gain.beyond(gain / perDegree, freedom, perDegree);
  }

  /** Neighbours take long, so they judge only the measured candidates whose cells explain most. */
  Set<List<Lag>> likeliest(List<List<Lag>> candidates) {
    if (candidates.size() <= MOST_JUDGED
        || rest.isEmpty()
        || rest.stream().anyMatch(Variables.Variable::discrete)
        || z.isEmpty()) {
      return Set.copyOf(candidates);
    }
    Patterns patterns =
        new Patterns(
            Features.join(
                responses,
                Arrays.stream(responses)
                    .map(each -> Arrays.stream(each).map(Math::abs).toArray())
                    .toArray(double[][]::new)));
    List<Patterns.Cut> known =
        z.stream()
            .limit(MOST_CONDITIONS)
            .map(column -> Patterns.Cut.of(column.values(), CROSSED_CELLS))
            .toList();
    double[] surprises =
        candidates.stream()
            .mapToDouble(
                lags ->
                    -series.unmarked(lags, times).stream()
                        .mapToDouble(
                            column -> {
                              Patterns.Cut coarse = Patterns.Cut.of(column.values(), CROSSED_CELLS);
                              return known.stream()
                                  .mapToDouble(other -> patterns.surprise(coarse, other))
                                  .reduce(
                                      patterns.surprise(
                                          Patterns.Cut.of(
                                              column.values(), NextPick.fineCells(times.length)),
                                          patterns.whole),
                                      Math::max);
                            })
                        .max()
                        .orElse(0))
            .toArray();
    return Arrays.stream(Sorting.order(surprises), 0, MOST_JUDGED)
        .mapToObj(candidates::get)
        .collect(Collectors.toSet());
  }

  /** Between residuals the noise is least, and beside Z an effect that varies with Z shows. */
  Gain byNeighbours(List<Lag> candidate) {
    List<Variables.Variable> x =
        series.unmarked(candidate, times).stream()
            .map(
                each ->
                    each.discrete()
                        ? each
                        : Variables.Variable.scores(Matrices.residual(each.values(), base), seed))
            .toList();
    if (x.isEmpty() || rest.isEmpty()) {
      return Gain.NONE;
    } else if (Variables.values(rest, true).length > 0) {
      return screen(new Variables(x, rest, z));
    }
    Gain alone = screen(new Variables(x, rest, List.of()));
    return z.size() > MOST_CONDITIONS ? alone : alone.or(screen(new Variables(x, rest, z)));
  }

  /**
   * The G-test within the cells of Z. Sparse counts are far from a χ² of the usual degrees, so
   * shuffles tell what chance gives.
   */
  private Gain counted(Variables variables) {
    ToDoubleFunction<List<Variables.Variable>> statistic =
        x -> Contingency.of(x, variables.y(), variables.z());
    List<int[]> cells = Variables.subspace(z, times.length, Workers.of(1)).blocks(1);
    double none = statistic.applyAsDouble(List.of());
    double chance = 0;
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      int[] source = Shuffles.within(cells, times.length, Seeds.stream(seed, "lags", shuffle));
      chance +=
          (statistic.applyAsDouble(
                      variables.x().stream().map(column -> column.select(source)).toList())
                  - none)
              / SHUFFLES;
    }
    double perNat = 2.0 * times.length;
    return Gain.beyond(
        perNat * (statistic.applyAsDouble(variables.x()) - none),
        perNat * Math.max(0, chance),
        1 / perNat);
  }

  private Gain screen(Variables variables) {
    if (variables.continuousCount() == 0) {
      return counted(variables);
    }
    int rows = Math.min(MOST_SEARCHED, times.length);
    Fit fit = NeighbourInformation.screen(variables, rows, window);
    // Rows that are alone in their class add to a count's estimate, whatever the truth.
    Subspace cells = Variables.subspace(variables.all(), rows, Workers.of(1));
    double singles = Moments.of(rows, row -> cells.classSize(row) == 1 ? 1 : 0).mean();
    return new Gain(fit.value(), fit.value() - singles - CLEAR * fit.standardError(), 1);
  }
}
