package org.ensent.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Refusal;
import org.ensent.internal.work.Window;

/**
 * Decides which columns are classes. Ties that are broken at random keep their information, but
 * neighbours can find it only if rows at adjacent values are alike. So a column with ties counts as
 * classes if it has few values, or if the other columns jump from one of its values to the next.
 *
 * @param discrete the names of columns that are classes, whatever they look like
 * @param continuous the names of columns that are not
 */
public record ColumnKinds(Set<String> discrete, Set<String> continuous) implements Serializable {
  public static final ColumnKinds GUESSED = new ColumnKinds(Set.of(), Set.of());

  /** With fewer rows for each value, classes would be too small to hold neighbours. */
  private static final int LEAST_ROWS_PER_VALUE = 4;

  /** Jumps count if they are this many standard errors, and this share of a column's variance. */
  private static final double CLEAR = 5;

  private static final double NOTABLE = 0.005;

  /** Twice the square of a step of half a standard deviation. */
  private static final double STEEP = 0.5;

  /** More of the other columns are not looked at. */
  private static final int MOST_EXAMINED = 8;

  public ColumnKinds {
    for (String name : discrete) {
      if (continuous.contains(name)) {
        throw new IllegalArgumentException(
            "column '" + name + "' cannot be both discrete and continuous");
      }
    }
  }

  /** With more classes, unless they were named as continuous. */
  public ColumnKinds withClasses(Stream<String> names) {
    return new ColumnKinds(
        Stream.concat(discrete.stream(), names.filter(name -> !continuous.contains(name)))
            .collect(Collectors.toSet()),
        continuous);
  }

  /** The names that have a kind here, and are none of these. */
  public List<String> namedBeyond(List<String> names) {
    return Stream.concat(discrete.stream(), continuous.stream())
        .filter(name -> !names.contains(name))
        .sorted()
        .toList();
  }

  /**
   * For columns whose names get a prefix. They keep their kinds, but for classes that they cannot
   * be.
   */
  public ColumnKinds alsoUnder(String prefix, Columns columns) {
    Set<String> classes = new HashSet<>(discrete);
    Set<String> measurements = new HashSet<>(continuous);
    for (int j = 0; j < columns.dimension(); j++) {
      String name = columns.names().get(j);
      if (continuous.contains(name) && !classes.contains(prefix + name)) {
        measurements.add(prefix + name);
      } else if (discrete.contains(name)
          && !measurements.contains(prefix + name)
          && repeats(RankedColumn.of(columns.values()[j]))) {
        classes.add(prefix + name);
      }
    }
    return new ColumnKinds(classes, measurements);
  }

  private static boolean repeats(RankedColumn column) {
    return 2L * column.distinct() <= column.rows();
  }

  /**
   * The positions of the columns that are classes. Between clusters everything jumps, so that tells
   * nothing there.
   */
  public BitSet classes(List<String> names, List<RankedColumn> columns, Window window) {
    BitSet classes = new BitSet();
    for (int j = 0; j < columns.size(); j++) {
      String name = names.get(j);
      if (discrete.contains(name)) {
        requireRepeats(name, columns.get(j));
        classes.set(j);
      } else if (!continuous.contains(name)) {
        classes.set(
            j, columns.get(j).isFewValued() || (!window.hasClumps() && othersJump(columns, j)));
      }
    }
    return classes;
  }

  /** Only a column that was named as classes is known to have no order. */
  public Variables.Variable asClasses(String name, RankedColumn column, int[] order) {
    return discrete.contains(name)
        ? Variables.Variable.classes(column, order)
        : Variables.Variable.orderedClasses(column, order);
  }

  private static void requireRepeats(String name, RankedColumn column) {
    if (!repeats(column)) {
      throw new Refusal(
          "column '"
              + name
              + "' has "
              + column.distinct()
              + " different labels in "
              + column.rows()
              + " rows, so its classes are too small to learn from; leave it out, or join rare"
              + " labels");
    }
  }

