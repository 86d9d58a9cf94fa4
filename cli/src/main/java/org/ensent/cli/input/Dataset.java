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
import org.ensent.internal.math.Vectors;

/**
 * A sample from a file. It holds no reference to the rest of the file, whose memory the estimate
 * needs.
 *
 * @param lines the file's line for each row of the sample
 * @param remarks what was skipped or dropped on the way
 * @param counted the sum of the counts; 0 if the rows have none
 */
public record Dataset(
    String file,
    Optional<String> group,
    Sample sample,
    String place,
    IntToLongFunction lines,
    List<Remark> remarks,
    long counted) {
  static Dataset of(
      DataFile file,
      Optional<String> group,
      List<FileColumn> columns,
      Timeline.Stretches stretches,
      RowDesign design,
      Optional<FileColumn> trial,
      List<Remark> remarks) {
    int[] rows = stretches.rows();
    boolean all =
        rows.length == file.rows() && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
    double[][] values = new double[columns.size()][];
    for (int j = 0; j < values.length; j++) {
      double[] own = columns.get(j).values();
      values[j] =
          all
              ? own
              : Arrays.stream(rows).mapToDouble(row -> row < 0 ? Double.NaN : own[row]).toArray();
    }
    IntToLongFunction source = file.lines();
    IntToLongFunction lines =
        all ? source : row -> rows[row] < 0 ? -1 : source.applyAsLong(rows[row]);
    Sample plain =
        Sample.ofColumnsWithGaps(columns.stream().map(FileColumn::name).toList(), values)
            .withBreaksBefore(stretches.breaks())
            .withDiscrete(
                columns.stream().filter(FileColumn::isText).map(FileColumn::name).toList());
    Sample inTrials =
        trial.map(column -> plain.withTrials(RowDesign.labels(column, rows))).orElse(plain);
    Sample sample =
        new Dataset(file.name(), group, inTrials, file.place(), lines, List.of())
            .apply(own -> design.describe(own, rows));
    return new Dataset(
        file.name(),
        group,
        sample,
        file.place(),
        lines,
        Stream.concat(remarks.stream(), stretches.remarks().stream()).toList(),
        design
            .counts()
            .map(column -> (long) Vectors.sum(Vectors.select(column.values(), rows)))
            .orElse(0L));
  }

  public Dataset(
      String file,
      Optional<String> group,
      Sample sample,
      String place,
      IntToLongFunction lines,
      List<Remark> remarks) {
    this(file, group, sample, place, lines, remarks, 0);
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
