package org.ensent.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Features;
import org.ensent.internal.prepare.Lag;
import org.ensent.internal.prepare.Rows;
import org.ensent.internal.prepare.Series;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.NeighbourInformation;
import org.ensent.internal.run.Options;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** Picks the lags that tell about a series' present, one at a time, by what each adds. */
final class LagSearch {
  /* These bound the time. A regression sees what is smooth on far fewer rows than neighbours do. */
  private static final int MOST_FITTED = 10_000;
  private static final int MOST_SEARCHED = 3000;
  private static final int MOST_PICKS = 10;

  /** Beside more known columns than this, neighbours in all of them see little. */
  private static final int MOST_CONDITIONS = 3;

  /** A gain counts from this many standard errors, where it comes from neighbours or counts. */
  private static final double CLEAR = 3;

  /** With m terms, a χ² passes m + 2√(m·RARE) + RARE about once in 5,000 times. */
  private static final double RARE = 7.6;

  /** Keeps a ratio finite where a fit is exact. */
  private static final double TINY = 1e-4;

  /** What a candidate adds, in nats, and how far that exceeds what chance could give. */
  public record Gain(double value, double excess) {
    static final Gain NONE = new Gain(0, Double.NEGATIVE_INFINITY);

    Gain or(Gain other) {
      return other.excess > excess ? other : this;
    }
  }

  private final Series series;
  private final List<Lag> present;
  private final int[] times;
  private final Window window;
  private final long seed;
  private final Workers workers;

  public LagSearch(Series series, List<Lag> present, Rows rows, Options options) {
    this.seed = options.seed();
    this.series = series;
    this.present = present;
    this.times = Arrays.copyOf(rows.source(), Math.min(MOST_FITTED, rows.count()));
    this.window = rows.window();
    this.workers = options.workers().quiet();
  }

  /** The lags of the candidates that add to the known ones. */
  public List<Lag> extend(List<Lag> known, List<List<Lag>> candidates) {
    List<List<Lag>> left = new ArrayList<>(candidates);
    List<Lag> picked = new ArrayList<>();
    for (int pick = 0; pick < MOST_PICKS && !left.isEmpty(); pick++) {
      Round round = new Round(Lag.join(known, picked));
      List<Gain> gains = workers.map(left.size(), i -> round.byRegression(left.get(i)));
      if (gains.get(best(gains)).excess <= 0) {
        gains = workers.map(left.size(), i -> round.byNeighbours(left.get(i)));
      }
      if (gains.get(best(gains)).excess <= 0) {
        break;
      }
      picked.addAll(left.remove(best(gains)));
    }
    return picked;
  }

  /** What each candidate adds to the known lags. */
  public List<Gain> gains(List<Lag> known, List<List<Lag>> candidates) {
    Round round = new Round(known);
    return workers.map(
        candidates.size(),
        i -> round.byRegression(candidates.get(i)).or(round.byNeighbours(candidates.get(i))));
  }

  public static int best(List<Gain> gains) {
    return gains.indexOf(Collections.max(gains, Comparator.comparingDouble(Gain::excess)));
  }

  /** The present, less what the known lags predict of it. */
  private final class Round {
    private final List<Variables.Variable> z;
    private final List<Variables.Variable> rest;
    private final double[][] base;
    private final double[][] responses;

    Round(List<Lag> known) {
      z = series.unmarked(known, times);
      List<Variables.Variable> y = series.unmarked(present, times);
      rest = Conditioning.residuals(seed).of(new Variables(List.of(), y, z), workers).y();
      base = Features.join(Features.of(z), new double[][] {Vectors.filled(times.length, 1)});
      responses =
          Arrays.stream(Features.of(rest))
              .map(response -> Matrices.residual(response, base))
              .toArray(double[][]::new);
    }

    /** Classes are left to counts, which allow for the cost of splitting the rows further. */
    Gain byRegression(List<Lag> candidate) {
      double[][] linear = Variables.values(series.unmarked(candidate, times), false);
      if (linear.length == 0 || rest.isEmpty()) {
        return Gain.NONE;
      }
      List<double[]> curved = new ArrayList<>(List.of(linear));
      for (double[] x : linear) {
        double[] square = Features.product(x, x, 1);
        curved.addAll(
            List.of(square, Features.product(square, x, 0), Features.product(x, base[0], 0)));
      }
      return regression(linear).or(regression(curved.toArray(double[][]::new)));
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
            Math.log((Vectors.dot(response, response) + TINY) / (Vectors.dot(left, left) + TINY))
                / 2;
      }
      double freedom = (double) terms.length * responses.length;
      double perDegree = 0.5 / (times.length - design.length);
      return new Gain(
          gain - perDegree * freedom,
          gain - perDegree * (freedom + 2 * Math.sqrt(freedom * RARE) + RARE));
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

    private Gain screen(Variables variables) {
      int rows =
          variables.continuousCount() == 0 ? times.length : Math.min(MOST_SEARCHED, times.length);
      Fit fit = NeighbourInformation.screen(variables, rows, window);
      // Rows that are alone in their class add to a count's estimate, whatever the truth.
      Subspace cells = Variables.subspace(variables.all(), rows, Workers.of(1));
      double singles = Moments.of(rows, row -> cells.classSize(row) == 1 ? 1 : 0).mean();
      return new Gain(fit.value(), fit.value() - singles - CLEAR * fit.standardError());
    }
  }
}
