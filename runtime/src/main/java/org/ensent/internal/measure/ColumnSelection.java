package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ensent.internal.auto.InformationEstimator;
import org.ensent.internal.auto.Residuals;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.MixedSample;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.work.Window;

/** Picks columns one at a time, by what they add about a target to those already picked. */
public final class ColumnSelection {

  private static final int MOST_SCREENED_ROWS = 10_000;

  private ColumnSelection() {}

  public static List<InformationPairs.Pair> of(
      InformationMeasure measure,
      InformationMeasure.Side candidates,
      InformationMeasure.Side target,
      InformationMeasure.Side given,
      int count,
      Options options) {
    InformationMeasure.Side all = candidates.and(target).and(given);
    MixedSample sample =
        MixedSample.of(all.names(), all.columns(), measure.kinds(), options.preparation());
    int[] rows = IntStream.range(0, Math.min(MOST_SCREENED_ROWS, sample.rows().count())).toArray();
    IntFunction<List<Variables.Variable>> column =
        j -> sample.column(j).stream().map(variable -> variable.select(rows)).toList();
    List<List<Variables.Variable>> columns = options.workers().quiet().map(all.size(), column);
    List<Variables.Variable> y =
        columns.subList(candidates.size(), candidates.size() + target.size()).stream()
            .flatMap(List::stream)
            .toList();
    List<Variables.Variable> z =
        new ArrayList<>(
            columns.subList(all.size() - given.size(), all.size()).stream()
                .flatMap(List::stream)
                .toList());

    List<Integer> left = new ArrayList<>(IntStream.range(0, candidates.size()).boxed().toList());
    List<InformationPairs.Pair> steps = new ArrayList<>();
    InformationMeasure.Side known = given;
    for (int step = 0; step < count && !left.isEmpty(); step++) {
      List<Variables.Variable> rest =
          Residuals.of(new Variables(List.of(), y, z), options.workers()).y();
      List<Double> gains =
          options
              .workers()
              .quiet()
              .map(
                  left.size(),
                  i ->
                      gain(
                          new Variables(columns.get(left.get(i)), rest, z),
                          sample.rows().window()));
      int picked = left.remove(gains.indexOf(Collections.max(gains)));
      Outcome outcome =
          measure.estimate(
              candidates.column(picked),
              target,
              known,
              options.part((double) step / count, (step + 1.0) / count));
      steps.add(
          new InformationPairs.Pair(
              picked, 0, judged(outcome, gains.size(), options.confidence())));
      known = known.and(candidates.column(picked));
      z.addAll(columns.get(picked));
    }
    return steps;
  }

  /**
   * Between residuals alone the noise is least, and beside Z an effect that varies with Z shows.
   */
  private static double gain(Variables variables, Window window) {
    if (variables.x().isEmpty() || variables.y().isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    if (variables.z().isEmpty() || Variables.values(variables.y(), true).length > 0) {
      return screen(variables, window);
    }
    double[][] known = Variables.values(variables.z(), false);
    List<Variables.Variable> x =
        variables.x().stream()
            .map(
                each ->
                    each.discrete() || known.length == 0
                        ? each
                        : Variables.Variable.scores(Matrices.residual(each.values(), known)))
            .toList();
    return Math.max(
        screen(new Variables(x, variables.y(), List.of()), window),
        screen(new Variables(x, variables.y(), variables.z()), window));
  }

  private static double screen(Variables variables, Window window) {
    return InformationEstimator.screen(variables, variables.rows(), window).value();
  }

  /** The best of many candidates gains something by chance, so the level is shared among them. */
  private static Outcome judged(Outcome outcome, int candidates, double confidence) {
    double margin =
        ErrorModel.halfWidth(outcome.fit().standardError(), 1 - (1 - confidence) / candidates);
    return outcome.fit().value() > margin ? outcome : outcome.withFinding(new Finding.NoGain());
  }
}
