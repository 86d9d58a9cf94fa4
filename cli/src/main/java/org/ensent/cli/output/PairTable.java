package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.Warning;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.Remark;

/** The mutual information of many pairs of columns: a ranking against one target, or a matrix. */
public record PairTable(String title, boolean isMatrix, List<Pair> pairs) {
  private static final int PAIRS_NAMED = 6;

  /** One pair; in a ranking, {@code y} is the target. */
  public record Pair(FileColumn x, FileColumn y, Result result) {
    Estimate estimate() {
      return result.parts().get(0).estimate();
    }

    String shown() {
      return String.format(Locale.ROOT, "%.3f", estimate().value());
    }
  }

  /** A ranking is sorted, strongest first. */
  public static PairTable of(String title, boolean isMatrix, List<Pair> pairs) {
    return new PairTable(
        title + ", in " + pairs.get(0).estimate().unit(),
        isMatrix,
        isMatrix
            ? pairs
            : pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> -pair.estimate().value()))
                .toList());
  }

  List<FileColumn> columns() {
    return pairs.stream().flatMap(pair -> Stream.of(pair.x, pair.y)).distinct().toList();
  }

  /** As [row][column] of {@link #columns}; empty on the diagonal, and where an estimate failed. */
  List<List<Optional<Pair>>> grid() {
    Map<Set<FileColumn>, Pair> byColumns =
        pairs.stream().collect(Collectors.toMap(pair -> Set.of(pair.x, pair.y), pair -> pair));
    List<FileColumn> columns = columns();
    return columns.stream()
        .map(
            row ->
                columns.stream()
                    .map(
                        column ->
                            Optional.ofNullable(byColumns.get(Set.copyOf(List.of(row, column)))))
                    .toList())
        .toList();
  }

  /** A header, and a row for each pair. */
  List<List<String>> list() {
    List<List<String>> rows = new ArrayList<>();
    boolean tested = pairs.get(0).estimate().pValue().isPresent();
    rows.add(
        List.of(isMatrix ? "pair" : "column", "estimate", "interval", "rows", "p-value")
            .subList(0, tested ? 5 : 4));
    for (Pair pair : pairs) {
      Estimate estimate = pair.estimate();
      rows.add(
          List.of(
                  name(pair),
                  pair.shown(),
                  String.format(
                      Locale.ROOT,
                      "%.3f to %.3f",
                      estimate.interval().lower(),
                      estimate.interval().upper()),
                  Integer.toString(estimate.rows()),
                  Result.probability(estimate.pValue().orElse(1)))
              .subList(0, rows.get(0).size()));
    }
    return rows;
  }

  private String name(Pair pair) {
    return pair.x.name() + (isMatrix ? " and " + pair.y.name() : "");
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(title));
    if (isMatrix) {
      List<String> names = columns().stream().map(FileColumn::name).toList();
      List<List<String>> rows =
          new ArrayList<>(List.of(Stream.concat(Stream.of(""), names.stream()).toList()));
      for (List<Optional<Pair>> row : grid()) {
        rows.add(
            Stream.concat(
                    Stream.of(names.get(rows.size() - 1)),
                    row.stream().map(cell -> cell.map(Pair::shown).orElse("-")))
                .toList());
      }
      lines.addAll(aligned(rows));
      lines.add("");
    }
    lines.addAll(aligned(list()));
    return lines;
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(j -> rows.stream().mapToInt(row -> row.get(j).length()).max().orElseThrow())
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        j ->
                            String.format(
                                "  %" + (j == 0 ? "-" : "") + Math.max(1, widths[j]) + "s",
                                row.get(j)))
                    .collect(Collectors.joining()))
        .toList();
  }

  /** Each note once, and each kind of warning once, with the pairs that it concerns. */
  List<Remark> remarks() {
    Map<String, Remark> firsts = new LinkedHashMap<>();
    Map<String, List<String>> concerned = new HashMap<>();
    Set<String> discrete = new LinkedHashSet<>();
    for (Pair pair : pairs) {
      pair.estimate().warnings().stream()
          .filter(warning -> warning.kind() == Warning.Kind.DISCRETE)
          .forEach(warning -> discrete.addAll(warning.columns()));
      for (Remark remark : pair.result.remarks()) {
        String key =
            remark.isNote() || remark.kind().equals("missing-code") ? remark.text() : remark.kind();
        firsts.putIfAbsent(key, remark);
        concerned.computeIfAbsent(key, unused -> new ArrayList<>()).add(name(pair));
      }
    }
    List<Remark> remarks = new ArrayList<>();
    firsts.values().removeIf(remark -> remark.kind().equals("discrete"));
    if (!discrete.isEmpty()) {
      remarks.add(Remark.note("Treated '" + String.join("', '", discrete) + "' as discrete."));
    }
    concerned.replaceAll(
        (key, names) ->
            names.size() <= PAIRS_NAMED
                ? names
                : Stream.concat(
                        names.stream().limit(PAIRS_NAMED),
                        Stream.of((names.size() - PAIRS_NAMED) + " more"))
                    .toList());
    firsts.forEach(
        (key, remark) -> {
          List<String> names = concerned.getOrDefault(key, List.of(""));
          remarks.add(
              remark.isNote()
                  ? remark
                  : new Remark(
                      false,
                      remark.kind(),
                      names.get(0)
                          + ": "
                          + remark.text()
                          + (names.size() > 1
                              ? " Likewise for "
                                  + String.join("; ", names.subList(1, names.size()))
                                  + "."
                              : "")));
        });
    return remarks;
  }
}
