package org.ensent.internal.estimate;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/** The p-value of independence, from shuffles of X that keep its relation to Z. */
public final class PermutationTest {
  /**
   * The least block. In larger ones Z varies more, and a shuffle would break X's relation to it.
   */
  private static final int NEIGHBOURS = 3;

  private PermutationTest() {}

  /** {@code ensemble} is the statistic, and need not cancel any bias. */
  public static double pValue(
      Variables variables, int rows, Ensemble ensemble, int permutations, long seed, Job job) {
    Job single = new Job(Workers.of(1), job.evaluates());
    double observed = InformationEstimator.fit(variables, rows, ensemble, single).value();
    Function<UniformRandomProvider, int[]> shuffle = shuffler(variables.z(), rows, job.workers());
    List<Boolean> asLarge =
        job.workers()
            .map(
                permutations,
                index -> {
                  int[] source = shuffle.apply(Seeds.stream(seed, "permutation", index));
                  List<Variables.Variable> x =
                      variables.x().stream()
                          .map(
                              variable ->
                                  new Variables.Variable(
                                      Vectors.select(variable.values(), source),
                                      variable.discrete()))
                          .toList();
                  // Tables of counts tie, up to the order of a sum.
                  return InformationEstimator.fit(
                              new Variables(x, variables.y(), variables.z()),
                              rows,
                              ensemble,
                              single)
                          .value()
                      >= observed - 1e-12;
                });
    return (1.0 + Collections.frequency(asLarge, true)) / (1 + permutations);
  }

  /**
   * Cuts the rows into small blocks that are close in Z, and shuffles within each. Every shuffle is
   * then a true permutation, so no value repeats.
   */
  private static Function<UniformRandomProvider, int[]> shuffler(
      List<Variables.Variable> z, int rows, Workers workers) {
    List<int[]> blocks = Variables.subspace(z, rows, workers).blocks(NEIGHBOURS);
    return random -> {
      int[] source = new int[rows];
      for (int[] block : blocks) {
        int[] shuffled = ArraySampler.shuffle(random, block.clone());
        for (int i = 0; i < block.length; i++) {
          source[block[i]] = shuffled[i];
        }
      }
      return source;
    };
  }
}
