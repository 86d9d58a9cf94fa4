package org.ensent.io.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.ensent.io.internal.table.Limits;

/** A sheet as comma-separated text, made as it is read. Row n is line n. */
final class SheetText extends Reader {
  /** Empty columns keep their places up to here. A stray cell far to the right costs no more. */
  private static final int NEAR_COLUMNS = 256;

  private final SheetRows rows;
  private final MergedCells merged;
  private final int[] columns;
  private long given;
  private long written;
  private CharBuffer pending = CharBuffer.allocate(0);
  private boolean hasEnded;

  /** {@code used} are the columns that the first rows fill. */
  SheetText(SheetRows rows, MergedCells merged, BitSet used) {
    this.rows = rows;
    this.merged = merged;
    int near = used.previousSetBit(NEAR_COLUMNS);
    columns =
        IntStream.range(0, used.length())
            .filter(column -> column <= near || used.get(column))
            .toArray();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!pending.hasRemaining()) {
      int line = rows.number();
      try {
        hasEnded = hasEnded || !rows.next();
      } catch (XMLStreamException e) {
        throw new IOException(e);
      }
      if (hasEnded) {
        return -1;
      }
      Map<Integer, String> cells = new TreeMap<>(rows.cells());
      given += cells.size();
      Limits.requireDense(++written, columns.length, given);
      merged.fill(rows.number(), cells);
      List<String> placed =
          Arrays.stream(columns)
              .mapToObj(column -> Objects.requireNonNullElse(cells.remove(column), ""))
              .toList();
      pending =
          CharBuffer.wrap(
              Stream.concat(placed.stream(), cells.values().stream())
                  .map(SheetText::quoted)
                  .collect(Collectors.joining(",", "\n".repeat(rows.number() - line - 1), "\n")));
    }
    int count = Math.min(length, pending.remaining());
    pending.get(target, offset, count);
    return count;
  }

  private static String quoted(String cell) {
    String text = cell.replace('\n', ' ').replace('\r', ' ');
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  @Override
  public void close() {}
}
