package org.ensent.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.work.Workers;

/**
 * The columns of X, Y and Z for mutual information: normal scores, or the codes of classes. Those
 * of a side are in an order that does not depend on the caller's.
 */
public record Variables(List<Variable> x, List<Variable> y, List<Variable> z) {
  /** One column, in shuffled row order. */
  public record Variable(double[] values, boolean discrete) {
    public static Variable classes(RankedColumn column, int[] order) {
      return new Variable(
          Arrays.stream(order).mapToDouble(row -> column.ranks()[row]).toArray(), true);
    }

    /**
     * Ties are broken at random, which keeps the information of the rounded values. Each score is
     * also moved within its own rank, since on a lattice distances would tie.
     */
    public static Variable scores(RankedColumn column, int[] order, UniformRandomProvider random) {
      int rows = order.length;
      double[] keys =
          Arrays.stream(order)
              .mapToDouble(row -> column.ranks()[row] + random.nextDouble() / 2)
              .toArray();
      double[] scores = new double[rows];
      int rank = 0;
      for (int row : Sorting.order(keys)) {
        scores[row] = Normal.quantile((++rank + (random.nextDouble() - 0.5) / 10) / (rows + 1));
      }
      return new Variable(scores, false);
    }
  }

  public List<Variable> xAndZ() {
    return join(x, z);
  }

  public List<Variable> yAndZ() {
    return join(y, z);
  }

  public List<Variable> all() {
    return join(join(x, y), z);
  }

  public int continuousCount() {
    return (int) all().stream().filter(variable -> !variable.discrete).count();
  }

  public boolean isContinuous() {
    return continuousCount() == all().size();
  }

  public static Subspace subspace(List<Variable> set, int rows, Workers workers) {
    Function<Boolean, double[][]> columns =
        discrete ->
            set.stream()
                .filter(variable -> variable.discrete == discrete)
                .map(Variable::values)
                .toArray(double[][]::new);
    return new Subspace(columns.apply(false), columns.apply(true), rows, workers);
  }

  private static List<Variable> join(List<Variable> first, List<Variable> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
