package org.ensent.internal.selection;

import java.util.List;
import org.ensent.internal.data.Side;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.selection.InformationPairs.Pair;
import org.ensent.internal.selection.PickSearch.Step;

/** Picks columns one at a time, and estimates what each adds about a target to those before. */
public record ColumnSelection(
    Information measure, GappyColumns candidates, Side target, Side given, Options options) {
  /** In place of a count: pick until nothing more is significant. */
  public static final int AUTO = Integer.MAX_VALUE;

  /** In nats. A gain below this is as good as none. */
  private static final double NEGLIGIBLE = 0.05;

  /** A quick gain is estimated from this many rows, spread evenly over all. */
  private static final int MOST_QUICK_ROWS = 1000;

  private static final double SEARCH_DONE = 0.3;

  public List<Pair> upTo(int count) {
    PickSearch search =
        new PickSearch(candidates, target, given, measure.kinds(), options.part(0, SEARCH_DONE));
    List<Step> steps = count == AUTO ? search.significant() : search.best(count);
    List<Integer> picks = PickSearch.columns(steps);
    Overlaps overlaps = new Overlaps(candidates.all(), target, picks);
    return InformationPairs.each(
        steps.size(),
        options.part(SEARCH_DONE, 1),
        (i, own) -> {
          Outcome gain = judged(steps.subList(i, steps.size()), gain(picks.subList(0, i + 1), own));
          for (Finding note : overlaps.of(picks.get(i))) {
            gain = gain.withFinding(note);
          }
          return new Pair(
              picks.get(i), 0, count == AUTO ? gain.withPValue(steps.get(i).pValue()) : gain);
        });
  }

  /** Of the last of some picks. */
  private Outcome gain(List<Integer> picks, Options own) {
    int last = picks.size() - 1;
    return candidates.estimate(
        picks,
        own.get(Setting.HURRIED) ? MOST_QUICK_ROWS : Integer.MAX_VALUE,
        rows ->
            measure.estimate(
                candidates.side(picks.subList(last, last + 1), rows, own),
                target.select(rows),
                given.select(rows).and(candidates.side(picks.subList(0, last), rows, own)),
                own.onRows(rows)));
  }

  /**
   * The best of m useless candidates gains up to √(2 ln m) standard errors by chance. That is taken
   * off in full where chance could have made the pick, and fades as its p-value falls.
   *
   * @param steps this one, and the later ones
   */
  private Outcome judged(List<Step> steps, Outcome found) {
    Step step = steps.get(0);
    double level = 1 - options.get(Setting.CONFIDENCE);
    int tries = candidates.all().dimension();
    Outcome gain =
        found.pValue().isPresent()
            ? found.withPValue(Math.min(1, tries * found.pValue().getAsDouble()))
            : found;
    if (gain.fit().lower(1 - level / tries) > 0) {
      return gain;
    }
    double luck =
        Math.min(1, step.pValue() / level)
            * Math.sqrt(2 * Math.log(tries))
            * gain.fit().standardError();
    Outcome fair = gain.lowered(luck);
    if (step.pValue() <= level && !step.needsNext()) {
      return fair;
    }
    double upper = gain.interval().upper();
    return fair.holdingZero()
        .withFinding(
            steps.stream().skip(1).anyMatch(later -> later.pValue() <= level)
                ? new Finding.JointGain()
                : upper > NEGLIGIBLE * options.perNat()
                    ? new Finding.UnseenGain(upper)
                    : new Finding.NoGain());
  }
}
