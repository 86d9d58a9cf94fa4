package org.ensent.internal.prepare;

import java.util.OptionalInt;
import org.ensent.internal.work.Workers;

/**
 * The options that bear on preparing a sample.
 *
 * @param window for a time series; the data choose it if it is empty
 */
public record Preparation(
    long seed, boolean dropDuplicates, Workers workers, boolean timeSeries, OptionalInt window) {
  public Preparation on(Workers others) {
    return new Preparation(seed, dropDuplicates, others, timeSeries, window);
  }

  public Preparation keepingRows() {
    return new Preparation(seed, false, workers, timeSeries, window);
  }
}
