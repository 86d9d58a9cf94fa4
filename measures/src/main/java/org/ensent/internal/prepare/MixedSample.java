package org.ensent.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Rows;
import org.ensent.internal.data.Variables;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Preparation;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.rank.Rounding;

/** A sample whose columns may be of any kind, for the measures that need only their ranks. */
public final class MixedSample {
  private final RankedSample ranked;
  private final ColumnKinds kinds;
  private final BitSet classes;
  private final long seed;
  private final boolean plain;

  private MixedSample(
      RankedSample ranked, ColumnKinds kinds, BitSet classes, long seed, boolean plain) {
    this.kinds = kinds;
    this.plain = plain;
    this.ranked = ranked;
    this.classes = classes;
    this.seed = seed;
  }

  public static MixedSample of(
      List<String> names, List<RankedColumn> columns, ColumnKinds kinds, Preparation options) {
    RankedSample ranked = RankedSample.of(names, columns, options);
    return new MixedSample(
        ranked,
        kinds,
        kinds.classes(names, ranked.columns(), ranked.rows().window()),
        options.seed(),
        false);
  }

  /** If {@code standardised}, continuous columns keep their values, at unit variance. */
  public MixedSample plain(boolean standardised) {
    return new MixedSample(ranked, kinds, classes, seed, standardised);
  }

  public boolean isDiscrete(int column) {
    return classes.get(column);
  }

  public long seed() {
    return seed;
  }

  public Rows rows() {
    return ranked.rows();
  }

  /** The first columns are X, the next are Y, and the rest are Z. */
  public Variables variables(int xColumns, int yColumns) {
    int zFrom = xColumns + yColumns;
    Variables variables =
        new Variables(
            side(0, xColumns), side(xColumns, zFrom), side(zFrom, ranked.columns().size()));
    // X is the side whose column comes first in the sample's own order, so a swap changes nothing.
    int first =
        Arrays.stream(ranked.columnOrder()).filter(j -> j < zFrom).findFirst().orElseThrow();
    return first < xColumns ? variables : variables.swapped();
  }

  /** The columns in a range of positions, in the sample's own order. */
  public List<Variables.Variable> side(int from, int to) {
    return Arrays.stream(ranked.columnOrder())
        .filter(j -> from <= j && j < to)
        .mapToObj(this::column)
        .flatMap(List::stream)
        .toList();
  }

  public List<List<Variables.Variable>> inOwnOrder() {
    return Arrays.stream(ranked.columnOrder()).mapToObj(this::column).toList();
  }

  /** Nothing for a constant column, and two variables for one with point masses. */
  public List<Variables.Variable> column(int index) {
    RankedColumn column = ranked.columns().get(index);
    if (column.distinct() == 1) {
      return List.of();
    } else if (classes.get(index)) {
      return List.of(kinds.asClasses(ranked.rows().columns().get(index), column, ranked.order()));
    } else if (plain) {
      // Dividing by the range first keeps the squares finite.
      double range = column.values()[column.distinct() - 1] - column.values()[0];
      // Ties would leave a row's neighbours at the distance 0, so many are spread over their cells.
      double[] values =
          Variables.Variable.isExact(column)
              ? ranked.shuffled(index).toArray()
              : Rounding.spread(
                  column,
                  ranked.order(),
                  Double.NEGATIVE_INFINITY,
                  Double.POSITIVE_INFINITY,
                  ranked.stream(seed, "ties", index));
      Vectors.scale(values, 1 / range);
      Vectors.scale(values, 1 / Moments.of(values).standardDeviation());
      return List.of(new Variables.Variable(values, false));
    }
    Variables.Variable scores =
        Variables.Variable.scores(column, ranked.order(), ranked.stream(seed, "ties", index));
    return Stream.concat(
            Stream.of(scores), Variables.Variable.atoms(column, ranked.order()).stream())
        .toList();
  }

  public List<Finding> findings() {
    List<String> names = ranked.rows().columns();
    List<Finding> findings = new ArrayList<>(ranked.findings());
    if (!classes.isEmpty()) {

      findings.add(new Finding.Discrete(classes.stream().mapToObj(names::get).distinct().toList()));
    }
    List<String> tied =
        IntStream.range(0, names.size())
            .filter(
                j ->
                    plain
                        && !classes.get(j)
                        && !Variables.Variable.isExact(ranked.columns().get(j)))
            .mapToObj(names::get)
            .toList();
    if (!tied.isEmpty()) {
      findings.add(new Finding.Rounded(tied, ranked.order().length));
    }
    return findings;
  }
}
