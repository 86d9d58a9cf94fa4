package org.ensent.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Side;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.options.Options;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Refusal;

/** Columns with gaps, of which each estimate uses the rows that are complete in its own. */
public final class GappyColumns {
  private final Columns columns;
  private final List<Finding.GapCode> codes = new ArrayList<>();
  private final List<BitSet> gaps = new ArrayList<>();

  /** NaN marks a gap, and so does a code such as −999, unless the options keep codes. */
  public GappyColumns(Columns given, Options options) {
    double[][] values = given.values().clone();
    for (int j = 0; j < values.length; j++) {
      double[] own =
          options.preparation().keepsCodes()
              ? values[j]
              : GapCodes.asGaps(given.names().get(j), values[j], codes);
      values[j] = own;
      gaps.add(new BitSet());
      IntStream.range(0, own.length)
          .filter(row -> Double.isNaN(own[row]))
          .forEach(gaps.get(j)::set);
    }
    columns = new Columns(given.names(), values);
  }

  public Columns all() {
    return columns;
  }

  public boolean hasGaps(int column) {
    return !gaps.get(column).isEmpty();
  }

  public int[] completeIn(List<Integer> some) {
    BitSet complete = new BitSet();
    complete.set(0, columns.rows());
    some.forEach(j -> complete.andNot(gaps.get(j)));
    return complete.stream().toArray();
  }

  public Side side(List<Integer> some, int[] rows, Options options) {
    return Side.of(columns.only(some).select(rows), options.workers().quiet());
  }

  /** An estimate from the rows that are complete in some columns, which says what it has lost. */
  public Outcome estimate(List<Integer> some, int mostRows, Function<int[], Outcome> ofRows) {
    int[] complete = completeIn(some);
    int[] rows =
        Arrays.stream(Shuffles.spread(complete.length, mostRows)).map(i -> complete[i]).toArray();
    List<String> gappy = some.stream().filter(this::hasGaps).map(columns.names()::get).toList();
    if (rows.length == 0) {
      throw new Refusal("no row is complete in " + gappy + "; leave one of them out");
    }
    Outcome outcome = ofRows.apply(rows);
    for (Finding.GapCode code : codes) {
      outcome = gappy.contains(code.column()) ? outcome.withFinding(code) : outcome;
    }
    outcome = rows.length == columns.rows() ? outcome : outcome.among(rows, columns.rows());
    return gappy.isEmpty()
        ? outcome
        : outcome.withFinding(new Finding.Gaps(gappy, columns.rows() - complete.length));
  }

  /** For each column, the first one that has the same ranks and gaps, and so tells the same. */
  int[] originals() {
    Map<Long, Integer> firstWithRanks = new HashMap<>();
    int[] originals = new int[columns.dimension()];
    for (int j = 0; j < originals.length; j++) {
      int[] ranks =
          RankedColumn.of(Vectors.select(columns.values()[j], completeIn(List.of(j)))).ranks();
      long key =
          IntStream.concat(gaps.get(j).stream(), Arrays.stream(ranks))
              .asLongStream()
              .reduce(0, (hash, next) -> Seeds.mix(hash + next + 1));
      originals[j] = Objects.requireNonNullElse(firstWithRanks.putIfAbsent(key, j), j);
    }
    return originals;
  }
}
