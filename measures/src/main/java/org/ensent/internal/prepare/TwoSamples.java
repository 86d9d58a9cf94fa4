package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.check.Checks;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;

/**
 * Two samples of the same columns, in one unit. Whatever is done to the ties of one is done to
 * those of the other, which keeps every divergence.
 *
 * @param p its continuous columns, in shuffled row order
 * @param classes for P's rows and then Q's: columns of classes, and of which point mass a row is
 */
public record TwoSamples(
    List<Column> p,
    List<Column> q,
    List<Variables.Variable> classes,
    Rows rows,
    Rows other,
    List<Finding> findings) {
  /** Learners need no weights for their columns, but their bias is allowed for only this far. */
  private static final int MOST_LEARNT_COLUMNS = 1000;

  /** None of this many happens once in 20,000 times. */
  private static final double EXPECTED_MEETINGS = 10;

  /** Whether there are no classes, and no ties in either sample. */
  public boolean isSmooth() {
    return classes.isEmpty()
        && findings.stream()
            .noneMatch(
                finding ->
                    finding instanceof Finding.In in && in.finding() instanceof Finding.Rounded);
  }

  /** Whether every row of both samples is the same. */
  public boolean isConstant() {
    return p.isEmpty()
        && classes.stream()
            .allMatch(
                column ->
                    Arrays.stream(column.values()).allMatch(code -> code == column.values()[0]));
  }

  public int otherRows() {
    return other.count();
  }

  /**
   * Learners get the ties of a shared grid spread alike; neighbours, only those of point masses.
   */
  public static TwoSamples of(
      Columns p, Columns ofQ, ColumnKinds kinds, boolean forLearners, Preparation options) {
    PreparedSample.requireFewColumns(p, forLearners ? MOST_LEARNT_COLUMNS : TableKey.MAX_DIMENSION);
    Columns matched = ofQ.inOrderOf(p);
    List<String> names = p.names();
    RankedSample first = RankedSample.of(names, p.ranked(options.workers()), options);
    RankedSample second =
        RankedSample.of(names, matched.ranked(options.workers()), options.ofOther());
    int rows = first.rows().count();
    int[] all = IntStream.range(0, rows + second.rows().count()).toArray();
    RankedColumn labels =
        RankedColumn.of(Arrays.stream(all).mapToDouble(row -> row < rows ? 0 : 1).toArray());

    TwoSamples samples =
        new TwoSamples(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            first.rows(),
            second.rows(),
            new ArrayList<>());
    List<Integer> continuous = new ArrayList<>();
    List<String> discrete = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      RankedColumn pooled =
          RankedColumn.of(DoubleStream.concat(first.shuffled(j), second.shuffled(j)).toArray());
      boolean isNamed = kinds.discrete().contains(names.get(j));
      if (isNamed
          || (kinds
                  .classes(
                      List.of(names.get(j), ""), List.of(pooled, labels), first.rows().window())
                  .get(0)
              && sharesGrid(pooled, rows))) {
        discrete.add(names.get(j));
        samples.classes.add(
            kinds.asClasses(
                names.get(j), isNamed && areDisjoint(pooled, rows) ? labels : pooled, all));
      } else {
        continuous.add(j);
        Variables.Variable.atoms(pooled, all).ifPresent(samples.classes::add);
        boolean isStuck =
            first.columns().get(j).distinct() == 1 || second.columns().get(j).distinct() == 1;
        if (pooled.atoms().length > 0 || isStuck || (forLearners && sharesGrid(pooled, rows))) {
          samples.addPooled(pooled, all, Seeds.stream(options.seed(), "pooled rounding", j));
        } else {
          samples.addSeparately(first, second, j, options.seed());
        }
      }
    }
    // Rows that lie on a surface have no mass in common with rows that do not.
    if (samples.addFindings("P", first, continuous, samples.p)
        != samples.addFindings("Q", second, continuous, samples.q)) {
      samples.findings.add(new Finding.Uncovered(1, rows));
    }

    if (!continuous.isEmpty()) {
      Checks.sharedRows(p, matched).ifPresent(samples.findings::add);
    }
    if (!discrete.isEmpty()) {
      samples.findings.add(new Finding.Discrete(discrete));
    }
    return samples;
  }

  /** Whether most rows hold a value that both samples have. Otherwise they were rounded unlike. */
  private static boolean sharesGrid(RankedColumn pooled, int rows) {
    int[] inFirst = new int[pooled.distinct()];
    Arrays.stream(pooled.ranks(), 0, rows).forEach(rank -> inFirst[rank]++);
    long shared =
        IntStream.range(0, inFirst.length)
            .filter(rank -> inFirst[rank] > 0 && inFirst[rank] < pooled.counts()[rank])
            .map(rank -> pooled.counts()[rank])
            .sum();
    return pooled.isFewValued() || 4 * shared > 3L * pooled.rows();
  }

  /**
   * Whether labels repeat within the samples and never across them, as when all are spelt anew.
   * Each then names its sample, which a learner could not see of the labels that it has not met.
   */
  private static boolean areDisjoint(RankedColumn pooled, int rows) {
    BitSet inFirst = new BitSet();
    Arrays.stream(pooled.ranks(), 0, rows).forEach(inFirst::set);
    double share = (double) rows / pooled.rows();
    // Under one law, each repeat of a label falls across the samples with the chance 2s(1 − s).
    return Arrays.stream(pooled.ranks(), rows, pooled.rows()).noneMatch(inFirst::get)
        && 2 * share * (1 - share) * (pooled.rows() - pooled.distinct()) > EXPECTED_MEETINGS;
  }

  private void addSeparately(RankedSample first, RankedSample second, int index, long seed) {
    Function<RankedSample, Column> own =
        sample ->
            Column.of(
                sample.columns().get(index),
                sample.order(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                sample.stream(seed, "rounding", index));

    p.add(own.apply(first));
    q.add(own.apply(second).inUnitsOf(p.get(p.size() - 1)));
  }

  private void addPooled(RankedColumn pooled, int[] all, UniformRandomProvider random) {
    Column plain =
        Column.of(pooled, all, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, random);
    Column column =
        pooled.atoms().length == 0
            ? plain
            : OpenedColumn.of(plain, pooled, all, pooled.atoms(), random).column();
    BiFunction<Integer, Integer, Column> part =
        (from, to) ->
            new Column(
                Arrays.copyOfRange(column.values(), from, to),
                column.lower(),
                column.upper(),
                column.centre(),
                column.spread());
    p.add(part.apply(0, rows.count()));
    q.add(part.apply(rows.count(), all.length));
  }

  /** Coarse grids do a divergence no harm. Returns whether one column is a function of others. */
  private boolean addFindings(
      String sample, RankedSample ranked, List<Integer> continuous, List<Column> prepared) {
    List<String> names = continuous.stream().map(rows.columns()::get).toList();
    List<RankedColumn> columns = continuous.stream().map(ranked.columns()::get).toList();
    Stream.concat(ranked.findings().stream(), Checks.ofColumns(names, columns).stream())
        .filter(finding -> !(finding instanceof Finding.FewValues))
        .forEach(finding -> findings.add(new Finding.In(sample, finding)));
    return !prepared.isEmpty() && !Checks.relation(columns, prepared).isEmpty();
  }

  /** The continuous columns in spreads from the centre, for P's rows and then Q's. */
  public double[][] pooled() {
    return IntStream.range(0, p.size())
        .mapToObj(
            j ->
                IntStream.range(0, rows.count() + otherRows())
                    .mapToDouble(
                        row ->
                            row < rows.count()
                                ? p.get(j).standardised(row)
                                : q.get(j).standardised(row - rows.count()))
                    .toArray())
        .toArray(double[][]::new);
  }
}
