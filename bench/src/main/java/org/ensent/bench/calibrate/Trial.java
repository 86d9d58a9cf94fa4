package org.ensent.bench.calibrate;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.ensent.internal.run.Calibration;
import org.ensent.internal.run.Evidence;
import org.ensent.internal.run.Fit;

/**
 * One estimate of a known value, as a calibration needs it. All figures are in nats.
 *
 * @param error of the estimate before any correction, from the value that an estimator who knew the
 *     density would give
 * @param luck the standard deviation of that value about the truth
 * @param group the kind of case
 */
public record Trial(
    double group, double error, double luck, double standardError, Evidence evidence) {
  private static final int OWN_FIGURES = 4;

  /** From a fit that the bundled calibration has corrected. */
  public static Trial of(int group, Fit fit, double oracle, double luck) {
    Evidence evidence = fit.bias().evidence().orElseThrow();
    double correction = Calibration.of(evidence.estimator()).correction(evidence);
    return new Trial(group, fit.value() - correction - oracle, luck, fit.standardError(), evidence);
  }

  public double[] toArray() {
    return DoubleStream.concat(
            DoubleStream.of(group, error, luck, standardError), figures(evidence))
        .toArray();
  }

  public static Trial of(double[] figures, Class<? extends Evidence> kind) {
    PrimitiveIterator.OfDouble rest = Arrays.stream(figures).skip(OWN_FIGURES).iterator();
    return new Trial(figures[0], figures[1], figures[2], figures[3], kind.cast(build(kind, rest)));
  }

  /** The numbers of a record of numbers and such records. */
  private static DoubleStream figures(Object value) {
    return value instanceof Double number
        ? DoubleStream.of(number)
        : Arrays.stream(value.getClass().getRecordComponents())
            .flatMapToDouble(part -> figures(reflect(() -> part.getAccessor().invoke(value))));
  }

  private static Object build(Class<?> kind, PrimitiveIterator.OfDouble figures) {
    if (kind == double.class) {
      return figures.nextDouble();
    }
    Class<?>[] types =
        Arrays.stream(kind.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Object[] parts = Arrays.stream(types).map(type -> build(type, figures)).toArray();
    return reflect(() -> kind.getConstructor(types).newInstance(parts));
  }

  private static Object reflect(Callable<Object> call) {
    try {
      return call.call();
    } catch (Exception e) {
      throw new IllegalStateException("evidence must be a public record of doubles", e);
    }
  }
}
