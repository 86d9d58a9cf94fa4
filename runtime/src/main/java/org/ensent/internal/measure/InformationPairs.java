package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ensent.internal.measure.InformationMeasure.Side;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;

/** The mutual information of many pairs of columns, each of which is ranked once. */
public final class InformationPairs {
  /** The positions of two columns, and what they share. */
  public record Pair(int x, int y, Outcome outcome) {}

  private InformationPairs() {}

  /** Each candidate with the target, the strongest first. */
  public static List<Pair> ranking(
      InformationMeasure measure, Side candidates, Side target, Side given, Options options) {
    List<Pair> pairs = new ArrayList<>();
    double count = candidates.size();
    for (int i = 0; i < candidates.size(); i++) {
      Options part = options.part(i / count, (i + 1) / count);
      pairs.add(new Pair(i, 0, measure.estimate(candidates.column(i), target, given, part)));
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.outcome.fit().value()));
    return pairs;
  }

  /** Each column with each later one. */
  public static List<Pair> matrix(
      InformationMeasure measure, Side columns, Side given, Options options) {
    List<Pair> pairs = new ArrayList<>();
    double count = columns.size() * (columns.size() - 1.0) / 2;
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < columns.size(); j++) {
        Options part = options.part(pairs.size() / count, (pairs.size() + 1) / count);
        pairs.add(
            new Pair(i, j, measure.estimate(columns.column(i), columns.column(j), given, part)));
      }
    }
    return pairs;
  }
}
