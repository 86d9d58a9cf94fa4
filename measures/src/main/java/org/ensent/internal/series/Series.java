package org.ensent.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.design.Timeline;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.shuffle.Clusters;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;

/**
 * Columns in time order, from which lagged columns are taken. No lag reaches across a break, and a
 * gap costs only the rows that need it.
 */
public final class Series {
  private final Timeline timeline;
  private final MixedSample sample;
  private final List<List<Variables.Variable>> columns;
  private final double[][] values;
  private final List<BitSet> gaps = new ArrayList<>();
  private final List<Finding> codes = new ArrayList<>();
  private final List<String> levelled = new ArrayList<>();

  /** For each row, how many rows of its own stretch lie before it. */
  private final int[] depths;

  /** Each row's trial, numbered from 0; empty if there are none. */
  private final int[] trials;

  /**
   * Classes and point masses have no level to take out, so where theirs differ, the trial is a
   * condition.
   */
  private boolean isTrialGiven;

  /** Makes a series like this one from other values. */
  private final Function<double[][], Series> rebuild;

  /** Functions of time that every estimate takes as known. */
  private List<Variables.Variable> calendar = List.of();

  private final ColumnKinds kinds;

  /** NaN marks a gap. If {@code isPlain}, measurements keep their values. */
  public Series(
      Columns given, Timeline design, ColumnKinds kinds, Preparation options, boolean isPlain) {
    if (options.dropDuplicates()) {
      throw new IllegalArgumentException(
          "dropping repeated rows would break every history; keep them");
    }
    timeline = design;
    this.kinds = kinds;
    rebuild =
        other ->
            new Series(
                new Columns(given.names(), other), design, kinds, options.keepingCodes(), isPlain);
    trials = design.trials().length == 0 ? new int[0] : RankedColumn.of(design.trials()).ranks();
    values = new double[given.dimension()][];
    for (int j = 0; j < values.length; j++) {
      gaps.add(new BitSet());
      String name = given.names().get(j);
      values[j] =
          filled(
              name,
              options.keepsCodes() || kinds.discrete().contains(name)
                  ? given.values()[j]
                  : GapCodes.asGaps(name, given.values()[j], codes),
              gaps.get(j),
              Seeds.stream(options.seed(), "gaps", j));
      values[j] = trials.length == 0 ? values[j] : withinTrials(name, values[j], kinds);
    }
    sample =
        MixedSample.of(
                given.names(),
                new Columns(given.names(), values).ranked(options.workers()),
                kinds,
                options.keepingCodes())
            .plain(isPlain);
    int[] source = sample.rows().source();
    int[] prepared = new int[source.length];
    IntStream.range(0, source.length).forEach(row -> prepared[source[row]] = row);
    columns =
        IntStream.range(0, values.length)
            .mapToObj(j -> sample.column(j).stream().map(each -> each.select(prepared)).toList())
            .toList();
    BitSet starts = new BitSet();
    Arrays.stream(design.breaks()).forEach(starts::set);
    depths = new int[source.length];
    for (int row = 1; row < depths.length; row++) {
      depths[row] =
          starts.get(row) || (trials.length > 0 && trials[row] != trials[row - 1])
              ? 0
              : depths[row - 1] + 1;
    }
  }

  /**
   * A gap gets a value that is drawn from the column's own. No estimate uses it, and in a search it
   * is harmless noise.
   */
  private static double[] filled(
      String name, double[] column, BitSet gaps, UniformRandomProvider random) {
    IntStream.range(0, column.length).filter(row -> Double.isNaN(column[row])).forEach(gaps::set);
    if (gaps.isEmpty()) {
      return column;
    }
    double[] sorted =
        Arrays.stream(column).filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (sorted.length < RankedSample.MIN_ROWS) {
      throw new Refusal(
          "column '" + name + "' has only " + sorted.length + " values; leave it out");
    }
    boolean isExact = Variables.Variable.isExact(RankedColumn.of(sorted));
    double[] filled = column.clone();
    gaps.stream()
        .forEach(
            row -> {
              int place = random.nextInt(sorted.length - 1);
              filled[row] =
                  sorted[place]
                      + (isExact ? random.nextDouble() * (sorted[place + 1] - sorted[place]) : 0);
            });
    return filled;
  }

  private double[] withinTrials(String name, double[] column, ColumnKinds kinds) {
    Trials runs = new Trials(trials);
    RankedColumn ranked = RankedColumn.of(column);
    boolean isClasses =
        kinds.discrete().contains(name)
            || (!kinds.continuous().contains(name) && ranked.isFewValued());
    double[] even = isClasses || ranked.atoms().length > 0 ? column : runs.levelled(column);
    boolean differs = !Arrays.equals(even, column);
    if (isClasses || ranked.atoms().length > 0) {
      differs =
          Arrays.stream(Features.of(List.of(new Variables.Variable(column, isClasses))))
              .anyMatch(runs::differ);
      isTrialGiven |= differs;
    }
    if (differs) {
      levelled.add(name);
    }
    return even;
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(codes);
    findings.addAll(sample.findings());
    if (!levelled.isEmpty()) {
      findings.add(new Finding.Levelled(levelled));
    }
    return findings;
  }

