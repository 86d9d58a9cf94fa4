package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * Score tests of whether the cells of a column explain some residuals. A cell's sum is held against
 * the larger of the noise that it shows and the noise that it should have, which guards against
 * uneven spread and rare classes alike.
 */
public final class Patterns {
  /** An output with less than this share of its variance left only repeats the others. */
  private static final double EXHAUSTED = 1e-6;

  /** In standard errors. */
  private static final double BEYOND_DOUBT = 8;

  /**
   * A column cut into cells.
   *
   * @param codes each row's cell; {@code count} for a gap
   */
  public record Cut(int[] codes, int count) {
    /**
     * Into at most this many cells of about equal size. Equal values share a cell, and NaN is a
     * gap.
     */
    public static Cut of(double[] values, int most) {
      return each(values, most).get(0);
    }

    /** The same for several numbers of cells, from one sort. */
    static List<Cut> each(double[] values, int... mosts) {
      int[] rising =
          Sorting.order(
              Arrays.stream(values)
                  .map(value -> Double.isNaN(value) ? Double.POSITIVE_INFINITY : value)
                  .toArray());
      int present = 0;
      int distinct = 0;
      for (; present < rising.length && !Double.isNaN(values[rising[present]]); present++) {
        distinct += present == 0 || values[rising[present]] != values[rising[present - 1]] ? 1 : 0;
      }
      List<Cut> cuts = new ArrayList<>();
      for (int most : mosts) {
        cuts.add(of(values, rising, present, distinct <= most ? present : most));
      }
      return cuts;
    }

    /** A cell ends with the value at which a share of the rows is full. */
    private static Cut of(double[] values, int[] rising, int present, int shares) {
      int[] codes = new int[values.length];
      int count = 0;
      for (int i = 0, end = 0; i < present; i++) {
        if (i == 0 || (i >= end && values[rising[i]] != values[rising[i - 1]])) {
          count++;
          long share = ((i + 1L) * shares + present - 1) / present;
          end = (int) (share * present / shares);
        }
        codes[rising[i]] = count - 1;
      }
      for (int i = present; i < rising.length; i++) {
        codes[rising[i]] = count;
      }
      return new Cut(codes, count);
    }
  }

  /** Uncorrelated, and each with the variance 1. */
  private final List<double[]> outputs = new ArrayList<>();

  /** All rows in one cell. */
  final Cut whole;

  /** The residuals come as [output][row]. */
  Patterns(double[][] residuals) {
    int rows = residuals[0].length;
    whole = new Cut(new int[rows], 1);
    for (double[] residual : residuals) {
      double[] rest = Vectors.standardised(residual);
      outputs.forEach(other -> Vectors.addMultiple(rest, -Vectors.dot(rest, other) / rows, other));
      if (Vectors.dot(rest, rest) > EXHAUSTED * rows) {
        outputs.add(Vectors.standardised(rest));
      }
    }
  }

  /** −ln p for what the cells of one column add to those of another. */
  double surprise(Cut cut, Cut known) {
    return surprise(output -> added(output, cut, known));
  }

  /** −ln p for a correlation with some centred values. */
  double surpriseOfLine(double[] values) {
    return surprise(
        output -> {
          double[] products = values.clone();
          Vectors.multiply(products, output);
          double noise = Math.max(Vectors.dot(products, products), Vectors.dot(values, values));
          return new ChiSquare(Math.pow(Vectors.sum(products), 2) / (noise + Double.MIN_NORMAL), 1);
        });
  }

  /** −ln p for what two columns explain together, and neither alone. */
  double surpriseOfInteraction(Cut first, Cut second) {
    return Math.min(
        surprise(output -> added(output, first, second).minus(added(output, first, whole))),
        surprise(output -> added(output, second, first).minus(added(output, second, whole))));
  }

