package org.ensent.spark.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ensent.Method;
import org.ensent.internal.data.Box;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.DivergenceMeasure;
import org.ensent.internal.neighbours.NeighbourRatios;
import org.ensent.internal.options.Options;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.NeighbourTerms;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.plugin.Queries;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.run.Fit;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.PluginSums;
import org.ensent.internal.sums.RowTerms;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.terms.Contrast;
import org.ensent.internal.terms.DivergenceTerms;
import org.ensent.internal.terms.InformationTerms;
import org.ensent.internal.work.Job;
import org.ensent.internal.work.Window;

/**
 * The neighbour ensembles on a whole table: the runtime's terms, from distances that {@link Search}
 * finds.
 */
final class Neighbours {
  private final Options options;
  private final Job job;

  Neighbours(Options options) {
    this.options = options;
    this.job = new Job(options.workers().quiet(), row -> true);
  }

  /** A table's columns in some units, and the box around them. */
  private record Scaled(Table table, Space space, Cube cube) {
    static Scaled of(Table table, List<Axis.Untied> values, List<Column> units) {
      Census census = table.shards().census();
      List<Column> extremes = new ArrayList<>();
      for (Axis.Untied axis : values) {
        int j = axis.column();
        double[] ends = {axis.spread(census.least()[j], 0), axis.spread(census.greatest()[j], 1)};
        extremes.add(new Column(ends, 0, 0, 0, 0).inUnitsOf(units.get(j)));
      }
      return new Scaled(
          table,
          new Space(
              values.stream().map(axis -> Axis.scaled(axis, units.get(axis.column()))).toList(),
              List.of()),
          new Cube(extremes, 2, table.rows()));
    }

    Queries neighboursOf(Block batch, Ensemble ensemble) {
      return new Search(table, space, batch).asQueries(wanted(ensemble));
    }
  }

  private static int wanted(Ensemble ensemble) {
    return ensemble.ranks()[ensemble.size() - 1] + 1;
  }

  private static List<Column> units(Table table, Box support) {
    return IntStream.range(0, table.names().size())
        .mapToObj(
            j ->
                Column.of(
                    new double[0],
                    support.lower()[j],
                    support.upper()[j],
                    table.quantiles(j),
                    table.ranked().get(j).hasPoleAtZero()))
        .toList();
  }

  private static List<Axis.Untied> untied(
      List<RankedColumn> pilot, boolean mayRepeat, Box support) {
    return IntStream.range(0, pilot.size())
        .mapToObj(
            j -> Axis.Untied.of(j, pilot.get(j), mayRepeat, support.lower()[j], support.upper()[j]))
        .toList();
  }

  Fit density(Table table, DensityMeasure measure, Box support) {
    Scaled scaled =
        Scaled.of(table, untied(table.ranked(), table.mayRepeat(), support), units(table, support));
    return measure.from(
        scaled.cube,
        integrand -> {
          Ensemble ensemble =
              options
                  .weights()
                  .neighbours(table.names().size(), table.rows(), integrand.exponent());
          return Fit.of(
              sum(
                  table,
                  batch ->
                      Pass.over(
                          NeighbourTerms.of(
                              scaled.neighboursOf(batch, ensemble),
                              scaled.cube.volume(),
                              ensemble,
                              integrand),
                          job)),
              "knn");
        },
        job);
  }

  /** Both tables have their ties spread alike, which keeps the divergence. */
  Fit divergence(Table p, Table q, DivergenceMeasure measure) {
    Box open = Box.open(p.names().size());
    List<Axis.Untied> values =
        untied(
            p.pilotColumns().above(q.pilotColumns()).ranked(job.workers()),
            p.mayRepeat() || q.mayRepeat(),
            open);
    List<Column> units = units(p, open);
    Scaled first = Scaled.of(p, values, units);
    Scaled second = Scaled.of(q, values, units);
    Contrast contrast = measure.contrast();
    Ensemble ensemble =
        options
            .weights()
            .neighbours(units.size(), Math.min(p.rows(), q.rows()), -contrast.heaviness());
    Fit there = oneWay(first, second, ensemble, contrast);
    Fit integral =
        contrast.isSymmetric()
            ? NeighbourRatios.bothWays(there, oneWay(second, first, ensemble, contrast))
            : there;
    return measure.inRange(measure.finish().apply(integral), options.method() == Method.AUTO);
  }

