package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ensent.internal.auto.InformationEstimator;
import org.ensent.internal.auto.Residuals;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.prepare.RankedColumn;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.prepare.Rows;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Workers;

/**
 * Mutual information, perhaps given Z.
 *
 * @param permutations how many shuffles give a p-value; 0 for none
 */
public record InformationMeasure(ColumnKinds kinds, int permutations) {
  /** An estimate takes about as long as this many permutations. */
  private static final double COST_IN_PERMUTATIONS = 200;

  /** The columns of X, Y or Z. They are ranked once, however many estimates use them. */
  public record Side(List<String> names, List<RankedColumn> columns) {
    public static final Side NONE = new Side(List.of(), List.of());

    public static Side of(Columns sample, Workers workers) {
      return new Side(sample.names(), sample.ranked(workers));
    }

    public int size() {
      return names.size();
    }

    public Side column(int index) {
      return new Side(List.of(names.get(index)), List.of(columns.get(index)));
    }

    Side and(Side other) {
      if (size() > 0 && other.size() > 0 && other.columns.get(0).rows() != columns.get(0).rows()) {
        throw new Refusal(
            "column '"
                + other.names.get(0)
                + "' has "
                + other.columns.get(0).rows()
                + " rows and the first has "
                + columns.get(0).rows());
      }
      return new Side(
          Stream.concat(names.stream(), other.names.stream()).toList(),
          Stream.concat(columns.stream(), other.columns.stream()).toList());
    }
  }

  public Outcome estimate(Side x, Side y, Side z, Options options) {
    options.requireNeighbours("mutual information");
    Side all = x.and(y).and(z);
    MixedSample sample = MixedSample.of(all.names, all.columns, kinds, options.preparation());
    String name = z.size() > 0 ? "conditional-mutual-information" : "mutual-information";
    return estimate(
        name, sample.variables(x.size(), y.size()), sample.rows(), sample.findings(), options);
  }

  Outcome estimate(String name, Variables given, Rows rows, List<Finding> found, Options options) {
    boolean auto = options.method() == Options.Method.AUTO;
    boolean constant = given.x().isEmpty() || given.y().isEmpty();
    Variables residuals =
        !constant && (auto || permutations > 0) ? Residuals.of(given, options.workers()) : given;
    Variables variables = auto ? residuals : given;
    List<Finding> findings = new ArrayList<>(found);
    if (Saturation.isPresent(given, rows.count(), options.workers().quiet())) {
      findings.add(new Finding.Unbounded(rows.count()));
    }
    double share = COST_IN_PERMUTATIONS / (COST_IN_PERMUTATIONS + permutations);
    Outcome outcome =
        Estimation.run(
            Measurement.Quantity.information(name),
            rows,
            findings,
            measurement(variables, options),
            options.part(0, share));
    if (permutations == 0) {
      return outcome;
    }
    return outcome.withPValue(
        constant ? 1 : PermutationTest.pValue(residuals, permutations, options.part(share, 1)));
  }

  static Measurement measurement(Variables variables, Options options) {
    if (variables.x().isEmpty() || variables.y().isEmpty()) {
      return (rows, job) ->
          new Fit(0, 0, new double[rows], Ensemble.single(1), new double[1], "constant column");
    }
    int d = Math.max(1, variables.continuousCount());
    if (options.method() != Options.Method.AUTO) {
      return (rows, job) ->
          InformationEstimator.neighbours(
              variables, rows, options.weights().spacedNeighbours(d, rows), job);
    }
    int strata =
        Variables.subspace(variables.z(), variables.rows(), options.workers()).classCount();
    return (rows, job) -> {
      Ensemble ensemble = options.weights().suitedNeighbours(d, rows, variables.rows() / strata);
      return rows == variables.rows()
          ? InformationEstimator.auto(variables, ensemble, job)
          : InformationEstimator.neighbours(variables, rows, ensemble, job);
    };
  }
}
