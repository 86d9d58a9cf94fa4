package org.ensent.weightgen.solve;

import java.util.Optional;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.TableKey;

/** Solves the relaxed program of one key, at any sample size. Only proved entries come out. */
final class RelaxedSolver {
  private static final int MAX_BISECTIONS = 60;
  private static final double LOG_PENALTY_RANGE = 25;

  private final TableKey key;
  private final BiasModel model;
  private final Optional<ExactConstraints> exact;

  RelaxedSolver(TableKey key, BiasModel model) {
    this.key = key;
    this.model = model;
    this.exact = ExactConstraints.of(model, key.normBound());
  }

  Entry solve(long sampleSize) {
    double[][] matrix = model.matrix(sampleSize);
    return exact
        .flatMap(
            constraints ->
                ExactSolver.leastNorm(constraints, matrix).proved(key, matrix, sampleSize))
        .or(() -> search(matrix, sampleSize))
        .orElseThrow(
            () ->
                new UnsolvedException(
                    key,
                    "at T = "
                        + sampleSize
                        + ", no weights in double precision could be proved optimal; lower eta"
                        + " or T"));
  }

  // Bisect on log q towards ‖z‖² = η − 1/L, until the active rows lead to a proved optimum.
  private Optional<Entry> search(double[][] matrix, long sampleSize) {
    PenalisedProgram program = new PenalisedProgram(matrix);
    ActiveSet activeSet = new ActiveSet(key, matrix);
    double room = key.normBound() - 1.0 / key.ensembleSize();
    double low = StrictMath.log(program.uniformEpsilon()) - LOG_PENALTY_RANGE;
    double high = low + 1.5 * LOG_PENALTY_RANGE;
    for (int step = 0; step < MAX_BISECTIONS; step++) {
      double middle = (low + high) / 2;
      PenalisedProgram.Result result = program.solve(StrictMath.exp(middle));
      Optional<Entry> entry =
          activeSet
              .refine(result.active())
              .flatMap(solution -> solution.proved(key, matrix, sampleSize));
      if (entry.isPresent()) {
        return entry;
      } else if (result.normSquared() <= room) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Optional.empty();
  }
}
