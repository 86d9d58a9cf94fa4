package org.ensent.internal.learn.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * What boosted trees predict of rows that they have not seen. All folds stop at the one round where
 * their held-out loss is least.
 *
 * @param scores as [output][row]
 * @param gains as [fold][column]: how much that fold's trees gained from each column
 */
public record Boosted(double[][] scores, double[][] gains) {
  /** Slow boosting overfits less, and many rows can do without that. */
  private static final double SLOW_RATE = 0.2;

  private static final double FAST_RATE = 0.3;
  private static final double HURRIED_RATE = 0.5;
  private static final int MANY_ROWS = 2000;

  private static final int ROUNDS_PER_LOOK = 3;
  private static final int MOST_LOOKS = 150;

  /** Boosting ends after this many looks that gained nothing worth the time. */
  private static final int PATIENCE = 4;

  /** In nats a row. */
  private static final double WORTH_THE_TIME = 0.001;

  /** Of each fold's held-out rows, this many tell when to stop. */
  private static final int MOST_WATCHED = 4000;

  public static Boosted fit(List<Bins> columns, Loss loss, Folds folds, Workers workers) {
    List<Run> runs = workers.map(folds.count(), fold -> new Run(columns, loss, folds, fold));
    int watched = runs.stream().mapToInt(run -> run.watched.length).sum();
    double least = runs.stream().mapToDouble(Run::loss).sum();
    double lastWorthwhile = least;
    int best = 0;
    for (int look = 1, idle = 0;
        look <= MOST_LOOKS && idle < (folds.isHurried() ? 1 : PATIENCE);
        look++) {
      double now =
          workers.map(runs.size(), i -> runs.get(i).advance()).stream().reduce(0.0, Double::sum);
      best = now < least ? look : best;
      least = Math.min(now, least);
      idle = now < lastWorthwhile - WORTH_THE_TIME * watched ? 0 : idle + 1;
      lastWorthwhile = idle == 0 ? now : lastWorthwhile;
    }
    int rounds = best * ROUNDS_PER_LOOK;
    List<double[][]> byFold =
        workers.map(
            runs.size(), fold -> runs.get(fold).predict(columns, folds.heldOut(fold), rounds));
    return new Boosted(
        IntStream.range(0, loss.outputs())
            .mapToObj(k -> folds.joined(byFold.stream().map(scores -> scores[k]).toList()))
            .toArray(double[][]::new),
        runs.stream().map(run -> run.grower.gains()).toArray(double[][]::new));
  }

  private record Step(int round, int output, Tree tree) {}

  /** One fold's trees. */
  private static final class Run {
    private final Loss loss;
    private final int[] training;
    private final int[] watched;
    private final Bins[] watchedColumns;
    private final Grower grower;
    private final double[][] scores;
    private final double[][] watchedScores;
    private final double[][] pulls;
    private final double[][] curvatures;
    private final List<Step> steps = new ArrayList<>();
    private final double rate;
    private int round;

    Run(List<Bins> columns, Loss loss, Folds folds, int fold) {
      this.loss = loss;
      training = folds.training(fold);
      rate = folds.isHurried() ? HURRIED_RATE : training.length > MANY_ROWS ? FAST_RATE : SLOW_RATE;
      int[] heldOut = folds.heldOut(fold);
      watched = new int[Math.min(MOST_WATCHED, heldOut.length)];
      Arrays.setAll(watched, i -> heldOut[(int) ((long) i * heldOut.length / watched.length)]);
      watchedColumns = select(columns, watched);
      grower = new Grower(select(columns, training));
      scores = new double[loss.outputs()][training.length];
      pulls = Vectors.copy(scores);
      curvatures = Vectors.copy(scores);
      watchedScores = new double[loss.outputs()][watched.length];
    }

    private static Bins[] select(List<Bins> columns, int[] rows) {
      return columns.stream().map(column -> column.select(rows)).toArray(Bins[]::new);
    }

    double loss() {
      return loss.sum(watchedScores, watched);
    }

    /** Goes on to the next look, and returns the loss there. */
    double advance() {
      for (int end = round + ROUNDS_PER_LOOK; round < end; round++) {
        loss.derivatives(scores, training, pulls, curvatures);
        for (int k = 0; k < scores.length; k++) {
          Tree tree = grower.grow(pulls[k], curvatures[k], scores[k], rate);
          if (tree != null) {
            tree.addTo(watchedScores[k], rate, watchedColumns);
            steps.add(new Step(round, k, tree));
          }
        }
      }
      return loss();
    }

    double[][] predict(List<Bins> columns, int[] rows, int rounds) {
      Bins[] selected = select(columns, rows);
      double[][] predicted = new double[loss.outputs()][rows.length];
      for (Step step : steps) {
        if (step.round < rounds) {
          Workers.checkInterrupt();
          step.tree.addTo(predicted[step.output], rate, selected);
        }
      }
      return predicted;
    }
  }
}
