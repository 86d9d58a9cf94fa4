package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** Finds the columns that add to each other about a target. */
final class PickSearch {
  private static final int MOST_SCREENED_ROWS = 10_000;

  /** A pick that the others make needless stays with this chance. */
  private static final double KEPT_NEEDLESSLY = 0.01;

  /** Bounds the time of a step on dependent rows. */
  private static final int MOST_TESTED = 4;

  /** The p-value allows for the search. */
  record Step(int column, double pValue, boolean needsNext) {}

  /** What some picks leave of the target, at these of the caller's rows. */
  private record Rest(NextPick screen, int[] rows, Window window) {}

  private final GappyColumns candidates;
  private final Side target;
  private final Side given;
  private final ColumnKinds kinds;
  private final Options options;
  private final double level;
  private final int[] originals;

  PickSearch(GappyColumns candidates, Side target, Side given, ColumnKinds kinds, Options options) {
    this.candidates = candidates;
    this.target = target;
    this.given = given;
    this.kinds = kinds;
    this.options = options;
    level = 1 - options.get(Setting.CONFIDENCE);
    originals = candidates.originals();
  }

  /** So many, whether they add anything or not. */
  List<Step> best(int count) {
    return ForwardSearch.grown(count, steps -> next(columns(steps), count - steps.size() > 1));
  }

  /** Until nothing more is significant, and without those that later ones have made needless. */
  List<Step> significant() {
    List<Step> found =
        ForwardSearch.grown(
            Integer.MAX_VALUE,
            steps ->
                next(columns(steps), true).stream().filter(step -> step.pValue <= level).toList());
    // Most picks are needed beside all the others, and the last was tested so already.
    List<Boolean> doubtful =
        options
            .workers()
            .quiet()
            .map(
                found.size(),
                i -> i < found.size() - 1 && isNeedless(found.get(i), found, Workers.of(1)));
    // Of two near copies, the later goes.
    List<Step> lastFirst = new ArrayList<>(found);
    Collections.reverse(lastFirst);
    found.retainAll(
        ForwardSearch.pruned(
            lastFirst,
            (step, others) ->
                doubtful.get(found.indexOf(step))
                    && (others.size() == found.size() - 1
                        || isNeedless(step, others, options.workers()))));
    return found;
  }

  static List<Integer> columns(List<Step> steps) {
    return steps.stream().map(Step::column).toList();
  }

  private boolean hasRows(List<Integer> picks, List<Integer> more) {
    return candidates.completeIn(Stream.concat(picks.stream(), more.stream()).toList()).length
        >= RankedSample.MIN_ROWS;
  }

  private List<Step> next(List<Integer> picks, boolean hasRoomForPair) {
    options.workers().part(0, picks.size() / (picks.size() + 2.0)).finish();
    List<Integer> left =
        IntStream.range(0, originals.length)
            .filter(
                j ->
                    picks.stream().noneMatch(pick -> originals[pick] == originals[j])
                        && hasRows(picks, List.of(j)))
            .boxed()
            .toList();
    if (left.isEmpty()) {
      // With nothing to pick from the start, the first column's estimate says why.
      return picks.isEmpty() ? List.of(new Step(0, 1, false)) : List.of();
    }
    Rest rest = rest(picks, options.workers());
    List<List<Step>> tried = new ArrayList<>();
    for (NextPick.Pick pick : screened(left, rest, hasRoomForPair)) {
      List<Integer> picked = pick.positions().stream().map(left::get).toList();
      if (!hasRows(picks, picked)) {
        continue;
      }
      double ofScreen = Math.max(Double.MIN_NORMAL, Math.exp(-pick.surprise()));
      // The screen takes the rows as independent, so dependent ones need the full test too. What
      // it likes best may then be chance, and a later candidate real.
      double pValue =
          rest.window.isDependent() && ofScreen <= level
              ? Math.min(1, Math.max(ofScreen, left.size() * testEach(picked, picks, rest)))
              : Math.min(1, ofScreen);
      tried.add(
          IntStream.range(0, picked.size())
              .mapToObj(i -> new Step(picked.get(i), pValue, i + 1 < picked.size()))
              .toList());
      if (pValue <= level) {
        return tried.get(tried.size() - 1);
      } else if (ofScreen > level || tried.size() == MOST_TESTED) {
        break;
      }
    }
    return tried.get(0);
  }

  private Rest rest(List<Integer> picks, Workers workers) {
    int[] rows = candidates.completeIn(picks);
    Side all =
        target.select(rows).and(given.select(rows)).and(candidates.side(picks, rows, options));
    MixedSample sample =
        MixedSample.of(
            all.names(), all.columns(), kinds, options.preparation().onRows(rows).keepingRows());
    List<Variables.Variable> y = sample.side(0, target.size());
    Window window = sample.rows().window();
    // A constant target leaves nothing to explain.
    Variables variables =
        new Variables(
                List.of(),
                y.isEmpty()
                    ? List.of(new Variables.Variable(new double[sample.rows().count()], false))
                    : y,
                sample.side(target.size(), all.size()))
            .first(window.isDependent() ? Integer.MAX_VALUE : MOST_SCREENED_ROWS);
    return new Rest(
        new NextPick(variables, window, options.seed(), workers.quiet()),
        Arrays.stream(sample.rows().source(), 0, variables.rows()).map(row -> rows[row]).toArray(),
        window);
  }

  private boolean isClass(int column) {
    return kinds.discrete().contains(candidates.all().names().get(column));
  }

  private double[] values(int column, Rest rest) {
    return Vectors.select(candidates.all().values()[column], rest.rows);
  }

  private List<NextPick.Pick> screened(List<Integer> some, Rest rest, boolean hasRoomForPair) {
    return rest.screen.among(
        some.stream().map(j -> values(j, rest)).toList(),
        i -> isClass(some.get(i)),
        hasRoomForPair);
  }

  /** Each of a pair must add to the other. */
  private double testEach(List<Integer> picked, List<Integer> picks, Rest rest) {
    return picked.size() == 1
        ? test(picked.get(0), rest)
        : IntStream.range(0, 2)
            .mapToDouble(
                i ->
                    test(
                        picked.get(i),
                        rest(
                            Stream.concat(picks.stream(), Stream.of(picked.get(1 - i))).toList(),
                            options.workers())))
            .max()
            .orElseThrow();
  }

  private double test(int column, Rest rest) {
    return rest.screen.pValue(values(column, rest), isClass(column), options);
  }

  /** By the screen alone, which on dependent rows errs towards keeping what has passed its test. */
  private boolean isNeedless(Step step, List<Step> among, Workers workers) {
    List<Integer> others = columns(among).stream().filter(column -> column != step.column).toList();
    return !others.isEmpty()
        && screened(List.of(step.column), rest(others, workers), false).get(0).surprise()
            < -Math.log(KEPT_NEEDLESSLY);
  }
}
