package org.ensent.internal.pairs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Method;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.neighbours.ClassEntropy;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Significance;
import org.ensent.internal.selection.GappyColumns;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** A table whose columns are each prepared once, and the cheap estimates of its pairs. */
public final class ReadyTable {
  private static final Measurement.Quantity QUANTITY =
      Measurement.Quantity.information("mutual-information");

  /** A column at the rows where it has a value. */
  private record Present(int[] rows, RankedColumn ranked) {}

  private final GappyColumns table;
  private final List<String> names;
  private final ColumnKinds kinds;
  private final Options options;
  private final List<Present> present;
  private final List<ReadyColumn> columns;
  private final Map<Integer, QuickInformation> byRows = new ConcurrentHashMap<>();
  private final Map<Integer, Outcome.Ceiling> ceilings = new ConcurrentHashMap<>();

  public ReadyTable(GappyColumns table, ColumnKinds kinds, Options options) {
    this.table = table;
    this.kinds = kinds;
    this.options = options;
    names = table.all().names();
    Workers workers = options.workers().quiet();
    present =
        workers.map(
            names.size(),
            j -> {
              int[] rows = table.completeIn(List.of(j));
              return new Present(
                  rows, RankedColumn.of(Vectors.select(table.all().values()[j], rows)));
            });
    long[] rowKeys = new long[table.all().rows()];
    Arrays.fill(rowKeys, options.seed());
    for (Present column : present) {
      for (int i = 0; i < column.rows.length; i++) {
        rowKeys[column.rows[i]] +=
            Seeds.mix(
                Double.doubleToLongBits(
                    (column.ranked.ranks()[i] + 0.5) / column.ranked.distinct()));
      }
    }
    columns = workers.map(names.size(), j -> ready(names.get(j), present.get(j), rowKeys));
  }

  private ReadyColumn ready(String name, Present column, long[] rowKeys) {
    return column.rows.length < RankedSample.MIN_ROWS
        ? ReadyColumn.OTHER
        : ReadyColumn.of(
            name,
            column.ranked,
            kinds,
            i -> rowKeys[column.rows[i]],
            quick(column.rows.length).grid());
  }

  private QuickInformation quick(int count) {
    return byRows.computeIfAbsent(
        count,
        rows ->
            new QuickInformation(
                RankGrid.of(rows),
                new RankNeighbours(rows, options.spacedRanks().two(2, rows), options.seed()),
                options.get(Setting.PERMUTATIONS) > 0));
  }

  /** Whether the rows are independent, and the options the default's own. */
  public static boolean suits(int count, Options options) {
    Preparation rows = options.preparation();
    return options.method() == Method.AUTO
        && count >= RankedSample.MIN_ROWS
        && !rows.timeSeries()
        && rows.clusters().length == 0
        && !rows.dropDuplicates()
        && options.weights().ensembleSize().isEmpty()
        && options.weights().normBound().isEmpty();
  }

  /** Empty where the pair needs the general estimator. It has no local values. */
  public Optional<Outcome> of(int x, int y) {
    return quickly(x, y, new double[0]).map(found -> outcome(x, y, found));
  }

  private int[] rowsOf(int x, int y) {
    return table.hasGaps(x) || table.hasGaps(y)
        ? table.completeIn(List.of(x, y))
        : present.get(x).rows;
  }

  /** Where some of a column's rows stand among all of them. */
  private int[] places(int column, int[] rows) {
    int[] own = present.get(column).rows;
    int[] places = new int[rows.length];
    for (int i = 0, place = 0; i < rows.length; place++) {
      places[i] = place;
      i += own[place] == rows[i] ? 1 : 0;
    }
    return places;
  }

  private ReadyColumn at(int column, int[] rows) {
    return rows.length == present.get(column).rows.length
        ? columns.get(column)
        : columns.get(column).select(places(column, rows), quick(rows.length).grid());
  }

  Optional<QuickInformation.Found> quickly(int x, int y, double[] local) {
    int[] rows = rowsOf(x, y);
    if (rows.length < RankedSample.MIN_ROWS) {
      return Optional.empty();
    }
    ReadyColumn first = at(x, rows);
    ReadyColumn second = at(y, rows);
    if (first.kind() == ReadyColumn.Kind.OTHER
        || second.kind() == ReadyColumn.Kind.OTHER
        || isOfCodes(x, y, rows)
        || isOfCodes(y, x, rows)) {
      return Optional.empty();
    }
    return first.kind() == ReadyColumn.Kind.CLASSES
        ? quick(rows.length).of(second, first, local)
        : quick(rows.length).of(first, second, local);
  }

  /**
   * Whole numbers are codes beside one column, which jumps between them, and measure beside
   * another.
   */
  private boolean isOfCodes(int column, int other, int[] rows) {
    return columns.get(column).kind() == ReadyColumn.Kind.ROUNDED
        && kinds
            .classes(
                List.of(names.get(column), ""),
                Stream.of(column, other)
                    .map(
                        j ->
                            rows.length == present.get(j).rows.length
                                ? present.get(j).ranked
                                : present.get(j).ranked.select(places(j, rows)))
                    .toList(),
                Window.NONE)
            .get(0);
  }

  double[] local(int x, int y, QuickInformation.Found found) {
    double[] local = new double[rowsOf(x, y).length];
    quickly(x, y, local);
    Vectors.centre(local);
    Vectors.shift(local, found.value());
    Vectors.scale(local, options.perNat());
    return local;
  }

  Outcome outcome(int x, int y, QuickInformation.Found found) {
    return table.hasGaps(x) || table.hasGaps(y)
        ? table.estimate(
            List.of(x, y),
            Integer.MAX_VALUE,
            rows -> outcome(x, y, found, IntStream.range(0, rows.length).toArray()))
        : outcome(x, y, found, present.get(x).rows);
  }

  private Outcome outcome(int x, int y, QuickInformation.Found found, int[] allRows) {
    List<Integer> classes =
        Stream.of(x, y).filter(j -> columns.get(j).kind() == ReadyColumn.Kind.CLASSES).toList();
    double perNat = options.perNat();
    Fit fit =
        new Fit(
            perNat * found.value(),
            perNat * found.standardError(),
            Bias.lopsided(perNat * found.below(), perNat * found.above()),
            new double[0],
            Ensemble.single(1),
            new double[] {perNat * found.value()},
            found.route().words,
            Optional.empty());
    Outcome outcome =
        Estimation.concluded(
            QUANTITY,
            classes.stream()
                .map(j -> ceilings.computeIfAbsent(j, this::ceiling))
                .min(Comparator.comparingDouble(Outcome.Ceiling::entropy)),
            new Rows(List.of(names.get(x), names.get(y)), allRows, allRows.length, Window.NONE),
            classes.isEmpty()
                ? List.of()
                : List.of(new Finding.Discrete(classes.stream().map(names::get).toList())),
            fit,
            List.of(),
            options);
    return options.get(Setting.PERMUTATIONS) == 0
        ? outcome
        : outcome.tested(Significance.of(found.pValue()), options.get(Setting.CONFIDENCE));
  }

  private Outcome.Ceiling ceiling(int column) {
    RankedColumn ranked = present.get(column).ranked;
    Variables.Variable classes =
        Variables.Variable.classes(ranked, IntStream.range(0, ranked.rows()).toArray());
    return ClassEntropy.ceiling(
        Variables.subspace(List.of(classes), ranked.rows(), Workers.of(1)), ranked.rows(), options);
  }
}
