package org.ensent.internal.neighbours;

import org.ensent.internal.data.Variables;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.terms.InformationTerms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** Mutual information from an ensemble of Kraskov's estimators, or from counts. */
public final class NeighbourInformation {
  private NeighbourInformation() {}

  /**
   * A quick estimate that orders candidates. It is a plain mean over two ranks, and cancels no
   * bias.
   */
  public static Fit screen(Variables variables, int rows, Window window) {
    return fit(
        variables,
        rows,
        Ensemble.even(new double[] {8, 16}),
        new Job(Workers.of(1), row -> true, window));
  }

  /** On the first rows. */
  public static Fit fit(Variables variables, int rows, Ensemble ensemble, Job job) {
    InformationTerms terms = new InformationTerms(variables, rows, job.workers());
    Pass pass = Pass.over(terms.at(ensemble, job.window()), job);
    // Near independence, counts have the noise of a χ² with a degree for each cell.
    return terms.joint().isDiscrete()
        ? Fit.of(pass, "counts").withMoreNoise(Math.sqrt(terms.joint().classCount() / 2.0) / rows)
        : Fit.of(pass, "ksg");
  }
}
