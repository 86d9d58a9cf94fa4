package org.ensent.internal.format;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The solution of one weight program, with its proof.
 *
 * @param sampleSize T; 1 for the programs that do not depend on it
 * @param dual y, which bounds ε from below; zero where ε is
 * @param normDual where ε = 0, the multipliers that bound the norm from below; otherwise empty
 */
public record Entry(
    long sampleSize,
    double epsilon,
    double normSquared,
    double[] weights,
    double[] dual,
    double[] normDual) {

  static Entry read(Json json, BiasModel model) {
    int terms = model.terms().size();
    double epsilon = json.get("epsilon").number();
    return new Entry(
        json.get("T").whole(1, TableKey.MAX_SAMPLE_SIZE),
        epsilon,
        json.get("normSquared").number(),
        json.get("weights").numbers(model.nodes().length),
        json.get("dual").numbers(terms),
        epsilon == 0 ? json.get("normDual").numbers(terms) : new double[0]);
  }

  Map<String, Object> members() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("T", sampleSize);
    members.put("epsilon", epsilon);
    members.put("normSquared", normSquared);
    members.put("dual", dual);
    if (epsilon == 0) {
      members.put("normDual", normDual);
    }
    members.put("weights", weights);
    return members;
  }
}
