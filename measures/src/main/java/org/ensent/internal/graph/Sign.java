package org.ensent.internal.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.work.Window;

/** Whether one column rises or falls with another, once some more are known. */
public final class Sign {
  private Sign() {}

  /**
   * 1 or −1, or 0 where it does neither. The first column is explained by the second. NaN marks a
   * gap.
   */
  public static int of(List<double[]> columns) {
    List<Regressors.Term> terms =
        IntStream.range(0, columns.size())
            .mapToObj(j -> Regressors.ofColumn(j, columns.get(j), false))
            .toList();
    return TermTest.of(terms.get(0), terms.get(1), terms.subList(2, terms.size()), Window.NONE)
        .sign();
  }
}
