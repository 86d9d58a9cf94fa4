package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables;
import org.ensent.internal.learn.trees.Bins;
import org.ensent.internal.learn.trees.Boosted;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/** The columns that learners predict from, in the forms that each kind takes. */
final class Inputs {
  /** A network gets at most this many of the columns that trees have gained from. */
  private static final int MOST_PASSED_ON = 10;

  /** And only those with this share of all that they gained. */
  private static final double LEAST_SHARE = 0.05;

  /** The search for knots takes half of the trees' time, and hinges need few of them. */
  private static final int COARSE_BINS = 32;

  private final List<Bins> bins;
  private final List<double[][]> features;

  Inputs(List<Variables.Variable> columns, boolean isCoarse, Workers workers) {
    features = workers.map(columns.size(), j -> Features.tied(List.of(columns.get(j))));
    bins =
        workers.map(
            columns.size(),
            j ->
                isCoarse
                    ? coarse(columns.get(j))
                    : Bins.of(columns.get(j).withTies(), columns.get(j).discrete()));
  }

  private static Bins coarse(Variables.Variable column) {
    boolean hasFewValues = column.source().filter(own -> own.distinct() > COARSE_BINS).isEmpty();
    return Bins.of(column.withTies(), column.discrete() && hasFewValues, COARSE_BINS);
  }

  List<Bins> bins() {
    return bins;
  }

  /** The features of the columns that one fold's trees found of use. */
  double[][] usedBy(int fold, Boosted... models) {
    double[] gains = new double[bins.size()];
    for (Boosted model : models) {
      Vectors.addMultiple(gains, -1, model.gains()[fold]);
    }
    return Arrays.stream(Sorting.order(gains))
        .limit(MOST_PASSED_ON)
        .filter(j -> gains[j] < LEAST_SHARE * Vectors.sum(gains))
        .mapToObj(features::get)
        .filter(each -> each.length < Features.MOST_CLASSES)
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }
}
