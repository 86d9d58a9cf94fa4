package org.ensent.weightgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Json;
import org.ensent.internal.format.TableKey;

/** A family that a specification defines, by its nodes and the powers of its bias terms. */
final class CustomFamily {
  private final Json nodes;
  private final List<Json> terms;

  /** Ranges may hold this many points before their condition thins them. */
  private static final int MOST_POINTS = 100_000;

  private CustomFamily(Json json) {
    nodes = json.get("nodes");
    terms = json.get("terms").items();
    // A misspelling is refused even if no grid uses the family.
    terms.forEach(term -> term.allowOnly("nodePower", "sizePower", "for", "where"));
    terms.stream().filter(term -> !term.has("for")).forEach(term -> term(term, Map.of("d", 1.0)));
  }

  /** The number of its nodes, if it lists them. */
  OptionalInt size() {
    return nodes.isArray() ? OptionalInt.of(nodes.items().size()) : OptionalInt.empty();
  }

  private List<BiasModel.Term> terms(int dimension) {
    List<BiasModel.Term> all = new ArrayList<>();
    for (Json term : terms) {
      for (Map<String, Double> point : points(term, dimension)) {
        if (!term.has("where") || Formula.value(term.get("where"), point) != 0) {
          all.add(term(term, point));
        }
        if (all.size() > BiasModel.MAX_TERMS) {
          throw term.error(
              "makes more than the limit of " + BiasModel.MAX_TERMS + " terms at d = " + dimension);
        }
      }
    }
    return all;
  }

  /** Every combination of the whole numbers that a term ranges over, with d. */
  private static List<Map<String, Double>> points(Json term, int dimension) {
    List<Map<String, Double>> points = List.of(Map.of("d", (double) dimension));
    for (String name : term.has("for") ? term.get("for").keys() : List.<String>of()) {
      Json range = term.get("for").get(name).allowOnly("from", "to");
      List<Map<String, Double>> longer = new ArrayList<>();
      for (Map<String, Double> point : points) {
        double last = Formula.value(range.get("to"), point);
        for (double value = Math.ceil(Formula.value(range.get("from"), point));
            value <= last;
            value++) {
          if (point.containsKey(name) || longer.size() == MOST_POINTS) {
            throw range.error(
                "must have a name of its own, and at most " + MOST_POINTS + " points");
          }
          longer.add(new HashMap<>(point));
          longer.get(longer.size() - 1).put(name, value);
        }
      }
      points = longer;
    }
    return points;
  }

  private static BiasModel.Term term(Json term, Map<String, Double> point) {
    return new BiasModel.Term(
        power(term.get("nodePower"), point), power(term.get("sizePower"), point));
  }

  static Map<String, CustomFamily> readAll(List<Json> items) {
    Map<String, CustomFamily> families = new HashMap<>();
    for (Json item : items) {
      Json name = item.allowOnly("name", "description", "nodes", "terms").get("name");
      // Estimators rely on the nodes of the built-in families. Released specifications could define
      // "shares".
      if ((TableKey.isBuiltIn(name.text()) && !name.text().equals("shares"))
          || families.put(name.text(), new CustomFamily(item)) != null) {
        throw name.error("is taken: there already is a family \"" + name.text() + "\"");
      }
    }
    return families;
  }

  private static double power(Json json, Map<String, Double> point) {
    if (!json.isObject()) {
      return Formula.value(json, point);
    }
    json.allowOnly("constant", "overD", "timesD");
    double[] parts =
        Stream.of("constant", "overD", "timesD")
            .mapToDouble(key -> json.has(key) ? json.get(key).number() : 0)
            .toArray();
    double d = point.getOrDefault("d", 1.0);
    return parts[0] + parts[1] / d + parts[2] * d;
  }

  BiasModel at(TableKey key) {
    int size = key.ensembleSize();
    BiasModel model =
        new BiasModel(
            BiasModel.Basis.POWER,
            nodes.isArray() ? BiasModel.readNodes(nodes, size) : spaced(size),
            terms(key.dimension()));
    if (!Arrays.stream(model.matrix(TableKey.MAX_SAMPLE_SIZE))
        .flatMapToDouble(Arrays::stream)
        .allMatch(value -> value < 1e150)) {
      throw new IllegalArgumentException(
          "the bias terms of " + key.family() + " overflow; use smaller powers");
    }
    return model;
  }

  private double[] spaced(int size) {
    double from = nodes.allowOnly("from", "to", "spacing").get("from").number();
    double to = nodes.get("to").number();
    String spacing = nodes.has("spacing") ? nodes.get("spacing").text() : "linear";
    boolean isChebyshev = spacing.equals("chebyshev");
    if (!((0 < from || (isChebyshev && from == 0)) && from * (1 + 1e-9) < to)
        || !Set.of("linear", "geometric", "chebyshev").contains(spacing)) {
      throw nodes.error(
          "must have 0 < from < to, and a spacing that is chebyshev, linear or geometric");
    } else if (isChebyshev) {
      return IntStream.range(0, size)
          .mapToDouble(
              j -> from + (to - from) * (1 - StrictMath.cos(Math.PI * (j + 0.5) / size)) / 2)
          .toArray();
    }
    int steps = Math.max(1, size - 1);
    return IntStream.range(0, size)
        .mapToDouble(
            j ->
                spacing.equals("linear")
                    ? (from * (steps - j) + to * j) / steps
                    : from * StrictMath.pow(to / from, (double) j / steps))
        .toArray();
  }
}
