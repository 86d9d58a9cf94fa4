package org.ensent.spark.whole;

import java.util.List;
import org.ensent.Estimate;
import org.ensent.cli.output.Result;

/**
 * An estimate for a whole table. Its own count of rows is that of the rows that evaluated.
 *
 * @param rows of each table
 */
public record Answer(Estimate estimate, List<Long> rows, List<String> notes) {
  /** With the table's counts and notes. */
  public Result amend(Result result) {
    return (rows.size() > 1 ? result.with("secondRows", rows.get(1)) : result)
        .ofWholeTable(rows.get(0), notes);
  }
}
