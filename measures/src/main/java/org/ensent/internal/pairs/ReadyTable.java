package org.ensent.internal.pairs;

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
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.neighbours.ClassEntropy;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Significance;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** A table whose columns are each prepared once, and the cheap estimates of its pairs. */
public final class ReadyTable {
  private static final Measurement.Quantity QUANTITY =
      Measurement.Quantity.information("mutual-information");

  private final Side table;
  private final ColumnKinds kinds;
  private final Options options;
  private final List<ReadyColumn> columns;
  private final QuickInformation quick;
  private final int[] allRows;
  private final Map<Integer, Outcome.Ceiling> ceilings = new ConcurrentHashMap<>();

  public ReadyTable(Side table, ColumnKinds kinds, Options options) {
    this.kinds = kinds;
    this.table = table;
    this.options = options;
    int rows = table.columns().get(0).rows();
    allRows = IntStream.range(0, rows).toArray();
    RankGrid grid = RankGrid.of(rows);
    long[] rowKeys =
        IntStream.range(0, rows)
            .mapToLong(
                row ->
                    options.seed()
                        + table.columns().stream()
                            .mapToLong(
                                column ->
                                    Seeds.mix(
                                        Double.doubleToLongBits(
                                            (column.ranks()[row] + 0.5) / column.distinct())))
                            .sum())
            .toArray();
    columns =
        options
            .workers()
            .quiet()
            .map(
                table.size(),
                j ->
                    ReadyColumn.of(
                        table.names().get(j), table.columns().get(j), kinds, rowKeys, grid));
    quick =
        new QuickInformation(
            grid,
            new RankNeighbours(rows, options.weights().twoNeighbours(2, rows), options.seed()),
            options.get(Setting.PERMUTATIONS) > 0);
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

  Optional<QuickInformation.Found> quickly(int x, int y, double[] local) {
    ReadyColumn first = columns.get(x);
    ReadyColumn second = columns.get(y);
    if (first.kind() == ReadyColumn.Kind.OTHER
        || second.kind() == ReadyColumn.Kind.OTHER
        || isOfCodes(x, y)
        || isOfCodes(y, x)) {
      return Optional.empty();
    }
    return first.kind() == ReadyColumn.Kind.CLASSES
        ? quick.of(second, first, local)
        : quick.of(first, second, local);
  }

  /**
   * Whole numbers are codes beside one column, which jumps between them, and measure beside
   * another.
   */
  private boolean isOfCodes(int column, int other) {
    return columns.get(column).kind() == ReadyColumn.Kind.ROUNDED
        && kinds
            .classes(
                List.of(table.names().get(column), ""),
                List.of(table.columns().get(column), table.columns().get(other)),
                Window.NONE)
            .get(0);
  }

  double[] local(int x, int y, QuickInformation.Found found) {
    double[] local = new double[allRows.length];
    quickly(x, y, local);
    Vectors.centre(local);
    Vectors.shift(local, found.value());
    Vectors.scale(local, options.perNat());
    return local;
  }

  Outcome outcome(int x, int y, QuickInformation.Found found) {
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
            new Rows(
                List.of(table.names().get(x), table.names().get(y)),
                allRows,
                allRows.length,
                Window.NONE),
            classes.isEmpty()
                ? List.of()
                : List.of(new Finding.Discrete(classes.stream().map(table.names()::get).toList())),
            fit,
            List.of(),
            options);
    return options.get(Setting.PERMUTATIONS) == 0
        ? outcome
        : outcome.tested(Significance.of(found.pValue()), options.get(Setting.CONFIDENCE));
  }

  private Outcome.Ceiling ceiling(int column) {
    Variables.Variable classes = Variables.Variable.classes(table.columns().get(column), allRows);
    return ClassEntropy.ceiling(
        Variables.subspace(List.of(classes), allRows.length, Workers.of(1)),
        allRows.length,
        options);
  }
}
