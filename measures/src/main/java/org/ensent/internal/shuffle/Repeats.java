package org.ensent.internal.shuffle;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Refusal;

/**
 * The rows of a table of counts, each as often as it counts, for the estimators that need every
 * row.
 */
public final class Repeats {
  /**
   * Up to this many, even classes are repeated, so that they get the default's learners and exact
   * tests.
   */
  public static final int FEW = 20_000;

  /** As many as a heap of a few gigabytes holds. */
  private static final int MOST = 20_000_000;

  private Repeats() {}

  /**
   * For each repeated row, its row in the table. They are shuffled, since runs of one row would
   * look like a series.
   */
  public static int[] of(double[] counts, long seed) {
    double total = Vectors.sum(counts);
    if (total > MOST) {
      throw new Refusal(
          "the counts add up to "
              + JsonText.number(total)
              + " rows, and for this estimate the limit is "
              + MOST
              + "; name the columns as discrete if they are classes");
    }
    int[] rows =
        IntStream.range(0, counts.length)
            .flatMap(row -> IntStream.generate(() -> row).limit((long) counts[row]))
            .toArray();
    return ArraySampler.shuffle(Seeds.stream(seed, "repeats", 0), rows);
  }
}
