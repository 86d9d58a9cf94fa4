package org.ensent.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ensent.InvalidSampleException;
import org.ensent.Sample;

/**
 * A sample from a file. It holds no reference to the rest of the file, whose memory the estimate
 * needs.
 *
 * @param lines the file's line for each row of the sample
 * @param notes what was skipped or dropped on the way
 */
public record Dataset(
    String file,
    Optional<String> group,
    Sample sample,
    IntToLongFunction lines,
    List<String> notes) {

  static Dataset of(
      DataFile file,
      Optional<String> group,
      List<FileColumn> columns,
      int[] rows,
      List<String> notes) {
    boolean all = rows.length == file.rows();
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
        Sample.ofColumns(columns.stream().map(FileColumn::name).toList(), values),
        all ? lines : row -> lines.applyAsLong(rows[row]),
        notes);
  }

  /** The columns from one position up to another. */
  public Sample columns(int from, int to) {
    return Sample.ofColumns(sample.names().subList(from, to), values(from, to));
  }

  /** With the names as another file spells them. */
  public Dataset named(List<String> names) {
    return names.equals(sample.names())
        ? this
        : new Dataset(file, group, Sample.ofColumns(names, values(0, names.size())), lines, notes);
  }

  private double[][] values(int from, int to) {
    return IntStream.range(from, to).mapToObj(sample::values).toArray(double[][]::new);
  }

  public String label() {
    return file + group.map(name -> " [" + name + "]").orElse("");
  }

  /** Runs an estimator, and says in a refusal which file, group and line it is about. */
  public <T> T apply(Function<Sample, T> estimator) {
    try {
      return estimator.apply(sample);
    } catch (InvalidSampleException e) {
      String line = e.row().isPresent() ? ", line " + lines.applyAsLong(e.row().getAsInt()) : "";
      throw new InputException(label() + line + ": " + e.getMessage());
    }
  }
}
