package org.ensent.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ensent.internal.data.Column;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;

/** Mutual information as a sum of entropies, each by {@link ModelEstimator}. For one thread. */
public final class ModelInformation {
  private static final double[] SIGNS = {1, 1, -1, -1};

  private static final double DIRECT_WORK = 0.3;

  /** Above this confidence in a misfit, a model is given up. Up to four have to pass. */
  private static final double CLEAR = 0.6;

  private final List<List<Variables.Variable>> sets;
  private final List<Flattening> flattenings;

  public ModelInformation(Variables variables) {
    sets = variables.sets();
    flattenings =
        sets.stream()
            .map(
                set ->
                    new Flattening(
                        set.stream()
                            .map(
                                variable ->
                                    new Column(
                                        variable.values(),
                                        Double.NEGATIVE_INFINITY,
                                        Double.POSITIVE_INFINITY,
                                        0,
                                        Flattening.SPREAD))
                            .toList()))
            .toList();
  }

  /** {@code direct} is the neighbour ensemble, which takes over where a model does not fit. */
  public Fit fit(
      int rows, IntFunction<Ensemble> weightsAtDimension, Job job, Function<Job, Fit> direct) {
    Fit neighbours = direct.apply(job.part(0, DIRECT_WORK));
    double[] local = new double[rows];
    double noise = 0;
    double done = DIRECT_WORK;
    // The joint model is the likeliest to fail, so it goes first.
    for (int s : new int[] {2, 0, 1, 3}) {
      List<Variables.Variable> set = sets.get(s);
      Job part = job.part(done, done + (1 - DIRECT_WORK) / sets.size());
      done += (1 - DIRECT_WORK) / sets.size();
      if (set.size() == 1) {
        double[] scores = set.get(0).values();
        Arrays.setAll(
            local,
            row ->
                local[row]
                    + SIGNS[s] * (Normal.surprisal(scores[row]) - Math.log(Flattening.SPREAD)));
      } else if (!set.isEmpty()) {
        ModelEstimator.Corrected entropy =
            ModelEstimator.corrected(
                flattenings.get(s),
                rows,
                weightsAtDimension.apply(set.size()),
                Integrand.SHANNON,
                part);
        if (entropy.confidence() > CLEAR) {
          return neighbours;
        }
        Vectors.addMultiple(local, SIGNS[s], entropy.fit().local());
        noise += entropy.noise();
      }
    }
    Moments sum = Moments.of(local);
    // Both routes err by missing dependence, so a rich model must find at least as much of it.
    boolean trusted =
        !sets.get(3).isEmpty() || flattenings.get(2).isPlain() || sum.mean() > neighbours.value();
    return trusted
        ? new Fit(
            sum.mean(),
            Math.sqrt(sum.variance() / sum.count() + noise),
            local,
            neighbours.ensemble(),
            neighbours.plugins(),
            "models checked by knn")
        : neighbours;
  }
}
