package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.check.Checks;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Finding;
import org.ensent.internal.data.Precision;
import org.ensent.internal.data.Preparation;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.math.Seeds;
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

  /** Whether there are no classes, and no ties in either sample. */
  public boolean isSmooth() {
    return classes.isEmpty()
        && findings.stream()
            .noneMatch(
                finding ->
                    finding instanceof Finding.In in && in.finding() instanceof Finding.Rounded);
  }

  public int otherRows() {
    return other.count();
  }

  /**
   * Learners get the ties of a shared grid spread alike; neighbours, only those of point masses.
   */
  public static TwoSamples of(
      Columns ofP, Columns ofQ, ColumnKinds kinds, boolean forLearners, Preparation options) {
    PreparedSample.requireFewColumns(
        ofP, forLearners ? MOST_LEARNT_COLUMNS : TableKey.MAX_DIMENSION);
    List<Columns> both = Precision.alike(ofP, ofQ.inOrderOf(ofP));
    Columns p = both.get(0);
    Columns matched = both.get(1);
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
      if (kinds
              .classes(List.of(names.get(j), ""), List.of(pooled, labels), first.rows().window())
              .get(0)
          && sharesGrid(pooled, rows, kinds.discrete().contains(names.get(j)))) {
        discrete.add(names.get(j));
        samples.classes.add(kinds.asClasses(names.get(j), pooled, all));
      } else {
        continuous.add(j);
        Variables.Variable.atoms(pooled, all).ifPresent(samples.classes::add);
        boolean isStuck =
            first.columns().get(j).distinct() == 1 || second.columns().get(j).distinct() == 1;
        if (pooled.atoms().length > 0
            || isStuck
            || (forLearners && sharesGrid(pooled, rows, false))) {
          samples.addPooled(pooled, all, Seeds.stream(options.seed(), "pooled rounding", j));
        } else {
          samples.addSeparately(first, second, j, options.seed());
        }
      }
    }
    samples.addFindings("P", first, continuous, samples.p);
    samples.addFindings("Q", second, continuous, samples.q);
    if (!continuous.isEmpty()) {
      Checks.sharedRows(p, matched).ifPresent(samples.findings::add);
    }
    if (!discrete.isEmpty()) {
      samples.findings.add(new Finding.Discrete(discrete));
    }
    return samples;
  }

  /** Whether most rows hold a value that both samples have. Otherwise they were rounded unlike. */
  private static boolean sharesGrid(RankedColumn pooled, int rows, boolean named) {
    int[] inFirst = new int[pooled.distinct()];
    Arrays.stream(pooled.ranks(), 0, rows).forEach(rank -> inFirst[rank]++);
    long shared =
        IntStream.range(0, inFirst.length)
            .filter(rank -> inFirst[rank] > 0 && inFirst[rank] < pooled.counts()[rank])
            .map(rank -> pooled.counts()[rank])
            .sum();
    return named || pooled.isFewValued() || 4 * shared > 3L * pooled.rows();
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

  /** Each point mass is opened out to an interval, and the values above it move up. */
  private void addPooled(RankedColumn pooled, int[] all, UniformRandomProvider random) {
    Column column =
        Column.of(pooled, all, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, random);
    double[] values = column.values();
    for (int atom : pooled.atoms()) {
      double width = column.spread() * pooled.counts()[atom] / all.length;
      for (int row : all) {
        int rank = pooled.ranks()[row];
        values[row] += rank > atom ? width : rank == atom ? width * random.nextDouble() : 0;
      }
    }
    BiFunction<Integer, Integer, Column> part =
        (from, to) ->
            new Column(
                Arrays.copyOfRange(values, from, to),
                column.lower(),
                column.upper(),
                column.centre(),
                column.spread());
    p.add(part.apply(0, rows.count()));
    q.add(part.apply(rows.count(), all.length));
  }

  /** Point masses and coarse grids do a divergence no harm. */
  private void addFindings(
      String sample, RankedSample ranked, List<Integer> continuous, List<Column> prepared) {
    List<String> names = continuous.stream().map(rows.columns()::get).toList();
    List<RankedColumn> columns = continuous.stream().map(ranked.columns()::get).toList();
    List<Finding> found = new ArrayList<>(ranked.findings());
    found.addAll(Checks.ofColumns(names, columns));
    if (!prepared.isEmpty()) {
      Checks.degeneracy(names, columns, prepared).ifPresent(found::add);
    }
    found.removeIf(
        finding -> finding instanceof Finding.PointMass || finding instanceof Finding.FewValues);
    found.forEach(finding -> findings.add(new Finding.In(sample, finding)));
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
