package org.ensent.internal.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Method;
import org.ensent.internal.auto.InformationEstimator;
import org.ensent.internal.auto.NetworkSmoother;
import org.ensent.internal.check.Checks;
import org.ensent.internal.check.Grid;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Lag;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Side;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.inference.FineStructure;
import org.ensent.internal.inference.IndependenceTest;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.neighbours.ClassEntropy;
import org.ensent.internal.neighbours.NeighbourInformation;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Significance;
import org.ensent.internal.selection.Information;
import org.ensent.internal.series.Series;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Mutual information, perhaps given Z.
 *
 * @param permutations how many shuffles give a p-value; 0 for none
 */
public record InformationMeasure(ColumnKinds kinds, int permutations) implements Information {
  /** An estimate takes about as long as this many permutations. */
  private static final double COST_IN_PERMUTATIONS = 200;

  /** In nats. Even a few rows of a function give more. */
  private static final double STRONG = 1;

  @Override
  public Outcome estimate(Side x, Side y, Side z, Options options) {
    Contract.INFORMATION.require(options.method());
    Side all = x.and(y).and(z);
    MixedSample sample =
        MixedSample.of(all.names(), all.columns(), kinds, options.preparation())
            .plain(options.isPlain());
    return estimate(
        name(z.size()),
        sample.variables(x.size(), y.size()),
        sample.rows(),
        new int[0],
        sample.findings(),
        options);
  }

  /** With X taken some rows before Y and Z; after them, if the lag is negative. */
  public Outcome estimate(
      Series series, int xColumns, int yColumns, int zColumns, int lag, Options options) {
    Contract.INFORMATION.require(options.method());
    int later = Math.max(0, -lag);
    int zFrom = xColumns + yColumns;
    List<Lag> x = Lag.of(0, xColumns, lag + later);
    List<Lag> y = Lag.of(xColumns, zFrom, later);
    List<Lag> z = Lag.of(zFrom, zFrom + zColumns, later);
    Rows rows = series.rows(0, Lag.join(Lag.join(x, y), z));
    return estimate(
        name(zColumns),
        series.at(x, y, z, rows),
        rows,
        series.trialsAt(rows.source()),
        series.findings(),
        options);
  }

  private static String name(int zColumns) {
    return zColumns > 0 ? "conditional-mutual-information" : "mutual-information";
  }

  Outcome estimate(
      String name, Variables given, Rows rows, int[] trials, List<Finding> found, Options options) {
    boolean auto = options.method() == Method.AUTO;
    boolean constant = given.x().isEmpty() || given.y().isEmpty();
    Variables variables =
        auto && !constant
            ? NetworkSmoother.residuals(options.seed()).of(given, options.workers())
            : given;

    double share = COST_IN_PERMUTATIONS / (COST_IN_PERMUTATIONS + permutations);
    Outcome outcome =
        Estimation.run(
            Measurement.Quantity.information(name),
            ceiling(given, options),
            rows,
            found,
            measurement(given, variables, rows.window(), options),
            options.part(0, share));

    Workers quiet = options.workers().quiet();
    Saturation finest = Saturation.of(given, rows, quiet);
    if (finest.isFunction()
        || finest.least() * options.perNat()
            > Math.max(0, (outcome.fit().value() + outcome.interval().upper()) / 2)
        || (outcome.fit().value() > STRONG * options.perNat() && isFunction(given))) {
      outcome = outcome.withFinding(new Finding.Unbounded(rows.count()));
    }
    // What a fit of Z leaves on both sides alike passes for their own relation.
    if (outcome.interval().lower() > 0
        && !options.isPlain()
        && !constant
        && FineStructure.explains(variables, rows.window(), quiet)) {
      outcome = outcome.holdingZero();
      // Only auto has fitted Z by now. For another method this says nothing of the test's own fit.
      if (auto || permutations == 0) {
        return outcome.withFinding(new Finding.UnreliableTest());
      }
    }
    if (permutations == 0) {
      return outcome;
    } else if (constant) {
      return outcome.withPValue(1);
    }
    Options rest = options.part(share, 1).with(Setting.PERMUTATIONS, permutations);
    Significance test = IndependenceTest.of(given, rows.window(), trials, rest);
    // Given Z, the learners' gain can come from what they failed to learn of Z.
    return outcome.tested(
        given.z().isEmpty() ? outcome.withHeldOutScore(test) : test,
        options.get(Setting.CONFIDENCE));
  }

  /** Whether the values as measured have an exact relation that joins X and Y. */
  static boolean isFunction(Variables variables) {
    List<Variables.Variable> measured =
        variables.all().stream()
            .filter(each -> !each.discrete() && each.measured().length > 0)
            .toList();
    List<RankedColumn> ranked =
        measured.stream().map(each -> RankedColumn.of(each.measured())).toList();
    List<Column> columns =
        IntStream.range(0, measured.size())
            .mapToObj(
                j ->
                    Column.of(
                        measured.get(j).measured(),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        ranked.get(j)::quantile,
                        false))
            .toList();
    List<Variables.Variable> related =
        measured.size() < 2
            ? List.of()
            : Checks.relation(ranked, columns).stream().map(measured::get).toList();
    return !Collections.disjoint(related, variables.x())
        && !Collections.disjoint(related, variables.y());
  }

  static Measurement measurement(
      Variables given, Variables variables, Window window, Options options) {
    if (variables.x().isEmpty() || variables.y().isEmpty()) {
      return (rows, job) -> Fit.none(rows);
    }
    int d = Math.max(1, variables.continuousCount());
    if (options.isPlain()) {
      return (rows, job) -> plain(variables, rows, options.get(Setting.PLAIN_RANK), job);
    } else if (options.method() == Method.AUTO) {
      return InformationEstimator.of(given, variables, window, options);
    }
    return new Measurement() {
      @Override
      public Fit fit(int rows, Job job) {
        return NeighbourInformation.fit(variables, rows, options.spacedRanks().usual(d, rows), job);
      }

      @Override
      public boolean isGrid() {
        return Grid.isFormedBy(given);
      }
    };
  }

  /** From the side of classes that has the least entropy. */
  private static Optional<Outcome.Ceiling> ceiling(Variables variables, Options options) {
    return Stream.of(variables.x(), variables.y())
        .filter(side -> !side.isEmpty() && side.stream().allMatch(Variables.Variable::discrete))
        .map(side -> Variables.subspace(side, variables.rows(), options.workers().quiet()))
        .map(classes -> ClassEntropy.ceiling(classes, variables.rows(), options))
        .min(Comparator.comparingDouble(Outcome.Ceiling::entropy));
  }

  private static Fit plain(Variables variables, int rows, int rank, Job job) {
    if (rank >= rows) {
      throw new Refusal("k is " + rank + ", and there are only " + rows + " rows; use a smaller k");
    }
    Fit fit = NeighbourInformation.fit(variables, rows, Ensemble.single(rank), job);
    // With no condition, the published estimator counts all rows, those in the window too.
    return variables.z().isEmpty() && variables.isContinuous()
        ? fit.plus(
            Counts.digamma(rows)
                - Moments.of(rows, row -> Counts.digamma(rows - job.window().hidden(row, rows)))
                    .mean())
        : fit;
  }

  @Override
  public Information withoutTest() {
    return new InformationMeasure(kinds, 0);
  }
}
