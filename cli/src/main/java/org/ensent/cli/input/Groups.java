package org.ensent.cli.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.FileColumn;

/** The rows of each combination of some columns' values, under its label. */
final class Groups {
  private Groups() {}

  /**
   * Numbers and dates rise, and labels keep the order in which they first appear. With no column,
   * all rows are one group.
   */
  static Map<Optional<String>, int[]> of(List<FileColumn> by, int[] rows) {
    if (by.isEmpty()) {
      return Map.of(Optional.empty(), rows);
    }
    FileColumn typed = by.get(0).asTyped();
    double[] rank = by.get(0).isText() ? typed.values() : by.get(0).values();
    Map<Optional<String>, int[]> groups = new LinkedHashMap<>();
    rowsByLabel(typed, Arrays.stream(rows)).entrySet().stream()
        .sorted(Comparator.comparingDouble(group -> rank[group.getValue()[0]]))
        .forEach(
            group ->
                of(by.subList(1, by.size()), group.getValue())
                    .forEach(
                        (rest, members) ->
                            groups.put(
                                group
                                    .getKey()
                                    .map(
                                        label ->
                                            quoted(label, by)
                                                + rest.map(more -> ", " + more).orElse("")),
                                members)));
    return groups;
  }

  /** A comma within a label must not make two combinations one. */
  private static String quoted(String label, List<FileColumn> by) {
    return by.size() > 1 && label.contains(",") ? '"' + label + '"' : label;
  }

  /** Some rows by their label. Those with a gap come under none. */
  static Map<Optional<String>, int[]> rowsByLabel(FileColumn column, IntStream rows) {
    Map<Double, IntStream.Builder> byCode = new TreeMap<>();
    rows.forEach(
        row -> byCode.computeIfAbsent(column.values()[row], code -> IntStream.builder()).add(row));
    Map<Optional<String>, int[]> groups = new LinkedHashMap<>();
    byCode.forEach(
        (code, members) ->
            groups.put(
                code.isNaN() ? Optional.empty() : Optional.of(column.labels().get(code.intValue())),
                members.build().toArray()));
    return groups;
  }
}
