package org.ensent.bench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ensent.bench.wild.Parts;
import org.ensent.internal.math.Normal;

/** The 40 tasks of Czyż and others, Beyond Normal (2023), from their definitions. */
public final class BeyondNormal {
  /** Halvings that find a quantile to the last digit. */
  private static final int HALVINGS = 55;

  private BeyondNormal() {}

  public static List<Task> tasks() {
    Task normal = Task.pairs(1, 1, 0.75);
    List<Task> tasks =
        new ArrayList<>(
            List.of(
                normal,
                each("uniform ", normal, Normal::cdf, Normal::cdf),
                Task.additive(0.1),
                Task.additive(0.75),
                each("bimodal ", normal, twoBumps(0.3, 0, 5), twoBumps(0.5, -1, 3)),
                each(
                    "wiggly ",
                    normal,
                    v ->
                        v
                            + 0.4 * Math.sin(v)
                            + 0.2 * Math.sin(1.7 * v + 1)
                            + 0.03 * Math.sin(3.3 * v - 2.5),
                    v ->
                        v
                            - 0.4 * Math.sin(0.4 * v)
                            + 0.17 * Math.sin(1.3 * v + 3.5)
                            + 0.02 * Math.sin(4.3 * v - 2.5)),
                halfCube(normal),
                Task.swissRoll()));
    IntStream.of(2, 3, 5, 25, 50).forEach(m -> tasks.add(Task.dense(m, m, 0, 0.5)));
    tasks.add(Task.pairs(2, 2, 0.8));
    for (int m : new int[] {3, 5, 25}) {
      Task sparse = Task.pairs(m, 2, 0.8);
      Task cube = each("uniform ", sparse, Normal::cdf, Normal::cdf);
      tasks.addAll(List.of(sparse, cube, halfCube(sparse), sparse.spiralled(), cube.spiralled()));
    }
    for (int[] shape : new int[][] {{1, 1}, {2, 1}, {2, 2}, {3, 2}, {3, 3}, {5, 2}, {5, 3}}) {
      tasks.add(Task.student(shape[0], shape[1]));
    }
    for (int[] shape : new int[][] {{1, 1}, {2, 1}, {3, 2}, {5, 2}}) {
      tasks.add(each("asinh of ", Task.student(shape[0], shape[1]), Parts::asinh, Parts::asinh));
    }
    return tasks;
  }

  private static Task each(
      String prefix, Task task, DoubleUnaryOperator onX, DoubleUnaryOperator onY) {
    return task.then(
        prefix,
        (draws, row) ->
            Arrays.setAll(row, j -> (j < task.xColumns() ? onX : onY).applyAsDouble(row[j])));
  }

  private static Task halfCube(Task task) {
    DoubleUnaryOperator map = v -> v * Math.sqrt(Math.abs(v));
    return each("half cube of ", task, map, map);
  }

  /** Takes a standard Gaussian to a mixture of two. */
  private static DoubleUnaryOperator twoBumps(double weight, double first, double second) {
    return z -> {
      double mass = Normal.cdf(z);
      double low = z + first;
      double high = z + second;
      for (int step = 0; step < HALVINGS; step++) {
        double middle = (low + high) / 2;
        if (weight * Normal.cdf(middle - first) + (1 - weight) * Normal.cdf(middle - second)
            < mass) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return low;
    };
  }
}
