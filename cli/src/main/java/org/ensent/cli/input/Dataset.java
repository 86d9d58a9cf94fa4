package org.ensent.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import org.ensent.InvalidSampleException;
import org.ensent.Sample;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Remark;

/**
 * A sample from a file. It holds no reference to the rest of the file, whose memory the estimate
 * needs.
 *
 * @param lines the file's line for each row of the sample
 * @param remarks what was skipped or dropped on the way
 * @param counted the sum of the counts; 0 if the rows have none
 * @param designColumn the column of clusters or trials, if the user has named one
 */
public record Dataset(
    String file,
    Optional<String> group,
    Sample sample,
    String place,
    IntToLongFunction lines,
    List<Remark> remarks,
    long counted,
    Optional<String> designColumn) {
  static Dataset of(
      DataFile file,
      Optional<String> group,
      List<FileColumn> columns,
      int[] rows,
      UnaryOperator<Sample> describe,
      RowDesign design,
      List<Remark> remarks) {
    boolean all = rows.length == file.rows();
    IntToLongFunction source = file.lines();
    IntToLongFunction lines = all ? source : row -> source.applyAsLong(rows[row]);
    Sample plain = file.sample(columns, rows);
    Sample sample =
        new Dataset(file.name(), group, plain, file.place(), lines, List.of())
            .apply(own -> describe.apply(design.describe(own, rows)));
    return new Dataset(
        file.name(),
        group,
        sample,
        file.place(),
        lines,
        remarks,
        design
            .counts()
            .map(column -> (long) Vectors.sum(Vectors.select(column.values(), rows)))
            .orElse(0L),
        design.cluster().or(design::trial).map(FileColumn::name));
  }

  public Dataset(
      String file,
      Optional<String> group,
      Sample sample,
      String place,
      IntToLongFunction lines,
      List<Remark> remarks) {
    this(file, group, sample, place, lines, remarks, 0, Optional.empty());
  }

  public String label() {
    return file + group.map(name -> " [" + name + "]").orElse("");
  }

  /** Runs an estimator, and says in a refusal which file, group and line it is about. */
  public <T> T apply(Function<Sample, T> estimator) {
    try {
      return estimator.apply(sample);
    } catch (InvalidSampleException e) {
      throw e.row().isPresent()
          ? new InputException(
              "%s, %s %s: %s"
                  .formatted(label(), place, lines.applyAsLong(e.row().getAsInt()), e.getMessage()))
          : new InputException(label() + ": " + e.getMessage()).after(history());
    }
  }

  /** What was left out on the way, under its label. */
  public List<Remark> history() {
    return remarks.stream().map(remark -> remark.prefixed(label() + ": ")).toList();
  }
}
