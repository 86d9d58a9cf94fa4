package org.ensent.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Finding;
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Variables;
import org.ensent.internal.inference.InformationPairs.Pair;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Setting;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Workers;

/** Picks columns one at a time, by what they add about a target to those already picked. */
public final class ColumnSelection {
  /** In place of a count: pick until nothing more is significant. */
  public static final int AUTO = Integer.MAX_VALUE;

  private static final int MOST_SCREENED_ROWS = 10_000;

  /** In nats. A gain below this is as good as none. */
  private static final double NEGLIGIBLE = 0.05;

  /** A pick that the others make needless stays with this chance. */
  private static final double KEPT_NEEDLESSLY = 0.01;

  /** Bounds the time of a step on dependent rows. */
  private static final int MOST_TESTED = 8;

  private static final double SEARCH_DONE = 0.4;

  /** The p-value allows for the search. */
  private record Step(int column, double pValue, boolean needsNext) {}

  private final Information measure;
  private final Columns candidates;
  private final Side target;
  private final Side given;
  private final Options options;
  private final Workers workers;
  private final double level;

  /** For each candidate, the first one that has the same ranks and gaps, and so tells the same. */
  private final int[] originals;

  private final List<Finding> codes = new ArrayList<>();
  private final List<BitSet> gaps = new ArrayList<>();

  /** The gains so far, by the earlier picks and then the pick itself. */
  private final Map<List<Integer>, Outcome> known = new ConcurrentHashMap<>();

  /** NaN marks a gap in a candidate. */
  public ColumnSelection(
      Information measure, Columns candidates, Side target, Side given, Options options) {
    target.and(given).requireRows(candidates.names().get(0), candidates.rows());
    this.measure = measure;
    this.candidates =
        options.preparation().keepsCodes()
            ? candidates
            : new Columns(
                candidates.names(),
                IntStream.range(0, candidates.dimension())
                    .mapToObj(
                        j ->
                            GapCodes.asGaps(
                                candidates.names().get(j), candidates.values()[j], codes))
                    .toArray(double[][]::new));
    this.target = target;
    this.given = given;
    this.options = options;
    workers = options.workers().quiet();
    for (double[] values : this.candidates.values()) {
      BitSet own = new BitSet();
      IntStream.range(0, values.length).filter(row -> Double.isNaN(values[row])).forEach(own::set);
      gaps.add(own);
    }
    level = 1 - options.get(Setting.CONFIDENCE);
    Map<Long, Integer> firstWithRanks = new HashMap<>();
    originals =
        IntStream.range(0, gaps.size())
            .map(
                j -> {
                  double[] present =
                      Arrays.stream(this.candidates.values()[j])
                          .filter(value -> !Double.isNaN(value))
                          .toArray();
                  return present.length == 0
                      ? j
                      : firstWithRanks.computeIfAbsent(
                          IntStream.concat(
                                  gaps.get(j).stream(),
                                  Arrays.stream(RankedColumn.of(present).ranks()))
                              .asLongStream()
                              .reduce(0, (hash, next) -> Seeds.mix(hash + next + 1)),
                          ranks -> j);
                })
            .toArray();
  }

  public List<Pair> upTo(int count) {
    List<Step> steps = search(count);
    if (count == AUTO) {
      dropNeedless(steps);
    }
    List<Outcome> gains =
        InformationPairs.each(
            steps.size(),
            options.part(SEARCH_DONE, 1),
            (i, own) -> gain(steps.get(i).column, columns(steps.subList(0, i)), own));
    Overlaps overlaps = new Overlaps(measure.withoutTest(), candidates, target, options);
    List<List<Finding>> notes =
        workers.map(steps.size(), i -> overlaps.of(steps.get(i).column, columns(steps)));
    return IntStream.range(0, steps.size())
        .mapToObj(
            i -> {
              Outcome gain = judged(steps.subList(i, steps.size()), gains.get(i));
              for (Finding note : notes.get(i)) {
                gain = gain.withFinding(note);
              }
              return new Pair(
                  steps.get(i).column,
                  0,
                  count == AUTO ? gain.withPValue(steps.get(i).pValue) : gain);
            })
        .toList();
  }

  private static List<Integer> columns(List<Step> steps) {
    return steps.stream().map(Step::column).toList();
  }

