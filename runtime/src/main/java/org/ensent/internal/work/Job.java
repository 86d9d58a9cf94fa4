package org.ensent.internal.work;

import java.util.function.IntPredicate;

/**
 * How a pass over the rows is to run.
 *
 * @param evaluates which rows evaluate; all rows outside their window serve as their neighbours
 */
public record Job(Workers workers, IntPredicate evaluates, Window window) {
  /** On independent rows. */
  public Job(Workers workers, IntPredicate evaluates) {
    this(workers, evaluates, Window.NONE);
  }

  public Job part(double from, double to) {
    return on(workers.part(from, to));
  }

  public Job on(Workers others) {
    return new Job(others, evaluates, window);
  }
}
