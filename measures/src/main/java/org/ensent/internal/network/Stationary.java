package org.ensent.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.check.Season;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Lag;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.series.Series;

/**
 * Some series without what time alone does to them. Series that share a trend or a season would
 * seem to drive each other, and one that wanders has no one law to estimate.
 *
 * @param levels as given, but with the logarithm of each series whose noise multiplies it
 * @param logged those columns
 * @param rest the steps of each series that wanders, and all without their trend and their seasons
 * @param wandering the columns whose steps were taken
 * @param waves the trend's polynomials and the seasons' harmonics, at each time
 */
public record Stationary(
    Series levels,
    Set<Integer> logged,
    Series rest,
    Set<Integer> wandering,
    double[][] waves,
    List<Finding> findings) {
  private static final int MOST_PERIODS = 3;
  private static final int MOST_HARMONICS = 12;
  private static final int ROWS_PER_HARMONIC = 40;

  /** What shows in one series is taken out of all, where it may be too weak to show. */
  public static Stationary of(Series series) {
    int rows = series.length();
    double[][] values =
        IntStream.range(0, series.width()).mapToObj(series::withGaps).toArray(double[][]::new);
    int[] ordered =
        IntStream.range(0, values.length)
            .filter(
                column ->
                    series.isOrdered(column)
                        && !series.ordersRows(column)
                        && !Signal.isAngle(values[column]))
            .toArray();
    Trend trend = new Trend(series);
    Set<Integer> logged =
        Arrays.stream(ordered)
            .filter(column -> !series.isDiscrete(column) && trend.multiplies(values[column]))
            .boxed()
            .collect(Collectors.toSet());
    logged.forEach(
        column -> values[column] = Arrays.stream(values[column]).map(Math::log).toArray());
    Series levels = logged.isEmpty() ? series : series.withValues(values.clone(), List.of());
    Set<Integer> wandering = new TreeSet<>();
    List<Trend.Shape> shapes = new ArrayList<>();
    for (int column : ordered) {
      Trend.Shape shape = trend.of(values[column]);
      if (shape.wanders() && !series.isDiscrete(column)) {
        wandering.add(column);
        values[column] = Signal.steps(values[column], series);
        shape = trend.of(values[column]);
      }
      shapes.add(shape);
    }
    double[][] waves = trend.waves(shapes);
    List<Finding> findings =
        new ArrayList<>(waves.length > 0 ? List.of(new Finding.TrendRemoved()) : List.of());
    List<Double> periods = new ArrayList<>();
    for (int column : ordered) {
      // The strongest line may be a harmonic, and a series may have a day and a week.
      while (periods.size() < MOST_PERIODS) {
        OptionalDouble period =
            Season.period(Signal.carriedOverGaps(without(waves, values[column]))).stream()
                .map(found -> isSame(found, Math.rint(found), rows) ? Math.rint(found) : found)
                .filter(found -> periods.stream().noneMatch(other -> isSame(found, other, rows)))
                .findFirst();
        if (period.isEmpty()) {
          break;
        }
        periods.add(period.getAsDouble());
        waves =
            Features.join(waves, harmonics(period.getAsDouble(), rows).toArray(double[][]::new));
      }
    }

    periods.forEach(period -> findings.add(new Finding.SeasonRemoved((int) Math.round(period))));
    if (!wandering.isEmpty()) {
      findings.add(new Finding.Differenced(wandering.stream().map(series::name).toList()));
    }
    if (findings.isEmpty()) {
      return new Stationary(levels, logged, levels, wandering, waves, findings);
    }
    List<double[]> known = new ArrayList<>();
    for (int column : waves.length == 0 ? new int[0] : ordered) {
      double[] own = values[column];
      double[] rest = without(waves, own);
      // Nothing can be taken out of classes or a point mass, so what time says of them is known.
      if (series.isDiscrete(column) || series.hasPointMass(column)) {
        known.add(IntStream.range(0, rows).mapToDouble(row -> own[row] - rest[row]).toArray());
      } else {
        values[column] = rest;
      }
    }
    return new Stationary(
        levels,
        logged,
        series.withValues(values, known.stream().limit(2).map(Signal::carriedOverGaps).toList()),
        wandering,
        waves,
        findings);
  }

  public static Stationary none(Series series) {
    return new Stationary(series, Set.of(), series, Set.of(), new double[0][], List.of());
  }

  private static double[] without(double[][] waves, double[] values) {
    double[] mask = Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
    Regression fit =
        new Regression(
            new double[][] {Term.timesLagged(mask, Signal.carriedOverGaps(values), 0)},
            mask.length);
    fit.add(new double[][] {mask});
    fit.add(Term.of(Term.Shape.LINE, new Lag(0, 0), waves).columns(mask));
    return IntStream.range(0, mask.length)
        .mapToDouble(row -> mask[row] > 0 ? fit.residuals[0][row] : Double.NaN)
        .toArray();
  }

  /** Whether two cycles drift apart by less than a fifth of a turn over all rows. */
  private static boolean isSame(double period, double other, int rows) {
    return Math.abs(rows / period - rows / other) < 0.2;
  }

  private static Stream<double[]> harmonics(double period, int rows) {
    int count =
        Math.max(
            1, Math.min((int) (period / 2), Math.min(MOST_HARMONICS, rows / ROWS_PER_HARMONIC)));
    // The phases avoid a wave that is 0 at every row, but for rounding.
    List<double[]> even =
        IntStream.rangeClosed(1, count)
            .boxed()
            .flatMap(
                k ->
                    Stream.of(Math.PI / 4, -Math.PI / 4)
                        .map(
                            phase ->
                                IntStream.range(0, rows)
                                    .mapToDouble(
                                        row -> Math.cos(2 * Math.PI * k * row / period + phase))
                                    .toArray()))
            .toList();
    // Waves that grow with time take up an error in the period, and a season that grows or fades.
    return Stream.concat(
        even.stream(),
        even.stream()
            .limit(2)
            .map(
                wave ->
                    IntStream.range(0, rows).mapToDouble(row -> wave[row] * row / rows).toArray()));
  }
}
