package org.ensent.internal.inference;

import java.util.List;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.math.Moments;
import org.ensent.internal.work.Workers;

/** The G statistic of a table of classes, within the classes of Z. */
public final class Contingency {
  private Contingency() {}

  /** The plug-in information of X and Y given Z, plus a constant that does not depend on X. */
  public static double of(List<Variable> x, List<Variable> y, List<Variable> z) {
    int rows = y.get(0).values().length;
    return meanLogCount(Variables.join(x, Variables.join(y, z)), rows)
        - meanLogCount(Variables.join(x, z), rows);
  }

  private static double meanLogCount(List<Variable> set, int rows) {
    Subspace classes = Variables.subspace(set, rows, Workers.of(1));
    return Moments.of(rows, row -> Math.log(classes.classSize(row))).mean();
  }
}
