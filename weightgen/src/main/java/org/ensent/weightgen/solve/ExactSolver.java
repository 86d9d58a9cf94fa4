package org.ensent.weightgen.solve;

/** The programs that cancel every bias term. */
final class ExactSolver {
  private ExactSolver() {}

  static Solution leastNorm(ExactConstraints constraints, double[][] matrix) {
    PreciseVector weights = constraints.space().leastNorm();
    return Solution.cancellingAll(weights, constraints.normDual(weights, matrix));
  }
}
