package org.ensent.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;
import org.ensent.io.internal.table.ReadOptions;

/**
 * What one task reads of a large file: the lines or row groups that start in a range of its bytes.
 *
 * @param linesBefore how many lines of a text the earlier pieces have
 */
public record Piece(Part part, long from, long to, long linesBefore) implements Serializable {
  public static Piece whole(Part part) {
    return new Piece(part, 0, part.size(), 0);
  }

  /**
   * Of about this many bytes each, if the format can be split. Their lines are still to be counted.
   */
  public static List<Piece> split(Part part, long bytes, ReadOptions options) throws IOException {
    return part.size() <= bytes || !Formats.isSplittable(part, options)
        ? List.of(whole(part))
        : LongStream.iterate(0, from -> from < part.size(), from -> from + bytes)
            .mapToObj(from -> new Piece(part, from, Math.min(part.size(), from + bytes), 0))
            .toList();
  }

  public boolean isWhole() {
    return from == 0 && to == part.size();
  }

  public Piece after(long lines) {
    return new Piece(part, from, to, lines);
  }

  /** 0 for Parquet, which knows its rows. */
  public long countLines() throws IOException {
    if (Formats.isParquet(part)) {
      return 0;
    }
    try (BufferedReader text = new BufferedReader(new InputStreamReader(lines(), ISO_8859_1))) {
      return text.lines().count();
    }
  }

  /** The bytes of its lines. */
  InputStream lines() throws IOException {
    long start = lineStart(from);
    long length = lineStart(to) - start;
    return Sources.buffered(
        new FilterInputStream(part.open(start)) {
          private long left = length;

          @Override
          public int read(byte[] target, int offset, int most) throws IOException {
            int count = left == 0 ? -1 : in.read(target, offset, (int) Math.min(most, left));
            left -= Math.max(0, count);
            return count;
          }
        });
  }

  /** Of the first line that starts at an offset, or after it. */
  private long lineStart(long offset) throws IOException {
    if (offset == 0 || offset == part.size()) {
      return offset;
    }
    try (InputStream in = Sources.buffered(part.open(offset - 1))) {
      long start = offset;
      while (in.read() != '\n' && start < part.size()) {
        start++;
      }
      return start;
    }
  }
}
