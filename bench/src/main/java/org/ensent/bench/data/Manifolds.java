package org.ensent.bench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;

/**
 * The 24 manifolds of Hein and Audibert (2005) and Campadelli and others (2015), from their
 * definitions.
 */
public final class Manifolds {
  private static final double TURN = 2 * Math.PI;

  /** A manifold, and how to draw a row from it. */
  public record Manifold(String name, int dimension, Function<Draws, double[]> sampler) {}

  private Manifolds() {}

  public static List<Manifold> all() {
    List<Manifold> all =
        new ArrayList<>(
            List.of(
                new Manifold("M1 sphere", 10, Manifolds::sphere),
                ofCube("M2 affine", 3, Manifolds::affine),
                ofCube("M3 nonlinear", 4, Manifolds::concentrated),
                ofCube("M4 nonlinear", 4, u -> discs(u, 1)),
                ofCube(
                    "M5a helix",
                    1,
                    u ->
                        polar(
                            2 + Math.cos(8 * TURN * u[0]), TURN * u[0], Math.sin(8 * TURN * u[0]))),
                ofCube(
                    "M5b helicoid",
                    2,
                    u -> polar(5 * TURN * u[0], 5 * TURN * u[1], 2.5 * TURN * u[1])),
                ofCube("M6 nonlinear", 6, u -> discs(u, 3)),
                ofCube(
                    "M7 roll",
                    2,
                    u -> polar(TURN * (0.75 + 1.5 * u[0]), TURN * (0.75 + 1.5 * u[0]), 21 * u[1])),
                ofCube("M8 nonlinear", 12, u -> discs(u, 3)),
                ofCube("M9 affine", 20, u -> u),
                ofCube(
                    "M11 Moebius",
                    2,
                    u ->
                        polar(
                            1 + (u[1] - 0.5) * Math.cos(5 * TURN * u[0]),
                            TURN * u[0],
                            (u[1] - 0.5) * Math.sin(5 * TURN * u[0]))),
                new Manifold(
                    "M12 normal",
                    20,
                    draws -> DoubleStream.generate(draws::gaussian).limit(20).toArray()),
                ofCube("M13a S-curve", 2, u -> sCurve(1.5 * TURN * (u[0] - 0.5), 2 * u[1])),
                ofCube(
                    "M13b spiral",
                    1,
                    u -> Arrays.copyOf(polar(100, 5 * TURN * u[0], 5 * TURN * u[0]), 13)),
                new Manifold("Mbeta", 10, Manifolds::beta)));
    IntStream.of(10, 17, 24, 70)
        .forEach(
            m -> all.add(new Manifold("M10 cube surface " + m, m, draws -> cubeSurface(m, draws))));
    IntStream.of(18, 24).forEach(m -> all.add(ofCube("Mn nonlinear " + m, m, Manifolds::tangents)));
    IntStream.of(3, 6, 9)
        .forEach(
            m -> all.add(new Manifold("Mp paraboloid " + m, m, draws -> paraboloid(m, draws))));
    return all;
  }

  private static double[] uniform(int count, Draws draws) {
    return DoubleStream.generate(draws::uniform).limit(count).toArray();
  }

  private static Manifold ofCube(String name, int m, UnaryOperator<double[]> map) {
    return new Manifold(name, m, draws -> map.apply(uniform(m, draws)));
  }

  private static double[] polar(double radius, double angle, double height) {
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), height};
  }

  private static double[] repeated(DoubleStream values, int copies) {
    return Collections.nCopies(copies, values.toArray()).stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] sphere(Draws draws) {
    double[] row = DoubleStream.generate(draws::gaussian).limit(11).toArray();
    Vectors.scale(row, 1 / Math.sqrt(Vectors.dot(row, row)));
    return row;
  }

  /** Offsets and a common scale change no dimension, and are left out. */
  private static double[] affine(double[] u) {
    return Vectors.dots(
        u,
        new double[][] {
          {1.2, -0.5, 0}, {0.5, 0.9, 0}, {-0.5, -0.2, 1}, {0.4, -0.9, -0.1}, {1.1, -0.3, 0}
        },
        5);
  }

  private static double[] concentrated(double[] u) {
    double a = u[0];
    double b = u[1];
    double c = u[2];
    double d = u[3];
    return new double[] {
      b * b * Math.cos(TURN * a),
      c * c * Math.sin(TURN * a),
      b + c + (b - d) * (b - d),
      b - 2 * c + (a - d) * (a - d),
      -b - 2 * c + (c - d) * (c - d),
      a * a - b * b + c * c - d * d
    };
  }

  private static double[] discs(double[] u, int copies) {
    return repeated(
        IntStream.range(0, u.length)
            .boxed()
            .flatMapToDouble(
                i -> Arrays.stream(polar(u[(i + 1) % u.length], TURN * u[i], 0), 0, 2)),
        copies);
  }

  private static double[] sCurve(double t, double height) {
    return new double[] {Math.sin(t), height, Math.signum(t) * (Math.cos(t) - 1)};
  }

  private static double[] beta(Draws draws) {
    return repeated(
        DoubleStream.generate(() -> draws.beta(10, 0.5))
            .limit(10)
            .flatMap(
                u ->
                    DoubleStream.of(
                        u * Math.sin(Math.cos(TURN * u)), u * Math.cos(Math.sin(TURN * u)))),
        2);
  }

  private static double[] cubeSurface(int m, Draws draws) {
    double[] row = uniform(m + 1, draws);
    row[draws.below(m + 1)] = draws.below(2);
    return row;
  }

  private static double[] tangents(double[] u) {
    return repeated(
        IntStream.range(0, u.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    DoubleStream.of(
                        Math.tan(u[i] * Math.cos(u[u.length - 1 - i])),
                        Math.atan(u[u.length - 1 - i] * Math.sin(u[i])))),
        2);
  }

  private static double[] paraboloid(int m, Draws draws) {
    double shared = draws.gamma(1);
    double[] u = DoubleStream.generate(() -> shared / (shared + draws.gamma(1))).limit(m).toArray();
    return DoubleStream.concat(Arrays.stream(u), DoubleStream.of(Vectors.dot(u, u)))
        .flatMap(x -> DoubleStream.of(x, Math.sin(x), x * x))
        .toArray();
  }
}
