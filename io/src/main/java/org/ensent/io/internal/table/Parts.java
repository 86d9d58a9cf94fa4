package org.ensent.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.FileColumn.Content;

/**
 * Joins the parts of one table by the names of their columns. A part that lacks a column has gaps
 * there.
 */
public final class Parts {
  private Parts() {}

  /**
   * One part below the other.
   *
   * @param isOneFile whether they are pieces of one file, whose lines they keep; otherwise the rows
   *     are counted
   */
  public static DataFile join(String name, List<DataFile> all, boolean isOneFile) {
    List<DataFile> parts = all.stream().filter(part -> part.rows() > 0).toList();
    if (parts.isEmpty()) {
      throw new InputException("it has a header and no rows");
    }
    if (isOneFile && parts.size() == 1) {
      return parts.get(0);
    }
    if (parts.stream().mapToLong(DataFile::rows).sum() > Limits.ROWS) {
      throw Limits.tooManyRows();
    }
    int[] starts = new int[parts.size() + 1];
    Map<String, NavigableMap<Integer, FileColumn>> byName = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).rows();
      for (FileColumn column : parts.get(i).columns()) {
        byName.computeIfAbsent(column.name(), unused -> new TreeMap<>()).put(starts[i], column);
      }
    }
    int rows = starts[parts.size()];
    List<Remark> remarks =
        new ArrayList<>(
            parts.stream().flatMap(part -> part.remarks().stream()).distinct().toList());
    List<String> patchy =
        byName.keySet().stream()
            .filter(column -> requireNonNull(byName.get(column)).size() < parts.size())
            .map(column -> "'" + column + "'")
            .toList();
    if (patchy.size() == byName.size()) {
      throw new InputException(
          "its parts have no column in common; keep one table in a folder, or name a file in it");
    } else if (!patchy.isEmpty()) {
      remarks.add(
          Remark.note(
              "The parts were joined by name. Some lack "
                  + ColumnNames.listed(patchy)
                  + ", and have gaps there."));
    }
    long[] lines =
        isOneFile
            ? parts.stream()
                .flatMapToLong(part -> IntStream.range(0, part.rows()).mapToLong(part.lines()))
                .toArray()
            : new long[0];
    return new DataFile(
        name,
        byName.values().stream().map(pieces -> join(pieces, rows)).toList(),
        rows,
        isOneFile ? parts.get(0).place() : "row",
        row -> isOneFile ? lines[row] : row + 1L,
        remarks);
  }

  /** Each piece stands under its first row. */
  private static FileColumn join(NavigableMap<Integer, FileColumn> pieces, int rows) {
    FileColumn first = pieces.firstEntry().getValue();
    List<FileColumn> telling =
        pieces.values().stream().filter(piece -> !piece.isAllGaps()).toList();
    Content content =
        telling.stream()
            .map(FileColumn::content)
            .min(Comparator.naturalOrder())
            .orElse(first.content());
    List<FileColumn> alike = telling.stream().filter(piece -> piece.content() == content).toList();
    List<String> labels =
        alike.stream().flatMap(piece -> piece.labels().stream()).distinct().toList();
    double[] values =
        Vectors.filled(
            alike.stream().anyMatch(piece -> piece.values().length == 0) ? 0 : rows, Double.NaN);
    NavigableMap<Integer, FileColumn> typed = new TreeMap<>();
    pieces.forEach(
        (start, piece) -> {
          if (values.length > 0 && piece.content() == content) {
            System.arraycopy(piece.codedAs(labels), 0, values, start, piece.values().length);
          }
          Optional.ofNullable(piece.typed()).ifPresent(own -> typed.put(start, own));
        });
    Remark refusal = null;
    for (FileColumn piece : telling) {
      if (refusal == null) {
        refusal = piece.content() == content ? piece.type().refusal() : conflict(piece, content);
      }
    }
    return new FileColumn(
        first.heading(),
        new FileColumn.Type(
            content,
            labels,
            alike.stream().mapToInt(FileColumn::faults).sum(),
            refusal,
            alike.stream()
                .map(piece -> piece.type().currencies())
                .distinct()
                .collect(Collectors.joining())),
        values,
        typed.isEmpty() ? null : join(typed, rows));
  }

  private static Remark conflict(FileColumn piece, Content usual) {
    String types = (usual + " in one part, and " + piece.content()).toLowerCase(Locale.ROOT);
    Advice remedy = Advice.of("save the parts alike, or choose other %s", Flag.COLUMNS);
    return Remark.error("column '" + piece.name() + "' holds " + types + " in another", remedy);
  }
}
