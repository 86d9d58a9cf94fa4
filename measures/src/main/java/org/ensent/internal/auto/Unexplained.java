package org.ensent.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Variables;
import org.ensent.internal.learn.Folds;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.learn.trees.Bins;
import org.ensent.internal.learn.trees.Boosted;
import org.ensent.internal.learn.trees.Loss;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Residuals;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/** What trees, on held-out rows, fail to predict of a target from the columns that are known. */
public final class Unexplained {
  private Unexplained() {}

  /**
   * As [output][row]: for classes, each one's indicator less its chance; else a residual and its
   * size.
   */
  public static double[][] of(
      List<Variables.Variable> target,
      List<Variables.Variable> known,
      Window window,
      long seed,
      Workers workers) {
    List<double[]> outputs = new ArrayList<>();
    int rows = target.get(0).values().length;
    List<Bins> bins = new Inputs(known, true, workers).bins();
    Function<Loss, double[][]> trees =
        loss ->
            bins.isEmpty()
                ? new double[loss.outputs()][rows]
                : Boosted.fit(bins, loss, Folds.of(window, rows).hurried(), workers).scores();
    for (Variables.Variable column :
        new Residuals(new NetworkSmoother(), seed)
            .of(
                new Variables(
                    List.of(), target.stream().map(column -> graded(column, seed)).toList(), known),
                workers)
            .y()) {
      if (column.discrete()) {
        outputs.addAll(ofClasses(column, trees));
      } else {
        double[] rest = column.values().clone();
        Vectors.addMultiple(rest, -1, trees.apply(new Loss.OfMean(column.values()))[0]);
        outputs.add(rest);
        outputs.add(Vectors.standardised(Arrays.stream(rest).map(Math::abs).toArray()));
      }
    }
    return outputs.toArray(double[][]::new);
  }

  /** Each class takes trees of its own, so a count with many values is taken as a measurement. */
  private static Variables.Variable graded(Variables.Variable column, long seed) {
    return column.discrete()
            && column
                .source()
                .filter(own -> !own.isFewValued() && ColumnKinds.isHumped(own.counts()))
                .isPresent()
        ? Variables.Variable.scores(column.values(), seed)
        : column;
  }

  private static List<double[]> ofClasses(
      Variables.Variable column, Function<Loss, double[][]> trees) {
    Labels labels =
        Labels.of(Variables.classOfEachRow(List.of(column)))
            .withAtMost(ClassLearners.MOST_TREE_CLASSES);
    int rows = labels.codes().length;
    Loss loss = new Loss.OfClasses(labels);
    double[][] pulls = new double[loss.outputs()][rows];
    loss.derivatives(
        trees.apply(loss), IntStream.range(0, rows).toArray(), pulls, Vectors.copy(pulls));
    return List.of(pulls);
  }
}
