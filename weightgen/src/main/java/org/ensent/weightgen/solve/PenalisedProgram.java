package org.ensent.weightgen.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ensent.internal.format.Constraints;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The relaxed program in a form that ojAlgo takes, which has no quadratic constraints: with w = 1/L
 * + Vz, minimise ‖z‖² + (ε/q)² subject to |Bw| ≤ ε. It is always feasible, and ‖z‖ falls as q
 * rises.
 */
final class PenalisedProgram {
  private static final double NEGLIGIBLE_SINGULAR_VALUE = 1e-13;

  /** Without a cap, the active-set solver can cycle for ever. */
  private static final int MAX_ITERATIONS = 200;

  static {
    OjAlgo.initialise();
  }

  /** ‖z‖², and the rows with a positive multiplier. */
  record Result(double normSquared, List<ActiveSet.Side> active) {}

  private final double[] means;
  private final double[][] reduced;

  PenalisedProgram(double[][] matrix) {
    means =
        Arrays.stream(matrix)
            .mapToDouble(row -> Arrays.stream(row).average().orElseThrow())
            .toArray();
    double[][] centred = new double[matrix.length][];
    Arrays.setAll(centred, i -> Arrays.stream(matrix[i]).map(value -> value - means[i]).toArray());
    RawStore store = RawStore.wrap(centred);
    SingularValue<Double> svd = SingularValue.R064.make(store);
    svd.decompose(store.copy());
    double[] singular = svd.getSingularValues().toRawCopy1D();
    int rank =
        (int)
            Arrays.stream(singular)
                .filter(s -> s > NEGLIGIBLE_SINGULAR_VALUE * singular[0])
                .count();
    MatrixStore<Double> product = store.multiply(svd.getV());
    reduced = new double[matrix.length][];
    Arrays.setAll(reduced, i -> Arrays.copyOf(product.sliceRow(i).toRawCopy1D(), rank));
  }

  /** ε of uniform weights. */
  double uniformEpsilon() {
    return Arrays.stream(means).map(Math::abs).max().orElseThrow();
  }

  Result solve(double q) {
    int rank = reduced[0].length;
    int count = 2 * means.length;
    R064Store sides = R064Store.FACTORY.make(count, rank + 1);
    R064Store limits = R064Store.FACTORY.make(count, 1);
    for (int c = 0; c < count; c++) {
      ActiveSet.Side side = side(c);
      double[] row = reduced[side.term()];
      double length = Math.sqrt(Constraints.dot(row, row) + q * q);
      for (int k = 0; k < rank; k++) {
        sides.set(c, k, side.sign() * row[k] / length);
      }
      sides.set(c, rank, -q / length);
      limits.set(c, 0, -side.sign() * means[side.term()] / length);
    }

    double[] start = new double[rank + 1];
    start[rank] = uniformEpsilon() / q;
    Optimisation.Result result =
        ConvexSolver.newBuilder(R064Store.FACTORY.makeEye(rank + 1, rank + 1))
            .inequalities(sides, limits)
            .build(OjAlgo.options(MAX_ITERATIONS))
            .solve(Optimisation.Result.of(Optimisation.State.FEASIBLE, start));
    double[] x = result.toRawCopy1D();
    double[] z = Arrays.copyOf(x, rank);
    return new Result(Constraints.dot(z, z), tightSides(z, q * x[rank]));
  }

  private List<ActiveSet.Side> tightSides(double[] z, double epsilon) {
    List<ActiveSet.Side> tight = new ArrayList<>();
    double[] bias = new double[means.length];
    Arrays.setAll(bias, term -> means[term] + Constraints.dot(reduced[term], z));
    for (int term = 0; term < bias.length; term++) {
      if (Math.abs(bias[term]) >= epsilon * (1 - 1e-6)) {
        tight.add(new ActiveSet.Side(term, bias[term] < 0 ? -1 : 1));
      }
    }
    return tight;
  }

  private static ActiveSet.Side side(int constraint) {
    return new ActiveSet.Side(constraint / 2, constraint % 2 == 0 ? 1 : -1);
  }
}