  private List<Step> search(int count) {
    List<Step> steps = new ArrayList<>();
    while (steps.size() < count) {
      List<Integer> picks = columns(steps);
      List<Integer> left =
          IntStream.range(0, candidates.dimension())
              .filter(
                  j ->
                      picks.stream().noneMatch(pick -> originals[pick] == originals[j])
                          && completeIn(j, picks).length >= RankedSample.MIN_ROWS)
              .boxed()
              .toList();
      if (left.isEmpty()) {
        // With nothing to pick from the start, the first column's estimate says why.
        return steps.isEmpty() ? new ArrayList<>(List.of(new Step(0, 1, false))) : steps;
      }
      List<Step> next = best(left, picks, count - steps.size() > 1);
      if (count == AUTO && next.get(0).pValue > level) {
        break;
      }
      steps.addAll(next);
      options.workers().part(0, SEARCH_DONE * steps.size() / (steps.size() + 2)).finish();
    }
    return steps;
  }

  private int[] completeIn(int candidate, List<Integer> picks) {
    return completeIn(Stream.concat(Stream.of(candidate), picks.stream()).toList());
  }

  private int[] completeIn(List<Integer> columns) {
    BitSet complete = new BitSet();
    complete.set(0, candidates.rows());
    columns.forEach(j -> complete.andNot(gaps.get(j)));
    return complete.stream().toArray();
  }

  private Side side(List<Integer> columns, int[] rows) {
    return Side.of(candidates.only(columns).select(rows), workers);
  }

  /** Its columns are the tested ones, the target, the given ones and the picks. */
  private MixedSample sample(List<Integer> tested, List<Integer> picks, int[] rows) {
    Side all =
        side(tested, rows).and(target.select(rows)).and(given.select(rows)).and(side(picks, rows));
    return MixedSample.of(
        all.names(),
        all.columns(),
        measure.kinds(),
        options.preparation().onRows(rows).keepingRows());
  }

  private List<Step> best(List<Integer> left, List<Integer> picks, boolean hasRoomForPair) {
    int[] rows = completeIn(picks);
    MixedSample sample = sample(List.of(), picks, rows);
    List<Variables.Variable> y = sample.side(0, target.size());
    if (y.isEmpty()) {
      return List.of(new Step(left.get(0), 1, false));
    }
    Variables variables =
        new Variables(List.of(), y, sample.side(target.size(), sample.rows().columns().size()))
            .first(MOST_SCREENED_ROWS);
    int[] source =
        Arrays.stream(sample.rows().source(), 0, variables.rows()).map(row -> rows[row]).toArray();
    List<NextPick.Pick> likeliest =
        new NextPick(variables, options.seed(), workers)
            .among(
                left.stream().map(j -> Vectors.select(candidates.values()[j], source)).toList(),
                i -> measure.kinds().discrete().contains(candidates.names().get(left.get(i))),
                hasRoomForPair);
    List<List<Step>> tried = new ArrayList<>();
    for (NextPick.Pick pick : likeliest) {
      List<Integer> picked = pick.positions().stream().map(left::get).toList();
      if (completeIn(Stream.concat(picks.stream(), picked.stream()).toList()).length
          < RankedSample.MIN_ROWS) {
        continue;
      }
      double ofScreen = Math.max(Double.MIN_NORMAL, Math.exp(-pick.surprise()));
      // The screen takes the rows as independent, so dependent ones need the full test too. What
      // it likes best may then be chance, and a later candidate real.
      double ofTest =
          sample.rows().window().isDependent() && ofScreen <= level
              ? left.size() * testEach(picked, picks)
              : 0;
      // Series can move together from row to row, and still tell nothing of another stretch of
      // time.
      boolean isIdle =
          ofTest > 0
              && ofTest <= level
              && gain(
                          picked.get(picked.size() - 1),
                          Stream.concat(picks.stream(), picked.stream().limit(picked.size() - 1))
                              .toList(),
                          options.withWorkers(workers))
                      .fit()
                      .value()
                  <= 0;
      double pValue = isIdle ? 1 : Math.min(1, Math.max(ofScreen, ofTest));
      tried.add(
          IntStream.range(0, picked.size())
              .mapToObj(i -> new Step(picked.get(i), pValue, i + 1 < picked.size()))
              .toList());
      if (pValue <= level || ofScreen > level || tried.size() == MOST_TESTED) {
        break;
      }
    }
    List<Step> last = tried.get(tried.size() - 1);
    return last.get(0).pValue <= level ? last : tried.get(0);
  }

