package org.ensent.spark.whole;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.plugin.Queries;
import org.ensent.internal.search.Points;
import scala.Tuple2;

/**
 * Exact neighbours in a whole table. The queries go to the rows: each task builds a tree on one
 * chunk at a time, and only what the queries find there is shuffled.
 */
final class Search {
  /** The pilot's neighbour of this rank tells how dense the table is around a query. */
  private static final int GAUGE = 8;

  /** The first radius should hold this many times the rows that are wanted. Few then fall short. */
  private static final double MARGIN = 3;

  private static final int QUERIES_PER_PIECE = 4096;

  /** What one chunk adds to what a query has found. */
  private interface Finder<T> extends Serializable {
    T find(Subspace.Probe probe, int query, double[] radii);
  }

  private interface Merge<T> extends BinaryOperator<T>, Serializable {}

  /** Only the queries in {@code order} are asked, and in that order near ones follow each other. */
  private record Question(Space space, Space.Placed queries, int[] order, double[][] radii)
      implements Serializable {}

  private final Table table;
  private final Space space;
  private final Space.Placed queries;
  private final int[] order;

  Search(Table table, Space space, Block rows) {
    this.table = table;
    this.space = space;
    this.queries = space.place(rows);
    this.order = queries.subspace().order();
  }

  /** For the runtime's terms, in a space without classes. */
  Queries asQueries(int wanted) {
    double[][] distances = nearest(wanted);
    return new Queries(
        Points.of(queries.continuous(), queries.rows()),
        position -> position,
        table.rows(),
        count -> (position, point) -> distances[position]);
  }

  /**
   * For each query, the rising distances to the nearest rows of its class; as many as it has, at
   * most.
   */
  double[][] nearest(int wanted) {
    Subspace.Probe inPilot = queries.probe(space.place(table.pilot()));
    double shrink =
        Math.pow(
            MARGIN * wanted * table.pilot().rows() / GAUGE / table.rows(),
            1.0 / space.continuous().size());
    double[][] likely = new double[queries.rows()][];
    double[][] sure = new double[queries.rows()][];
    for (int query : order) {
      double[] known = inPilot.nearest(query, wanted, Double.POSITIVE_INFINITY);
      // The pilot is part of the table, so the table's neighbours are no farther.
      sure[query] =
          new double[] {known.length < wanted ? Double.POSITIVE_INFINITY : known[wanted - 1]};
      likely[query] =
          shrink < 1 && known.length > GAUGE
              ? new double[] {Math.min(sure[query][0], shrink * known[GAUGE])}
              : sure[query];
    }
    Finder<double[]> finder = (probe, query, radius) -> probe.nearest(query, wanted, radius[0]);
    Merge<double[]> least = (first, second) -> least(first, second, wanted);
    double[][] found = new double[queries.rows()][];
    ask(order, likely, finder, least, found);
    ask(
        Arrays.stream(order)
            .filter(query -> found[query].length < wanted && likely[query][0] < sure[query][0])
            .toArray(),
        sure,
        finder,
        least,
        found);
    return found;
  }

  private static double[] least(double[] first, double[] second, int most) {
    if (second.length == 0) {
      return first;
    }
    double[] merged = new double[Math.min(most, first.length + second.length)];
    for (int i = 0, j = 0; i + j < merged.length; ) {
      int place = i + j;
      merged[place] =
          j == second.length || (i < first.length && first[i] <= second[j])
              ? first[i++]
              : second[j++];
    }
    return merged;
  }

  /** For each query, how many rows of its class lie within each of its rising radii. */
  long[][] count(double[][] radii) {
    long[][] found = new long[queries.rows()][];
    ask(
        order,
        radii,
        (probe, query, own) -> {
          int[] counts = new int[own.length];
          probe.count(query, own, counts);
          return Arrays.stream(counts).asLongStream().toArray();
        },
        (first, second) ->
            IntStream.range(0, first.length).mapToLong(j -> first[j] + second[j]).toArray(),
        found);
    return found;
  }

  /** Merging is exact and in any order the same, so neither partitions nor failed tasks matter. */
  private <T> void ask(int[] asked, double[][] radii, Finder<T> finder, Merge<T> merge, T[] found) {
    if (asked.length == 0) {
      return;
    }
    Broadcast<Question> shared =
        table.shards().context().broadcast(new Question(space, queries, asked, radii));
    JavaRDD<Block> chunks = table.shards().chunks();
    chunks
        .mapPartitionsToPair(own -> answer(shared.value(), own, finder, merge).iterator())
        .reduceByKey(
            (first, second) ->
                IntStream.range(0, first.size())
                    .mapToObj(i -> merge.apply(first.get(i), second.get(i)))
                    .toList(),
            Math.max(chunks.getNumPartitions(), asked.length / QUERIES_PER_PIECE / 4))
        .collect()
        .forEach(
            piece ->
                IntStream.range(0, piece._2().size())
                    .forEach(i -> found[asked[piece._1() + i]] = piece._2().get(i)));
    shared.destroy();
  }

  /** In pieces, each under the place of its first query. */
  private static <T> List<Tuple2<Integer, List<T>>> answer(
      Question question, Iterator<Block> chunks, Finder<T> finder, Merge<T> merge) {
    List<T> all = new ArrayList<>();
    chunks.forEachRemaining(
        chunk -> {
          Subspace.Probe probe = question.queries.probe(question.space.place(chunk));
          for (int i = 0; i < question.order.length; i++) {
            T more = finder.find(probe, question.order[i], question.radii[question.order[i]]);
            if (i < all.size()) {
              all.set(i, merge.apply(all.get(i), more));
            } else {
              all.add(more);
            }
          }
        });
    return IntStream.iterate(0, from -> from < all.size(), from -> from + QUERIES_PER_PIECE)
        .mapToObj(
            from ->
                new Tuple2<Integer, List<T>>(
                    from,
                    new ArrayList<>(
                        all.subList(from, Math.min(all.size(), from + QUERIES_PER_PIECE)))))
        .toList();
  }
}
