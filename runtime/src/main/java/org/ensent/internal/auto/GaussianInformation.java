package org.ensent.internal.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.math.Cholesky;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Variables;

/** The information of a Gaussian with the sample's covariance, with its exact bias taken off. */
final class GaussianInformation {
  private GaussianInformation() {}

  /** Each row's part. */
  static double[] of(Variables variables) {
    double[] local = surprisals(variables.xAndZ());
    Vectors.addMultiple(local, 1, surprisals(variables.yAndZ()));
    Vectors.addMultiple(local, -1, surprisals(variables.all()));
    if (!variables.z().isEmpty()) {
      Vectors.addMultiple(local, -1, surprisals(variables.z()));
    }
    return local;
  }

  /** Up to a constant for each column, which cancels. */
  private static double[] surprisals(List<Variables.Variable> set) {
    double[][] columns = Vectors.copy(Variables.values(set, false));
    int rows = columns[0].length;
    Cholesky covariance = Matrices.whiten(columns);
    double[] surprisals = Vectors.squaredNorms(columns);
    Vectors.scale(surprisals, 0.5);
    // By Bartlett's decomposition, each pivot is a χ² with one degree of freedom less than the
    // last.
    double bias =
        IntStream.rangeClosed(1, columns.length)
                .mapToDouble(j -> Digamma.value((rows - j) / 2.0) - Math.log(rows / 2.0))
                .sum()
            / 2;
    Vectors.shift(surprisals, covariance.logDeterminant() - bias);
    return surprisals;
  }
}
