package org.ensent.internal.measure;

import java.util.function.Function;
import org.ensent.internal.prepare.Box;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;

/**
 * What the jobs on a whole table need of an estimator, beyond its public face. The public package
 * hands over the way in, so that none of this is public there.
 */
public abstract class Insides {
  private static volatile Function<Object, Insides> opener =
      estimator -> {
        throw new IllegalArgumentException("this is no estimator: " + estimator);
      };

  public static void openWith(Function<Object, Insides> way) {
    opener = way;
  }

  public static Insides of(Object estimator) {
    return opener.apply(estimator);
  }

  /** Runs a job with the estimator's options. A refusal becomes the public exception. */
  public abstract <T> T run(Function<Options, T> job);

  /** The public estimate. */
  public abstract Object estimate(Outcome outcome);

  /** The {@link DensityMeasure} or the {@link DivergenceMeasure} of an estimator that has one. */
  public abstract Object measure();

  public abstract Box support(int dimension);

  public abstract ColumnKinds kinds();

  public abstract int permutations();
}
