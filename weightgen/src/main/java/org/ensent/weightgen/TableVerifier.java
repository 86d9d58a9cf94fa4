package org.ensent.weightgen;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.Table;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.weightgen.solve.Certificate;

/** Proves stored tables, with no solver: checksums, constraints, certificates and coverage. */
public final class TableVerifier {
  /** What was proved. */
  public record Summary(int tables, int entries) {
    @Override
    public String toString() {
      return "Proved all " + entries + " entries in " + tables + " tables optimal to 1e-6.";
    }
  }

  private TableVerifier() {}

  /**
   * Proves every entry of a store.
   *
   * @throws FormatException naming the first file that fails
   */
  public static Summary verify(TableStore store, Workers workers) {
    List<Index.Item> items = store.index().items();
    List<Integer> counts = workers.map(items.size(), i -> prove(store, store.load(items.get(i))));
    return new Summary(items.size(), counts.stream().mapToInt(Integer::intValue).sum());
  }

  /**
   * Checks that a store holds every point of a specification.
   *
   * @throws FormatException naming the first table that falls short
   */
  public static void requireCoverage(TableStore store, GridSpecification specification) {
    for (GridSpecification.Request request : specification.requests()) {
      String path = request.key().path();
      Table table =
          store
              .find(request.key())
              .orElseThrow(
                  () -> store.complaint(path, "the specification asks for it, and it is missing"));
      if (!table.model().sameAs(request.model())) {
        throw store.complaint(path, "its nodes or terms are not the specification's");
      }
      SortedSet<Long> missing = new TreeSet<>(request.sampleSizes());
      table.entries().forEach(entry -> missing.remove(entry.sampleSize()));
      if (!missing.isEmpty()) {
        throw store.complaint(path, "it lacks the specification's T = " + missing.first());
      }
    }
  }

  private static int prove(TableStore store, Table table) {
    TableKey key = table.key();
    if (!Families.builtIn(key).map(table.model()::sameAs).orElse(true)) {
      throw store.complaint(key.path(), "its nodes or terms are not those of " + key.family());
    }
    for (Entry entry : table.entries()) {
      Optional<String> objection =
          Certificate.objection(key, table.model().matrix(entry.sampleSize()), entry);
      if (objection.isPresent()) {
        throw store.complaint(key.path(), "at T = " + entry.sampleSize() + ", " + objection.get());
      }
    }
    return table.entries().size();
  }
}
