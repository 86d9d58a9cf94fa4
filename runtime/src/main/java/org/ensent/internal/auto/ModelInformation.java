package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Integrand;
import org.ensent.internal.prepare.Column;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Fit;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Workers;

/** Mutual information as H(XZ) + H(YZ) − H(XYZ) − H(Z), each by {@link ModelEstimator}. */
public final class ModelInformation {
  /** The share of the work that the neighbour ensemble takes. */
  public static final double DIRECT_WORK = 0.3;

  /** Above this confidence in a misfit, a model is given up. Up to four have to pass. */
  private static final double CLEAR = 0.6;

  /** One of the four entropies. */
  private record Part(List<Variables.Variable> set, int sign) {}

  private final List<Part> parts;
  private final boolean conditional;
  private final WeightChoice weights;
  private final Workers workers;

  /**
   * Each is chosen on all rows when it is first needed, since a failed joint model spares the rest.
   */
  private final Map<Integer, SimpleModel> flattenings = new ConcurrentHashMap<>();

  public ModelInformation(Variables variables, WeightChoice weights, Workers workers) {
    this.parts =
        List.of(
            new Part(variables.all(), -1),
            new Part(variables.xAndZ(), 1),
            new Part(variables.yAndZ(), 1),
            new Part(variables.z(), -1));
    this.conditional = !variables.z().isEmpty();
    this.weights = weights;
    this.workers = workers;
  }

  private SimpleModel flattening(int part) {
    return flattenings.computeIfAbsent(part, i -> new SimpleModel(rows(i), workers));
  }

  private static Column column(Variables.Variable scores) {
    return new Column(
        scores.values(),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        0,
        StandardRows.SPREAD);
  }

  /** Returns the neighbour ensemble's own fit where a model does not pass. */
  public Fit improve(Fit neighbours, Job job) {
    int rows = neighbours.local().length;
    double[] local = new double[rows];
    double noise = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part.set.size() == 1) {
        double[] scores = part.set.get(0).values();
        Arrays.setAll(
            local,
            row ->
                local[row]
                    + part.sign * (Normal.surprisal(scores[row]) - Math.log(StandardRows.SPREAD)));
      } else if (!part.set.isEmpty()) {
        Checked entropy =
            Checked.of(
                rows(i),
                flattening(i).at(rows),
                rows,
                weights.forPart(part.set.size(), rows),
                Integrand.SHANNON,
                job.part((double) i / parts.size(), (i + 1.0) / parts.size()));
        if (entropy.confidence() > CLEAR) {
          return neighbours;
        }
        Vectors.addMultiple(local, part.sign, entropy.fit().local());
        noise += entropy.noise();
      }
    }
    Moments sum = Moments.of(local);
    // Both routes err by missing dependence, so a rich model must find at least as much of it.
    boolean trusted = conditional || flattening(0).isPlain() || sum.mean() > neighbours.value();
    return trusted
        ? new Fit(
            sum.mean(),
            Math.sqrt(sum.variance() / sum.count() + noise),
            local,
            neighbours.ensemble(),
            neighbours.plugins(),
            "models checked by knn")
        : neighbours;
  }

  private StandardRows rows(int part) {
    return new StandardRows(parts.get(part).set.stream().map(ModelInformation::column).toList());
  }
}
