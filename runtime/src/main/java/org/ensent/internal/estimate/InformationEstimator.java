package org.ensent.internal.estimate;

import java.util.List;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.work.Workers;

/**
 * An ensemble of the estimators of Kraskov, Stögbauer and Grassberger, in Frenzel and Pompe's form
 * for a condition. With discrete columns it is Ross's, and with only those, Miller and Madow's.
 */
public final class InformationEstimator {
  private static final int FINE_RANK = 4;
  private static final int SATURATION_ROWS = 300;

  private static final double SATURATED = 0.6;

  private InformationEstimator() {}

  public static Fit fit(Variables variables, int rows, Ensemble ensemble, Job job) {
    List<Subspace> spaces =
        variables.sets().stream().map(set -> Variables.subspace(set, rows, job.workers())).toList();
    Subspace joint = spaces.get(2);
    int[] order = joint.order();
    int[] ranks = ensemble.ranks();
    PluginSums.Pass pass =
        PluginSums.over(
            rows,
            position -> order[position],
            rows,
            ensemble,
            () -> {
              List<Subspace.Searcher> searchers =
                  spaces.stream().map(space -> space.new Searcher()).toList();
              double[] radii = new double[ranks.length];
              int[] counts = new int[ranks.length];
              return (position, terms) -> {
                int row = order[position];
                int others = joint.classSize(row) - 1;
                double[] distances =
                    joint.isDiscrete()
                        ? radii
                        : searchers.get(2).distances(row, ranks[ranks.length - 1] + 1);
                for (int j = 0; j < ranks.length; j++) {
                  // With no neighbour to give a radius, the classes count as wholes.
                  boolean whole = joint.isDiscrete() || others == 0;
                  int rank = Math.min(ranks[j], others);
                  radii[j] = whole ? Double.MAX_VALUE : Math.nextDown(distances[rank]);
                  terms[j] = Counts.digamma(whole ? others + 1 : rank);
                }
                for (int set : new int[] {0, 1, 3}) {
                  searchers.get(set).count(row, radii, counts);
                  for (int j = 0; j < ranks.length; j++) {
                    terms[j] += (set == 3 ? 1 : -1) * Counts.digamma(Math.max(1, counts[j]));
                  }
                }
                return joint.isDiscrete() ? 0 : PluginSums.ALL_NOISE;
              };
            },
            job);
    Fit fit = Fit.of(pass, 1, rows, joint.isDiscrete() ? "counts" : "ksg");
    if (!joint.isDiscrete()) {
      return fit;
    }
    // Near independence the rows' values hardly vary, and the noise is that of a χ² with a degree
    // for each cell.
    return fit.withStandardError(
        Math.hypot(fit.standardError(), Math.sqrt(joint.classCount() / 2.0) / rows));
  }

  /**
   * Whether neighbours in X are neighbours in Y too, down to the finest scale that the rows show.
   */
  public static boolean isSaturated(Variables variables, int rows, Workers workers) {
    if (!variables.isContinuous() || variables.x().isEmpty() || variables.y().isEmpty()) {
      return false;
    }
    Job some = new Job(workers, row -> row < SATURATION_ROWS);
    for (Variables.Variable x : variables.x()) {
      for (Variables.Variable y : variables.y()) {
        if (Math.abs(Vectors.dot(x.values(), y.values()))
            > 0.9999 * Vectors.dot(x.values(), x.values())) {
          return true;
        }
      }
    }
    // Between a function and its argument, the estimate rises by all that ψ(k) falls.
    double[] plugins =
        fit(variables, rows, Ensemble.even(new double[] {FINE_RANK, 4 * FINE_RANK}), some)
            .plugins();
    return plugins[0] - plugins[1]
        > SATURATED * (Counts.digamma(4 * FINE_RANK) - Counts.digamma(FINE_RANK));
  }
}
