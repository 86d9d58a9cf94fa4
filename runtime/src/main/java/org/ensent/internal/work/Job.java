package org.ensent.internal.work;

import java.util.function.IntPredicate;

/**
 * How a pass over the rows is to run.
 *
 * @param evaluates which rows evaluate; all rows serve as their neighbours
 */
public record Job(Workers workers, IntPredicate evaluates) {
  public Job part(double from, double to) {
    return new Job(workers.part(from, to), evaluates);
  }

  public Job on(Workers others) {
    return new Job(others, evaluates);
  }
}
