package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ensent.Method;
import org.ensent.Sample;
import org.ensent.TransferEntropy;
import org.ensent.bench.data.Draws;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "network",
    description = "Random networks of series, beside multivariate Granger causality.")
final class NetworkStudy extends Study {
  private static final int LONGEST_DELAY = 5;
  private static final int WARM_UP = 200;
  private static final double LEVEL = 0.05;

  /**
   * Linear, saturating, even and jumping. The last three are bounded, which keeps a network stable.
   */
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(
          x -> 0.35 * x,
          x -> 0.6 * Math.tanh(x),
          x -> 0.6 * Math.min(Math.abs(x), 3) - 0.6,
          x -> 0.4 * Math.signum(x));

  @Option(
      names = "--series",
      split = ",",
      paramLabel = "N",
      description = "The sizes of the networks; default 5,20,100.")
  int[] sizes = {5, 20, 100};

  private record Link(int source, int target, int delay) {
    List<Integer> ends() {
      return List.of(source, target);
    }
  }

  @Override
  public void run() {
    Table table =
        new Table(
            "%.3f",
            "series",
            "rows",
            "graphs",
            "precision",
            "recall",
            "F1",
            "delays right",
            "Granger's precision",
            "its recall",
            "its F1");
    for (int size : small ? new int[] {3} : sizes) {
      int rows = small ? 300 : size < 100 ? 2000 : 10_000;
      int graphs = trials(Math.max(2, 200 / size));
      double[] sums =
          Arrays.stream(
                  repeat("network " + size + " " + rows, graphs, draws -> trial(size, rows, draws)))
              .mapToDouble(Vectors::sum)
              .toArray();
      table.add(
          List.of(size, rows, graphs),
          new double[] {
            sums[2] / sums[1],
            sums[2] / sums[0],
            2 * sums[2] / (sums[0] + sums[1]),
            sums[3] / sums[2],
            sums[5] / sums[4],
            sums[5] / sums[0],
            2 * sums[5] / (sums[0] + sums[4])
          });
    }
    report("network", table);
    Table nulls = new Table("%.3f", "autocorrelation", "graphs with a link");
    for (double memory : small ? new double[] {0.5} : new double[] {0.5, 0.95}) {
      double[][] found =
          repeat(
              "no network " + memory,
              4 * trials(25),
              draws ->
                  new double[] {
                    found(series(5, small ? 200 : 1000, List.of(), memory, draws)).isEmpty() ? 0 : 1
                  });
      nulls.add(List.of(memory), new double[] {Moments.of(found[0]).mean()});
    }
    report("network-nulls", nulls);
    reportSystems();
  }

  private void reportSystems() {
    Table table =
        new Table(
            "%.2f",
            "system", "F1", "graphs with a false link", "Granger's F1", "its graphs with one");
    for (Systems system : small ? new Systems[] {Systems.COUNTS} : Systems.values()) {
      table.add(
          system.words,
          Arrays.stream(repeat(seeds + system.words, trials(40), draws -> trial(system, draws)))
              .mapToDouble(each -> Moments.of(each).mean())
              .toArray());
    }
    report("network-systems", table);
  }

  /** Each series has up to two sources among those before it. */
  private double[] trial(Systems system, Draws draws) {
    double[][] series = new double[small ? 3 : 8][WARM_UP + (small ? 300 : 1500)];
    List<List<Integer>> truth = new ArrayList<>();
    for (int target = 0; target < series.length; target++) {
      int[] sources =
          Arrays.copyOf(draws.permutation(target), Math.min(target, 1 + draws.below(2)));
      int[] delays = Arrays.stream(sources).map(source -> 1 + draws.below(LONGEST_DELAY)).toArray();
      for (int source : sources) {
        truth.add(List.of(source, target));
      }
      double[] seen = new double[sources.length];
      for (int time = LONGEST_DELAY; time < series[0].length; time++) {
        for (int i = 0; i < sources.length; i++) {
          seen[i] = series[sources[i]][time - delays[i]];
        }
        series[target][time] = system.next(series[target][time - 1], seen, draws);
      }
    }
    double[][] settled = afterWarmUp(series);
    return Stream.of(found(settled).stream().map(Link::ends).toList(), granger(settled))
        .flatMapToDouble(
            links -> {
              long right = links.stream().filter(truth::contains).count();
              return DoubleStream.of(
                  2.0 * right / (links.size() + truth.size()), right < links.size() ? 1 : 0);
            })
        .toArray();
  }

