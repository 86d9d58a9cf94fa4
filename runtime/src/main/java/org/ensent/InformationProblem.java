package org.ensent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ensent.internal.data.RankedColumn;
import org.ensent.internal.estimate.Ensemble;
import org.ensent.internal.estimate.Fit;
import org.ensent.internal.estimate.InformationEstimator;
import org.ensent.internal.estimate.Job;
import org.ensent.internal.estimate.ModelInformation;
import org.ensent.internal.estimate.PermutationTest;
import org.ensent.internal.estimate.Variables;
import org.ensent.internal.estimate.Variables.Variable;

/** Prepares the sides of a mutual information, and picks its route. */
final class InformationProblem {
  /** With two columns, the neighbour ensemble has little bias for a model to remove. */
  private static final int LEAST_MODELLED_COLUMNS = 3;

  private static final int STATISTIC_RANKS = 7;

  private InformationProblem() {}

  static Estimate estimate(List<Sample> sides, Settings settings) {
    settings.requireNeighbours("mutual information");
    Sample all = Sample.beside(sides);
    RankedSample ranked = RankedSample.of(all, settings);
    List<String> discrete = new ArrayList<>();
    List<List<Variable>> variables =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    // X is the side whose column comes first in the sample's own order, so a swap changes nothing.
    int firstSide = -1;
    for (int j : ranked.columnOrder()) {
      int side =
          j < sides.get(0).dimension()
              ? 0
              : j < sides.get(0).dimension() + sides.get(1).dimension() ? 1 : 2;
      firstSide = firstSide < 0 && side < 2 ? side : firstSide;
      RankedColumn column = ranked.columns().get(j);
      boolean isDiscrete = column.isFewValued() || settings.discrete.contains(all.names().get(j));
      if (column.distinct() > 1) {
        variables
            .get(side == 2 ? 2 : side ^ firstSide)
            .add(
                isDiscrete
                    ? Variable.classes(column, ranked.order())
                    : Variable.scores(
                        column, ranked.order(), ranked.stream(settings.seed, "ties", j)));
      }
      if (isDiscrete) {
        discrete.add(all.names().get(j));
      }
    }
    List<Warning> warnings = new ArrayList<>(ranked.warnings());
    if (!discrete.isEmpty()) {
      // Classes repeat by nature, and in one column beside them, copies cannot be told from ties.
      warnings.removeIf(
          warning ->
              warning.kind() == Warning.Kind.DUPLICATES && all.dimension() - discrete.size() < 2);
      warnings.add(
          Findings.discrete(all.names().stream().filter(discrete::contains).distinct().toList()));
    }
    return estimate(
        new Variables(variables.get(0), variables.get(1), variables.get(2)),
        sides.size() > 2,
        ranked,
        warnings,
        settings);
  }

  private static Estimate estimate(
      Variables variables,
      boolean conditional,
      RankedSample ranked,
      List<Warning> warnings,
      Settings settings) {
    int rows = ranked.order().length;
    int d = Math.max(1, variables.continuousCount());
    boolean modelled =
        settings.method == Method.AUTO && variables.isContinuous() && d >= LEAST_MODELLED_COLUMNS;
    ModelInformation model = new ModelInformation(variables);
    double share = settings.permutations == 0 ? 1 : Math.min(0.5, 4.0 / settings.permutations);
    Settings first =
        settings.changed(s -> s.progress = done -> settings.progress.accept(share * done));
    if (InformationEstimator.isSaturated(variables, rows, settings.workers().quiet())) {
      warnings.add(Findings.unbounded(rows));
    }
    Estimate estimate =
        Estimation.run(
            new Estimation.Problem(
                conditional ? "conditional-mutual-information" : "mutual-information",
                true,
                ranked.rows(),
                warnings,
                "The estimate is negative by noise: mutual information is at least 0, and here too"
                    + " small to tell from 0.",
                (count, job) -> {
                  Ensemble ensemble = Routes.spacedNeighbours(settings, d, count);
                  if (variables.x().isEmpty() || variables.y().isEmpty()) {
                    return new Fit(
                        0,
                        0,
                        new double[count],
                        Ensemble.single(1),
                        new double[1],
                        "constant column");
                  }
                  Function<Job, Fit> direct =
                      part -> InformationEstimator.fit(variables, count, ensemble, part);
                  return modelled
                      ? model.fit(
                          count,
                          columns -> Routes.afterModel(settings, columns, count),
                          job,
                          direct)
                      : direct.apply(job);
                }),
            first);
    if (settings.permutations == 0) {
      return estimate;
    }
    double[] ranks =
        Arrays.copyOf(Routes.spacedNeighbours(settings, d, rows).nodes(), STATISTIC_RANKS);
    Ensemble statistic = Ensemble.even(Arrays.stream(ranks).filter(rank -> rank > 0).toArray());
    return estimate.withPValue(
        PermutationTest.pValue(
            variables,
            rows,
            statistic,
            settings.permutations,
            settings.seed,
            Estimation.job(rows, settings).part(share, 1)));
  }
}
