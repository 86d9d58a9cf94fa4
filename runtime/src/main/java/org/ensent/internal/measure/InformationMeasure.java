package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.auto.ModelInformation;
import org.ensent.internal.plugin.InformationTerms;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.RankedColumn;
import org.ensent.internal.prepare.RankedSample;
import org.ensent.internal.prepare.Refusal;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.prepare.Variables.Variable;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/**
 * Mutual information, perhaps given Z.
 *
 * @param discrete the names of columns to take as classes
 * @param permutations how many shuffles give a p-value; 0 for none
 */
public record InformationMeasure(Set<String> discrete, int permutations) {
  /** With two columns, the neighbour ensemble has little bias for a model to remove. */
  private static final int LEAST_MODELLED_COLUMNS = 3;

  /** An estimate takes about as long as this many permutations. */
  private static final double COST_IN_PERMUTATIONS = 4;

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
      if (other.size() > 0 && other.columns.get(0).rows() != columns.get(0).rows()) {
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
    RankedSample ranked = RankedSample.of(all.names, all.columns, options.preparation());
    Variables variables = variables(ranked, x.size(), y.size(), options.seed());
    int rows = ranked.rows().count();
    List<Finding> findings = findings(ranked);
    if (Saturation.isPresent(variables, rows, options.workers().quiet())) {
      findings.add(new Finding.Unbounded(rows));
    }
    double share = permutations == 0 ? 1 : Math.min(0.5, COST_IN_PERMUTATIONS / permutations);
    String name = z.size() > 0 ? "conditional-mutual-information" : "mutual-information";
    Outcome outcome =
        Estimation.run(
            new Measurement.Quantity(name, List.of(), true),
            ranked.rows(),
            findings,
            measurement(variables, options),
            options.part(0, share));
    return permutations == 0
        ? outcome
        : outcome.withPValue(
            PermutationTest.pValue(variables, rows, permutations, options.part(share, 1)));
  }

  private boolean isDiscrete(RankedSample sample, int column) {
    return sample.columns().get(column).isFewValued()
        || discrete.contains(sample.rows().columns().get(column));
  }

  private Variables variables(RankedSample sample, int xColumns, int yColumns, long seed) {
    int zFrom = xColumns + yColumns;
    List<Variable> x = side(sample, 0, xColumns, seed);
    List<Variable> y = side(sample, xColumns, zFrom, seed);
    List<Variable> z = side(sample, zFrom, sample.columns().size(), seed);
    // X is the side whose column comes first in the sample's own order, so a swap changes nothing.
    int first =
        Arrays.stream(sample.columnOrder()).filter(j -> j < zFrom).findFirst().orElseThrow();
    return first < xColumns ? new Variables(x, y, z) : new Variables(y, x, z);
  }

  /** The columns in a range of positions, without the constant ones. */
  private List<Variable> side(RankedSample sample, int from, int to, long seed) {
    List<Variable> side = new ArrayList<>();
    for (int j : sample.columnOrder()) {
      RankedColumn column = sample.columns().get(j);
      if (from <= j && j < to && column.distinct() > 1) {
        side.add(
            isDiscrete(sample, j)
                ? Variable.classes(column, sample.order())
                : Variable.scores(column, sample.order(), sample.stream(seed, "ties", j)));
      }
    }
    return side;
  }

  private List<Finding> findings(RankedSample sample) {
    List<String> names = sample.rows().columns();
    List<String> classes =
        IntStream.range(0, names.size())
            .filter(j -> isDiscrete(sample, j))
            .mapToObj(names::get)
            .toList();
    List<Finding> findings = new ArrayList<>(sample.findings());
    if (!classes.isEmpty()) {
      // Classes repeat by nature, and in one column beside them, copies cannot be told from ties.
      findings.removeIf(
          finding -> finding instanceof Finding.Duplicates && names.size() - classes.size() < 2);
      findings.add(new Finding.Discrete(classes.stream().distinct().toList()));
    }
    return findings;
  }

  private static Measurement measurement(Variables variables, Options options) {
    if (variables.x().isEmpty() || variables.y().isEmpty()) {
      return (rows, job) ->
          new Fit(0, 0, new double[rows], Ensemble.single(1), new double[1], "constant column");
    }
    WeightChoice weights = options.weights();
    if (options.method() != Options.Method.AUTO
        || !variables.isContinuous()
        || variables.continuousCount() < LEAST_MODELLED_COLUMNS) {
      return (rows, job) -> neighbours(variables, rows, weights, job);
    }
    ModelInformation model = new ModelInformation(variables, weights, options.workers());
    return (rows, job) -> {
      Fit direct = neighbours(variables, rows, weights, job.part(0, ModelInformation.DIRECT_WORK));
      return model.improve(direct, job.part(ModelInformation.DIRECT_WORK, 1));
    };
  }

  private static Fit neighbours(Variables variables, int rows, WeightChoice weights, Job job) {
    Ensemble ensemble = weights.spacedNeighbours(Math.max(1, variables.continuousCount()), rows);
    InformationTerms terms = new InformationTerms(variables, rows, job.workers());
    Pass pass = Pass.over(terms.at(ensemble), job);
    // Near independence, counts have the noise of a χ² with a degree for each cell.
    return terms.joint().isDiscrete()
        ? pass.fit("counts").withMoreNoise(Math.sqrt(terms.joint().classCount() / 2.0) / rows)
        : pass.fit("ksg");
  }
}
