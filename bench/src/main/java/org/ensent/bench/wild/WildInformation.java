package org.ensent.bench.wild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.bench.data.Line;
import org.ensent.internal.math.Moments;

/** Kinds of dependence whose density ratio is known, with each side then bent by its own map. */
public enum WildInformation {
  /** Gaussian pairs of random correlations, among independent columns. */
  PAIRS,
  /** Y is a function of X plus noise of a random shape. */
  EQUATIONS,
  /** All columns share one random scale. */
  STUDENT,
  /** Y is a class, which moves and scales some columns of X. */
  CLASSES,
  /** Gaussian pairs, with both sides moved and scaled by functions of Z. */
  CONDITIONAL;

  /** For a mean over X: this many draws leave a bias far below the noise. */
  private static final int DRAWS_OF_X = 1000;

  /** Rows of X, Y and Z, and ln p(x, y | z)/(p(x | z) p(y | z)) over them. */
  public record Drawn(double[][] x, double[][] y, double[][] z, Moments ratios) {}

  private interface Source {
    /** Fills the three sides of a row, and returns its ratio. */
    double draw(Draws draws, double[] x, double[] y, double[] z);
  }

  /** A dependence with up to this many columns on a side. */
  public record Case(
      int xColumns, int yColumns, int zColumns, BiFunction<Integer, Draws, Drawn> sampler) {
    public Drawn sample(int rows, Draws draws) {
      return sampler.apply(rows, draws);
    }
  }

  public Case draw(int most, Draws draws) {
    int dx = 1 + draws.below(this == CONDITIONAL ? 2 : most);
    int dy =
        this == CLASSES
            ? 1
            : 1
                + draws.below(
                    this == EQUATIONS
                        ? Math.min(3, most)
                        : this == CONDITIONAL ? most / 2 + 1 : most);
    int dz = this == CONDITIONAL ? 1 + draws.below(most) : 0;
    Source source =
        switch (this) {
          case PAIRS -> pairs(Math.min(dx, dy), draws);
          case EQUATIONS -> equations(dx, dy, draws);
          case STUDENT -> student(draws.logBetween(1.5, 8));
          case CLASSES -> classes(dx, draws);
          case CONDITIONAL -> conditional(dx, dy, dz, draws);
        };
    UnaryOperator<double[]> onX = Bends.draw(dx, draws);
    UnaryOperator<double[]> onY = this == CLASSES ? row -> row : Bends.draw(dy, draws);
    return new Case(
        dx,
        dy,
        dz,
        (rows, random) -> {
          double[][] x = new double[rows][dx];
          double[][] y = new double[rows][dy];
          double[][] z = new double[rows][dz];
          double[] ratios = new double[rows];
          Arrays.setAll(ratios, i -> source.draw(random, x[i], y[i], z[i]));
          return new Drawn(
              Arrays.stream(x).map(onX).toArray(double[][]::new),
              Arrays.stream(y).map(onY).toArray(double[][]::new),
              z,
              Moments.of(ratios));
        });
  }

  private static Source pairs(int most, Draws choice) {
    double top = choice.below(6) == 0 ? 0 : choice.between(0.3, 0.95);
    double[] correlations =
        DoubleStream.generate(() -> top * choice.between(0.4, 1))
            .limit(1L + choice.below(most))
            .toArray();
    return (draws, x, y, z) -> {
      Arrays.setAll(x, j -> draws.gaussian());
      Arrays.setAll(y, j -> draws.gaussian());
      double ratio = 0;
      for (int j = 0; j < correlations.length; j++) {
        Line given =
            Line.GAUSSIAN.moved(
                correlations[j] * x[j], Math.sqrt(1 - correlations[j] * correlations[j]));
        y[j] = given.draw(draws);
        ratio += Line.GAUSSIAN.at(y[j]) - given.at(y[j]);
      }
      return ratio;
    };
  }

