package org.ensent.cli.option;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;
import org.ensent.io.internal.table.Remark;
import org.ensent.tables.Family;
import org.ensent.tables.MissingWeightsException;
import org.ensent.tables.WeightSource;
import org.ensent.tables.Weights;
import org.ensent.weightgen.Families;
import org.ensent.weightgen.solve.Solver;

/**
 * Weights from tables, and where those have none, from the solver. It says so once for each table.
 */
final class SolvingSource implements WeightSource {
  private final WeightSource stored;
  private final Program program;
  private final Consumer<Remark> notes;
  private final Set<TableKey> told = ConcurrentHashMap.newKeySet();

  SolvingSource(WeightSource stored, Program program, Consumer<Remark> notes) {
    this.stored = stored;
    this.program = program;
    this.notes = notes;
  }

  @Override
  public Weights lookup(
      Family family, int dimension, int ensembleSize, long sampleSize, double normBound) {
    try {
      return stored.lookup(family, dimension, ensembleSize, sampleSize, normBound);
    } catch (MissingWeightsException e) {
      TableKey key = new TableKey(family.name(), program, dimension, ensembleSize, normBound);
      BiasModel model = Families.require(key);
      Entry entry = Solver.solve(key, model, List.of(sampleSize)).get(0);
      if (told.add(key)) {
        notes.accept(
            Remark.note("No table holds the weights for " + key + ", so they were solved now."));
      }
      return Weights.of(model.nodes(), entry.weights(), entry.epsilon());
    }
  }
}
