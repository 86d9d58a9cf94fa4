package org.ensent.cli.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A table that is too large for one machine, taken apart by group. The columns are judged once, on
 * the head: some rows of every piece, {@link Parts#join joined}. Each group then gets a table of
 * its own with those columns.
 */
public record Groupwise(DataFile head, @Nullable String by) implements Serializable {
  /** The rows that one piece has of one group, as [column][row] in the head's columns and codes. */
  public record Slice(int piece, long[] lines, double[][] values) implements Serializable {}

  /**
   * For each column that was read, the first rows in which it has a value. So a sensor that starts
   * late is seen.
   */
  public static DataFile headOf(DataFile piece, int rowsForEach) {
    BitSet chosen = new BitSet();
    chosen.set(0, Math.min(rowsForEach, piece.rows()));
    for (FileColumn column : piece.columns()) {
      IntStream.range(0, column.values().length)
          .filter(row -> !Double.isNaN(column.values()[row]))
          .limit(rowsForEach)
          .forEach(chosen::set);
    }
    int[] rows = chosen.stream().toArray();
    long[] lines = chosen.stream().mapToLong(piece.lines()).toArray();
    return new DataFile(
        piece.name(),
        piece.columns().stream().map(column -> select(column, rows)).toList(),
        rows.length,
        piece.place(),
        row -> lines[row],
        piece.remarks());
  }

  private static FileColumn select(FileColumn column, int[] rows) {
    double[] values = select(column.values(), rows);
    FileColumn typed = column.typed() == null ? null : select(column.asTyped(), rows);
    if (column.labels().size() <= Limits.LABELS) {
      return new FileColumn(column.heading(), column.type(), values, typed);
    }
    // Labels that are too many to use need not travel.
    return new FileColumn(
        column.heading(),
        new FileColumn.Type(
            column.content(), List.of(column.labels().get(0)), 0, column.refusal().orElseThrow()),
        new double[values.length],
        typed);
  }

  private static double[] select(double[] values, int[] rows) {
    return values.length == 0 ? values : Vectors.select(values, rows);
  }

  /**
   * The name of the column of groups, which the user may have given loosely, or by its position.
   */
  public static Groupwise of(DataFile head, @Nullable String reference) {
    return new Groupwise(
        head, reference == null ? null : new ColumnNames(head).find(reference).name());
  }

  /**
   * A piece's rows by their group's label. Those without one come under none, as do all if there
   * are no groups.
   */
  public Map<Optional<String>, Slice> split(DataFile piece, int number) {
    Map<String, FileColumn> byName =
        piece.columns().stream()
            .collect(
                Collectors.toMap(FileColumn::name, column -> column, (first, second) -> first));
    List<double[]> values = new ArrayList<>();
    for (FileColumn own : head.columns()) {
      FileColumn column = byName.get(own.name());
      int rows = own.values().length == 0 ? 0 : piece.rows();
      values.add(
          rows > 0 && column != null && column.content() == own.content()
              ? column.codedAs(own.labels())
              : Vectors.filled(rows, Double.NaN));
    }
    FileColumn groups = Optional.ofNullable(byName.get(by)).map(FileColumn::typed).orElse(null);
    IntStream all = IntStream.range(0, piece.rows());
    Map<Optional<String>, int[]> members =
        groups == null ? Map.of(Optional.empty(), all.toArray()) : Groups.rowsByLabel(groups, all);
    Map<Optional<String>, Slice> slices = new HashMap<>();
    members.forEach(
        (label, rows) -> {
          slices.put(
              label,
              new Slice(
                  number,
                  Arrays.stream(rows).mapToLong(piece.lines()).toArray(),
                  values.stream().map(column -> select(column, rows)).toArray(double[][]::new)));
        });
    return slices;
  }

  /** One group's table, from its slices in order. */
  public DataFile table(String label, List<Slice> slices) {
    long[] lines = slices.stream().flatMapToLong(slice -> Arrays.stream(slice.lines)).toArray();
    FileColumn.Type constant =
        new FileColumn.Type(FileColumn.Content.LABELS, List.of(label), 0, null);
    List<FileColumn> columns = new ArrayList<>();
    for (FileColumn column : head.columns()) {
      int j = columns.size();
      double[] values =
          slices.stream().flatMapToDouble(slice -> Arrays.stream(slice.values[j])).toArray();
      columns.add(
          column.withRows(
              values,
              column.name().equals(by)
                  ? new FileColumn(column.heading(), constant, new double[lines.length], null)
                  : null));
    }
    return new DataFile(
        head.name(), columns, lines.length, head.place(), row -> lines[row], head.remarks());
  }

  /**
   * Where a group stands among the others, by its first slice: numbers and dates rise, and labels
   * come as they first appear.
   */
  public double[] rank(Slice first) {
    int position = head.columns().stream().map(FileColumn::name).toList().indexOf(by);
    return new double[] {
      position < 0 || head.columns().get(position).isText() ? 0 : first.values[position][0],
      first.piece,
      (double) first.lines[0]
    };
  }
}
