package org.ensent.weightgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Json;
import org.ensent.internal.format.TableKey;

/** A family that a specification defines, by its nodes and the powers of its bias terms. */
final class CustomFamily {
  private final Json nodes;
  private final List<IntFunction<BiasModel.Term>> terms = new ArrayList<>();

  private CustomFamily(Json json) {
    nodes = json.get("nodes");
    for (Json term : json.get("terms").items()) {
      IntToDoubleFunction node = power(term.allowOnly("nodePower", "sizePower").get("nodePower"));
      IntToDoubleFunction size = power(term.get("sizePower"));
      terms.add(d -> new BiasModel.Term(node.applyAsDouble(d), size.applyAsDouble(d)));
    }
    if (terms.size() > BiasModel.MAX_TERMS) {
      throw json.get("terms").error("holds more than the limit of " + BiasModel.MAX_TERMS);
    }
  }

  static Map<String, CustomFamily> readAll(List<Json> items) {
    Map<String, CustomFamily> families = new HashMap<>();
    for (Json item : items) {
      Json name = item.allowOnly("name", "description", "nodes", "terms").get("name");
      // Estimators rely on the nodes of the built-in families.
      if (Families.isBuiltIn(name.text())
          || families.put(name.text(), new CustomFamily(item)) != null) {
        throw name.error("is taken: there already is a family \"" + name.text() + "\"");
      }
    }
    return families;
  }

  private static IntToDoubleFunction power(Json json) {
    if (!json.isObject()) {
      double constant = json.number();
      return d -> constant;
    }
    json.allowOnly("constant", "overD", "timesD");
    double[] parts =
        Stream.of("constant", "overD", "timesD")
            .mapToDouble(key -> json.has(key) ? json.get(key).number() : 0)
            .toArray();
    return d -> parts[0] + parts[1] / d + parts[2] * d;
  }

  BiasModel at(TableKey key) {
    int size = key.ensembleSize();
    BiasModel model =
        new BiasModel(
            BiasModel.Basis.POWER,
            nodes.isArray() ? BiasModel.readNodes(nodes, size) : spaced(size),
            terms.stream().map(term -> term.apply(key.dimension())).toList());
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
    if (!(0 < from && from * (1 + 1e-9) < to) || !Set.of("linear", "geometric").contains(spacing)) {
      throw nodes.error("must have 0 < from < to, and a spacing that is linear or geometric");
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
