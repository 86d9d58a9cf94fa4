package org.ensent.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.InvalidSampleException;
import org.ensent.Sample;

/**
 * A sample from a file. It holds no reference to the rest of the file, whose memory the estimate
 * needs.
 *
 * @param lines the file's line for each row of the sample
 * @param remarks what was skipped or dropped on the way
 */
public record Dataset(
    String file,
    Optional<String> group,
    Sample sample,
    String place,
    IntToLongFunction lines,
    List<Remark> remarks) {

  static Dataset of(
      DataFile file,
      Optional<String> group,
      List<FileColumn> columns,
      Timeline.Stretches stretches,
      List<Remark> remarks) {
    int[] rows = stretches.rows();
    boolean all =
        rows.length == file.rows() && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
    double[][] values =
        columns.stream()
            .map(
                column ->
                    all
                        ? column.values()
                        : Arrays.stream(rows).mapToDouble(row -> column.values()[row]).toArray())
            .toArray(double[][]::new);
    IntToLongFunction lines = file.lines();
    return new Dataset(
        file.name(),
        group,
        Sample.ofColumnsWithGaps(columns.stream().map(FileColumn::name).toList(), values)
            .withBreaksBefore(stretches.breaks())
            .withDiscrete(
                columns.stream().filter(FileColumn::isText).map(FileColumn::name).toList()),
        file.place(),
        all ? lines : row -> lines.applyAsLong(rows[row]),
        Stream.concat(remarks.stream(), stretches.remarks().stream()).toList());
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
