package org.ensent.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ensent.Dimension;
import org.ensent.bench.data.Draws;
import org.ensent.bench.data.Law;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import picocli.CommandLine.Command;

@Command(name = "dimension", description = "Intrinsic dimension against Levina-Bickel.")
final class DimensionStudy extends Study {
  /** {@code sampler} fills the first columns of a row of zeros, which is then turned. */
  private record Shape(
      String name, int dimension, int columns, BiConsumer<Draws, double[]> sampler) {}

  private static Shape sphere(int m) {
    return new Shape(
        "sphere",
        m,
        m + 1,
        (draws, row) -> {
          Arrays.setAll(row, j -> draws.gaussian());
          Vectors.scale(row, 1 / Math.sqrt(Vectors.dot(row, row)));
        });
  }

  private static Shape torus(int m) {
    return new Shape(
        "torus",
        m,
        2 * m,
        (draws, row) ->
            IntStream.range(0, m)
                .forEach(
                    j -> {
                      row[2 * j] = 1;
                      Law.turn(row, 2 * j, 2 * Math.PI * draws.uniform());
                    }));
  }

  private static Shape cube(int m, int columns) {
    return new Shape(
        "cube", m, columns, (draws, row) -> Arrays.setAll(row, j -> j < m ? draws.uniform() : 0));
  }

  @Override
  public void run() {
    Shape roll =
        new Shape(
            "Swiss roll",
            2,
            3,
            (draws, row) -> {
              row[0] = 1.5 * Math.PI * (1 + 2 * draws.uniform());
              row[2] = 21 * draws.uniform();
              Law.turn(row, 0, row[0]);
            });
    Table table =
        new Table(
            "%.1f", "shape", "dimension", "columns", "Ensent", "Levina-Bickel", "its inverse mean");
    List<double[]> all = new ArrayList<>();
    int rows = small ? 200 : 2000;
    for (Shape shape :
        List.of(
            sphere(2),
            sphere(5),
            sphere(10),
            torus(2),
            torus(4),
            torus(6),
            cube(2, 2),
            cube(5, 5),
            cube(10, 10),
            cube(4, 200),
            roll)) {
      double[][] estimates =
          repeat(
              "dimension " + shape.name + shape.dimension + " T=" + rows,
              trials(10),
              draws -> {
                double[][] sample =
                    new Law(shape.sampler, row -> Double.NaN).sample(rows, shape.columns, draws);
                for (int turn = 0; turn < 4 * (shape.columns - 1); turn++) {
                  double angle = 1.2 + 0.3 * draws.uniform();
                  for (double[] row : sample) {
                    Law.turn(row, turn % (shape.columns - 1), angle);
                  }
                }
                return DoubleStream.concat(
                        DoubleStream.of(lean(Dimension.intrinsic()).estimate(sample).value()),
                        Arrays.stream(Peers.dimensions(sample)))
                    .toArray();
              });
      all.add(
          Arrays.stream(estimates)
              .mapToDouble(
                  each ->
                      Moments.of(each.length, i -> 100 * Math.abs(each[i] / shape.dimension - 1))
                          .mean())
              .toArray());
      table.add(shape.name, shape.dimension, shape.columns, all.get(all.size() - 1));
    }
    table.add("mean", "", "", mean(all));
    report("dimension", table);
  }
}
