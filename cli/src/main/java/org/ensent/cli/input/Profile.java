package org.ensent.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ensent.io.internal.table.Advice;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.Remark;

/**
 * How often some columns have a gap, and how often others have each class. An estimate on the
 * measurements sees neither.
 *
 * @param gaps for each column, its rows without a gap and with one
 */
public record Profile(
    Map<String, Map<String, Double>> gaps, Map<String, Map<String, Double>> classes) {
  /**
   * A change is clear from this many standard errors of its χ², and notable from this share of the
   * rows.
   */
  private static final double CLEAR = 7;

  private static final double NOTABLE = 0.05;

  static Profile of(
      List<FileColumn> used, List<FileColumn> left, int[] rows, Optional<FileColumn> counts) {
    Profile profile = new Profile(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (FileColumn column : Stream.concat(used.stream(), left.stream()).toList()) {
      boolean isUsed = used.contains(column);
      Map<Double, Double> byValue = new HashMap<>();
      for (int row : rows) {
        double count = counts.isEmpty() ? 1 : counts.get().values()[row];
        double value = column.values()[row];
        byValue.merge(
            isUsed && !Double.isNaN(value) ? 0 : (double) (float) value,
            count > 0 ? count : 0,
            Double::sum);
      }
      Map<String, Double> tally = new HashMap<>();
      byValue.forEach(
          (value, count) ->
              tally.put(
                  value.isNaN()
                      ? ""
                      : "="
                          + (column.isText() && !isUsed
                              ? column.labels().get(value.intValue())
                              : value),
                  count));
      (isUsed ? profile.gaps : profile.classes).put(column.name(), tally);
    }
    return profile;
  }

  /** Warnings of what has clearly changed from this profile, P's, to Q's. */
  public List<Remark> changesTo(Profile other) {
    List<Remark> remarks = new ArrayList<>();
    gaps.forEach(
        (name, p) -> {
          Map<String, Double> q = other.gaps.getOrDefault(name, p);
          if (moved(p, q) > 0) {
            String finding =
                "Column '%s' is empty in %s%% of P's rows and %s%% of Q's, which the estimate does not see."
                    .formatted(name, percentEmpty(p), percentEmpty(q));
            remarks.add(
                new Remark(
                    Remark.Severity.WARNING,
                    "gaps-changed",
                    finding,
                    Advice.of("Count gaps as a value with %s.", Flag.GAPS).withValue("keep"),
                    List.of(name)));
          }
        });
    classes.forEach(
        (name, p) -> {
          double moved = moved(p, other.classes.getOrDefault(name, p));
          if (moved > 0) {
            String finding =
                "Column '%s' was left out, but %s%% of its rows have moved to other classes."
                    .formatted(name, Math.round(100 * moved));
            remarks.add(
                Remark.warning("classes-changed", finding)
                    .about(List.of(name))
                    .advising("Include it with %s.", Flag.COLUMNS));
          }
        });
    return remarks;
  }

  private static long percentEmpty(Map<String, Double> tally) {
    return Math.round(100 * tally.getOrDefault("", 0.0) / total(tally));
  }

  private static double total(Map<String, Double> tally) {
    return tally.values().stream().mapToDouble(count -> count).sum();
  }

  /** The total variation distance, if it is clear and notable; otherwise 0. */
  private static double moved(Map<String, Double> p, Map<String, Double> q) {
    Set<String> labels = new TreeSet<>(p.keySet());
    labels.addAll(q.keySet());
    double inP = total(p);
    double inQ = total(q);
    double distance = 0;
    double chiSquare = 0;
    for (String label : labels) {
      double change = p.getOrDefault(label, 0.0) / inP - q.getOrDefault(label, 0.0) / inQ;
      distance += Math.abs(change) / 2;
      chiSquare +=
          change
              * change
              * inP
              * inQ
              / Math.max(1, p.getOrDefault(label, 0.0) + q.getOrDefault(label, 0.0));
    }
    int freedom = labels.size() - 1;
    return distance >= NOTABLE && chiSquare > freedom + CLEAR * Math.sqrt(2.0 * freedom)
        ? distance
        : 0;
  }
}
