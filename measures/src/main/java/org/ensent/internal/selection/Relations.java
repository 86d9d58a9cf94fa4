package org.ensent.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;

/**
 * A quick screen for the columns whose relations differ between two samples. A column that has lost
 * its relations shows that with each partner, and a partner only with it, so the sum singles it
 * out.
 *
 * @param surprises for each column, the sum of −ln p over its pairs that stand out from all pairs
 * @param partners for each column, the one with which it stands out most; or −1
 */
public record Relations(double[] surprises, int[] partners) {
  private static final int MOST_ROWS = 5000;

  /** Bounds the time: the pairs, times the rows. */
  private static final double MOST_WORK = 1e8;

  /** A pair counts from this chance of a false one among all. Its size is estimated afterwards. */
  private static final double LEVEL = 0.5;

  /** So many rows are worth one independent row, which the screen takes them for. */
  public static Relations between(Columns p, Columns q, double memory, Workers workers) {
    int count = p.dimension();
    double pairs = Math.max(1, count * (count - 1) / 2.0);
    int most = (int) Math.min(MOST_ROWS, MOST_WORK / pairs / 2);
    Columns first = p.select(Shuffles.spread(p.rows(), most));
    Columns both = first.above(q.select(Shuffles.spread(q.rows(), most)));
    double[] labels = new double[both.rows()];
    Arrays.fill(labels, 0, first.rows(), 1);
    Patterns patterns = new Patterns(new double[][] {labels});
    List<List<Patterns.Cut>> cuts = workers.map(count, j -> NextPick.coarse(both.values()[j]));
    List<double[]> scores = workers.map(count, j -> withinSamples(both.values()[j], first.rows()));
    List<double[]> found =
        workers.map(
            count,
            j ->
                IntStream.range(0, j)
                    .mapToDouble(
                        k -> {
                          double[] product = scores.get(j).clone();
                          Vectors.multiply(product, scores.get(k));
                          Vectors.centre(product);
                          double best =
                              Math.max(
                                  patterns.surpriseOfLine(product),
                                  NextPick.crossed(
                                      cuts.get(j), cuts.get(k), patterns::surpriseOfInteraction));
                          return Math.max(0, best / memory - Math.log(2 * pairs / LEVEL));
                        })
                    .toArray());
    Relations relations = new Relations(new double[count], new int[count]);
    for (int j = 0; j < count; j++) {
      int own = j;
      double[] each =
          IntStream.range(0, count)
              .mapToDouble(k -> k == own ? 0 : found.get(Math.max(own, k))[Math.min(own, k)])
              .toArray();
      relations.surprises[j] = Vectors.sum(each);
      relations.partners[j] = relations.surprises[j] > 0 ? Sorting.order(each)[count - 1] : -1;
    }
    return relations;
  }

  /** Normal scores, each sample's on its own, so that a shift or a scale changes no correlation. */
  private static double[] withinSamples(double[] values, int firstRows) {
    return Stream.of(
            Arrays.copyOf(values, firstRows), Arrays.copyOfRange(values, firstRows, values.length))
        .flatMapToDouble(part -> Arrays.stream(Variables.Variable.scores(part, 0).withTies()))
        .toArray();
  }
}
