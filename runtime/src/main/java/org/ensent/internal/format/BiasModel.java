package org.ensent.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.gamma.GammaRatio;

/** A family at one d and L: its nodes and bias terms, which together give the matrix B. */
public record BiasModel(Basis basis, double[] nodes, List<Term> terms) {
  public static final int MAX_TERMS = 256;

  /** How a bias term depends on the node x, given its power p. */
  public enum Basis {
    /** x^p. */
    POWER,
    /** Γ(x + p)/Γ(x), for whole x. */
    GAMMA_RATIO
  }

  /** One row of B: the basis function of the node at {@code nodePower}, times T^sizePower. */
  public record Term(double nodePower, double sizePower) {}

  /** B at sample size T, as [term][node]. */
  public double[][] matrix(long sampleSize) {
    double[][] matrix = new double[terms.size()][nodes.length];
    for (int i = 0; i < matrix.length; i++) {
      double power = terms.get(i).nodePower();
      double scale = StrictMath.pow((double) sampleSize, terms.get(i).sizePower());
      for (int j = 0; j < nodes.length; j++) {
        matrix[i][j] =
            basis == Basis.POWER
                ? scale * StrictMath.pow(nodes[j], power)
                : scale / GammaRatio.delta(nodes[j], power);
      }
    }
    return matrix;
  }

  public boolean sameAs(BiasModel other) {
    return basis == other.basis && Arrays.equals(nodes, other.nodes) && terms.equals(other.terms);
  }

  /** Reads nodes, which are positive and rising. */
  public static double[] readNodes(Json json, int count) {
    double[] nodes = json.numbers(count);
    for (int j = 0; j < count; j++) {
      if (!(nodes[j] > (j == 0 ? 0 : nodes[j - 1]))) {
        throw json.error("must be positive and rising");
      }
    }
    return nodes;
  }

  static BiasModel read(Json json, int ensembleSize) {
    Basis basis =
        switch (json.get("basis").text()) {
          case "power" -> Basis.POWER;
          case "gammaRatio" -> Basis.GAMMA_RATIO;
          default -> throw json.get("basis").error("must be power or gammaRatio");
        };
    List<Term> terms = new ArrayList<>();
    for (Json term : json.get("terms").items()) {
      terms.add(new Term(term.get("nodePower").number(), term.get("sizePower").number()));
    }
    if (terms.size() > MAX_TERMS) {
      throw json.get("terms").error("holds more than the limit of " + MAX_TERMS);
    }
    return new BiasModel(basis, readNodes(json.get("nodes"), ensembleSize), List.copyOf(terms));
  }

  public void write(Map<String, Object> members) {
    members.put("basis", basis == Basis.POWER ? "power" : "gammaRatio");
    members.put(
        "terms",
        terms.stream()
            .map(t -> new TreeMap<>(Map.of("nodePower", t.nodePower(), "sizePower", t.sizePower())))
            .toList());
    members.put("nodes", nodes);
  }
}
