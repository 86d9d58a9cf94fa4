package org.ensent.internal;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.Method;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.options.Settings;

/** Columns and options for the tests of single parts. */
public final class Fixtures {
  public static final Options OPTIONS =
      Options.of(Settings.DEFAULT.with(Setting.METHOD, Method.KNN).with(Setting.THREADS, 1))
          .withoutDrift();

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

  /** Every random sample of the tests comes from here, so -Densent.seed=N changes them all. */
  public static Random random(long seed) {
    return new Random(seed + 7919 * Long.getLong("ensent.seed", 0));
  }
}
