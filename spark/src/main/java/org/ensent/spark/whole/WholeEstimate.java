package org.ensent.spark.whole;

import java.util.List;
import java.util.stream.Stream;
import org.ensent.Estimate;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.io.internal.table.Remark;

/**
 * An estimate for a whole table. Its own count of rows is that of the rows that evaluated.
 *
 * @param rows of each table
 */
public record WholeEstimate(Estimate estimate, List<Long> rows, List<String> notes) {
  /** With the table's counts and notes, in place of those of its head. */
  public Result amend(Result result) {
    return result
        .with(Field.ROWS, rows.get(0))
        .withAny(Field.SECOND_ROWS, rows.size() > 1 ? rows.get(1) : null)
        .withRemarks(
            Stream.concat(
                result.remarks().stream().filter(remark -> !remark.kind().equals(Remark.DROPPED)),
                notes.stream().map(Remark::note)));
  }
}
