package org.ensent.internal.auto.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/** What the general learners make of a sample: the better of two networks, and the mixtures. */
public record Learners(Learnt<Flow> network, Learnt<Density> mixture) {
  /** More rows would take too long. */
  public static final int MOST_ROWS = 25_000;

  private static final int MOST_COLUMNS = 32;

  /** With fewer, the held-out rows cannot tell one model from another. */
  private static final int LEAST_ROWS = 150;

  /** One column needs no more than its marginal. */
  public static boolean suit(int rows, int columns) {
    return columns > 1 && columns <= MOST_COLUMNS && rows >= LEAST_ROWS;
  }

  /** Fits columns of about unit spread, in random row order. */
  public static Learners fit(double[][] given, long seed, Workers workers) {
    // Training magnifies a change in the last bit, and a change of unit makes such changes.
    double[][] columns =
        Arrays.stream(given)
            .map(column -> Arrays.stream(column).map(x -> (float) x).toArray())
            .toArray(double[][]::new);
    double[][] training = Vectors.first(columns, Learnt.trainingRows(columns[0].length));
    // The longest go first.
    List<Supplier<Learner<? extends Density>>> learners =
        List.of(
            () -> NetworkLearner.inOrder(training, seed),
            () -> NetworkLearner.turned(training, seed),
            () -> new MixtureLearner(Learnt.heldOutRows(columns), seed));
    List<Learnt<? extends Density>> learnt =
        workers.map(learners.size(), i -> Learnt.by(learners.get(i).get(), columns));
    Learnt<? extends Density> network =
        learnt.get(learnt.get(1).advantageOver(learnt.get(0).heldOut()) > 0 ? 1 : 0);
    return new Learners(network.as(Flow.class), learnt.get(2).as(Density.class));
  }
}
