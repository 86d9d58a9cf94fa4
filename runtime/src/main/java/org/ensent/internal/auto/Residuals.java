package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.auto.model.Learners;
import org.ensent.internal.learn.network.Effort;
import org.ensent.internal.learn.network.Network;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.work.Workers;

/**
 * Takes out of X and Y what Z predicts of their means and scales. That changes no conditional
 * information, and leaves neighbours far less to resolve where Z nearly fixes X or Y.
 */
public final class Residuals {
  private static final int LEAST_ROWS_FOR_NETWORK = 100;
  private static final int UNITS = 14;
  private static final int STEPS = 700;
  private static final double RATE = 0.05;

  /** Another network is fitted to what is left, while the last shrank it by this many nats. */
  private static final double WORTH_REPEATING = 0.4;

  private static final int MOST_ROUNDS = 4;

  /** The usual scale counts as this many rows of each class. */
  private static final int PRIOR_ROWS = 5;

  private static final int LARGE_CLASS = 30;

  /** Measured on wild conditions. */
  private static final double BLUR = 3;

  /** A residual that is less like its column comes from a fit that is all but exact. */
  private static final double TIGHTEST = 0.2;

  private Residuals() {}

  public static Variables of(Variables variables, Workers workers) {
    if (variables.z().isEmpty()) {
      return variables;
    }
    List<Variables.Variable> both = Variables.join(variables.x(), variables.y());
    List<Variables.Variable> rest =
        workers.quiet().map(both.size(), j -> of(both.get(j), variables.z(), j));
    return new Variables(
        rest.subList(0, variables.x().size()),
        rest.subList(variables.x().size(), rest.size()),
        variables.z());
  }

  /**
   * The share of an information that the errors of these fits can hide. It grows with the columns
   * of Z, and with the nats that they take out of the column that they fix most.
   */
  static double blur(Variables given, Variables residuals) {
    List<Variables.Variable> before = Variables.join(given.x(), given.y());
    List<Variables.Variable> after = Variables.join(residuals.x(), residuals.y());
    double leastCorrelation =
        IntStream.range(0, before.size())
            .filter(j -> !before.get(j).discrete())
            .mapToDouble(
                j ->
                    Vectors.dot(before.get(j).values(), after.get(j).values())
                        / Vectors.dot(after.get(j).values(), after.get(j).values()))
            .reduce(1, Math::min);
    double takenOut = -Math.log(Math.max(leastCorrelation, TIGHTEST));
    return BLUR * takenOut * given.z().size() / Math.sqrt(given.rows());
  }

  private static Variables.Variable of(
      Variables.Variable variable, List<Variables.Variable> z, int index) {
    if (variable.discrete()) {
      return variable;
    }
    double[][] continuous = Variables.values(z, false);
    double[] rest = variable.values();
    if (continuous.length > 0) {
      rest =
          TightFit.residual(variable, z).map(Variables.Variable::scores).orElse(variable).values();
    }
    if (continuous.length < z.size()) {
      rest = withinClasses(rest, z.stream().filter(Variables.Variable::discrete).toList());
    }
    return Variables.Variable.scores(
        continuous.length == 0 ? rest : byNetworks(rest, Features.of(z), index));
  }

  /**
   * Each class gets the mean 0, and a scale that is drawn towards that of all classes. A large one
   * gets its own normal scores, which leave nothing of it in their shape either.
   */
  private static double[] withinClasses(double[] values, List<Variables.Variable> classes) {
    double[] rest = values.clone();
    List<int[]> members = Variables.subspace(classes, rest.length, Workers.of(1)).blocks(1);
    for (int[] rows : members) {
      double mean = Moments.of(Vectors.select(values, rows)).mean();
      Arrays.stream(rows).filter(row -> rows.length > 1).forEach(row -> rest[row] -= mean);
    }
    double usual = Vectors.dot(rest, rest) / rest.length + Double.MIN_NORMAL;
    for (int[] rows : members) {
      double[] own = Vectors.select(rest, rows);
      double scale =
          Math.sqrt((Vectors.dot(own, own) + PRIOR_ROWS * usual) / (rows.length + PRIOR_ROWS));
      Vectors.scale(own, 1 / scale);
      double[] even = rows.length < LARGE_CLASS ? own : Variables.Variable.scores(own).values();
      IntStream.range(0, rows.length).forEach(i -> rest[rows[i]] = even[i]);
    }
    return rest;
  }

  private static double[] byNetworks(double[] column, double[][] known, int index) {
    int rows = column.length;
    double[] rest = rows > 4 * known.length ? Matrices.residual(column, known) : column.clone();
    UniformRandomProvider random = Seeds.stream(0, "residuals", index);
    for (int round = 0; rows >= LEAST_ROWS_FOR_NETWORK && round < MOST_ROUNDS; round++) {
      Vectors.scale(rest, 1 / spread(rest));
      double[][] all = Features.join(Vectors.copy(known), new double[][] {rest});
      Network network = Network.given(known.length, all.length, UNITS, random);
      network.train(
          Vectors.first(all, Learners.MOST_ROWS),
          Math.max(STEPS, Effort.steps(STEPS, rows)),
          RATE,
          random);
      double[] logSlopes = new double[rows];
      network.apply(all, logSlopes);
      double gain = Vectors.sum(logSlopes) / rows - Math.log(spread(rest));
      for (int j = 0; j < known.length; j++) {
        gain -= Math.log(spread(all[j]) / spread(known[j]));
      }
      if (!(gain > WORTH_REPEATING)) {
        break;
      }
    }
    return rest;
  }

  private static double spread(double[] values) {
    return Moments.of(values).standardDeviation() + Double.MIN_NORMAL;
  }
}
