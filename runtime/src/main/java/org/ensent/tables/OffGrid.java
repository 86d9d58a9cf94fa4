package org.ensent.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.format.TableKey;

/** Explains a lookup that no table covers. */
final class OffGrid {
  private static final int NEAREST_SHOWN = 3;

  private OffGrid() {}

  static MissingWeightsException explain(TableKey key, long sampleSize, List<Index.Item> known) {
    List<Index.Item> sameFamily =
        known.stream().filter(item -> item.key().family().equals(key.family())).toList();
    StringBuilder text = new StringBuilder("no table holds the weights for " + key);
    text.append(key.isRelaxed() ? ", T = " + sampleSize + "." : ".");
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
    text.append("\nTo generate the missing table, run\n  echo '")
        .append(specification(key, sampleSize))
        .append("' | ensent weights generate - --out my-tables")
        .append("\nand use it with --tables my-tables, or WeightTables.fromDirectory.");
    return new MissingWeightsException(text.toString());
  }

  private static String describe(Index.Item item) {
    return item.key()
        + (item.key().isRelaxed()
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

  private static String specification(TableKey key, long sampleSize) {
    Map<String, Object> grid = new LinkedHashMap<>();
    key.write(grid);
    if (key.isRelaxed()) {
      grid.put("T", sampleSize);
    }
    return JsonText.line(new TreeMap<>(Map.of("formatVersion", 1, "grids", List.of(grid))));
  }
}
