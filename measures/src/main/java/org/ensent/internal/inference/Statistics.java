package org.ensent.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.Significance;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The statistics of dependence between a fixed side and a rearranged one. No single one is strong
 * against every effect, so all are taken on the same rearrangements.
 */
final class Statistics {
  /** Bounds the memory: the rows of the rearrangements that one thread holds. */
  private static final int MOST_HELD_ROWS = 2_000_000;

  /** Loops along this many rearrangements are long enough to vectorise. */
  private static final int MOST_AT_ONCE = 100;

  /** More products would cost more than all the rest. */
  private static final int MOST_PRODUCTS = 200;

  /** Neighbours in more columns than this see little that those of the smaller side do not. */
  private static final int MOST_MIRRORED = 3;

  /** Many candidates, or many tests, share the time, and so take fewer neighbours each. */
  private static final int MOST_NEIGHBOURS = 64;

  private static final int FEWEST_NEIGHBOURS = 8;

  /** In the local statistics, a spread counts this much beside a place. */
  private static final double SPREAD_WEIGHT = 0.5;

  /** The shares of the level. Each common effect then loses about as much power as the others. */
  private enum Kind {
    LARGEST_SHIFT(3),
    ALL_SHIFTS(5),
    LARGEST_SPREAD(4),
    LARGEST_PRODUCT(1),
    NEAR(1.5),
    WIDE(3.5),
    CELLS(2);

    final double weight;

    Kind(double weight) {
      this.weight = weight;
    }
  }

  private final Profile fixed;
  private final Profile moved;
  private final List<Variable> z;
  private final List<Profile> candidates;
  private final Correlations places;
  private final Correlations spreads;
  private final Correlations products;
  private final List<Resemblance> neighbourhoods;
  private final Optional<Resemblance> mirrored;
  private final boolean isTable;

  /** The fixed side is the best of some candidates, and each rearrangement has that choice too. */
  Statistics(
      List<Profile> candidates, Profile moved, List<Variable> z, Window window, Options options) {
    Workers workers = options.workers().quiet();
    int count =
        Math.max(
            FEWEST_NEIGHBOURS,
            MOST_NEIGHBOURS / (options.get(Setting.ONE_OF_MANY) ? 4 : candidates.size()));
    this.candidates = candidates;
    this.moved = moved;
    this.z = z;
    fixed = Profile.joined(candidates);
    places = new Correlations(fixed.places());
    spreads = new Correlations(fixed.spreads());
    products = new Correlations(products(fixed, z, candidates.size() == 1));
    isTable =
        Stream.of(fixed.space(), moved.space(), z)
            .flatMap(List::stream)
            .allMatch(Variable::discrete);
    neighbourhoods =
        isTable
            ? List.of()
            : candidates.stream()
                .map(side -> new Resemblance(side.space(), window, count, workers))
                .toList();
    // Clusters of unequal size change places in no way that can be mirrored.
    boolean mirrors =
        !options.get(Setting.ONE_OF_MANY)
            && !moved.hasClasses()
            && fixed.space().size() <= MOST_MIRRORED
            && !window.isClustered();
    mirrored =
        mirrors
            ? Optional.of(new Resemblance(moved.space(), window, MOST_NEIGHBOURS, workers))
            : Optional.empty();
  }

  /**
   * For effects that need two columns at once: one of the side with one of Z, or two of the side.
   */
  private static double[][] products(Profile side, List<Variable> z, boolean isOne) {
    List<double[]> products = new ArrayList<>();
    BiConsumer<double[][], double[][]> add =
        (first, second) -> {
          if (products.size() + first.length * second.length <= MOST_PRODUCTS) {
            for (double[] one : first) {
              Arrays.stream(second).forEach(other -> products.add(Features.product(one, other, 0)));
            }
          }
        };
    for (Variable known : z) {
      add.accept(side.places(), Profile.of(List.of(known)).places());
    }
    if (!z.isEmpty()) {
      Profile first = Profile.of(z.subList(0, 1));
      add.accept(
          Features.join(side.spreads(), side.waves()),
          Features.join(first.spreads(), first.waves()));
    }
    int count = side.places().length;
    for (int j = 1; isOne && j < count && count * (count - 1) <= 2 * MOST_PRODUCTS; j++) {
      add.accept(new double[][] {side.places()[j]}, Arrays.copyOf(side.places(), j));
    }
    return Profile.standardised(products.toArray(double[][]::new));
  }