  /** Each of a pair must add to the other. */
  private double testEach(List<Integer> picked, List<Integer> picks) {
    return picked.stream()
        .mapToDouble(
            one ->
                test(
                    one,
                    Stream.concat(
                            picks.stream(), picked.stream().filter(other -> !other.equals(one)))
                        .toList()))
        .max()
        .orElseThrow();
  }

  private double test(int column, List<Integer> others) {
    List<Integer> tested = List.of(column);
    MixedSample sample =
        sample(
            tested, others, completeIn(Stream.concat(tested.stream(), others.stream()).toList()));
    Variables sides = sample.variables(tested.size(), target.size());
    return sides.x().isEmpty() || sides.y().isEmpty()
        ? 1
        : IndependenceTest.of(
                sides,
                sample.rows().window(),
                new int[0],
                options
                    .withWorkers(workers)
                    .with(Setting.PERMUTATIONS, IndependenceTest.USUAL_SHUFFLES))
            .pValue();
  }

  /** An early pick may only have stood in for later ones, or for what the screen's fit had left. */
  private void dropNeedless(List<Step> steps) {
    // Of two near copies, the later goes.
    List<Step> lastFirst = new ArrayList<>(steps);
    Collections.reverse(lastFirst);
    for (Step step : lastFirst) {
      List<Integer> others = columns(steps).stream().filter(j -> j != step.column).toList();
      if (!others.isEmpty()
          && test(step.column, others) > KEPT_NEEDLESSLY
          && !standsOut(gain(step.column, others, options.withWorkers(workers)))) {
        steps.remove(step);
      }
    }
  }

  private boolean standsOut(Outcome gain) {
    return gain.fit().lower(1 - level / candidates.dimension()) > 0;
  }

  private Outcome gain(int pick, List<Integer> others, Options own) {
    List<Integer> key = Stream.concat(others.stream(), Stream.of(pick)).toList();
    Outcome gain = Optional.ofNullable(known.get(key)).orElseGet(() -> estimate(pick, others, own));
    known.put(key, gain);
    return gain;
  }

  private Outcome estimate(int pick, List<Integer> others, Options own) {
    int[] rows = completeIn(pick, others);
    if (rows.length == 0) {
      throw new Refusal(
          "column '" + candidates.names().get(pick) + "' has nothing but gaps; leave it out");
    }
    Outcome outcome =
        measure.estimate(
            side(List.of(pick), rows),
            target.select(rows),
            given.select(rows).and(side(others, rows)),
            own.onRows(rows));
    if (rows.length == candidates.rows()) {
      return outcome;
    }
    List<String> gappy =
        Stream.concat(others.stream(), Stream.of(pick))
            .filter(j -> !gaps.get(j).isEmpty())
            .map(candidates.names()::get)
            .toList();
    for (Finding code : codes) {
      outcome =
          code instanceof Finding.GapCode found && gappy.contains(found.column())
              ? outcome.withFinding(code)
              : outcome;
    }
    return outcome
        .among(rows, candidates.rows())
        .withFinding(new Finding.Gaps(gappy, candidates.rows() - rows.length));
  }

  /**
   * The best of m useless candidates gains up to √(2 ln m) standard errors by chance. That is taken
   * off in full where chance could have made the pick, and fades as its p-value falls.
   *
   * @param steps this one, and the later ones
   */
  private Outcome judged(List<Step> steps, Outcome found) {
    Step step = steps.get(0);
    int tries = candidates.dimension();
    Outcome gain =
        found.pValue().isPresent()
            ? found.withPValue(Math.min(1, tries * found.pValue().getAsDouble()))
            : found;
    if (standsOut(gain)) {
      return gain;
    }
    double luck =
        Math.min(1, step.pValue / level)
            * Math.sqrt(2 * Math.log(tries))
            * gain.fit().standardError();
    Outcome fair = gain.lowered(luck);
    if (step.pValue <= level && !step.needsNext) {
      return fair;
    }
    double upper = gain.interval().upper();
    return fair.holdingZero()
        .withFinding(
            steps.stream().skip(1).anyMatch(later -> later.pValue <= level)
                ? new Finding.JointGain()
                : upper > NEGLIGIBLE * options.perNat()
                    ? new Finding.UnseenGain(upper)
                    : new Finding.NoGain());
  }
}
