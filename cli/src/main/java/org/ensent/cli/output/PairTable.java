package org.ensent.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.Unit;
import org.ensent.Warning;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.Remark;
import org.ensent.internal.format.JsonText;

/** The estimates of many columns or pairs of columns. */
public record PairTable(String title, Shape shape, List<Pair> pairs) {
  /** These warnings name their own columns, and hold for every pair that has them. */
  private static final Set<String> OF_COLUMNS =
      Set.of("missing-code", "trend", "season", "time-order", "time-spacing");

  /** How the pairs belong together. */
  public enum Shape {
    /** Each column with one target, the strongest first. */
    RANKING,
    /** The same, in the order in which they were picked. */
    STEPS,
    /** One pair, at rising lags. */
    LAGS,
    MATRIX,
    /** A matrix from each row's column to each other. */
    DIRECTED
  }

  /** One pair; in a ranking, {@code y} is the target. */
  public record Pair(FileColumn x, FileColumn y, Result result) {
    Estimate estimate() {
      return result.parts().get(0).estimate();
    }

    String shown() {
      return String.format(Locale.ROOT, "%.3f", estimate().value());
    }
  }

  public static PairTable of(String title, Shape shape, List<Pair> pairs) {
    Unit unit = pairs.get(0).estimate().unit();
    return new PairTable(
        title + (unit == Unit.NONE ? "" : ", in " + unit),
        shape,
        shape == Shape.RANKING ? strongestFirst(pairs) : pairs);
  }

  private static List<Pair> strongestFirst(List<Pair> pairs) {
    return pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -pair.estimate().value()))
        .toList();
  }

  boolean isMatrix() {
    return shape == Shape.MATRIX || shape == Shape.DIRECTED;
  }

  /** The pairs as people read them. Scripts get a matrix in the order of its columns. */
  List<Pair> listed() {
    return isMatrix() ? strongestFirst(pairs) : pairs;
  }

  public List<Result> results() {
    return pairs.stream().map(Pair::result).toList();
  }

  List<FileColumn> columns() {
    return pairs.stream().flatMap(pair -> Stream.of(pair.x, pair.y)).distinct().toList();
  }

  /** As [row][column] of {@link #columns}; empty on the diagonal, and where an estimate failed. */
  List<List<Optional<Pair>>> grid() {
    Map<List<FileColumn>, Pair> byColumns = new HashMap<>();
    pairs.forEach(pair -> byColumns.put(List.of(pair.x, pair.y), pair));
    if (shape == Shape.MATRIX) {
      pairs.forEach(pair -> byColumns.put(List.of(pair.y, pair.x), pair));
    }
    List<FileColumn> columns = columns();
    return columns.stream()
        .map(
            row ->
                columns.stream()
                    .map(column -> Optional.ofNullable(byColumns.get(List.of(row, column))))
                    .toList())
        .toList();
  }

  /** A header, and a row for each pair. A figure that no pair has gets no column. */
  List<List<String>> list() {
    Map<String, Function<Pair, String>> cells = new LinkedHashMap<>();
    cells.put(isMatrix() ? "pair" : shape == Shape.LAGS ? "lag" : "column", this::name);
    cells.put(shape == Shape.STEPS ? "gain" : "estimate", Pair::shown);
    cells.put(
        "interval",
        pair ->
            String.format(
                Locale.ROOT,
                "%.3f to %.3f",
                pair.estimate().interval().lower(),
                pair.estimate().interval().upper()));
    cells.put("rows", pair -> Integer.toString(pair.estimate().rows()));
    cells.put("p-value", field("pValue", Rounding::probability));
    cells.put("adjusted", field("adjustedPValue", Rounding::probability));
    cells.put("as a correlation", field("correlation", r -> String.format(Locale.ROOT, "%.2f", r)));
    cells.put(
        "explained",
        field("normalised", share -> String.format(Locale.ROOT, "%.0f%%", 100 * share)));
    cells.put("delay", field("delay", JsonText::number));
    cells.values().removeIf(cell -> pairs.stream().allMatch(pair -> cell.apply(pair).isEmpty()));
    return Stream.concat(
            Stream.of(List.copyOf(cells.keySet())),
            listed().stream()
                .map(pair -> cells.values().stream().map(cell -> cell.apply(pair)).toList()))
        .toList();
  }

  private static Function<Pair, String> field(String name, DoubleFunction<String> words) {
    return pair -> pair.result.number(name).stream().mapToObj(words).findAny().orElse("");
  }

  String name(Pair pair) {
    if (shape == Shape.LAGS) {
      return field("lag", JsonText::number).apply(pair);
    }
    return pair.x.name()
        + (isMatrix() ? (shape == Shape.DIRECTED ? " to " : " and ") + pair.y.name() : "");
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(title));
    if (isMatrix()) {
      List<String> names = columns().stream().map(FileColumn::name).toList();
      List<List<String>> rows =
          new ArrayList<>(
              List.of(
                  Stream.concat(
                          Stream.of(shape == Shape.DIRECTED ? "from \\ to" : ""), names.stream())
                      .toList()));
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
    windows().ifPresent(line -> lines.add("  " + line));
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
                    .collect(Collectors.joining())
                    .stripTrailing())
        .toList();
  }

  /** Each note once, and each kind of warning once, with the pairs that it concerns. */
  List<Remark> remarks() {
    Map<String, Remark> firsts = new LinkedHashMap<>();
    Map<String, List<String>> concerned = new HashMap<>();
    Set<String> discrete = new LinkedHashSet<>();
    Set<String> told = new HashSet<>();
    for (Pair pair : pairs) {
      pair.estimate().warnings().stream()
          .filter(warning -> warning.kind() == Warning.Kind.DISCRETE)
          .forEach(warning -> discrete.addAll(warning.columns()));
      List<Remark> own = new ArrayList<>(pair.result.remarks());
      for (Warning warning : pair.estimate().warnings()) {
        if ((warning.kind() == Warning.Kind.TREND || warning.kind() == Warning.Kind.SEASON)
            && !told.addAll(
                warning.columns().stream().map(column -> warning.kind() + column).toList())) {
          own.remove(Advice.on(warning));
        }
      }
      for (Remark remark : own) {
        String key =
            remark.isNote() || OF_COLUMNS.contains(remark.kind()) ? remark.text() : remark.kind();
        firsts.putIfAbsent(key, remark);
        concerned
            .computeIfAbsent(key, unused -> new ArrayList<>())
            .add((shape == Shape.LAGS ? "lag " : "") + name(pair));
      }
    }
    List<Remark> remarks = new ArrayList<>();
    firsts.values().removeIf(remark -> remark.kind().equals("discrete"));
    if (!discrete.isEmpty()) {
      remarks.add(Remark.note("Treated '" + String.join("', '", discrete) + "' as discrete."));
    }
    firsts.forEach(
        (key, remark) -> {
          List<String> names = concerned.getOrDefault(key, List.of(""));
          remarks.add(
              (remark.isNote() && !remark.kind().startsWith("no-"))
                      || OF_COLUMNS.contains(remark.kind())
                  ? remark
                  : new Remark(
                      remark.isNote(),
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

  Optional<String> windows() {
    IntSummaryStatistics widths =
        pairs.stream().flatMapToInt(pair -> pair.estimate().window().stream()).summaryStatistics();
    return widths.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            "time series: a window of "
                + widths.getMin()
                + (widths.getMax() > widths.getMin() ? " to " + widths.getMax() : "")
                + " rows");
  }
}
