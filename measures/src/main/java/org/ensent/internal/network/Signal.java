package org.ensent.internal.network;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.series.Series;

/** One series, as the functions of its value that a regression takes. Each is in time order. */
final class Signal {
  /** Ranks stand in for values that reach this many standard deviations. */
  private static final double HEAVY = 8;

  /** In standard deviations: where a factor of a product begins to level off. */
  private static final double BOUND = 1.5;

  /**
   * Blocks of half-waves along the ranks. The first finds a curve, and the others follow it
   * closely.
   */
  private static final int[] WAVE_BLOCKS = {1, 4, 9, 16, 25};

  /**
   * Where the mean of the turns as unit vectors is this long, an angle is predicted by its turn.
   */
  private static final double STEADY = 0.5;

  private static final double RARE = 0.03;

  /** For a straight effect: the value, the sine and cosine of an angle, or the classes. */
  final double[][] line;

  /** What is to be predicted. */
  final double[][] response;

  /** The changes from row to row, if the series wanders. */
  final Optional<Signal> steps;

  /** The series as given, if the rest is of its logarithm. It may act on either scale. */
  final Optional<double[][]> unlogged;

  final boolean isAngle;
  final boolean isMeasured;

  /** Whether its spread can change apart from its mean. That of small counts cannot. */
  final boolean hasSpread;

  /** A product of large values would rest on a few rows. */
  private final double[][] bounded;

  private final double[] shares;
  private final Map<Integer, double[][]> waves = new ConcurrentHashMap<>();

  Signal(Stationary series, int column) {
    this(
        series.levels().withGaps(column),
        series.levels(),
        isClasses(series.levels(), column),
        true,
        series.wandering().contains(column),
        series.logged().contains(column));
  }

  /**
   * Few numbers whose highest are rare are counts. An indicator of each would rest on a few rows.
   */
  private static boolean isClasses(Series series, int column) {
    int[] counts = RankedColumn.of(carriedOverGaps(series.withGaps(column))).counts();
    return series.isDiscrete(column)
        && !(series.isOrdered(column)
            && counts.length > 2
            && counts[counts.length - 1] < RARE * series.length());
  }

  static boolean isAngle(double[] withGaps) {
    return circle(carriedOverGaps(withGaps)) > 0;
  }

  private Signal(
      double[] withGaps,
      Series series,
      boolean isClasses,
      boolean isLevel,
      boolean wanders,
      boolean isLogged) {
    double[] values = carriedOverGaps(withGaps);
    RankedColumn ranked = RankedColumn.of(values);
    shares = Vectors.select(ranked.middleShares(), ranked.ranks());
    double circle = isLevel && !isClasses ? circle(values) : 0;
    isAngle = circle > 0;
    isMeasured = !isClasses && ranked.distinct() > 1;
    hasSpread = isMeasured && !ranked.isFewValued();

    steps =
        wanders
            ? Optional.of(new Signal(steps(withGaps, series), series, false, false, false, false))
            : Optional.empty();
    if (isClasses) {
      line =
          Arrays.stream(Features.of(List.of(new Variables.Variable(values, true))))
              .map(Vectors::standardised)
              .toArray(double[][]::new);
      response = line;
    } else if (isAngle) {
      double[] radians = Arrays.stream(values).map(value -> 2 * Math.PI * value / circle).toArray();
      line = new double[][] {map(radians, Math::sin), map(radians, Math::cos)};
      response = turns(radians).orElse(line);
    } else {
      double[] standard = Vectors.standardised(values);
      boolean isHeavy =
          !wanders && Arrays.stream(standard).anyMatch(value -> Math.abs(value) > HEAVY);
      line = new double[][] {isHeavy ? map(shares, Normal::quantile) : standard};
      response = steps.map(own -> own.line).orElse(line);
    }
    unlogged =
        isLogged && !wanders
            ? Optional.of(new double[][] {map(values, Math::exp)})
            : Optional.empty();
    bounded = isPlain() ? new double[][] {map(line[0], value -> Math.tanh(value / BOUND))} : line;
  }

  /** The past alone fills a gap, so that no later value leaks back. */
  static double[] carriedOverGaps(double[] column) {
    double[] filled = column.clone();
    double last = Arrays.stream(column).filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
    for (int row = 0; row < filled.length; row++) {
      last = Double.isNaN(filled[row]) ? last : filled[row];
      filled[row] = last;
    }
    return filled;
  }

  static double[] steps(double[] column, Series series) {
    return IntStream.range(0, column.length)
        .mapToDouble(row -> series.depth(row) == 0 ? Double.NaN : column[row] - column[row - 1])
        .toArray();
  }

  /**
   * 2π or 360, if the values fill such a range that starts at 0 or is centred on it; otherwise 0.
   */
  private static double circle(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return DoubleStream.of(2 * Math.PI, 360)
        .filter(
            circle ->
                DoubleStream.of(0, -circle / 2)
                    .anyMatch(
                        start ->
                            isAtEnd(range.getMin() - start, circle)
                                && isAtEnd(start + circle - range.getMax(), circle)))
        .findFirst()
        .orElse(0);
  }

  /** Up to rounding outside, and up to the gaps of a small sample inside. */
  private static boolean isAtEnd(double inside, double circle) {
    return inside > -0.001 * circle && inside < 0.03 * circle;
  }

  private static Optional<double[][]> turns(double[] radians) {
    double[] turns =
        IntStream.range(0, radians.length)
            .mapToDouble(row -> radians[row] - radians[Math.max(0, row - 1)])
            .toArray();
    double sine = Arrays.stream(turns).map(Math::sin).sum();
    double cosine = Arrays.stream(turns).map(Math::cos).sum();
    double usual = Math.atan2(sine, cosine);
    return Math.hypot(sine, cosine) < STEADY * turns.length
        ? Optional.empty()
        : Optional.of(
            new double[][] {map(turns, turn -> Math.IEEEremainder(turn - usual, 2 * Math.PI))});
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Vectors.standardised(Arrays.stream(values).map(function).toArray());
  }

  /** The line, its square and the first waves, made orthogonal so that their scores add up. */
  double[][] curve() {
    return waves.computeIfAbsent(
        0,
        block ->
            Matrices.orthogonalised(
                Features.join(
                    Features.join(line, new double[][] {map(line[0], value -> value * value)}),
                    wavesOf(shares, 0)),
                new double[0][]));
  }

  double[][] parabola() {
    return Arrays.copyOf(curve(), Math.min(curve().length, line.length + 1));
  }

  List<double[][]> details() {
    return IntStream.range(1, WAVE_BLOCKS.length - 1)
        .mapToObj(block -> waves.computeIfAbsent(block, own -> wavesOf(shares, own)))
        .toList();
  }

  private static double[][] wavesOf(double[] shares, int block) {
    return IntStream.range(WAVE_BLOCKS[block], WAVE_BLOCKS[block + 1])
        .mapToObj(k -> map(shares, share -> Math.cos(Math.PI * k * share)))
        .toArray(double[][]::new);
  }

  /** What enters a product. The level of a wandering series has no lasting meaning. */
  double[][] factors() {
    return steps.map(own -> own.bounded).orElse(bounded);
  }

  /** Whether adding a number to it means something. */
  boolean isPlain() {
    return isMeasured && !isAngle;
  }

  /** Some values, and the first waves along their ranks. */
  static double[][] curveOf(double[] values) {
    RankedColumn ranked = RankedColumn.of(values);
    return Features.join(
        new double[][] {values}, wavesOf(Vectors.select(ranked.middleShares(), ranked.ranks()), 0));
  }
}
