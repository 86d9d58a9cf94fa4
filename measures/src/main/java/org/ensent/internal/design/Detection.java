package org.ensent.internal.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Design;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.shuffle.Shuffles;

/**
 * Decides the {@link Layout} of one sample, from what the caller has said and what its rows show.
 */
public final class Detection {
  /** Fewer rows get no estimate anyway. */
  private static final int FEWEST_ROWS = 20;

  /** Sensors repeat a reading now and then, but only a join repeats this share of whole rows. */
  private static final double MANY_COPIES = 0.25;

  /** Fewer copies hardly weigh, so they are left out, and the rows stay independent. */
  private static final double FEW_COPIES = 0.02;

  private final List<List<Clue>> sides;
  private final List<Clue> used;
  private final List<Clue> unused;
  private final Stated stated;
  private final int[] rows;

  /**
   * Prepares the search.
   *
   * @param sides the columns whose relation is estimated; one side for any other measure
   * @param given the conditions
   */
  public Detection(List<List<Clue>> sides, List<Clue> given, Stated stated) {
    this.sides = sides;
    this.stated = stated;
    used = Stream.concat(sides.stream().flatMap(List::stream), given.stream()).toList();
    Set<String> names = used.stream().map(Clue::name).collect(Collectors.toSet());
    unused = stated.others().stream().filter(clue -> !names.contains(clue.name())).toList();
    rows = IntStream.range(0, used.get(0).values().length).toArray();
  }

  /** The names of a table's clock and of its column of trials. Each is empty if there is none. */
  public static List<String> ordering(List<Clue> table) {
    Optional<Clock> clock = Clock.among(table);
    return List.of(
        clock.map(Clock::name).orElse(""),
        Runs.find(table, clock, IntStream.range(0, table.get(0).values().length).toArray())
            .map(Clue::name)
            .orElse(""));
  }

  /** For a measure that takes lags, to which the rows are a series whatever they show. */
  public Layout ofLags(boolean isStated) {
    Layout layout = Layout.inTime(timeline(true), !isStated && stated.runs().length == 0);
    return stated.clusters().length > 0 && stated.trials().length == 0
        ? layout.clusteredByRun(Design.Kind.CLUSTERS)
        : layout;
  }

  /** For any other measure. Rows that are to be dropped as repeats are not sought as copies. */
  public Layout ofRows(boolean isSeries, boolean seeksCopies) {
    if (stated.clusters().length > 0) {
      return Layout.ofClusters(stated.clusters(), "", false, "");
    } else if (isSeries || stated.trials().length > 0) {
      return inTime(timeline(false), false);
    } else if (stated.counts().length > 0 || rows.length < FEWEST_ROWS) {
      return Layout.independent(rows.length, stated.counts().length == 0);
    }
    Optional<Clue> subjects = Subjects.find(labels(), sides, rows.length);
    if (subjects.isPresent()) {
      return Layout.ofClusters(
          Subjects.labels(subjects.get()),
          subjects.get().name(),
          true,
          " by '" + subjects.get().name() + "'");
    }
    Optional<double[]> records = seeksCopies ? copies() : Optional.empty();
    BitSet copies =
        records
            .map(
                own ->
                    Copies.later(Arrays.stream(own).mapToLong(record -> (long) record).toArray()))
            .orElseGet(BitSet::new);
    return series(copies)
        .or(
            () ->
                records.map(
                    own ->
                        copies.cardinality() < FEW_COPIES * rows.length || Copies.areLopsided(own)
                            ? withoutCopies(copies)
                            : Layout.ofClusters(
                                own,
                                "",
                                true,
                                ", since " + copies.cardinality() + " rows are copies of others")))
        .orElseGet(() -> Layout.independent(rows.length, true));
  }

  private Layout withoutCopies(BitSet copies) {
    Timeline line =
        Timeline.of(rows.length, Optional.empty(), Optional.empty(), copies, new int[0], false);
    return new Layout(
        Design.Kind.INDEPENDENT,
        "",
        true,
        "independent, without " + copies.cardinality() + " that are copies of others",
        line,
        new double[0]);
  }

  /** The columns that may label subjects. One that is estimated must say so by its name. */
  private List<Clue> labels() {
    return Stream.concat(
            unused.stream(),
            sides.stream()
                .filter(side -> side.size() > 1 || sides.size() > 2)
                .flatMap(List::stream)
                .filter(Subjects::isNamed))
        .toList();
  }

  /** A join repeats some columns and not others, and coarse columns show copies only together. */
  private Optional<double[]> copies() {
    List<Clue> data =
        unused.stream()
            .filter(
                clue ->
                    Runs.repeats(Shuffles.spread(rows.length, Serial.MOST_ROWS), clue.values()) > 0)
            .toList();
    return Copies.find(used, rows.length)
        .or(
            () ->
                data.isEmpty()
                    ? Optional.empty()
                    : Copies.find(
                        Stream.concat(used.stream(), data.stream()).toList(), rows.length));
  }

