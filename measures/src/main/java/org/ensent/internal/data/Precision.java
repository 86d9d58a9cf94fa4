package org.ensent.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/** Two samples, in which the digits that each was stored with no longer tell them apart. */
public record Precision(Columns p, Columns q, List<Finding> findings) {
  /** Rounding must join this share of the values. A few also meet by chance. */
  private static final double NOTABLE = 0.1;

  private static final int EXAMINED = 1000;

  /** A column with fewer values may have stuck, or become a flag, and that is a real change. */
  private static final int FEWEST_VALUES = 5;

  private static final int MOST_DIGITS = 6;

  /**
   * A column is rounded to 32 bits if that joins its values with the other sample's, and not with
   * each other. It is rounded as the other's is, if that one is much coarser.
   */
  public static Precision alike(Columns p, Columns q, Set<String> classes) {
    double[][] ofP = p.values().clone();
    double[][] ofQ = q.values().clone();
    List<String> coarsened = new ArrayList<>();
    for (int j = 0; j < ofP.length; j++) {
      if (meet(ofP[j], ofQ[j])
          && joined(distinct(Arrays.stream(ofP[j]))) + joined(distinct(Arrays.stream(ofQ[j])))
              == 0) {
        ofP[j] = Arrays.stream(ofP[j]).map(value -> (float) value).toArray();
        ofQ[j] = Arrays.stream(ofQ[j]).map(value -> (float) value).toArray();
      }
      Optional<DoubleUnaryOperator> rounding =
          classes.contains(p.names().get(j))
              ? Optional.empty()
              : rounding(ofP[j], ofQ[j]).or(rounding(ofQ[j], ofP[j]).stream()::findAny);
      if (rounding.isPresent()) {
        ofP[j] = Arrays.stream(ofP[j]).map(rounding.get()).toArray();
        ofQ[j] = Arrays.stream(ofQ[j]).map(rounding.get()).toArray();
        coarsened.add(p.names().get(j));
      }
    }
    return new Precision(
        new Columns(p.names(), ofP),
        new Columns(q.names(), ofQ),
        coarsened.isEmpty() ? List.of() : List.of(new Finding.Coarsened(coarsened)));
  }

  /**
   * To a step or to some significant digits: whichever keeps the coarse values, and fewest others.
   */
  private static Optional<DoubleUnaryOperator> rounding(double[] coarse, double[] fine) {
    double[] values = distinct(Arrays.stream(coarse).limit(EXAMINED));
    double[] others = distinct(Arrays.stream(fine).limit(EXAMINED));
    if (values.length < FEWEST_VALUES
        || values.length > (1 - NOTABLE) * Math.min(EXAMINED, coarse.length)) {
      return Optional.empty();
    }
    double step =
        digits(2)
            .applyAsDouble(
                IntStream.range(1, values.length)
                    .mapToDouble(i -> values[i] - values[i - 1])
                    .min()
                    .orElseThrow());
    DoubleUnaryOperator toStep =
        value -> Double.isNaN(value) ? value : Math.rint(value / step) * step;
    return Stream.concat(
            Stream.of(toStep), IntStream.rangeClosed(1, MOST_DIGITS).mapToObj(Precision::digits))
        .filter(
            round ->
                moved(values, round) == 0
                    && 2 * moved(Arrays.copyOf(fine, Math.min(EXAMINED, fine.length)), round)
                        > (1 - NOTABLE) * Math.min(EXAMINED, fine.length))
        .min(Comparator.comparingInt(round -> distinct(Arrays.stream(others).map(round)).length));
  }

  private static DoubleUnaryOperator digits(int count) {
    MathContext kept = new MathContext(count, RoundingMode.HALF_EVEN);
    return value -> Double.isNaN(value) ? value : new BigDecimal(value, kept).doubleValue();
  }

  /** By more than the error of 32 bits. */
  private static long moved(double[] values, DoubleUnaryOperator round) {
    return Arrays.stream(values)
        .filter(value -> Math.abs(round.applyAsDouble(value) - value) > 2e-7 * Math.abs(value))
        .count();
  }

  private static boolean meet(double[] p, double[] q) {
    double[] first = distinct(Arrays.stream(p).limit(EXAMINED));
    double[] second = distinct(Arrays.stream(q).limit(EXAMINED));
    return joined(distinct(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))))
        > NOTABLE * Math.min(first.length, second.length);
  }

  private static double[] distinct(DoubleStream values) {
    double[] all = values.filter(value -> !Double.isNaN(value)).toArray();
    double[] rising = Vectors.select(all, Sorting.order(all));
    return IntStream.range(0, rising.length)
        .filter(i -> i == 0 || rising[i] != rising[i - 1])
        .mapToDouble(i -> rising[i])
        .toArray();
  }

  private static long joined(double[] rising) {
    return IntStream.range(1, rising.length)
        .filter(i -> (float) rising[i] == (float) rising[i - 1])
        .count();
  }
}
