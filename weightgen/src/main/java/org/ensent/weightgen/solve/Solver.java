package org.ensent.weightgen.solve;

import java.util.Collection;
import java.util.List;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.TableKey;

/**
 * Solves weight programs. Every solve ends, and only entries that their certificate proves come
 * out.
 */
public final class Solver {
  private Solver() {}

  /** Returns an entry for each sample size. */
  public static List<Entry> solve(TableKey key, BiasModel model, Collection<Long> sampleSizes) {
    RelaxedSolver solver = new RelaxedSolver(key, model);
    return sampleSizes.stream().map(solver::solve).toList();
  }
}
