package org.ensent.bench.data;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.shuffle.Shuffles;

/** Seeded random numbers of the kinds that the distributions need. */
public final class Draws {
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  /** An independent stream for each name and trial. */
  public Draws(String name, long trial) {
    source = Seeds.stream(0, name, trial);
    gaussian = ZigguratSampler.NormalizedGaussian.of(source);
  }

  /** Never 0 or 1. */
  public double uniform() {
    return ((source.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  public double gaussian() {
    return gaussian.sample();
  }

  public double gamma(double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1).sample();
  }

  public double beta(double a, double b) {
    double first = gamma(a);
    return first / (first + gamma(b));
  }

  public double between(double low, double high) {
    return low + (high - low) * uniform();
  }

  /** Uniform in the logarithm. */
  public double logBetween(double low, double high) {
    return low * Math.pow(high / low, uniform());
  }

  public int below(int count) {
    return source.nextInt(count);
  }

  public int[] permutation(int count) {
    return Shuffles.permutation(count, source);
  }
}
