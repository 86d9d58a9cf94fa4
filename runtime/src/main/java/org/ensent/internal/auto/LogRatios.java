package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.auto.model.Learners;
import org.ensent.internal.auto.network.Classifier;
import org.ensent.internal.auto.network.Effort;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * Estimates of ln(p/q) at the rows of P and then of Q, from classifiers that tell the two apart.
 *
 * @param heldOut by the classifier that was not fitted to the row
 * @param fitted by those that were
 */
record LogRatios(double[] heldOut, double[] fitted) {
  static final int FOLDS = 4;
  private static final int UNITS = 28;
  private static final int STEPS = 1200;

  /** Up to this many columns, the products of all pairs are inputs too. */
  private static final int MOST_PAIRED_COLUMNS = 12;

  /** One choice of coordinates, with what the classifiers see of it. */
  private record Inputs(double[][] columns, int seen) {
    static Inputs of(double[][] coordinates, double[][] classes) {
      List<double[]> products = new ArrayList<>();
      for (int j = 0; j < coordinates.length; j++) {
        for (int k = coordinates.length > MOST_PAIRED_COLUMNS ? j : 0; k <= j; k++) {
          products.add(Features.product(coordinates[j], coordinates[k], j == k ? 1 : 0));
        }
      }
      double[][] seen = Features.join(coordinates, classes);
      return new Inputs(Features.join(seen, products.toArray(double[][]::new)), seen.length);
    }
  }

  /** In the coordinates that do best on one fold. */
  static LogRatios of(
      List<double[][]> coordinates, double[][] classes, int[] foldOf, int rows, Workers workers) {
    int otherRows = foldOf.length - rows;
    double[] labels = new double[rows + otherRows];
    Arrays.fill(labels, 0, rows, 1);
    List<Inputs> choices = coordinates.stream().map(each -> Inputs.of(each, classes)).toList();
    List<double[]> trials =
        workers.map(choices.size(), i -> logits(choices.get(i), labels, foldOf, 0));
    int best =
        Sorting.order(
            trials.stream().mapToDouble(logits -> loss(logits, labels, foldOf)).toArray())[0];
    List<double[]> folds =
        workers.map(
            FOLDS,
            fold -> fold == 0 ? trials.get(best) : logits(choices.get(best), labels, foldOf, fold));

    double prior = Math.log((double) rows / otherRows);
    LogRatios ratios = new LogRatios(new double[labels.length], new double[labels.length]);
    for (int row = 0; row < labels.length; row++) {
      ratios.heldOut[row] = folds.get(foldOf[row])[row] - prior;
      for (int fold = 0; fold < FOLDS; fold++) {
        ratios.fitted[row] +=
            fold == foldOf[row] ? 0 : (folds.get(fold)[row] - prior) / (FOLDS - 1);
      }
    }
    return ratios;
  }

  private static double[] logits(Inputs inputs, double[] labels, int[] foldOf, int fold) {
    UniformRandomProvider random = Seeds.stream(0, "classifier", fold);
    int[] training =
        Arrays.stream(Seeds.permutation(labels.length, random))
            .filter(row -> foldOf[row] != fold)
            .limit(2L * Learners.MOST_ROWS)
            .toArray();
    Classifier classifier =
        Classifier.fit(
            Vectors.select(inputs.columns, training),
            Vectors.select(labels, training),
            inputs.seen,
            Effort.units(UNITS, training.length),
            Effort.steps(STEPS, training.length),
            random);
    return Features.atRows(inputs.columns, classifier::logits, Workers.of(1));
  }

  /** The logistic loss on the rows that the first fold holds out. */
  private static double loss(double[] logits, double[] labels, int[] foldOf) {
    double loss = 0;
    for (int row = 0; row < labels.length; row++) {
      loss +=
          foldOf[row] > 0 ? 0 : Math.log1p(Math.exp(labels[row] == 1 ? -logits[row] : logits[row]));
    }
    return loss;
  }
}
