package org.ensent.bench.wild;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.internal.math.Normal;

/**
 * A density with structure too fine for any model, as where records come in batches: a smooth law,
 * of which a share sits in many small grains.
 */
public final class Grains {
  private Grains() {}

  /** The grains' centres are drawn from the smooth law, whose columns have about unit spread. */
  public static Law of(Law smooth, int d, int count, Draws draws) {
    double[][] centres = smooth.sample(count, d, draws);
    double usual = Math.pow(count, -1.0 / d) * draws.logBetween(0.1, 0.6);
    double[] columnWidths =
        DoubleStream.generate(() -> usual * draws.logBetween(0.4, 2.5)).limit(d).toArray();
    double[] sizes = DoubleStream.generate(() -> draws.logBetween(0.5, 2)).limit(count).toArray();
    double constant =
        Math.log(count)
            + Arrays.stream(columnWidths).map(width -> Math.log(width) + Normal.surprisal(0)).sum();
    Law grains =
        new Law(
            (random, row) -> {
              int grain = random.below(count);
              Arrays.setAll(
                  row, j -> centres[grain][j] + sizes[grain] * columnWidths[j] * random.gaussian());
            },
            row -> {
              double sum = 0;
              for (int grain = 0; grain < count; grain++) {
                double square = 0;
                for (int j = 0; j < d; j++) {
                  square +=
                      Math.pow((row[j] - centres[grain][j]) / (sizes[grain] * columnWidths[j]), 2);
                }
                sum += square < 200 ? Math.exp(-square / 2 - d * Math.log(sizes[grain])) : 0;
              }
              return constant - Math.log(sum);
            });
    return grains.mixed(draws.between(0.1, 0.9), smooth);
  }
}
