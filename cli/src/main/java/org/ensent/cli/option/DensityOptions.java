package org.ensent.cli.option;

import org.ensent.DensityEstimator;
import org.ensent.Support;
import org.ensent.io.internal.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the measures of one density. */
public final class DensityOptions {
  @Option(
      names = "--support",
      paramLabel = "LO:HI[,LO:HI...]",
      description = "Known bounds, for all columns or for each. A side may be empty.")
  @Nullable String support;

  @Option(
      names = "--no-shuffle",
      description = "Keep the row order where a method splits the rows, as paper does.")
  boolean noShuffle;

  public <E extends DensityEstimator<E>> E apply(E estimator) {
    return estimator
        .withShuffle(!noShuffle)
        .withSupport(support == null ? Support.unknown() : parse(support));
  }

  private static Support parse(String text) {
    String[] ranges = text.split(",", -1);
    double[] lower = new double[ranges.length];
    double[] upper = new double[ranges.length];
    try {
      for (int j = 0; j < ranges.length; j++) {
        String[] sides = ranges[j].split(":", -1);
        if (sides.length != 2) {
          throw new NumberFormatException();
        }
        lower[j] = bound(sides[0], Double.NEGATIVE_INFINITY);
        upper[j] = bound(sides[1], Double.POSITIVE_INFINITY);
      }
    } catch (NumberFormatException e) {
      throw new InputException(
          "the support takes LO:HI for all columns or for each, as in 0:1 or 0:,-5:5, not '"
              + text
              + "'");
    }
    return ranges.length == 1 ? Support.cube(lower[0], upper[0]) : Support.box(lower, upper);
  }

  private static double bound(String side, double open) {
    return side.isBlank() ? open : Double.parseDouble(side.replaceFirst("(?i)inf$", "Infinity"));
  }
}
