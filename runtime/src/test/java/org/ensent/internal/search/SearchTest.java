package org.ensent.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ensent.internal.work.Workers;
import org.junit.jupiter.api.Test;

/** Each tuned loop against brute force. */
class SearchTest {
  @Provide
  Arbitrary<double[][]> points() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 4000),
            Arbitraries.integers().between(1, 12),
            Arbitraries.integers().between(0, 4),
            Arbitraries.longs())
        .as(
            (count, d, kind, seed) -> {
              Random random = new Random(seed);
              DoubleSupplier value =
                  () ->
                      switch (kind) {
                        case 0 -> random.nextDouble();
                        case 1 -> Math.tan(Math.PI * random.nextDouble());
                        case 2 -> random.nextInt(4) * 0.1;
                        case 3 -> 1e9 * random.nextInt(2) + 1e-4 * random.nextGaussian();
                        default -> random.nextInt(50) == 0 ? 1 : 0;
                      };
              return Stream.generate(() -> DoubleStream.generate(value).limit(d).toArray())
                  .limit(count)
                  .toArray(double[][]::new);
            });
  }

  private static KdTree tree(double[][] points) {
    return new KdTree(
        new Points(
            Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray(), points[0].length),
        Workers.of(2));
  }

  private static double[] sortedDistances(double[][] points, double[] query) {
    return Arrays.stream(points)
        .mapToDouble(
            point ->
                IntStream.range(0, query.length)
                    .mapToDouble(j -> Math.abs(point[j] - query[j]))
                    .max()
                    .orElseThrow())
        .sorted()
        .toArray();
  }

  private static List<double[]> queries(double[][] points) {
    List<double[]> queries =
        new ArrayList<>(Arrays.asList(points).subList(0, Math.min(12, points.length)));
    queries.add(Arrays.stream(points[0]).map(x -> x + 0.37).toArray());
    queries.add(Arrays.stream(points[0]).map(x -> x - 1e7).toArray());
    return queries;
  }

  @Property(tries = 120, seed = "1")
  void nearestDistancesAreExact(
      @ForAll("points") double[][] points, @ForAll @IntRange(min = 1, max = 120) int wanted) {
    int k = Math.min(wanted, points.length);
    NearestSearch search = new NearestSearch(tree(points), k);
    for (double[] query : queries(points)) {
      assertArrayEquals(
          Arrays.copyOf(sortedDistances(points, query), k),
          Arrays.copyOf(search.distances(query), k));
    }
  }

  @Property(tries = 120, seed = "2")
  void countsAreExactEvenOnTheBoundary(
      @ForAll("points") double[][] points, @ForAll @IntRange(min = 1, max = 50) int count) {
    RangeCounter counter = new RangeCounter(tree(points), count);
    for (double[] query : queries(points)) {
      double[] distances = sortedDistances(points, query);
      double[] radii =
          IntStream.range(0, count)
              .mapToDouble(j -> distances[j * distances.length / 60])
              .toArray();
      int[] expected =
          Arrays.stream(radii)
              .mapToInt(r -> (int) Arrays.stream(distances).filter(x -> x <= r).count())
              .toArray();
      assertArrayEquals(expected, Arrays.copyOf(counter.count(query, radii), count));
    }
  }

  @Property(tries = 60, seed = "3")
  void shellsCountAsThePlainCounterDoes(
      @ForAll("points") double[][] points, @ForAll @IntRange(min = 1, max = 50) int count) {
    KdTree tree = tree(points);
    double[] distances = sortedDistances(points, points[0]);
    double[] radii =
        IntStream.range(0, count)
            .mapToDouble(j -> Math.max(1e-9, distances[j * distances.length / 60]))
            .toArray();
    Shells.Counter tuned =
        new Shells(tree, radii).counter(tree.points(), position -> position % 7 == 0);
    RangeCounter plain = new RangeCounter(tree, count);
    double[] query = new double[points[0].length];
    for (int position = 0; position < points.length; position += 7) {
      tree.points().copy(position, query);
      assertArrayEquals(
          Arrays.copyOf(plain.count(query, radii), count),
          Arrays.copyOf(tuned.count(position), count));
    }
  }

  @Test
  void aTreeBuiltInParallelKeepsEveryRow() {
    Random random = new Random(1);
    double[][] points =
        Stream.generate(() -> random.doubles(2).toArray()).limit(30_000).toArray(double[][]::new);
    KdTree tree = tree(points);
    double[] point = new double[2];
    for (int position = 0; position < points.length; position++) {
      tree.points().copy(position, point);
      assertArrayEquals(points[tree.rowAt(position)], point);
    }
    assertThat(IntStream.range(0, points.length).map(tree::rowAt).distinct().count())
        .isEqualTo(points.length);
  }
}