  private static Source equations(int dx, int dy, Draws choice) {
    List<ToDoubleFunction<double[]>> means = new ArrayList<>();
    List<Line> noises = new ArrayList<>();
    for (int j = 0; j < dy; j++) {
      means.add(
          Parts.function(
              Arrays.stream(choice.permutation(dx)).limit(1L + choice.below(4)).toArray(),
              choice.logBetween(0.7, 2),
              choice));
      noises.add(Parts.shape(choice).moved(0, Math.sqrt(dy) * choice.logBetween(0.15, 1)));
    }
    Function<double[], double[]> centre =
        x -> means.stream().mapToDouble(mean -> mean.applyAsDouble(x)).toArray();
    ToDoubleBiFunction<double[], double[]> density =
        (y, at) -> {
          double surprisal = 0;
          for (int j = 0; j < dy; j++) {
            surprisal += noises.get(j).at(y[j] - at[j]);
          }
          return Math.exp(-surprisal);
        };
    // Counting a row's own x into the marginal gives too little, and leaving it out too much.
    double[][] centres =
        Arrays.stream(Law.gaussian(0).sample(DRAWS_OF_X, dx, choice))
            .map(centre)
            .toArray(double[][]::new);
    return (draws, x, y, z) -> {
      Arrays.setAll(x, j -> draws.gaussian());
      double[] own = centre.apply(x);
      IntStream.range(0, dy).forEach(j -> y[j] = own[j] + noises.get(j).draw(draws));
      double given = density.applyAsDouble(y, own);
      double marginal = given / 2;
      for (double[] other : centres) {
        marginal += density.applyAsDouble(y, other);
      }
      return Math.log(given * (DRAWS_OF_X + 0.5) / marginal);
    };
  }

  private static Source student(double freedom) {
    Law law = Law.student(freedom);
    return (draws, x, y, z) -> {
      double[] both = law.sample(1, x.length + y.length, draws)[0];
      System.arraycopy(both, 0, x, 0, x.length);
      System.arraycopy(both, x.length, y, 0, y.length);
      return law.at(x) + law.at(y) - law.at(both);
    };
  }

  private static Source classes(int dx, Draws choice) {
    int relevant = 1 + choice.below(dx);
    double distance = choice.logBetween(0.3, 2) / Math.sqrt(relevant);
    List<Law> laws =
        Stream.generate(
                () ->
                    Law.independent(
                        IntStream.range(0, dx)
                            .mapToObj(
                                j ->
                                    j < relevant
                                        ? Line.LOGISTIC.moved(
                                            distance * choice.gaussian(),
                                            choice.logBetween(0.4, 0.75))
                                        : Line.GAUSSIAN)
                            .toArray(Line[]::new)))
            .limit(2L + choice.below(5))
            .toList();
    return (draws, x, y, z) -> {
      int own = draws.below(laws.size());
      y[0] = own;
      laws.get(own).sampler().accept(draws, x);
      return -laws.get(own).at(x)
          - Math.log(laws.stream().mapToDouble(law -> Math.exp(-law.at(x))).sum() / laws.size());
    };
  }

  private static Source conditional(int dx, int dy, int dz, Draws choice) {
    Source plain =
        choice.below(3) == 0
            ? equations(dx, Math.min(2, dy), choice)
            : pairs(Math.min(dx, dy), choice);
    double tightness = choice.logBetween(0.15, 2);
    List<ToDoubleFunction<double[]>> functions =
        Stream.generate(
                () ->
                    Parts.function(
                        Arrays.stream(choice.permutation(dz)).limit(1L + choice.below(4)).toArray(),
                        1,
                        choice))
            .limit(2L * (dx + dy))
            .toList();
    double unevenness = choice.between(0, 0.4);
    Law condition = Law.gaussian(choice.between(0, 0.8));
    return (draws, x, y, z) -> {
      double[] rest = new double[y.length];
      Arrays.setAll(rest, j -> draws.gaussian());
      double ratio = plain.draw(draws, x, rest, z);
      condition.sampler().accept(draws, z);
      BiFunction<Integer, Double, Double> moved =
          (j, value) ->
              functions.get(2 * j).applyAsDouble(z)
                  + tightness
                      * value
                      * Math.exp(unevenness * Math.tanh(functions.get(2 * j + 1).applyAsDouble(z)));
      Arrays.setAll(x, j -> moved.apply(j, x[j]));
      Arrays.setAll(y, j -> moved.apply(dx + j, rest[j]));
      return ratio;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
