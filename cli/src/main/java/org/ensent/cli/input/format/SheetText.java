package org.ensent.cli.input.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** A sheet as comma-separated text, made as it is read. Row n is line n. */
final class SheetText extends Reader {
  private final SheetRows rows;
  private final MergedCells merged;
  private final int width;
  private CharBuffer pending = CharBuffer.allocate(0);
  private boolean hasEnded;

  SheetText(SheetRows rows, MergedCells merged, int width) {
    this.rows = rows;
    this.merged = merged;
    this.width = width;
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
      List<String> cells = new ArrayList<>(rows.cells());
      cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
      merged.fill(rows.number(), cells);
      pending =
          CharBuffer.wrap(
              cells.stream()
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
