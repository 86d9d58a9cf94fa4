package org.ensent.internal.run;

import java.util.List;
import org.ensent.internal.work.Job;

/** A measure on a prepared sample. Its fits do not depend on each other, or on their order. */
public interface Measurement {
  /** Fits the first rows, which are a random subsample. */
  Fit fit(int rows, Job job);

  /**
   * What is measured.
   *
   * @param parameters its order and the like; only estimates that share them can be compared
   * @param isLogarithm whether the fit is in nats
   */
  record Quantity(String name, List<Double> parameters, boolean isLogarithm) {}
}
