package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Tails;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.TwoSamples;
import org.ensent.internal.run.Significance;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The one test behind every p-value. It takes {@link Statistics} under the rearrangements that suit
 * the rows, with as many of them as the caller's options ask for.
 */
public final class IndependenceTest {
  public static final int USUAL_SHUFFLES = 199;

  /** Rows come in random order, and fitting the conditions on more would take too long. */
  private static final int MOST_CONDITIONED_ROWS = 50_000;

  /** Nobody is misled by a p-value that is too small, if it is larger than this. */
  private static final double SMALL_P_VALUE = 0.1;

  /**
   * The shares of the level for the two tests of a pair of series, and for those of two stretches.
   * They leave some over, since no real series is as stationary as the tests assume. Shifts suffer
   * most: on the public series they reject two to three times as often as they should.
   */
  private static final double SHIFTS_SHARE = 0.2;

  private static final double LOCAL_SHARE = 0.5;
  private static final double BLOCKS_SHARE = 0.7;
  private static final double LEVEL_SHIFT_SHARE = 0.2;

  private IndependenceTest() {}

  /** Of X and Y given Z. {@code trials} has each row's, or none. */
  public static Significance of(Variables given, Window window, int[] trials, Options options) {
    return window.isDependent()
        ? ofDependentRows(List.of(given.x()), given.y(), given.z(), window, trials, true, options)
        : ofRows(given, options);
  }

  /** Rows are shuffled within the classes of Z. Where Z is measured, residuals get random signs. */
  private static Significance ofRows(Variables given, Options options) {
    Workers workers = options.workers().quiet();
    boolean isMeasured = Variables.values(given.z(), false).length > 0;
    Variables used = isMeasured ? given.first(MOST_CONDITIONED_ROWS) : given;
    List<Profile> sides =
        Stream.of(used.x(), used.y())
            .map(side -> Profile.given(side, used.z(), workers))
            .sorted(Comparator.comparingInt(side -> side.placesAndSpreads().length))
            .toList();
    Statistics statistics =
        new Statistics(sides.subList(1, 2), sides.get(0), used.z(), Window.NONE, options);
    int rows = used.rows();
    if (!isMeasured) {
      return run(statistics, within(used.z(), rows), options);
    }
    Significance found = run(statistics, random -> Rearrangement.Flipped.of(rows, random), options);
    if (sides.stream().allMatch(Profile::hasClasses)) {
      // Signs cannot show how two rare classes might have met, and shuffles can.
      Significance shuffled = run(statistics, within(List.of(), rows), options);
      found = shuffled.pValue() > found.pValue() ? shuffled : found;
    }
    return checked(found, sides.get(0), sides.get(1), used.z(), Window.NONE, workers);
  }

  /** Whether a small p-value may come from what the fit of a measured Z has missed. */
  private static Significance checked(
      Significance found, Profile x, Profile y, List<Variable> z, Window window, Workers workers) {
    return found.pValue() <= SMALL_P_VALUE
            && Variables.values(z, false).length > 0
            && (x.hasJumps()
                || y.hasJumps()
                || FineStructure.isLeftIn(new Variables(x.space(), y.space(), z), window, workers))
        ? found.unreliable()
        : found;
  }

  /** Two samples have one distribution if a row's values say nothing of which sample it is in. */
  public static Significance ofSamples(TwoSamples samples, Options options) {
    double[] labels = new double[samples.rows().count() + samples.otherRows()];
    Arrays.fill(labels, 0, samples.rows().count(), 1);
    double[][] pooled = samples.pooled();
    List<Variable> scores =
        Arrays.stream(pooled).map(column -> Variable.scores(column, options.seed())).toList();
    // Ranks would bend the modes of a mixture, so neighbours are sought among the values
    // themselves.
    Tails.drawIn(pooled, new double[labels.length]);
    List<Variable> space =
        Arrays.stream(pooled.length == 0 ? pooled : Features.whitened(pooled))
            .map(column -> new Variable(column, false))
            .toList();
    Profile columns =
        Profile.of(Variables.join(scores, samples.classes()))
            .in(Variables.join(space, samples.classes()));
    Window own = samples.rows().window();
    Window window = own.isDependent() ? own.followedBy(samples.other().window()) : own;
    Significance shuffled =
        run(
            new Statistics(
                List.of(columns),
                Profile.of(List.of(new Variable(labels, true))),
                List.of(),
                window,
                options),
            window.isDependent()
                ? Surrogates.ofBlocks(window).andThen(Rearrangement.Moved::new)
                : within(List.of(), labels.length),
            options);
    return window.isTimed()
        ? shuffled.or(BLOCKS_SHARE, LevelShift.pValue(samples), LEVEL_SHIFT_SHARE)
        : shuffled;
  }

  /**
   * For dependent rows, against the best of some candidates. Y is shifted round in time within each
   * trial, or its clusters change places, which keeps each side's own dependence.
   *
   * @param trials each row's, or none
   * @param isSimultaneous whether the one candidate is asked about, and not its past
   */
  public static Significance ofDependentRows(
      List<List<Variable>> candidates,
      List<Variable> y,
      List<Variable> z,
      Window window,
      int[] trials,
      boolean isSimultaneous,
      Options options) {
    int rows = y.get(0).values().length;
    Workers workers = options.workers().quiet();
    Subspace strata =
        Variables.subspace(z.stream().filter(Variable::discrete).toList(), rows, workers);

    Function<UniformRandomProvider, int[]> moves =
        Surrogates.of(
            window,
            strata::classOf,
            trials.length == 0 ? new int[rows] : trials,
            candidates.size() > 1,
            trials.length == 0 && window.isClustered());
    List<Profile> sides = Profile.eachGiven(candidates, z, workers);
    Profile target = Profile.given(y, z, workers);
    Supplier<Significance> moved =
        () ->
            run(
                new Statistics(sides, target, z, window, options),
                moves.andThen(Rearrangement.Moved::new),
                options);
    if (!isSimultaneous) {
      return moved.get();
    } else if (!window.isTimed()) {
      return checked(moved.get(), sides.get(0), target, z, window, workers);
    }
    int[] inTime = window.rowsInTimeOrder();
    double local = LocalChanges.pValue(sides.get(0), target, inTime);

    Significance found =
        LocalChanges.wanders(sides.get(0), inTime) && LocalChanges.wanders(target, inTime)
            ? Significance.ofChanges(Math.min(1, local / LOCAL_SHARE))
            : moved.get().or(SHIFTS_SHARE, local, LOCAL_SHARE);
    return checked(found, sides.get(0), target, z, window, workers);
  }

  /**
   * A series without memory is the same in any order, so its present is shuffled within each trial.
   */
  public static Significance ofMemory(
      List<List<Variable>> pasts, List<Variable> present, List<Variable> trial, Options options) {
    Workers workers = options.workers().quiet();
    List<Profile> sides = Profile.eachGiven(pasts, trial, workers);
    return run(
        new Statistics(sides, Profile.given(present, trial, workers), trial, Window.NONE, options),
        within(trial, present.get(0).values().length),
        options);
  }

  private static Function<UniformRandomProvider, Rearrangement> within(
      List<Variable> classes, int rows) {
    List<int[]> groups = Variables.subspace(classes, rows, Workers.of(1)).blocks(1);
    return random -> new Rearrangement.Moved(Shuffles.within(groups, rows, random));
  }

  private static Significance run(
      Statistics statistics, Function<UniformRandomProvider, Rearrangement> draw, Options options) {
    return statistics.under(
        draw, options.get(Setting.PERMUTATIONS), options.seed(), options.workers());
  }
}