  /**
   * The links that there are; those found, right, and right in their delay; and Granger's found and
   * right.
   */
  private static double[] trial(int size, int rows, Draws draws) {
    List<Link> truth = new ArrayList<>();
    for (int target = 0; target < size; target++) {
      int[] offsets = draws.permutation(size - 1);
      for (int i = Math.min(size - 1, draws.below(4)); i > 0; i--) {
        truth.add(
            new Link((target + 1 + offsets[i - 1]) % size, target, 1 + draws.below(LONGEST_DELAY)));
      }
    }
    double[][] series = series(size, rows, truth, 0.4, draws);
    List<List<Integer>> pairs = truth.stream().map(Link::ends).toList();
    List<Link> ours = found(series);
    List<List<Integer>> linear = granger(series);
    return LongStream.of(
            truth.size(),
            ours.size(),
            ours.stream().map(Link::ends).filter(pairs::contains).count(),
            ours.stream().filter(truth::contains).count(),
            linear.size(),
            linear.stream().filter(pairs::contains).count())
        .asDoubleStream()
        .toArray();
  }

  private static double[][] series(
      int size, int rows, List<Link> links, double memory, Draws draws) {
    int[] shapes = links.stream().mapToInt(link -> draws.below(SHAPES.size())).toArray();
    double[] signs = links.stream().mapToDouble(link -> 2 * draws.below(2) - 1).toArray();
    double[][] series = new double[size][WARM_UP + rows];
    for (int time = LONGEST_DELAY; time < WARM_UP + rows; time++) {
      for (double[] own : series) {
        own[time] = memory * own[time - 1] + draws.gaussian();
      }
      for (int i = 0; i < shapes.length; i++) {
        Link link = links.get(i);
        series[link.target][time] +=
            signs[i] * SHAPES.get(shapes[i]).applyAsDouble(series[link.source][time - link.delay]);
      }
    }
    return afterWarmUp(series);
  }

  private static double[][] afterWarmUp(double[][] series) {
    return Arrays.stream(series)
        .map(own -> Arrays.copyOfRange(own, WARM_UP, own.length))
        .toArray(double[][]::new);
  }

  /** The links do not depend on the method of their estimates, so the quick one stands in. */
  private static List<Link> found(double[][] series) {
    return lean(TransferEntropy.shannon())
        .withMethod(Method.KNN)
        .withMaxEvaluations(100)
        .withMaxLag(LONGEST_DELAY)
        .graph(Sample.ofRows(Matrices.transposed(series)), LEVEL)
        .links()
        .stream()
        .filter(link -> link.estimate().embedding().orElseThrow().delay() > 0)
        .map(
            link ->
                new Link(
                    link.source(),
                    link.target(),
                    link.estimate().embedding().orElseThrow().delay()))
        .toList();
  }

  /** Wald tests of each source's lags in the full autoregression, with Bonferroni's level. */
  private static List<List<Integer>> granger(double[][] series) {
    int size = series.length;
    double[][] lagged =
        IntStream.range(0, size * LONGEST_DELAY)
            .mapToObj(j -> centred(series[j / LONGEST_DELAY], 1 + j % LONGEST_DELAY))
            .toArray(double[][]::new);
    double[][] inverse = Matrices.inverseTransposed(Vectors.gram(lagged));
    List<List<Integer>> links = new ArrayList<>();
    for (int target = 0; target < size; target++) {
      double[] present = centred(series[target], 0);
      double[] products = Vectors.dots(present, lagged, lagged.length);
      double[] slopes = Vectors.combine(inverse, products);
      double noise =
          (Vectors.dot(present, present) - Vectors.dot(slopes, products))
              / (present.length - lagged.length);
      for (int source = 0; source < size; source++) {
        int[] own = IntStream.range(source * LONGEST_DELAY, (source + 1) * LONGEST_DELAY).toArray();
        double[][] block =
            Arrays.stream(own)
                .mapToObj(j -> Vectors.select(inverse[j], own))
                .toArray(double[][]::new);
        double[] tested = Vectors.select(slopes, own);
        double wald =
            Vectors.dot(tested, Vectors.combine(Matrices.inverseTransposed(block), tested)) / noise;
        if (source != target
            && RegularizedGamma.Q.value(LONGEST_DELAY / 2.0, wald / 2)
                < LEVEL / (size * (size - 1))) {
          links.add(List.of(source, target));
        }
      }
    }
    return links;
  }

  private static double[] centred(double[] series, int lag) {
    double[] column = Arrays.copyOfRange(series, LONGEST_DELAY - lag, series.length - lag);
    Vectors.centre(column);
    return column;
  }
}