  private static boolean othersJump(List<RankedColumn> columns, int index) {
    RankedColumn column = columns.get(index);
    if (!mayBeCodes(column)) {
      return false;
    }
    double[][] others =
        IntStream.range(0, columns.size())
            .filter(j -> j != index)
            .limit(MOST_EXAMINED)
            .mapToObj(j -> centredRanks(columns.get(j)))
            .toArray(double[][]::new);
    for (int a = 0; a < others.length; a++) {
      // A column's level, its spread, and its correlation with each other column.
      for (int b = -1; b <= a; b++) {
        double[] feature = others[a].clone();
        if (b >= 0) {
          Vectors.multiply(feature, others[b]);
        }
        if (jumps(feature, column)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Codes are whole numbers, or few. Many fractions off any grid repeat only where rows are copied.
   */
  private static boolean isFinelyMeasured(RankedColumn column) {
    return column.isScattered()
        && Arrays.stream(column.values()).anyMatch(value -> value != Math.rint(value));
  }

  /** Whether the counts rise to one hump and fall again, as no list of codes does. */
  public static boolean isHumped(int[] counts) {
    double[] roots = Arrays.stream(counts).mapToDouble(Math::sqrt).toArray();
    double peak = Arrays.stream(roots).max().orElseThrow();
    double roughness = Moments.of(roots.length - 1, i -> roots[i + 1] - roots[i]).variance();
    return Math.max(roots[0], roots[roots.length - 1]) < peak / 2
        && roughness < Moments.of(roots).variance() / 2;
  }

  private static double[] centredRanks(RankedColumn column) {
    double[] ranks = Arrays.stream(column.ranks()).asDoubleStream().toArray();
    Vectors.centre(ranks);
    return ranks;
  }

  /**
   * Whether the means at each value are jagged, or rise in steps that dwarf the spread at one
   * value.
   */
  private static boolean jumps(double[] feature, RankedColumn column) {
    int[] counts = column.counts().clone();
    double[] means = new double[counts.length];
    for (int row = 0; row < feature.length; row++) {
      means[column.ranks()[row]] += feature[row] / counts[column.ranks()[row]];
    }
    // A point mass is a class of its own already, so it makes no jump.
    for (int atom : column.atoms()) {
      counts[atom] = 0;
    }
    double[] within = new double[counts.length];
    for (int row = 0; row < feature.length; row++) {
      within[column.ranks()[row]] += Math.pow(feature[row] - means[column.ranks()[row]], 2);
    }
    // A feature that is constant but for rounding has no jumps.
    double rounding = 1e-12 * Vectors.dot(feature, feature);
    // Dependent rows make any means jagged, so a column that looks measured must show steep steps.
    return (!isHumped(column.counts())
            && exceeds(
                new int[] {1, -2, 1},
                rounding + NOTABLE * feature.length * Moments.of(feature).variance(),
                counts,
                means,
                within))
        || exceeds(
            new int[] {1, 0, -1}, rounding + STEEP * Vectors.sum(within), counts, means, within);
  }

  /**
   * Whether some difference of three adjacent means is, in sum, clearly above its noise and a
   * margin.
   */
  private static boolean exceeds(
      int[] difference, double margin, int[] counts, double[] means, double[] within) {
    double found = 0;
    double expected = 0;
    double expectedSquares = 0;
    for (int first = 0; first + 2 < counts.length; first++) {
      int freedom = counts[first] + counts[first + 1] + counts[first + 2] - 3;
      if (freedom >= LEAST_ROWS_PER_VALUE
          && counts[first] > 0
          && counts[first + 1] > 0
          && counts[first + 2] > 0) {
        double noise = (within[first] + within[first + 1] + within[first + 2]) / freedom;
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < difference.length; i++) {
          sum += difference[i] * means[first + i];
          weight += (double) difference[i] * difference[i] / counts[first + i];
        }
        found += sum * sum / weight;
        expected += noise;
        expectedSquares += noise * noise;
      }
    }
    // Overlapping differences are correlated, which doubles the variance of a sum of χ².
    return found - expected > CLEAR * 2 * Math.sqrt(expectedSquares) + margin;
  }

  /** Whether only the other columns can tell if this one is a measurement. */
  public static boolean mayBeCodes(RankedColumn column) {
    return (long) LEAST_ROWS_PER_VALUE * column.distinct() <= column.rows()
        && !isFinelyMeasured(column);
  }
}