  private Fit oneWay(Scaled p, Scaled q, Ensemble ensemble, Contrast contrast) {
    Pass pass =
        sum(
            p.table,
            batch ->
                NeighbourRatios.pass(
                    DivergenceTerms.of(
                        p.neighboursOf(batch, ensemble),
                        q.neighboursOf(batch, ensemble),
                        p.cube.volume(),
                        q.cube.volume(),
                        ensemble,
                        contrast),
                    job));
    return NeighbourRatios.fit(pass, contrast, q.table.rows());
  }

  /** The first columns are X, the next are Y, and the rest are Z. */
  Fit information(Table table, int xColumns, int yColumns, ColumnKinds kinds) {
    BitSet classes = kinds.classes(table.names(), table.ranked(), Window.NONE);
    List<Space> columns =
        untied(table.ranked(), table.mayRepeat(), Box.open(table.names().size())).stream()
            .map(values -> column(table, values, classes.get(values.column())))
            .toList();
    BiFunction<Integer, Integer, Space> side =
        (from, to) -> columns.subList(from, to).stream().reduce(Space.EMPTY, Space::and);
    Space x = side.apply(0, xColumns);
    Space y = side.apply(xColumns, xColumns + yColumns);
    Space z = side.apply(xColumns + yColumns, columns.size());
    Ensemble ensemble =
        options.spacedRanks().usual(Math.max(1, x.and(y).and(z).continuous().size()), table.rows());
    return Fit.of(
        sum(table, batch -> Pass.over(informationTerms(table, batch, x, y, z, ensemble), job)),
        "ksg");
  }

  private static Space column(Table table, Axis.Untied values, boolean isDiscrete) {
    RankedColumn pilot = table.ranked().get(values.column());
    if (isDiscrete || pilot.distinct() == 1) {
      return new Space(List.of(), List.of(Axis.classes(values.column())));
    }
    double[] masses = Vectors.select(pilot.values(), pilot.atoms());
    return new Space(
        List.of(Axis.scores(values, table.pilot())),
        masses.length == 0 ? List.of() : List.of(Axis.atoms(values.column(), masses)));
  }

  private static Terms informationTerms(
      Table table, Block batch, Space x, Space y, Space z, Ensemble ensemble) {
    Space joint = x.and(y).and(z);
    boolean counted = joint.continuous().isEmpty();
    int rows = batch.rows();
    double[][] radii = new double[rows][ensemble.size()];
    double[][] terms = new double[rows][ensemble.size()];
    Search search = new Search(table, joint, batch);
    double[][] distances = counted ? new double[rows][0] : search.nearest(wanted(ensemble));
    long[][] sizes = counted ? search.count(radii) : new long[0][];
    int[] ranks = ensemble.ranks();
    for (int row = 0; row < rows; row++) {
      long others = (counted ? sizes[row][0] : distances[row].length) - 1;
      InformationTerms.start(
          others == 0 ? new double[0] : distances[row], others, ranks, radii[row], terms[row]);
    }
    List<Space> margins = List.of(x.and(z), y.and(z), z);
    for (int i = 0; i < margins.size(); i++) {
      long[][] counts =
          margins.get(i).equals(Space.EMPTY)
              ? new long[0][]
              : new Search(table, margins.get(i), batch).count(radii);
      for (int row = 0; row < rows; row++) {
        for (int j = 0; j < ranks.length; j++) {
          terms[row][j] +=
              (i == 2 ? 1 : -1)
                  * InformationTerms.ofCount(counts.length == 0 ? table.rows() : counts[row][j]);
        }
      }
    }
    RowTerms known =
        (position, own) -> {
          System.arraycopy(terms[position], 0, own, 0, own.length);
          return counted ? 0 : RowTerms.ALL_NOISE;
        };
    return new Terms(rows, position -> position, rows, ensemble, () -> known, 1);
  }

  /** The batches as one pass, whose rows were chosen from all of the table's. */
  private static Pass sum(Table table, Function<Block, Pass> work) {
    List<Pass> passes = table.mapBatches(work);
    return new Pass(
        passes.get(0).ensemble(),
        passes.stream().map(Pass::sums).reduce(PluginSums::plus).orElseThrow(),
        passes.stream().map(Pass::local).flatMapToDouble(Arrays::stream).toArray(),
        passes.stream().map(Pass::summaries).flatMapToDouble(Arrays::stream).toArray(),
        passes.get(0).gain(),
        table.rows());
  }
}
