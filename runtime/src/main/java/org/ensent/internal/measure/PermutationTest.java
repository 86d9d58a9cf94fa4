package org.ensent.internal.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.InformationTerms;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/** The p-value of independence, from shuffles of X that keep its relation to Z. */
final class PermutationTest {
  /**
   * The least block. In larger ones Z varies more, and a shuffle would break X's relation to it.
   */
  private static final int NEIGHBOURS = 3;

  /** The statistic is the plain mean over this many of the spaced ranks: it need cancel no bias. */
  private static final int STATISTIC_RANKS = 7;

  /** Tables of counts tie, up to the order of a sum. */
  private static final double TIE = 1e-12;

  private PermutationTest() {}

  static double pValue(Variables variables, int rows, int permutations, Options options) {
    double[] nodes =
        options.weights().spacedNeighbours(Math.max(1, variables.continuousCount()), rows).nodes();
    Ensemble ensemble = Ensemble.even(Arrays.stream(nodes).limit(STATISTIC_RANKS).toArray());
    Job single = new Job(Workers.of(1), options.job(rows).evaluates());
    ToDoubleFunction<Variables> statistic =
        sample ->
            Pass.over(new InformationTerms(sample, rows, single.workers()).at(ensemble), single)
                .value();
    double observed = statistic.applyAsDouble(variables);
    Function<UniformRandomProvider, int[]> shuffle =
        shuffler(variables.z(), rows, options.workers());
    IntFunction<Boolean> isAsLarge =
        index -> {
          int[] source = shuffle.apply(Seeds.stream(options.seed(), "permutation", index));
          return statistic.applyAsDouble(withXFrom(source, variables)) >= observed - TIE;
        };
    return (1.0 + Collections.frequency(options.workers().map(permutations, isAsLarge), true))
        / (1 + permutations);
  }

  private static Variables withXFrom(int[] source, Variables variables) {
    List<Variables.Variable> x =
        variables.x().stream()
            .map(
                column ->
                    new Variables.Variable(
                        Vectors.select(column.values(), source), column.discrete()))
            .toList();
    return new Variables(x, variables.y(), variables.z());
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
