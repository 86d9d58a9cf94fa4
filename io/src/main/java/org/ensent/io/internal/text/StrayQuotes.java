package org.ensent.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Set;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.Limits;

/**
 * Disarms the quotes in comments and titles, where they open no cell, before a parser sees them.
 * Otherwise a quote in one comment and another in a later one would swallow the rows between. It
 * also doubles the quotes that a backslash escapes.
 */
final class StrayQuotes extends Reader {
  private final Reader source;
  private final char separator;
  private final Set<Long> titles;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private long line = 1;
  private char previous = '\n';
  private boolean atLineStart = true;
  private boolean atCellStart = true;
  private boolean quoted;
  private boolean doublesQuotes;
  private boolean escapesQuotes;

  /** The rest of a comment or title that has been read ahead. */
  private CharBuffer pending = CharBuffer.allocate(0);

  StrayQuotes(Reader source, char separator, Set<Long> titles) {
    this.source = source;
    this.separator = separator;
    this.titles = titles;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length) {
      if (pending.hasRemaining()) {
        target[offset + count++] = pending.get();
      } else if (!hasNext()) {
        return count == 0 ? -1 : count;
      } else if (atLineStart && mayBeProse(buffer[position])) {
        pending = CharBuffer.wrap(restOfLine());
      } else if (quoted && buffer[position] == '\\' && isEscape()) {
        pending = CharBuffer.wrap(peek(1) == '"' ? "\"\"" : "\\");
        position += 2;
      } else {
        target[offset + count++] = follow(buffer[position++]);
        count += quoted || atLineStart ? 0 : copyPlain(target, offset + count, length - count);
      }
    }
    return count;
  }

  /** Copies at once what stands before the next quote or line break, and returns its length. */
  private int copyPlain(char[] target, int offset, int most) {
    int limit = Math.min(end, position + most);
    int stop = position;
    while (stop < limit && buffer[stop] != '"' && buffer[stop] >= ' ') {
      stop++;
    }
    int count = stop - position;
    System.arraycopy(buffer, position, target, offset, count);
    // Only the last character that is no space, and the spaces after it, decide the state.
    int last = stop - 1;
    while (last > position && buffer[last] == ' ') {
      last--;
    }
    for (int i = Math.max(position, last); i < stop; i++) {
      follow(buffer[i]);
    }
    position = stop;
    return count;
  }

  private boolean hasNext() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, source.read(buffer));
    }
    return position < end;
  }

  /** The character so far ahead; a line break beyond the end. */
  private char peek(int ahead) throws IOException {
    for (int count = 0; position + ahead >= end && count >= 0; end += Math.max(0, count)) {
      System.arraycopy(buffer, position, buffer, 0, end - position);
      end -= position;
      position = 0;
      count = source.read(buffer, end, buffer.length - end);
    }
    return position + ahead < end ? buffer[position + ahead] : '\n';
  }

  /**
   * Spark writes a quote within quotes with a backslash, where others double it. A file shows its
   * way by the first doubled quote, or by the first backslash and quote that cannot end a cell.
   */
  private boolean isEscape() throws IOException {
    escapesQuotes |=
        !doublesQuotes
            && peek(1) == '"'
            && (peek(2) == '"' ? endsCell(peek(3)) || peek(3) == '\\' : !endsCell(peek(2)));
    return escapesQuotes && (peek(1) == '"' || peek(1) == '\\');
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private boolean mayBeProse(char first) {
    return first == '#'
        || first == '/'
        || first == '%'
        || (first > ' ' && !titles.isEmpty() && titles.contains(line));
  }

  /** Keeps track of lines, and of whether the text is inside a quoted cell. */
  private char follow(char c) {
    boolean lineEnd = c == '\n' || c == '\r';
    if (lineEnd && !(c == '\n' && previous == '\r')) {
      line++;
    }
    if (c == '"') {
      // A quoted cell counts as still starting, so the second of a doubled quote opens it again.
      quoted = !quoted && atCellStart;
      doublesQuotes |= quoted && previous == '"';
    } else if (!quoted) {
      atCellStart = lineEnd || c == separator || (atCellStart && c <= ' ');
    }
    atLineStart = !quoted && (lineEnd || (atLineStart && c <= ' ' && c != separator));
    previous = c;
    return c;
  }

  private String restOfLine() throws IOException {
    StringBuilder read = new StringBuilder();
    while (hasNext() && buffer[position] != '\n' && buffer[position] != '\r') {
      if (read.append(buffer[position++]).length() > Limits.LINE_LENGTH) {
        throw Limits.lineTooLong("line " + line);
      }
    }
    String text = read.toString();
    if ((titles.contains(line) || Records.startsComment(text)) && !isWellQuoted(text)) {
      text = text.replace('"', '\'');
    }
    text.chars().forEach(c -> follow((char) c));
    return text;
  }

  // A header or a row may start with # too, and its quotes must stay.
  private boolean isWellQuoted(String text) {
    String between = Pattern.quote("" + separator);
    String quotedCell = "(?<=^|" + between + ") *(\"[^\"]*\")++(?= *(" + between + "|$))";
    return text.indexOf('"') < 0 || text.replaceAll(quotedCell, "").indexOf('"') < 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
