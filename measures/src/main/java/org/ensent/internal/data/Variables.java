package org.ensent.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Workers;

/**
 * The columns of X, Y and Z for mutual information: normal scores, or the codes of classes. Those
 * of a side are in an order that does not depend on the caller's.
 */
public record Variables(List<Variable> x, List<Variable> y, List<Variable> z) {
  /**
   * One column, in shuffled row order.
   *
   * @param source the column behind normal scores, or behind classes that have an order
   * @param ranks each row's rank in that column
   */
  public record Variable(
      double[] values, boolean discrete, Optional<RankedColumn> source, Supplier<int[]> ranks) {
    /** Up to this share of tied values, a column counts as measured exactly. */
    private static final double FEW_TIES = 0.2;

    /**
     * A correlation with the normal scores. A uniform column has 0.98, and an exponential one 0.90.
     */
    private static final double NEARLY_NORMAL = 0.93;

    public Variable(double[] values, boolean discrete) {
      this(values, discrete, Optional.empty(), () -> new int[0]);
    }

    /** Its values before they were ranked; empty where ties make those useless. */
    public double[] measured() {
      return source
          .filter(Variable::isExact)
          .map(column -> Vectors.select(column.values(), ranks.get()))
          .orElse(new double[0]);
    }

    /**
     * Its values, or their logarithms, where those are nearly normal, and otherwise its scores.
     * Ranks add noise of their own, which a tight fit on them would leave on both sides alike.
     */
    public double[] straightened() {
      double[] plain = measured();
      if (plain.length == 0) {
        return withTies();
      }
      return Stream.of(plain, Arrays.stream(plain).map(Math::log).toArray())
          .filter(each -> Arrays.stream(each).allMatch(Double::isFinite))
          .map(Vectors::standardised)
          .filter(each -> Vectors.dot(each, values) > NEARLY_NORMAL * values.length)
          .findFirst()
          .orElse(values);
    }

    /** Its values, but with one score for all the rows of a tie. */
    public double[] withTies() {
      return source
          .filter(RankedColumn::hasTies)
          .map(
              column ->
                  Vectors.standardised(
                      Vectors.select(
                          Arrays.stream(column.middleShares()).map(Normal::quantile).toArray(),
                          ranks.get())))
          .orElse(values);
    }

    public static Variable classes(RankedColumn column, int[] order) {
      // Codes in the order of first appearance would tell a learner where in the file a row stands.
      int[] codes = Sorting.order(column.distinct(), Seeds::mix);
      return new Variable(
          Arrays.stream(order).mapToDouble(row -> codes[column.ranks()[row]]).toArray(), true);
    }

    /**
     * The same, for numbers that only look like classes, so that their order may mean something.
     */
    public static Variable orderedClasses(RankedColumn column, int[] order) {
      return new Variable(
          Arrays.stream(order).mapToDouble(row -> column.ranks()[row]).toArray(),
          true,
          Optional.of(column),
          ranks(column, order));
    }

    private static Supplier<int[]> ranks(RankedColumn column, int[] order) {
      return () -> Arrays.stream(order).map(row -> column.ranks()[row]).toArray();
    }

    /**
     * Ties are broken at random, which keeps the information of the rounded values. Each score is
     * also moved within its own rank, since on a lattice distances would tie.
     */
    public static Variable scores(RankedColumn column, int[] order, UniformRandomProvider random) {
      int rows = order.length;
      double[] keys = new double[rows];
      Arrays.setAll(keys, i -> column.ranks()[order[i]] + random.nextDouble() / 2);
      int[] rising = new int[rows];
      if (column.hasTies()) {
        rising = Sorting.order(keys);
      } else {
        for (int i = 0; i < rows; i++) {
          rising[column.ranks()[order[i]]] = i;
        }
      }
      double[] scores = new double[rows];
      int rank = 0;
      for (int row : rising) {
        scores[row] = Normal.quantile((++rank + (random.nextDouble() - 0.5) / 10) / (rows + 1));
      }
      return new Variable(scores, false, Optional.of(column), ranks(column, order));
    }

    public static boolean isExact(RankedColumn column) {
      return column.distinct() > (1 - FEW_TIES) * column.rows();
    }

    /** The normal scores of any values. */
    public static Variable scores(double[] values, long seed) {
      return new Variable(values, false).ranked(Seeds.stream(seed, "scores", 0));
    }

    public Variable ranked(UniformRandomProvider ties) {
      return scores(RankedColumn.of(values), IntStream.range(0, values.length).toArray(), ties);
    }

    /** Which of a column's point masses each row is, if it has any. The other rows are a class. */
    public static Optional<Variable> atoms(RankedColumn column, int[] order) {
      int[] atoms = column.atoms();
      return atoms.length == 0
          ? Optional.empty()
          : Optional.of(
              new Variable(
                  Arrays.stream(order)
                      .mapToDouble(
                          row -> Math.max(0, 1 + Arrays.binarySearch(atoms, column.ranks()[row])))
                      .toArray(),
                  true));
    }

    public Variable select(int[] rows) {
      Supplier<int[]> selected =
          () -> {
            int[] all = ranks.get();
            return Arrays.stream(rows).map(row -> all[row]).toArray();
          };
      return new Variable(Vectors.select(values, rows), discrete, source, selected);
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

  public int rows() {
    return all().get(0).values.length;
  }

  /** At most this many rows. */
  public Variables first(int count) {
    int[] kept = IntStream.range(0, Math.min(count, rows())).toArray();
    UnaryOperator<List<Variable>> select =
        side -> side.stream().map(column -> column.select(kept)).toList();
    return new Variables(select.apply(x), select.apply(y), select.apply(z));
  }

  public Variables swapped() {
    return new Variables(y, x, z);
  }

  /** The values of the columns of one kind. */
  public static double[][] values(List<Variable> set, boolean discrete) {
    return set.stream()
        .filter(variable -> variable.discrete == discrete)
        .map(Variable::values)
        .toArray(double[][]::new);
  }

  public static Subspace subspace(List<Variable> set, int rows, Workers workers) {
    return new Subspace(values(set, false), values(set, true), rows, workers);
  }

  public static List<Variable> join(List<Variable> first, List<Variable> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The classes that some columns of classes make together, numbered from 0. */
  public static int[] classOfEachRow(List<Variable> classes) {
    int rows = classes.get(0).values.length;
    return IntStream.range(0, rows).map(subspace(classes, rows, Workers.of(1))::classOf).toArray();
  }
}