  /** An effect may lie in one output, or be spread over all. */
  private double surprise(Function<double[], ChiSquare> test) {
    List<ChiSquare> each = outputs.stream().map(test).toList();
    double ofAll = each.stream().reduce(ChiSquare.NONE, ChiSquare::plus).surprise();
    return each.size() < 2
        ? ofAll
        : Math.max(
                ofAll,
                Collections.max(each, Comparator.comparingDouble(ChiSquare::value)).surprise()
                    - Math.log(each.size()))
            - Math.log(2);
  }

  /** The rows of a cell, and the sums of an output and of its square there. */
  private static final class Cell {
    double rows;
    double sum;
    double squares;

    double squaresAbout(double mean) {
      return squares - 2 * mean * sum + rows * mean * mean;
    }
  }

  private static Cell[][] table(double[] output, Cut cut, Cut known) {
    Cell[][] cells = new Cell[known.count + 1][cut.count + 1];
    Arrays.stream(cells).forEach(line -> Arrays.setAll(line, code -> new Cell()));
    for (int row = 0; row < output.length; row++) {
      Cell cell = cells[known.codes[row]][cut.codes[row]];
      cell.rows++;
      cell.sum += output[row];
      cell.squares += output[row] * output[row];
    }
    return cells;
  }

  /** Rows with a gap in either column do not count. */
  private static ChiSquare added(double[] output, Cut cut, Cut known) {
    double value = 0;
    int freedom = 0;
    for (Cell[] line : Arrays.copyOf(table(output, cut, known), known.count)) {
      Cell all = new Cell();
      for (int code = 0; code < cut.count; code++) {
        all.rows += line[code].rows;
        all.sum += line[code].sum;
        all.squares += line[code].squares;
      }
      double mean = all.sum / all.rows;
      double variance = all.squaresAbout(mean) / (all.rows - 1);
      if (variance > EXHAUSTED) {
        freedom--;
        for (int code = 0; code < cut.count; code++) {
          Cell cell = line[code];
          if (cell.rows > 0) {
            value +=
                Math.pow(cell.sum - cell.rows * mean, 2)
                    / Math.max(cell.squaresAbout(mean), cell.rows * variance);
            freedom++;
          }
        }
      }
    }
    return new ChiSquare(value, freedom);
  }

  /** The share of the variance that lies between the cells and the gaps, as an adjusted R². */
  double explained(Cut cut) {
    double within =
        outputs.stream()
            .flatMap(output -> Arrays.stream(table(output, cut, whole)[0]))
            .filter(cell -> cell.rows > 0)
            .mapToDouble(cell -> cell.squaresAbout(cell.sum / cell.rows))
            .sum();
    return 1 - within / outputs.size() / Math.max(1, cut.codes.length - cut.count);
  }

  /**
   * For means that differ beyond any doubt, the rows times half of their adjusted R², which is the
   * scale of −ln p. Otherwise negative infinity.
   */
  double surpriseOfLargeEffect(Cut cut) {
    double rows = cut.codes.length;
    double best = Double.NEGATIVE_INFINITY;
    for (double[] output : outputs) {
      List<Cell> cells =
          Arrays.stream(table(output, cut, whole)[0]).filter(cell -> cell.rows > 0).toList();
      double left = 1 - cells.size() / rows;
      double excess =
          cells.stream().mapToDouble(cell -> cell.sum * cell.sum / cell.rows).sum() - cells.size();
      // The variance of that sum under shuffles, to which heavy tails add in small cells.
      double kurtosis = Arrays.stream(output).map(value -> Math.pow(value, 4)).sum() / rows;
      double variance =
          2 * cells.size() * left
              + kurtosis * cells.stream().mapToDouble(cell -> 1 / cell.rows).sum();
      best =
          cells.size() > RankedColumn.FEW_VALUES && excess > BEYOND_DOUBT * Math.sqrt(variance)
              ? Math.max(best, excess / left / 2)
              : best;
    }
    return best;
  }
}
