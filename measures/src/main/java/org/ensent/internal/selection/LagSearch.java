package org.ensent.internal.selection;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ensent.internal.data.Lag;
import org.ensent.internal.options.Options;
import org.ensent.internal.series.Series;
import org.ensent.internal.work.Workers;

/** Picks the lags that tell about a series' present, one at a time, by what each adds. */
final class LagSearch {
  static final int MOST_PICKS = 10;

  /**
   * The share of the margin of a {@link Gain} that a χ² of one degree passes about once in twenty
   * times.
   */
  private static final double BETWEEN = 0.2;

  private final Series series;
  private final List<Lag> present;
  private final List<List<Lag>> all;

  private final long seed;
  private final Workers workers;
  private final Workers progress;
  private int rounds;

  /** Among some of {@code all}, which are compared on the same rows. */
  LagSearch(Series series, List<Lag> present, List<List<Lag>> all, Options options) {

    this.seed = options.seed();
    this.series = series;
    this.present = present;
    this.all = all;
    this.progress = options.workers();
    this.workers = progress.quiet();
  }

  /** The lags of the candidates that add to the known ones. */
  List<Lag> extend(List<Lag> known, List<List<Lag>> candidates) {
    List<List<Lag>> picks =
        ForwardSearch.grown(
            MOST_PICKS,
            picked -> {
              List<List<Lag>> left =
                  candidates.stream().filter(lags -> !picked.contains(lags)).toList();
              return left.isEmpty()
                  ? left
                  : pickByAnyMeans(left, given(Lag.withAll(known, picked)));
            });
    return Lag.withAll(List.of(), picks);
  }

  private List<List<Lag>> pickByAnyMeans(List<List<Lag>> left, LagRound round) {
    List<Gain> gains = judge(left, round::byRegression);
    if (gains.get(Gain.best(gains)).excess() <= 0) {
      Set<List<Lag>> likeliest = round.likeliest(left);
      gains = judge(left, lags -> likeliest.contains(lags) ? round.byNeighbours(lags) : Gain.NONE);
    }
    List<List<Lag>> taken =
        gains.get(Gain.best(gains)).excess() > 0
            ? List.of(left.get(Gain.best(gains)))
            : round.together(left);
    return taken.isEmpty() ? between(left, round) : taken;
  }

  /**
   * Nobody knows how many rounds there will be, so each has a third of the progress that is left.
   */
  private List<Gain> judge(List<List<Lag>> candidates, Function<List<Lag>, Gain> judge) {
    return progress
        .part(1 - Math.pow(2.0 / 3, rounds), 1 - Math.pow(2.0 / 3, ++rounds))
        .map(candidates.size(), i -> judge.apply(candidates.get(i)));
  }

  private LagRound given(List<Lag> known) {
    return new LagRound(series, present, known, all, seed, workers);
  }

  /** A lag between two picks is one of few, so it needs far less evidence than the best of all. */
  private static List<List<Lag>> between(List<List<Lag>> left, LagRound round) {
    return left.stream()
        .filter(lags -> round.isBetween(lags.get(0)))
        .filter(
            lags -> {
              Gain gain = round.byRegression(lags);
              return gain.value() > 0 && gain.value() > BETWEEN * (gain.value() - gain.excess());
            })
        .limit(1)
        .toList();
  }

  /** What each candidate adds to the known lags. */
  public List<Gain> gains(List<Lag> known, List<List<Lag>> candidates) {
    LagRound round = given(known);
    Set<List<Lag>> likeliest = round.likeliest(candidates);
    return judge(
        candidates,
        lags ->
            round
                .byRegression(lags)
                .or(likeliest.contains(lags) ? round.byNeighbours(lags) : Gain.NONE));
  }
}
