package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;
import org.ensent.internal.run.Lags;
import org.ensent.internal.series.Series;

/**
 * What the caller has fixed of the pasts of a transfer entropy or a storage. 0 leaves a choice to
 * the data.
 *
 * @param maxLag how far back such a choice looks
 */
public record Pasts(int history, int sourceHistory, int delay, int givenHistory, int maxLag) {
  public static Pasts of(Settings settings) {
    return new Pasts(
        settings.get(Setting.HISTORY),
        settings.get(Setting.SOURCE_HISTORY),
        settings.get(Setting.DELAY),
        settings.get(Setting.GIVEN_HISTORY),
        settings.get(Setting.MAX_LAG));
  }

  /** Each lag that is tried should have this many rows to be judged by. */
  private static final int ROWS_PER_LAG = 25;

  /** The plain estimator chooses nothing, and takes 1 as JIDT does. */
  public Pasts under(Options options) {
    return options.isPlain()
        ? new Pasts(
            Math.max(1, history),
            Math.max(1, sourceHistory),
            Math.max(1, delay),
            Math.max(1, givenHistory),
            maxLag)
        : this;
  }

  /** The last lag that a choice tries. */
  public int reach(Series series) {
    return Math.max(
        1, Math.min(maxLag, Math.min(series.usualDepth(), series.length() / ROWS_PER_LAG)));
  }

  /**
   * The target's columns come first, up to {@code targets}. The given ones follow, up to {@code
   * end}.
   */
  public Lags ofTarget(Series series, int targets, int end, Options options) {
    List<Lag> known =
        Lag.join(
            Lag.of(0, targets, 1, Math.max(1, history)),
            Lag.of(targets, end, 1, Math.max(1, givenHistory)));
    List<List<Lag>> candidates = new ArrayList<>();
    int reach = reach(series);
    for (int steps = 2; steps <= reach; steps++) {
      if (history == 0) {
        candidates.add(Lag.of(0, targets, steps));
      }
      if (givenHistory == 0) {
        Lag.of(targets, end, steps).forEach(lag -> candidates.add(List.of(lag)));
      }
    }
    List<Lag> all =
        candidates.isEmpty()
            ? known
            : Lag.join(
                known, search(series, targets, candidates, options).extend(known, candidates));
    return new Lags(
            all.stream().filter(lag -> lag.column() < targets).toList(),
            List.of(),
            all.stream().filter(lag -> lag.column() >= targets).toList())
        .soughtUpTo(history == 0 || (givenHistory == 0 && end > targets) ? reach : 0);
  }

  /** The source's past at each delay that is open. */
  public List<List<Lag>> delays(Series series, int from, int to) {
    int length = Math.max(1, sourceHistory);
    return (delay > 0
            ? IntStream.of(delay)
            : IntStream.rangeClosed(1, Math.max(1, reach(series) - length + 1)))
        .mapToObj(first -> Lag.of(from, to, first, length))
        .toList();
  }

  /** The single lags that may lengthen the source's past. */
  public List<List<Lag>> extensions(Series series, int from, int to) {
    return IntStream.rangeClosed(delay + 1, sourceHistory > 0 ? 0 : reach(series))
        .mapToObj(steps -> Lag.of(from, to, steps))
        .toList();
  }

  /** Adds the source's best delay, and any other of its lags that tell more. */
  public Lags withSource(Lags lags, Series series, int targets, int from, int to, Options options) {
    List<List<Lag>> delays = delays(series, from, to);
    List<List<Lag>> others = new ArrayList<>(extensions(series, from, to));
    if (delays.size() == 1 && others.isEmpty()) {
      return new Lags(lags.target(), delays.get(0), lags.given())
          .soughtUpTo(Math.max(lags.reach(), delay == 0 ? reach(series) : 0));
    }
    LagSearch search =
        search(series, targets, Stream.concat(delays.stream(), others.stream()).toList(), options);
    List<Gain> gains = search.gains(lags.known(), delays);
    List<Lag> first = delays.get(Gain.best(gains));
    boolean isClear = delays.size() == 1 || gains.get(Gain.best(gains)).excess() > 0;
    others.remove(first);
    // Classes may tell only by the sum of their lags. Otherwise a lag that says nothing unveils no
    // other.
    boolean mayExtend = isClear || series.isDiscrete(from);
    return new Lags(
        lags.target(),
        mayExtend ? Lag.join(first, search.extend(Lag.join(lags.known(), first), others)) : first,
        lags.given(),
        gains.stream().limit(delay > 0 ? 0 : gains.size()).mapToDouble(Gain::value).toArray(),
        isClear,
        reach(series));
  }

  /** The rows on which all candidates can be compared. A gap in a candidate costs no row. */
  public static Rows rows(Series series, List<Lag> needed, List<List<Lag>> candidates) {
    return series.rows(candidates.stream().mapToInt(Lag::deepest).max().orElse(0), needed);
  }

  private static LagSearch search(
      Series series, int targets, List<List<Lag>> candidates, Options options) {
    return new LagSearch(series, Lag.of(0, targets, 0), candidates, options);
  }
}
