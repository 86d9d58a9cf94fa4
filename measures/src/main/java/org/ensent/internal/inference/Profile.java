package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ensent.internal.auto.NetworkSmoother;
import org.ensent.internal.check.TightFit;
import org.ensent.internal.data.Features;
import org.ensent.internal.data.Tails;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Workers;

/**
 * One side of a test, as functions of its columns that have the mean 0 and the variance 1. Given Z,
 * each is less what Z predicts of it.
 *
 * @param places normal scores, and indicators of classes
 * @param spreads how far each ordered column lies from its middle
 * @param waves one period of a sine along each ordered column, which with its spread makes an angle
 * @param space the columns in which neighbours are sought
 * @param hasJumps whether Z acts on a side by jumps, which no fit places exactly
 */
public record Profile(
    double[][] places,
    double[][] spreads,
    double[][] waves,
    List<Variable> space,
    boolean hasJumps) {
  /** From ranks, so that heavy tails and units do not matter. */
  public static Profile of(List<Variable> side) {
    double[][] ordered =
        side.stream().filter(Profile::isOrdered).map(Variable::withTies).toArray(double[][]::new);
    double[][] graded = Arrays.stream(ordered).filter(Features::isGraded).toArray(double[][]::new);
    double[][] spreads = map(graded, score -> score * score);
    return new Profile(
        standardised(Features.tied(side)),
        spreads.length < 2
            ? spreads
            : Features.join(spreads, standardised(new double[][] {Vectors.squaredNorms(graded)})),
        map(graded, Profile::wave),
        side,
        false);
  }

  private static boolean isOrdered(Variable column) {
    return !column.discrete() || column.source().isPresent();
  }

  private static double wave(double score) {
    return Math.sin(2 * Math.PI * Normal.cdf(score));
  }

  public static Profile given(List<Variable> side, List<Variable> z, Workers workers) {
    return eachGiven(List.of(side), z, workers).get(0);
  }

  /** Like sides, such as the lags of one series, share their fits. */
  static List<Profile> eachGiven(List<List<Variable>> sides, List<Variable> z, Workers workers) {
    if (z.stream().allMatch(Variable::discrete)) {
      return workers.map(
          sides.size(), i -> z.isEmpty() ? of(sides.get(i)) : withinClasses(sides.get(i), z));
    }
    return unexplained(sides, z, workers);
  }

  private static Profile withinClasses(List<Variable> side, List<Variable> z) {
    List<int[]> classes = Variables.subspace(z, z.get(0).values().length, Workers.of(1)).blocks(1);
    List<Variable> rest =
        NetworkSmoother.residuals(0).of(new Variables(side, List.of(), z), Workers.of(1)).x();
    Profile plain = of(rest);
    return new Profile(
        ConditionFit.centred(plain.places, classes),
        ConditionFit.centred(plain.spreads, classes),
        ConditionFit.centred(plain.waves, classes),
        rest,
        false);
  }

  /** The residuals of Shah and Peters (2020), of the columns and then of those residuals' sizes. */
  private static List<Profile> unexplained(
      List<List<Variable>> sides, List<Variable> z, Workers workers) {
    List<List<Variable>> classes =
        sides.stream().map(side -> side.stream().filter(Variable::discrete).toList()).toList();
    List<double[][]> values =
        workers.map(
            sides.size(),
            i ->
                sides.get(i).stream()
                    .filter(column -> !column.discrete())
                    .map(
                        column ->
                            TightFit.residual(column, z)
                                .map(rest -> Variable.scores(rest, 0).values())
                                .orElseGet(column::straightened))
                    .toArray(double[][]::new));
    ConditionFit fit = new ConditionFit(z, workers);
    ConditionFit.Residuals fitted =
        fit.residuals(
            workers.map(
                sides.size(), i -> Features.join(values.get(i), Features.tied(classes.get(i)))),
            true);
    List<double[][]> places = fitted.groups();
    places.forEach(own -> Tails.drawIn(own, new double[z.get(0).values().length]));
    List<List<Variable>> rests =
        workers.map(
            sides.size(),
            i ->
                Arrays.stream(places.get(i), 0, values.get(i).length)
                    .map(column -> Variable.scores(column, 0))
                    .toList());
    // Random signs need products that are not very skewed, so the size stands in for the square.
    List<double[][]> shapes =
        fit.residuals(
                rests.stream()
                    .map(rest -> Variables.values(rest, false))
                    .map(
                        scores -> Features.join(map(scores, Math::abs), map(scores, Profile::wave)))
                    .toList(),
                false)
            .groups();
    return IntStream.range(0, sides.size())
        .mapToObj(
            i -> {
              int count = rests.get(i).size();
              return new Profile(
                  standardised(places.get(i)),
                  Arrays.copyOf(shapes.get(i), count),
                  Arrays.copyOfRange(shapes.get(i), count, 2 * count),
                  Variables.join(rests.get(i), classes.get(i)),
                  fitted.hasJumps());
            })
        .toList();
  }

  private static double[][] map(double[][] columns, DoubleUnaryOperator function) {
    return standardised(
        Arrays.stream(columns)
            .map(column -> Arrays.stream(column).map(function).toArray())
            .toArray(double[][]::new));
  }

  static double[][] standardised(double[][] columns) {
    return Arrays.stream(columns).map(Vectors::standardised).toArray(double[][]::new);
  }

  /** The sides as one. */
  static Profile joined(List<Profile> sides) {
    Function<Function<Profile, double[][]>, double[][]> all =
        part -> sides.stream().map(part).flatMap(Arrays::stream).toArray(double[][]::new);
    return new Profile(
        all.apply(Profile::places),
        all.apply(Profile::spreads),
        all.apply(Profile::waves),
        sides.stream().flatMap(side -> side.space.stream()).toList(),
        sides.stream().anyMatch(Profile::hasJumps));
  }

  Profile in(List<Variable> otherSpace) {
    return new Profile(places, spreads, waves, otherSpace, hasJumps);
  }

  double[][] placesAndSpreads() {
    return Features.join(places, spreads);
  }

  double[][] all() {
    return Features.join(placesAndSpreads(), waves);
  }

  boolean hasClasses() {
    return space.stream().anyMatch(Variable::discrete);
  }
}
