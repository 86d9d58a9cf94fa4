package org.ensent.bench;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import org.ensent.bench.data.Case;

/** The estimators of another build, from its command's jar, to run on the same samples as ours. */
final class Release {
  private final ClassLoader loader;

  Release(Path jar) {
    try {
      loader =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(jar + " is no jar", e);
    }
  }

  /** The value and the half-width of, say, {@code Entropy.shannon()} on some samples. */
  double[] estimate(String type, String factory, double[][]... samples) {
    return estimate(type, factory, false, samples);
  }

  double[] entropy(Case known, double[][] sample) {
    return estimate("Entropy", "shannon", known.onCube(), sample);
  }

  private double[] estimate(String type, String factory, boolean onCube, double[][]... samples) {
    try {
      Class<?> estimators = loader.loadClass("org.ensent." + type);
      Object estimator = estimators.getMethod(factory).invoke(null);
      estimator = estimators.getMethod("withThreads", int.class).invoke(estimator, 1);
      estimator = estimators.getMethod("withDriftCheck", boolean.class).invoke(estimator, false);
      if (onCube) {
        Class<?> support = loader.loadClass("org.ensent.Support");
        Object cube = support.getMethod("cube", double.class, double.class).invoke(null, 0.0, 1.0);
        estimator = estimators.getMethod("withSupport", support).invoke(estimator, cube);
      }
      Class<?>[] types = Arrays.stream(samples).map(Object::getClass).toArray(Class<?>[]::new);
      Object estimate =
          estimators.getMethod("estimate", types).invoke(estimator, (Object[]) samples);
      double value = (Double) get(estimate, "value");
      return new double[] {value, (Double) get(get(estimate, "interval"), "upper") - value};
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the other build could not estimate", e);
    }
  }

  private static Object get(Object owner, String name) throws ReflectiveOperationException {
    return owner.getClass().getMethod(name).invoke(owner);
  }
}
