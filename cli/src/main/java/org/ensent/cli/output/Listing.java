package org.ensent.cli.output;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ensent.cli.answer.Block;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.internal.format.JsonText;
import org.ensent.io.internal.table.Remark;

/**
 * Several results for people, a row for each.
 *
 * @param kind what the rows are, such as "pair"
 * @param name of a result's row
 */
record Listing(
    String kind, Function<Result, String> name, List<Result> results, Block.Shape shape) {
  /** A remark counts the rows beyond these. JSON and CSV have it for each. */
  private static final int MOST_NAMED = 12;

  static Listing of(Block block) {
    if (block.shape() == Block.Shape.LAGS) {
      return new Listing("lag", result -> result.text(Field.LAG), block.listed(), block.shape());
    }
    Function<Result, String> name =
        result ->
            String.join(
                block.shape() == Block.Shape.MATRIX || result.isUndirected() ? " and " : " to ",
                block.pair(result));
    return new Listing(
        block.isMatrix() ? "pair" : block.isOfPairs() ? "link" : "column",
        name,
        block.listed(),
        block.shape());
  }

  boolean isOfGains() {
    return shape == Block.Shape.STEPS;
  }

  /** As a sentence names it. */
  String phrase(Result result) {
    return (kind.equals("lag") ? "lag " : "") + name.apply(result);
  }

  /** A header, and then the rows. A figure that no result has gets no column. */
  List<List<String>> cells() {
    boolean isSmall = results.get(0).isMeasuredFromZero();
    Map<String, Function<Result, String>> cells = new LinkedHashMap<>();
    cells.put(kind, name);
    cells.put(
        isOfGains() ? "gain" : shape == Block.Shape.BLAME ? "alone" : "estimate",
        result -> isSmall ? Words.fixed(result.value(), 3) : Words.headline(result));
    cells.put(
        "interval",
        result -> isSmall ? Words.ends(result, end -> Words.fixed(end, 3)) : Words.ends(result));
    cells.put("rows", result -> shape == Block.Shape.BLAME ? "" : result.text(Field.ROWS));
    cells.put("p-value", field(Field.P_VALUE, Words::probability));
    // The p-value of a link or a pick already allows for the whole search.
    boolean adjusts =
        results.size() > 1
            && shape != Block.Shape.NETWORK
            && shape != Block.Shape.GRAPH
            && !isOfGains();
    cells.put("adjusted", field(Field.ADJUSTED_P_VALUE, p -> adjusts ? Words.probability(p) : ""));
    cells.put("sign", field(Field.SIGN, Words::sign));
    cells.put(
        "as a correlation",
        field(Field.CORRELATION, r -> shape == Block.Shape.GRAPH ? "" : Words.fixed(r, 2)));
    cells.put(
        "of the classes' entropy",
        field(Field.NORMALISED, share -> Words.fixed(100 * share, 0) + "%"));
    cells.put("delay", result -> result.text(Field.DELAY));
    cells.put("further lags", Listing::furtherLags);
    cells.put(
        "score",
        field(Field.SCORE, score -> shape == Block.Shape.BLAME ? "" : Words.fixed(score, 1)));
    cells.put("adds", field(Field.ADDED, added -> Words.fixed(added, 3)));
    cells.put("changed", result -> shape == Block.Shape.BLAME ? change(result) : "");
    cells.put(
        "drifted",
        result ->
            shape == Block.Shape.SINGLE && result.has(Field.DRIFTED)
                ? (result.hasDrifted() ? "yes" : "no")
                : "");
    cells.put("linked", result -> !result.has(Field.LINKED) ? "" : result.isLink() ? "yes" : "no");
    cells
        .values()
        .removeIf(cell -> results.stream().allMatch(result -> cell.apply(result).isEmpty()));
    return Stream.concat(
            Stream.of(List.copyOf(cells.keySet())),
            results.stream()
                .map(result -> cells.values().stream().map(cell -> cell.apply(result)).toList()))
        .toList();
  }

  private static String change(Result result) {
    return Stream.of(
            result.couldBeZero() ? "" : result.has(Field.GAPS_CHANGED) ? "gaps" : "values",
            result.has(Field.PARTNER) ? "relation with " + result.text(Field.PARTNER) : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String furtherLags(Result result) {
    return !result.has(Field.SOURCE_LAGS)
        ? ""
        : Arrays.stream(result.numbers(Field.SOURCE_LAGS))
            .skip(1)
            .mapToObj(JsonText::number)
            .collect(Collectors.joining(", "));
  }

  private static Function<Result, String> field(Field field, DoubleFunction<String> words) {
    return result -> result.has(field) ? words.apply(result.number(field)) : "";
  }

  /** What was assumed of the rows. Pairs with gaps have rows of their own, and so may differ. */
  String designs() {
    return results.stream()
        .map(result -> result.design().line())
        .distinct()
        .limit(MOST_NAMED)
        .collect(Collectors.joining("; "));
  }

  /**
   * What is said of a column or of the file stands once. Any other kind stands once with the rows
   * that it concerns.
   */
  List<Remark> remarks() {
    Map<Remark, Set<String>> concerned = new LinkedHashMap<>();
    Map<String, Remark> firstOfKind = new HashMap<>();
    Set<List<String>> told = new HashSet<>();
    Set<String> discrete = new LinkedHashSet<>();
    Set<Remark> dropped = new LinkedHashSet<>();
    for (Result result : results) {
      for (Remark remark : result.remarks()) {
        if (remark.kind().equals("discrete")) {
          discrete.addAll(remark.columns());
        } else if (remark.kind().matches(Remark.DROPPED + "|gaps") && !remark.columns().isEmpty()) {
          dropped.add(remark);
        } else if (remark.columns().isEmpty()
            && (!remark.isNote()
                || remark
                    .kind()
                    .matches(
                        "no-gain|no-delay|joint-gain|test-disagrees|unbounded|uncovered|unreliable-test|impossible|drift"))) {
          concerned
              .computeIfAbsent(
                  firstOfKind.computeIfAbsent(remark.kind(), kind -> remark),
                  first -> new LinkedHashSet<>())
              .add(phrase(result));
        } else if (told.addAll(
                remark.columns().stream().map(column -> List.of(remark.kind(), column)).toList())
            || remark.columns().isEmpty()) {
          concerned.putIfAbsent(remark, Set.of());
        }
      }
    }
    asOne(dropped).ifPresent(remark -> concerned.put(remark, Set.of()));
    return Stream.concat(
            Stream.of(Remark.note("Treated '" + String.join("', '", discrete) + "' as discrete."))
                .filter(note -> !discrete.isEmpty()),
            concerned.entrySet().stream()
                .map(entry -> naming(entry.getKey(), List.copyOf(entry.getValue()))))
        .toList();
  }

  private Optional<Remark> asOne(Set<Remark> dropped) {
    List<String> columns =
        dropped.stream().flatMap(remark -> remark.columns().stream()).distinct().toList();
    return dropped.size() < 2 && dropped.stream().allMatch(one -> one.kind().equals(Remark.DROPPED))
        ? dropped.stream().findFirst()
        : Optional.of(
            Remark.note(
                Remark.DROPPED,
                "Dropped rows for missing values in '"
                    + String.join("', '", columns.subList(0, Math.min(MOST_NAMED, columns.size())))
                    + (columns.size() > MOST_NAMED ? "' and others" : "'")
                    + ". Each "
                    + kind
                    + " loses only its own, and the table gives the rows that are left."));
  }

  private static Remark naming(Remark remark, List<String> names) {
    String others =
        names.size() > 1
            ? " Likewise for "
                + String.join("; ", names.subList(1, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED
                    ? "; and " + (names.size() - MOST_NAMED) + " more."
                    : ".")
            : "";
    return names.isEmpty()
        ? remark
        : new Remark(
            remark.severity(),
            remark.kind(),
            names.get(0) + ": " + remark.finding() + others,
            remark.advice(),
            remark.columns());
  }
}