  public boolean isDiscrete(int column) {
    return sample.isDiscrete(column);
  }

  /** A column in time order, with NaN at its gaps. */
  public double[] withGaps(int column) {
    double[] own = values[column].clone();
    gaps.get(column).stream().forEach(row -> own[row] = Double.NaN);
    return own;
  }

  /** With other values, and with some functions of time that are known. */
  public Series withValues(double[][] other, List<double[]> known) {
    Series changed = rebuild.apply(other);
    changed.codes.addAll(codes);
    changed.calendar =
        known.stream().map(each -> Variables.Variable.scores(each, sample.seed())).toList();
    return changed;
  }

  public int width() {
    return values.length;
  }

  /** Whether its values are amounts, however few, and no mere codes. */
  public boolean isOrdered(int column) {
    return !kinds.discrete().contains(name(column));
  }

  public boolean hasPointMass(int column) {
    return columns.get(column).size() > 1;
  }

  /** How many rows of its own trial lie before each row. */
  public int[] timesInTrial() {
    int[] times = new int[depths.length];
    Arrays.setAll(
        times,
        row ->
            row == 0 || (trials.length > 0 && trials[row] != trials[row - 1])
                ? 0
                : times[row - 1] + 1);
    return times;
  }

  /** How many rows of its own stretch lie before a row. */
  public int depth(int row) {
    return depths[row];
  }

  public String name(int column) {
    return sample.rows().columns().get(column);
  }

  /** Whether a column is the clock, or marks the trials. */
  public boolean ordersRows(int column) {
    return name(column).equals(timeline.clockColumn())
        || name(column).equals(timeline.trialColumn());
  }

  public int length() {
    return depths.length;
  }

  /** The longest past that half of the rows have. */
  public int usualDepth() {
    return Arrays.stream(depths).sorted().toArray()[depths.length / 2];
  }

  /** The rows that have this long a past, and a value at each of some lags, in shuffled blocks. */
  public Rows rows(int depth, List<Lag> needed) {
    int least = Math.max(depth, Lag.deepest(needed));
    int[] times = IntStream.range(0, depths.length).filter(row -> depths[row] >= least).toArray();
    for (Lag lag : needed) {
      BitSet missing = gaps.get(lag.column());
      times =
          missing.isEmpty()
              ? times
              : Arrays.stream(times).filter(row -> !missing.get(row - lag.steps())).toArray();
    }
    if (times.length < RankedSample.MIN_ROWS) {
      throw new Refusal(
          "only "
              + times.length
              + " rows have an unbroken past of "
              + least
              + ", and an estimate needs "
              + RankedSample.MIN_ROWS
              + "; use shorter lags, or longer stretches without gaps");
    }
    Window window = sample.rows().window();
    return sample
        .rows()
        .inOrder(
            window.isClustered()
                ? Clusters.together(times, window::clusterAt)
                : Shuffles.inBlocks(times, window.blockLength(), sample.seed()));
  }

  /** The trial at each of some times; none if there are no trials. */
  public int[] trialsAt(int[] times) {
    return trials.length == 0 ? trials : Arrays.stream(times).map(time -> trials[time]).toArray();
  }

  /** Some known columns, and the trial and the calendar if those must be known too. */
  public List<Variables.Variable> withTrial(List<Variables.Variable> known, int[] times) {
    List<Variables.Variable> all = new ArrayList<>(known);
    calendar.forEach(each -> all.add(each.select(times)));
    if (isTrialGiven) {
      all.add(
          new Variables.Variable(Arrays.stream(trialsAt(times)).asDoubleStream().toArray(), true));
    }
    return all;
  }

  /** In their own units. */
  public Columns measured(List<Lag> lags, int[] times) {
    return new Columns(
        lags.stream().map(lag -> sample.rows().columns().get(lag.column())).toList(),
        lags.stream()
            .map(
                lag ->
                    Arrays.stream(times)
                        .mapToDouble(time -> values[lag.column()][time - lag.steps()])
                        .toArray())
            .toArray(double[][]::new));
  }

  /** The sides of an information, at the rows that have them all. */
  public Variables at(List<Lag> x, List<Lag> y, List<Lag> z, Rows rows) {
    return new Variables(at(x, rows), at(y, rows), withTrial(at(z, rows), rows.source()));
  }

  /** Point masses split the rows into classes, so only a column's first lag marks them. */
  private List<Variables.Variable> at(List<Lag> lags, Rows rows) {
    Set<Integer> marked = new HashSet<>();
    List<Variables.Variable> variables = new ArrayList<>();
    lags.forEach(
        lag ->
            lagged(lag, rows.source())
                .limit(marked.add(lag.column()) ? 2 : 1)
                .forEach(variables::add));
    return variables;
  }

  /** At some times, with no marks of point masses. */
  public List<Variables.Variable> unmarked(List<Lag> lags, int[] times) {
    return lags.stream().flatMap(lag -> lagged(lag, times).limit(1)).toList();
  }

  private Stream<Variables.Variable> lagged(Lag lag, int[] times) {
    int[] earlier = Arrays.stream(times).map(time -> time - lag.steps()).toArray();
    return columns.get(lag.column()).stream().map(each -> each.select(earlier));
  }
}