  /** The p-value from this many rearrangements. */
  Significance under(
      Function<UniformRandomProvider, Rearrangement> draw, int count, long seed, Workers workers) {
    int rows = moved.space().get(0).values().length;
    Rearrangement none = new Rearrangement.Moved(IntStream.range(0, rows).toArray());
    double[][] found = new double[Kind.values().length][count + 1];
    workers.mapRanges(
        count + 1,
        Math.max(1, Math.min(Math.min(MOST_AT_ONCE, count / 2 + 1), MOST_HELD_ROWS / rows)),
        (from, to) -> {
          Map<Kind, double[]> own =
              of(
                  IntStream.range(from, to)
                      .mapToObj(
                          i -> i == 0 ? none : draw.apply(Seeds.stream(seed, "permutation", i)))
                      .toList());
          for (int k = 0; k < found.length; k++) {
            System.arraycopy(
                Objects.requireNonNull(own.get(Kind.values()[k])), 0, found[k], from, to - from);
          }
          return to;
        });
    List<LeastPValue.Statistic> varying =
        IntStream.range(0, found.length)
            .filter(k -> Moments.of(found[k]).variance() > 0)
            .mapToObj(k -> new LeastPValue.Statistic(found[k], Kind.values()[k].weight))
            .toList();
    return varying.isEmpty() ? Significance.of(1) : LeastPValue.of(varying);
  }

  private Map<Kind, double[]> of(List<Rearrangement> batch) {
    int size = batch.size();
    double[] shift = new double[size];
    double[] shifts = new double[size];
    double[] spread = new double[size];
    double[] product = new double[size];
    double[] unused = new double[size];
    double[][] near = new double[neighbourhoods.size()][size];
    double[][] wide = new double[neighbourhoods.size()][size];
    double[][] functions = z.isEmpty() ? moved.placesAndSpreads() : moved.all();
    for (int j = 0; j < functions.length; j++) {
      Workers.checkInterrupt();
      boolean isPlace = j < moved.places().length;
      double[][] table = Rearrangement.table(batch, functions[j]);
      double skew = Correlations.skew(functions[j]);
      products.add(table, skew, product, unused);
      if (j < moved.places().length + moved.spreads().length) {
        places.add(table, skew, isPlace ? shift : spread, isPlace ? shifts : unused);
        spreads.add(table, skew, spread, unused);
        for (int c = 0; c < near.length; c++) {
          neighbourhoods.get(c).add(table, isPlace ? 1 : SPREAD_WEIGHT, near[c], wide[c]);
        }
      }
    }
    double[] nearest = largest(near, size);
    double[] widest = largest(wide, size);
    mirrored.ifPresent(other -> raiseByMirror(other, batch, nearest, widest));
    // Tails are fitted as exponential. That suits the square of a nearly normal z-score, and is
    // cautious for the others, whose tails can be heavier.
    Arrays.setAll(shift, i -> shift[i] * shift[i]);
    Arrays.setAll(shifts, i -> Math.sqrt(shifts[i]));
    return Map.of(
        Kind.LARGEST_SHIFT,
        shift,
        Kind.ALL_SHIFTS,
        shifts,
        Kind.LARGEST_SPREAD,
        spread,
        Kind.LARGEST_PRODUCT,
        product,
        Kind.NEAR,
        nearest,
        Kind.WIDE,
        widest,
        Kind.CELLS,
        isTable ? batch.stream().mapToDouble(this::cells).toArray() : new double[size]);
  }

  /** A wave shows among the neighbours of one side only, so those of both are tried. */
  private void raiseByMirror(
      Resemblance other, List<Rearrangement> batch, double[] nearest, double[] widest) {
    List<Rearrangement> back = batch.stream().map(Rearrangement::mirrored).toList();
    double[] near = new double[batch.size()];
    double[] wide = new double[batch.size()];
    double[][] functions = fixed.placesAndSpreads();
    for (int j = 0; j < functions.length; j++) {
      other.add(
          Rearrangement.table(back, functions[j]),
          j < fixed.places().length ? 1 : SPREAD_WEIGHT,
          near,
          wide);
    }
    double scale = Math.sqrt((double) moved.placesAndSpreads().length / functions.length);
    Arrays.setAll(nearest, i -> Math.max(nearest[i], scale * near[i]));
    Arrays.setAll(widest, i -> Math.max(widest[i], scale * wide[i]));
  }

  private double cells(Rearrangement change) {
    List<Variable> x =
        moved.space().stream()
            .map(column -> new Variable(change.apply(column.values()), true))
            .toList();
    return candidates.stream()
        .mapToDouble(
            side -> Contingency.of(x, side.space(), z) - Contingency.of(List.of(), side.space(), z))
        .max()
        .orElseThrow();
  }

  private static double[] largest(double[][] byCandidate, int size) {
    return IntStream.range(0, size)
        .mapToDouble(i -> Arrays.stream(byCandidate).mapToDouble(own -> own[i]).max().orElse(0))
        .toArray();
  }
}
