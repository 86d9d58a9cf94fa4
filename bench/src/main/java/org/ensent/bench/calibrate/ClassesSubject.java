package org.ensent.bench.calibrate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.bench.data.Draws;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.neighbours.ClassEntropy;
import org.ensent.internal.run.Fit;

/** The entropy of classes whose chances fall by a power law, or are drawn at random. */
public record ClassesSubject() implements Subject {
  @Override
  public Class<ClassEntropy.Missed> evidence() {
    return ClassEntropy.Missed.class;
  }

  @Override
  public String kind(int group) {
    return group == 0 ? "power law" : "random";
  }

  @Override
  public int usualTrials() {
    return 400;
  }

  @Override
  public Trial trial(Draws draws, boolean small) {
    int rows = Subject.rows(20, 50_000, draws, small);
    int kind = draws.below(2);
    double power = draws.between(0, 2);
    double[] chances =
        IntStream.rangeClosed(1, (int) draws.logBetween(2, 4 * rows))
            .mapToDouble(i -> kind == 0 ? Math.pow(i, -power) : Math.exp(power * draws.gaussian()))
            .toArray();
    Vectors.scale(chances, 1 / Vectors.sum(chances));
    double[] below = chances.clone();
    Arrays.setAll(below, i -> i == 0 ? below[0] : below[i - 1] + below[i]);
    double[] codes =
        DoubleStream.generate(
                () ->
                    Math.min(
                        chances.length - 1,
                        Math.abs(Arrays.binarySearch(below, draws.uniform()) + 1)))
            .limit(rows)
            .toArray();
    Moments oracle = Moments.of(rows, row -> -Math.log(chances[(int) codes[row]]));
    Fit fit =
        ClassEntropy.of(
            new Subspace(new double[0][], new double[][] {codes}, rows, OPTIONS.workers()),
            rows,
            true);
    return Trial.of(kind, fit, oracle.mean(), oracle.standardError());
  }
}
