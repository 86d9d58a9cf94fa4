package org.ensent.internal.run;

/**
 * What a sample shows of an estimator's bias, in nats. A {@link Calibration} gives it meaning. Each
 * kind is a record of plain numbers, so that a study can store it.
 */
public interface Evidence {
  /** Which calibration applies. */
  String estimator();

  double rows();

  double dimension();

  /** The part of the correction that needs no calibration. */
  default double offset() {
    return 0;
  }

  /** Differences between estimates, some share of each of which is bias. */
  double[] shifts();

  /** Sizes that grow with the bias that is left after this correction. */
  double[] signs(double correction);
}
