package org.ensent.internal.check;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * Finds a cycle of fixed length, as a line in the spectrum that stands far above both of its sides.
 */
public final class Season {
  private static final int MOST_ROWS = 4096;

  /** With fewer cycles, a season cannot be told from a wander. */
  private static final int FEWEST_CYCLES = 4;

  /** A line spreads over this many frequencies on each side, and is compared with those beyond. */
  private static final int LINE_WIDTH = 2;

  private static final int SIDE = 10;

  /** Noise passes this multiple of its sides' median power at about one frequency in 100,000. */
  private static final double CLEAR = 25;

  /** A season counts from this share of the variance of the rows, or of their steps. */
  private static final double NOTABLE = 0.05;

  private static final int REFINING_STEPS = 40;

  private Season() {}

  /** In rows. Short periods show in the first rows, and long ones in the means of runs. */
  public static OptionalDouble period(double[] series) {
    int run = (series.length - 1) / MOST_ROWS + 1;
    return IntStream.of(1, run)
        .distinct()
        .boxed()
        .flatMapToDouble(
            each ->
                frequency(means(series, each)).stream()
                    .map(
                        found ->
                            1
                                / refined(
                                    series,
                                    found / each,
                                    1.0 / each / Math.min(MOST_ROWS, series.length / each))))
        .findFirst();
  }

  private static double[] means(double[] series, int run) {
    double[] means = new double[Math.min(MOST_ROWS, series.length / run)];
    IntStream.range(0, means.length * run).forEach(i -> means[i / run] += series[i] / run);
    return means;
  }

  /** Of the strongest line, or of the lowest line that it is a harmonic of. */
  private static OptionalDouble frequency(double[] series) {
    int rows = series.length;
    double[] tapered = tapered(series);
    double[] powers =
        IntStream.rangeClosed(0, rows / 2)
            .mapToDouble(k -> power(tapered, (double) k / rows))
            .toArray();
    int[] lines =
        IntStream.range(FEWEST_CYCLES, powers.length).filter(k -> isLine(powers, k)).toArray();
    if (lines.length == 0 || share(powers, lines) < NOTABLE) {
      return OptionalDouble.empty();
    }
    int strongest =
        Arrays.stream(lines).reduce((best, k) -> powers[k] > powers[best] ? k : best).orElseThrow();
    double top = refined(series, (double) strongest / rows, 1.0 / rows);
    return Arrays.stream(lines)
        .filter(k -> powers[k] > NOTABLE * powers[strongest])
        .mapToDouble(k -> top / Math.max(1, Math.rint(top * rows / k)))
        .filter(found -> Arrays.stream(lines).anyMatch(k -> Math.abs(k - found * rows) < 1))
        .findFirst();
  }

  /** A wander can dwarf a season in the rows, and cannot in their steps. */
  private static double share(double[] powers, int[] lines) {
    double[] ofSteps =
        IntStream.range(0, powers.length)
            .mapToDouble(k -> powers[k] * Math.pow(Math.sin(Math.PI / 2 * k / powers.length), 2))
            .toArray();
    return Stream.of(powers, ofSteps)
        .mapToDouble(all -> 2 * Vectors.sum(Vectors.select(all, lines)) / Vectors.sum(all))
        .max()
        .orElseThrow();
  }

  private static boolean isLine(double[] powers, int k) {
    double below = median(powers, Math.max(1, k - LINE_WIDTH - SIDE), k - LINE_WIDTH + 1);
    double above = median(powers, k + LINE_WIDTH, k + LINE_WIDTH + SIDE);
    return powers[k] >= powers[k - 1]
        && powers[k] >= powers[Math.min(k + 1, powers.length - 1)]
        && powers[k] > CLEAR * Math.max(below, above);
  }

  private static double median(double[] values, int from, int to) {
    double[] some =
        Arrays.copyOfRange(values, Math.min(from, values.length), Math.min(to, values.length));
    Arrays.sort(some);
    return some.length == 0 ? 0 : some[(some.length - 1) / 2];
  }

  /** The frequency of most power within some distance. */
  private static double refined(double[] series, double frequency, double distance) {
    double[] tapered = tapered(series);
    double[] tried =
        IntStream.rangeClosed(-REFINING_STEPS, REFINING_STEPS)
            .mapToDouble(step -> Math.min(0.5, frequency + distance * step / REFINING_STEPS))
            .toArray();
    return tried[
        Sorting.order(Arrays.stream(tried).map(each -> -power(tapered, each)).toArray())[0]];
  }

  /** Hann's taper keeps a trend's power from leaking to other frequencies. */
  private static double[] tapered(double[] series) {
    double[] tapered = series.clone();
    Vectors.centre(tapered);
    Arrays.setAll(
        tapered, i -> tapered[i] * Math.pow(Math.sin(Math.PI * (i + 0.5) / tapered.length), 2));
    return tapered;
  }

  /** By Goertzel's recurrence. */
  private static double power(double[] series, double frequency) {
    double factor = 2 * Math.cos(2 * Math.PI * frequency);
    double last = 0;
    double before = 0;
    for (double value : series) {
      double next = value - before + factor * last;
      before = last;
      last = next;
    }
    return last * last + before * before - factor * last * before;
  }
}
