package org.ensent.weightgen.solve;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;

/** Solves weight programs. Every solve ends. */
public final class Solver {
  private Solver() {}

  /** Returns an entry for each sample size, each proved by its certificate. */
  public static List<Entry> solve(TableKey key, BiasModel model, Collection<Long> sampleSizes) {
    if (key.program() == Program.BALANCED) {
      return sampleSizes.stream().map(new BalancedSolver(key, model)::solve).toList();
    } else if (key.isRelaxed()) {
      RelaxedSolver solver = new RelaxedSolver(key, model);
      return sampleSizes.stream().map(solver::solve).toList();
    }
    Entry entry = nearestDoubles(key, model);
    Optional<String> objection = Certificate.objection(key, model.matrix(1), entry);
    if (objection.isPresent()) {
      throw new UnsolvedException(
          key,
          "double precision cannot hold the weights: "
              + objection.get()
              + "; use the relaxed program");
    }
    return List.of(entry);
  }

  /** The optimum of an exact or sparse program, even where rounding it breaks its constraints. */
  public static Entry nearestDoubles(TableKey key, BiasModel model) {
    return ExactSolver.solve(key, model);
  }
}