  /** By the clock if there is one, and otherwise in the given order. */
  private Optional<Layout> series(BitSet copies) {
    Timeline line = timeline(false);
    List<Clue> conditions =
        used.stream()
            .filter(clue -> sides.stream().noneMatch(side -> side.contains(clue)))
            .toList();
    boolean isTimed = !line.clockColumn().isEmpty();
    // Few runs are classes, whose levels are no memory.
    String classes = areMany(line) ? "" : line.trialColumn();
    List<Clue> keys =
        Stream.concat(
                conditions.stream(), unused.stream().filter(clue -> clue.name().equals(classes)))
            .toList();
    if (isTimed && Serial.isPresent(sides, keys, without(copies, withTiesMixed(line)))) {
      return Optional.of(inTime(line, true));
    } else if ((isTimed && line.keepsAll(rows.length))
        || !Serial.isPresent(
            sides,
            Stream.concat(conditions.stream(), unused.stream().filter(clue -> !countsRows(clue)))
                .toList(),
            without(copies, rows))) {
      return Optional.empty();
    }
    // A window hides only the copies that stand near, so a series loses them where they are many.
    BitSet dropped =
        IntStream.range(1, rows.length)
                    .filter(row -> copies.get(row) && !copies.get(row - 1))
                    .count()
                < copies.cardinality() / 4
            ? copies
            : new BitSet();
    return Serial.turns(used, rows.length)
        .flatMap(turn -> Subjects.find(List.of(turn), sides, rows.length))
        .map(turn -> Layout.ofClusters(turn.values(), "", true, ", whose rows come in turn"))
        .or(
            () ->
                !dropped.isEmpty() || stated.breaks().length > 0
                    ? Optional.empty()
                    : Plateaus.find(sides, rows.length)
                        .map(
                            labels ->
                                Layout.ofClusters(
                                    labels,
                                    "",
                                    true,
                                    ", whose levels jump from one stretch of rows to the next")))
        .or(
            () ->
                Optional.of(
                    Layout.inTime(
                        Timeline.of(
                            rows.length,
                            Optional.empty(),
                            Optional.empty(),
                            dropped,
                            stated.breaks(),
                            false),
                        true)));
  }

  /**
   * Where a file had to be sorted, rows of one time stand in its old order, which shows nothing of
   * time.
   */
  private int[] withTiesMixed(Timeline line) {
    Optional<Clue> clock =
        Stream.concat(unused.stream(), used.stream())
            .filter(clue -> clue.name().equals(line.clockColumn()))
            .findFirst();
    if (clock.isEmpty() || line.trials().length > 0 || line.keepsAll(rows.length)) {
      return line.rows();
    }
    int[] mixed =
        Arrays.stream(Sorting.order(line.rows().length, Seeds::mix))
            .map(i -> line.rows()[i])
            .toArray();
    return Arrays.stream(Sorting.order(Vectors.select(clock.get().values(), mixed)))
        .map(i -> mixed[i])
        .toArray();
  }

  /** Sorting by an identifier or a time puts rows in the order in which they came. */
  private static boolean countsRows(Clue clue) {
    return Subjects.isNamed(clue)
        || Clock.of(clue).isPresent()
        || (clue.type() == Clue.Type.NUMBERS
            && clue.isWhole()
            && Runs.repeats(Shuffles.spread(clue.values().length, Serial.MOST_ROWS), clue.values())
                == 0);
  }

  private static int[] without(BitSet copies, int[] order) {
    return Arrays.stream(order).filter(row -> !copies.get(row)).toArray();
  }

  /** Many trials are independent of each other, which is more than a series can offer. */
  private static Layout inTime(Timeline line, boolean isDetected) {
    Layout layout = Layout.inTime(line, isDetected);
    return areMany(line) ? layout.clusteredByRun(Design.Kind.TRIALS) : layout;
  }

  private static boolean areMany(Timeline line) {
    return line.trials().length > 0
        && RankedColumn.of(line.trials()).distinct() >= Subjects.FEWEST_UNITS;
  }

  private Timeline timeline(boolean fills) {
    List<Clue> table =
        Stream.concat(
                unused.stream(),
                used.stream()
                    .filter(
                        clue ->
                            clue.type() == Clue.Type.DATES
                                || Clock.of(clue).filter(own -> own.direction() != 0).isPresent()))
            .toList();
    Optional<Clock> clock = Clock.among(table);
    Timeline line = timeline(clock, fills);
    // A date of birth is a clock by its form. One that is neither in order nor regular must show
    // that it brings like rows together.
    boolean isDoubtful =
        clock
            .filter(
                own ->
                    own.direction() == 0
                        && !Steps.of(
                                Runs.steps(
                                    Arrays.stream(line.rows()).filter(row -> row >= 0).toArray(),
                                    own.times()))
                            .isGrid())
            .isPresent();
    return isDoubtful && fills && Serial.isPresent(List.of(used), List.of(), rows)
        ? timeline(Optional.empty(), true)
        : line;
  }

  private Timeline timeline(Optional<Clock> clock, boolean fills) {
    BitSet copies =
        clock.map(this::copiesInTime).orElseGet(() -> fills ? copiesInARow() : new BitSet());
    Optional<Clue> runs =
        stated.runs().length > 0
            ? Optional.of(new Clue("", stated.runs(), Clue.Type.LABELS))
            : Runs.find(labels(), clock, without(copies, rows));
    return Timeline.of(rows.length, runs, clock, copies, stated.breaks(), fills);
  }

  /** The rows that repeat a time and its values, if each time is left once without them. */
  private BitSet copiesInTime(Clock clock) {
    double repeats = Runs.repeats(rows, clock.times());
    if (repeats == 0 || stated.runs().length > 0) {
      return new BitSet();
    }
    BitSet copies =
        Copies.later(
            Copies.keys(
                Stream.concat(Stream.of(clock.times()), used.stream().map(Clue::values)).toList(),
                rows));
    return Runs.repeats(without(copies, rows), clock.times()) == 0 ? copies : new BitSet();
  }

  /** With no clock, a single column that repeats may only be a slow sensor. */
  private BitSet copiesInARow() {
    BitSet copies = new BitSet();
    (used.size() < 2 ? Optional.<double[]>empty() : Copies.find(used, rows.length))
        .ifPresent(
            records ->
                IntStream.range(1, rows.length)
                    .filter(row -> records[row] == records[row - 1])
                    .forEach(copies::set));
    return copies.cardinality() > MANY_COPIES * rows.length ? copies : new BitSet();
  }
}
