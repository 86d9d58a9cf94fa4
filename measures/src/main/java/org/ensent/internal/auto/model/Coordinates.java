package org.ensent.internal.auto.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ensent.internal.data.Features;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;

/** Invertible maps that spread a sample out, so that thin sheets and long tails hide nothing. */
public final class Coordinates {
  /** More rows add little to a choice of coordinates. */
  private static final int FLOW_ROWS = 3000;

  private static final int MOST_FLOW_COLUMNS = 16;

  private Coordinates() {}

  /** What the simple model makes nearly Gaussian, if the columns are few enough for one. */
  public static Optional<double[][]> byFlow(double[][] columns, long seed, Workers workers) {
    if (columns.length < 2 || columns.length > MOST_FLOW_COLUMNS) {
      return Optional.empty();
    }
    int[] some =
        Arrays.stream(Shuffles.permutation(columns[0].length, Seeds.stream(seed, "coordinates", 0)))
            .limit(FLOW_ROWS)
            .toArray();
    Stage start = Stage.start(Vectors.select(columns, some));
    Bounds open = Bounds.open(columns.length);
    List<Recipe> recipes =
        List.of(
            Recipe.of(Recipe.Kind.REGRESSION),
            Recipe.of(Recipe.Kind.MARGINALS, Recipe.Kind.REGRESSION));
    double[][] mapped = Vectors.copy(columns);
    workers.map(recipes.size(), i -> recipes.get(i).follow(start, 0, open)).stream()
        .reduce(Stage::or)
        .orElseThrow()
        .flow()
        .apply(mapped);
    return Arrays.stream(mapped).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
        ? Optional.of(Features.whitened(mapped))
        : Optional.empty();
  }
}
