package org.ensent.cli.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.format.JsonText;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.io.internal.table.FileColumn;

/**
 * A column before and after a drift, for a chart.
 *
 * @param before for each cell, a share from 0 to 1 in the reference
 * @param after the same in the batch
 */
public record Shift(
    String title, String caption, List<String> cells, double[] before, double[] after) {
  private static final int RANGES = 8;
  private static final int MOST_CLASSES = 12;

  /**
   * The share of the rows in each class or range. The values are the reference's and the batch's.
   */
  public static Shift of(FileColumn column, double[] before, double[] after) {
    Cells cells = Cells.of(column, before, after);
    Function<double[], double[]> shares =
        values -> {
          double[] own = new double[cells.names.size()];
          Arrays.stream(values)
              .forEach(value -> own[cells.place.applyAsInt(value)] += 1.0 / values.length);
          return own;
        };
    return new Shift(
            column.name(),
            "The share of the rows.",
            cells.names,
            shares.apply(before),
            shares.apply(after))
        .withoutEmpty();
  }

  /**
   * A column's mean rank in each class or range of its partner. Each pair is the column and then
   * the partner.
   */
  public static Shift against(
      FileColumn column, FileColumn partner, double[][] before, double[][] after) {
    Cells cells = Cells.of(partner, before[1], after[1]);
    Function<double[][], double[]> means =
        pair -> {
          RankedColumn ranked =
              RankedColumn.of(
                  Arrays.stream(pair[0])
                      .map(value -> Double.isNaN(value) ? Double.MAX_VALUE : value)
                      .toArray());
          double[] ranks = Vectors.select(ranked.middleShares(), ranked.ranks());
          return IntStream.range(0, cells.names.size())
              .mapToDouble(
                  cell ->
                      IntStream.range(0, ranks.length)
                          .filter(row -> cells.place.applyAsInt(pair[1][row]) == cell)
                          .mapToDouble(row -> ranks[row])
                          .average()
                          .orElse(0))
              .toArray();
        };
    return new Shift(
            column.name() + ", by " + partner.name(),
            "The mean percentile of " + column.name() + " at each value of " + partner.name() + ".",
            cells.names,
            means.apply(before),
            means.apply(after))
        .withoutEmpty();
  }

  private Shift withoutEmpty() {
    int[] kept =
        IntStream.range(0, cells.size()).filter(cell -> before[cell] + after[cell] > 0).toArray();
    return new Shift(
        title,
        caption,
        Arrays.stream(kept).mapToObj(cells::get).toList(),
        Vectors.select(before, kept),
        Vectors.select(after, kept));
  }

  /** The last cell holds the gaps. */
  private record Cells(List<String> names, DoubleToIntFunction place) {
    static Cells of(FileColumn column, double[] before, double[] after) {
      RankedColumn both =
          RankedColumn.of(
              Stream.of(before, after)
                  .flatMapToDouble(Arrays::stream)
                  .filter(value -> !Double.isNaN(value))
                  .map(value -> column.isText() ? value : tidy(value))
                  .toArray());
      List<String> names = new ArrayList<>();
      DoubleToIntFunction place;
      if (column.isText() || both.distinct() <= MOST_CLASSES) {
        List<Double> shown =
            Arrays.stream(Sorting.order(both.distinct(), rank -> -both.counts()[rank]))
                .limit(MOST_CLASSES)
                .sorted()
                .mapToObj(rank -> both.values()[rank])
                .toList();
        shown.forEach(
            value ->
                names.add(
                    column.isText()
                        ? column.labels().get(value.intValue())
                        : JsonText.number(value)));
        names.add("others");
        place = value -> Math.floorMod(shown.indexOf(tidy(value)), shown.size() + 1);
      } else {
        double[] edges =
            IntStream.range(1, RANGES)
                .mapToDouble(k -> both.quantile((double) k / RANGES))
                .distinct()
                .toArray();
        Arrays.stream(edges).forEach(edge -> names.add("up to " + JsonText.number(edge)));
        names.add("above");
        place = value -> (int) Arrays.stream(edges).filter(edge -> edge < tidy(value)).count();
      }
      names.add("empty");
      return new Cells(
          names, value -> Double.isNaN(value) ? names.size() - 1 : place.applyAsInt(value));
    }

    /** To the digits that 32 bits hold, as they would be written. */
    private static double tidy(double value) {
      return Float.isFinite((float) value)
          ? Double.parseDouble(Float.toString((float) value)) + 0.0
          : value;
    }
  }

  /** Whether the share of gaps differs between two samples by more than three standard errors. */
  public static boolean isOfGaps(double[] before, double[] after) {
    Moments first = Moments.of(before.length, row -> Double.isNaN(before[row]) ? 1 : 0);
    Moments second = Moments.of(after.length, row -> Double.isNaN(after[row]) ? 1 : 0);
    return Math.abs(first.mean() - second.mean())
        > 3 * Math.hypot(first.standardError(), second.standardError());
  }
}
