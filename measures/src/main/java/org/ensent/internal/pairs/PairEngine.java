package org.ensent.internal.pairs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ensent.Method;
import org.ensent.internal.data.Finding;
import org.ensent.internal.data.Preparation;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Variables;
import org.ensent.internal.inference.Information;
import org.ensent.internal.inference.InformationPairs.Pair;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.run.Bias;
import org.ensent.internal.run.ClassEntropy;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Setting;
import org.ensent.internal.run.Significance;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a wide table. The cheap estimates answer for most, in a few numbers each, and only
 * the others go to the general estimator. An outcome is made when it is asked for.
 */
public final class PairEngine {
  /** On fewer pairs the general estimator is quick enough. */
  private static final int FEWEST_PAIRS = 32;

  private static final int PAIRS_PER_TASK = 16;
  private static final Measurement.Quantity QUANTITY =
      Measurement.Quantity.information("mutual-information");

  private final Information measure;
  private final Side table;
  private final Options options;
  private final List<ReadyColumn> columns;
  private final QuickInformation quick;
  private final int[] allRows;
  private final Map<Integer, Outcome.Ceiling> ceilings = new ConcurrentHashMap<>();

  public PairEngine(Information measure, Side table, Options options) {
    this.measure = measure;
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
                        table.names().get(j),
                        table.columns().get(j),
                        measure.kinds(),
                        rowKeys,
                        grid));
    quick =
        new QuickInformation(
            grid,
            new RankNeighbours(grid, options.weights().twoNeighbours(2, rows), options.seed()),
            options.get(Setting.PERMUTATIONS) > 0);
  }

  /** Whether the pairs are many, their rows independent, and the options the default's own. */
  public static boolean suits(long pairs, Side table, Side given, Options options) {
    Preparation rows = options.preparation();
    return pairs >= FEWEST_PAIRS
        && given.size() == 0
        && options.method() == Method.AUTO
        && table.columns().get(0).rows() >= RankedSample.MIN_ROWS
        && !rows.timeSeries()
        && rows.clusters().length == 0
        && !rows.dropDuplicates()
        && options.weights().ensembleSize().isEmpty()
        && options.weights().normBound().isEmpty();
  }

  /** Each column with each later one. */
  public List<Pair> matrix() {
    int[] first = new int[Math.toIntExact((long) table.size() * (table.size() - 1) / 2)];
    int[] second = new int[first.length];
    for (int x = 0, index = 0; x < table.size(); x++) {
      for (int y = x + 1; y < table.size(); y++, index++) {
        first[index] = x;
        second[index] = y;
      }
    }
    return estimate(first, second, 0);
  }

  /** Each column with the last. */
  public List<Pair> againstLast() {
    int last = table.size() - 1;
    return estimate(
        IntStream.range(0, last).toArray(),
        IntStream.range(0, last).map(x -> last).toArray(),
        last);
  }

  private List<Pair> estimate(int[] first, int[] second, int secondFrom) {
    QuickInformation.@Nullable Found[] found = new QuickInformation.Found[first.length];
    Map<Integer, Outcome> general = new ConcurrentHashMap<>();
    Options own = options.withWorkers(Workers.of(1));
    int length = Math.max(1, Math.min(PAIRS_PER_TASK, first.length / FEWEST_PAIRS / 2));
    options
        .workers()
        .forEach(
            (first.length + length - 1) / length,
            task -> {
              for (int i = task * length; i < Math.min(first.length, (task + 1) * length); i++) {
                found[i] = quickly(first[i], second[i], new double[0]).orElse(null);
                if (found[i] == null) {
                  general.put(
                      i,
                      measure.estimate(
                          table.column(first[i]), table.column(second[i]), Side.NONE, own));
                }
              }
            });
    return new LazyList<>(
        first.length,
        i -> {
          QuickInformation.Found cheap = found[i];
          return cheap == null
              ? new Pair(first[i], second[i] - secondFrom, Objects.requireNonNull(general.get(i)))
              : new Pair(
                  first[i],
                  second[i] - secondFrom,
                  outcome(first[i], second[i], cheap),
                  () -> local(first[i], second[i], cheap));
        });
  }

  private Optional<QuickInformation.Found> quickly(int x, int y, double[] local) {
    boolean isSwapped = columns.get(x).kind() != ReadyColumn.Kind.MEASURED;
    ReadyColumn measured = columns.get(isSwapped ? y : x);
    ReadyColumn other = columns.get(isSwapped ? x : y);
    return measured.kind() == ReadyColumn.Kind.MEASURED && other.kind() != ReadyColumn.Kind.OTHER
        ? quick.of(measured, other, local)
        : Optional.empty();
  }

  private double[] local(int x, int y, QuickInformation.Found found) {
    double[] local = new double[allRows.length];
    quickly(x, y, local);
    Vectors.centre(local);
    Vectors.shift(local, found.value());
    Vectors.scale(local, options.perNat());
    return local;
  }

  private Outcome outcome(int x, int y, QuickInformation.Found found) {
    int classes =
        columns.get(x).kind() == ReadyColumn.Kind.CLASSES
            ? x
            : columns.get(y).kind() == ReadyColumn.Kind.CLASSES ? y : -1;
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
            classes < 0
                ? Optional.empty()
                : Optional.of(ceilings.computeIfAbsent(classes, this::ceiling)),
            new Rows(
                List.of(table.names().get(x), table.names().get(y)),
                allRows,
                allRows.length,
                Window.NONE),
            classes < 0
                ? List.of()
                : List.of(new Finding.Discrete(List.of(table.names().get(classes)))),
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
