package org.ensent.internal.check;

import java.util.List;
import org.ensent.internal.work.Refusal;

/** Whether some columns are fit for any estimate. */
public final class Soundness {
  /** Beyond this, the difference of two values could overflow. */
  public static final double LARGEST = 1e300;

  private Soundness() {}

  public static void require(List<String> names, double[][] columns, boolean withGaps) {
    if (columns.length == 0 || columns[0].length == 0) {
      throw new Refusal("the sample has no " + (columns.length == 0 ? "columns" : "rows"));
    }
    if ((long) columns.length * columns[0].length > Integer.MAX_VALUE - 8) {
      throw new Refusal("the sample passes the limit of 2^31 values; use fewer rows");
    }
    for (int j = 0; j < columns.length; j++) {
      if (columns[j].length != columns[0].length) {
        throw new Refusal(
            "column '"
                + names.get(j)
                + "' has "
                + columns[j].length
                + " rows and the first has "
                + columns[0].length);
      }
      for (int i = 0; i < columns[j].length; i++) {

        if (withGaps ? Math.abs(columns[j][i]) > LARGEST : !(Math.abs(columns[j][i]) <= LARGEST)) {
          throw new Refusal(
              "column '"
                  + names.get(j)
                  + "' holds "
                  + columns[j][i]
                  + " in row "
                  + (i + 1)
                  + "; values must be finite and at most 1e300 in size, so correct or remove that"
                  + " row",
              i);
        }
      }
    }
  }
}
