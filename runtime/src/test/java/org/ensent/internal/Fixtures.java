package org.ensent.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.prepare.Preparation;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.run.Options;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Workers;
import org.ensent.tables.WeightTables;

/** Columns and options for the tests of single parts. */
public final class Fixtures {
  public static final Options OPTIONS =
      new Options(
          Options.Method.KNN,
          new WeightChoice(WeightTables.bundled(), OptionalInt.empty(), OptionalDouble.empty()),
          new Preparation(0, false, Workers.of(1), false, OptionalInt.empty()),
          4,
          1,
          0.95,
          true,
          false,
          Integer.MAX_VALUE);

  private Fixtures() {}

  public static double[] gaussian(int rows, Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(rows).toArray();
  }

  public static double[] column(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  public static List<Variables.Variable> side(double[] values) {
    return List.of(Variables.Variable.scores(values, 0));
  }

  public static UniformRandomProvider stream() {
    return Seeds.stream(1, "test", 0);
  }
}
