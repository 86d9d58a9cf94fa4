package org.ensent.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Lag;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.run.Lags;
import org.ensent.internal.selection.Pasts;
import org.ensent.internal.series.Series;
import org.ensent.internal.work.Workers;

/** Tests every ordered pair of some series, with p-values that allow for the whole graph. */
public final class SourceSearch {
  /** Links within one step have this share of the level. */
  private static final double INSTANT_SHARE = 0.1;

  /** A series is a companion from this z-score. Missing one costs more than taking one too many. */
  private static final double COMPANION = 2.5;

  private static final int MOST_COMPANIONS = 4;

  /** Surprises that correlate less share under 0.02 nats, too little to fake a link. */
  private static final double TOGETHER = 0.2;

  /** By chance, a correlation passes this many standard errors once in 1.7 million pairs. */
  private static final double CLEAR = 5;

  private final Series series;
  private final List<Signal> signals;
  private final List<Integer> targets;
  private final Set<Integer> drivers;
  private final List<Target> models;

  /** Of the surprises of each pair of series. */
  private final double[][] correlations;

  /**
   * Links are sought into the targets alone, and never from the drivers, which are always known.
   */
  public SourceSearch(
      Stationary stationary,
      int columns,
      List<Integer> targets,
      Set<Integer> drivers,
      Pasts pasts,
      Workers workers) {
    this.series = stationary.levels();
    this.targets = targets;
    this.drivers = drivers;
    signals = workers.quiet().map(columns, column -> new Signal(stationary, column));
    int[] times = IntStream.range(0, series.length()).toArray();
    // A curved effect of a series is not that of its rest, so the season stays in, and is known.
    double[][] always =
        Features.join(
            Features.join(stationary.waves(), CommonMovement.before(signals, pasts.reach(series))),
            Features.of(series.withTrial(List.of(), times)));
    // Any series can be a target's companion, so each needs its surprise.
    models =
        workers.map(
            columns,
            column -> new Target(Scope.of(column, series, signals, pasts), drivers, always));
    correlations =
        Vectors.gram(
            models.stream()
                .map(model -> Arrays.copyOf(model.surprise(), times.length))
                .toArray(double[][]::new));
  }

  /** By target, and then by source. */
  public List<Link> lagged(Workers workers) {
    return workers.map(targets.size(), i -> into(targets.get(i))).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Link> into(int target) {
    List<Integer> companions =
        others(target)
            .filter(
                other ->
                    Math.abs(correlations[target][other]) * Math.sqrt(series.length()) > COMPANION)
            .boxed()
            .sorted(Comparator.comparingDouble(other -> -Math.abs(correlations[target][other])))
            .limit(MOST_COMPANIONS)
            .toList();
    return others(target)
        .filter(source -> !drivers.contains(source))
        .mapToObj(source -> models.get(target).link(source, companions).amongTests(targets.size()))
        .toList();
  }

  private IntStream others(int series) {
    return IntStream.range(0, signals.size()).filter(other -> other != series);
  }

  /** Each pair whose surprises go together at one instant, given those of all other series. */
  public List<Link> instant(double level) {
    int count = signals.size();
    List<Link> links = new ArrayList<>();
    double tests = count * (count - 1) / 2.0 / INSTANT_SHARE;
    for (int second = 0; second < count; second++) {
      for (int first = 0; first < second; first++) {
        boolean isWanted =
            (targets.contains(first) || targets.contains(second))
                && !drivers.contains(first)
                && !drivers.contains(second);
        if (isWanted
            && tests
                    * Normal.cdf(
                        -Math.abs(correlations[first][second]) * Math.sqrt(series.length()))
                < level) {
          links.add(instant(first, second).amongTests(tests));
        }
      }
    }
    return links.stream().filter(link -> link.pValue() <= level).toList();
  }

  private Link instant(int first, int second) {
    IntFunction<double[][]> surprise =
        column -> new double[][] {Arrays.copyOf(models.get(column).surprise(), series.length())};
    Regression others = new Regression(surprise.apply(second), series.length());
    others(second)
        .filter(other -> other != first)
        .forEach(other -> others.add(surprise.apply(other)));
    Regression alone = new Regression(surprise.apply(second), series.length());
    // Two causes of one effect go together only given it, so the pair must also do so alone.
    double least =
        Math.min(
            others.test(surprise.apply(first)).surprise(),
            alone.test(surprise.apply(first)).surprise());
    double[][] both =
        Stream.of(first, second)
            .map(column -> models.get(column).atAllTimes(models.get(column).surprise()))
            .toArray(double[][]::new);
    return new Link(
        first,
        second,
        new Lags(List.of(new Lag(second, 1)), List.of(new Lag(first, 0)), List.of()),
        least,
        0,
        Optional.of(both));
  }

  /** The series whose surprise at one instant goes clearly with another's. */
  public List<String> movingTogether() {
    double least = Math.max(TOGETHER, CLEAR / Math.sqrt(series.length()));
    return named(
        column -> others(column).anyMatch(other -> Math.abs(correlations[column][other]) > least));
  }

  public List<String> angles() {
    return named(column -> signals.get(column).isAngle);
  }

  private List<String> named(IntPredicate column) {
    return IntStream.range(0, signals.size()).filter(column).mapToObj(series::name).toList();
  }
}
