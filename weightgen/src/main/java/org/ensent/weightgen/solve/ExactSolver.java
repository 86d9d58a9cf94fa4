package org.ensent.weightgen.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The programs that cancel every bias term. */
final class ExactSolver {
  static {
    OjAlgo.initialise();
  }

  private ExactSolver() {}

  /** Beyond this ‖w‖², the rounding of the weights alone outweighs any bias that they cancel. */
  private static final double HOPELESS = 1e28;

  /** Enough for the simplex method on a thousand nodes; without a cap it could cycle. */
  private static final int MAX_PIVOTS = 20_000;

  /** The optimum, rounded to doubles. It need not be {@link Certificate proved}. */
  static Entry solve(TableKey key, BiasModel model) {
    ExactConstraints constraints =
        ExactConstraints.of(model, HOPELESS)
            .orElseThrow(
                () ->
                    new UnsolvedException(
                        key,
                        model.terms().size() >= key.ensembleSize()
                            ? "cancelling "
                                + model.terms().size()
                                + " terms takes more nodes than that; raise L"
                            : "the weights are far too large for double precision; use the relaxed"
                                + " program"));
    double[][] matrix = model.matrix(1);
    Solution solution =
        key.program() == Program.SPARSE
            ? sparsest(key, constraints, matrix)
            : leastNorm(constraints, matrix);
    return solution
        .proved(key, matrix, 1)
        .orElseGet(() -> solution.entry(matrix, 1, solution.weights().toDoubles()));
  }

  // ojAlgo finds the vertex, and its weights and multipliers are then worked out in high precision.
  private static Solution sparsest(TableKey key, ExactConstraints constraints, double[][] matrix) {
    List<PreciseVector> basis = constraints.space().basis();
    PreciseVector feasible = constraints.space().leastNorm();
    int[] support = support(basis, feasible);
    if (support.length != basis.size()) {
      throw new UnsolvedException(
          key, "the linear program has no single optimal vertex; use the exact program");
    }
    List<PreciseVector> rows =
        basis.stream()
            .map(row -> new PreciseVector(support.length, i -> row.get(support[i])))
            .toList();
    PreciseVector values =
        solveSquare(rows, new PreciseVector(basis.size(), i -> basis.get(i).dot(feasible)));
    // The dual direction lies in the span of the rows, and equals the weights' signs on the
    // support.
    PreciseVector multiples =
        solveSquare(
            Arrays.stream(support)
                .mapToObj(j -> new PreciseVector(basis.size(), i -> basis.get(i).get(j)))
                .toList(),
            new PreciseVector(
                support.length, i -> DD.of(Math.signum(values.get(i).doubleValue()))));
    PreciseVector direction = PreciseVector.filled(feasible.size(), DD.ZERO);
    for (int i = 0; i < basis.size(); i++) {
      direction = direction.plus(multiples.get(i), basis.get(i));
    }
    PreciseVector weights =
        new PreciseVector(
            feasible.size(),
            j -> {
              int at = Arrays.binarySearch(support, j);
              return at < 0 ? DD.ZERO : values.get(at);
            });
    return Solution.cancellingAll(weights, constraints.normDual(direction, matrix));
  }

  private static int[] support(List<PreciseVector> basis, PreciseVector feasible) {
    int size = feasible.size();
    double[] costs = new double[2 * size];
    Arrays.fill(costs, 1);
    LinearSolver.Builder program = LinearSolver.newBuilder(costs).lower(0);
    for (PreciseVector row : basis) {
      double[] factors = new double[2 * size];
      Arrays.setAll(factors, j -> (j < size ? 1 : -1) * row.get(j % size).doubleValue());
      program.equality(row.dot(feasible).divide(feasible.norm()).doubleValue(), factors);
    }
    double[] parts = program.build(OjAlgo.options(MAX_PIVOTS)).solve().toRawCopy1D();
    return IntStream.range(0, size)
        .filter(j -> Math.abs(parts[j] - parts[j + size]) > 1e-11)
        .toArray();
  }

  // Gauss–Jordan elimination with row pivoting.
  private static PreciseVector solveSquare(List<PreciseVector> matrix, PreciseVector right) {
    int size = right.size();
    List<PreciseVector> rows = new ArrayList<>();
    for (PreciseVector row : matrix) {
      DD last = right.get(rows.size());
      rows.add(new PreciseVector(size + 1, j -> j < size ? row.get(j) : last));
    }
    for (int i = 0; i < size; i++) {
      int column = i;
      rows.subList(i, size)
          .sort(Comparator.comparingDouble(row -> -Math.abs(row.get(column).doubleValue())));
      PreciseVector pivot = rows.get(i).times(rows.get(i).get(i).reciprocal());
      rows.replaceAll(row -> row.plus(row.get(column).negate(), pivot));
      rows.set(i, pivot);
    }
    return new PreciseVector(size, i -> rows.get(i).get(size));
  }

  static Solution leastNorm(ExactConstraints constraints, double[][] matrix) {
    PreciseVector weights = constraints.space().leastNorm();
    return Solution.cancellingAll(weights, constraints.normDual(weights, matrix));
  }
}
