package org.ensent.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.Table;
import org.ensent.internal.format.TableKey;
import org.ensent.internal.format.TableStore;

/** Explains a lookup that no table covers. */
final class OffGrid {
  private static final int NEAREST_SHOWN = 3;

  /** The suggested table serves from this many times fewer rows to this many times more. */
  private static final int RANGE = 16;

  private OffGrid() {}

  static MissingWeightsException explain(TableKey key, long sampleSize, List<TableStore> stores) {
    List<Index.Item> known =
        stores.stream().flatMap(store -> store.index().items().stream()).toList();
    List<Index.Item> sameFamily =
        known.stream().filter(item -> item.key().family().equals(key.family())).toList();
    StringBuilder text = new StringBuilder("no table holds the weights for " + key);
    text.append(key.isGridded() ? ", T = " + sampleSize + "." : ".");
    if (sameFamily.isEmpty()) {
      text.append("\nThe tables hold the families ")
          .append(known.stream().map(item -> item.key().family()).distinct().toList())
          .append('.');
    } else {
      text.append("\nThe nearest grid points are:");
      sameFamily.stream()
          .sorted(Comparator.comparingDouble(item -> distance(key, item.key())))
          .limit(NEAREST_SHOWN)
          .forEach(item -> text.append("\n  ").append(describe(item)));
    }
    // A table holds its nodes and terms, which define its family at that d and L.
    Optional<BiasModel> model =
        sameFamily.stream()
            .map(Index.Item::key)
            .filter(
                other ->
                    other.dimension() == key.dimension()
                        && other.ensembleSize() == key.ensembleSize())
            .flatMap(other -> stores.stream().flatMap(store -> store.find(other).stream()))
            .map(Table::model)
            .findFirst()
            .filter(found -> !key.isBuiltIn());
    boolean isDefined = key.isBuiltIn() || model.isPresent();
    text.append("\nTo generate the missing table, run")
        .append(isDefined ? "" : " this, with the file that defines the family in place of SPEC:")
        .append("\n  echo '")
        .append(specification(key, sampleSize, model))
        .append("' | ensent weights generate - ")
        .append(isDefined ? "" : "--spec SPEC ")
        .append("--out my-tables")
        .append("\nand use it with --tables my-tables, or WeightTables.fromDirectory.");
    return new MissingWeightsException(text.toString());
  }

  private static String describe(Index.Item item) {
    return item.key()
        + (item.key().isGridded()
            ? ", T = " + item.minSampleSize() + " to " + item.maxSampleSize()
            : "");
  }

  // The data fix d, so a table of the right d is nearer than any other.
  private static double distance(TableKey wanted, TableKey other) {
    return 100.0 * Math.abs(wanted.dimension() - other.dimension())
        + (wanted.program() == other.program() ? 0 : 50)
        + Math.abs(Math.log((double) wanted.ensembleSize() / other.ensembleSize()))
        + Math.abs(Math.log1p(wanted.normBound()) - Math.log1p(other.normBound()));
  }

  private static String specification(TableKey key, long sampleSize, Optional<BiasModel> model) {
    Map<String, Object> grid = new LinkedHashMap<>();
    key.write(grid);
    if (key.isGridded()) {
      // The next sample will have another size. Neighbour ranks need more rows than L.
      long from =
          Math.min(
              sampleSize,
              Math.max(
                  Long.highestOneBit(sampleSize) / RANGE,
                  2 * Long.highestOneBit(key.ensembleSize())));
      grid.put("T", new TreeMap<>(Map.of("from", from, "to", 2 * RANGE * sampleSize, "times", 2)));
    }
    Map<String, Object> members =
        new TreeMap<>(
            Map.of("formatVersion", key.program().formatVersion(), "grids", List.of(grid)));
    model.ifPresent(
        own -> {
          Map<String, Object> family = new LinkedHashMap<>(Map.of("name", key.family()));
          own.write(family);
          family.remove("basis");
          members.put("families", List.of(family));
        });
    return JsonText.line(members);
  }
}
