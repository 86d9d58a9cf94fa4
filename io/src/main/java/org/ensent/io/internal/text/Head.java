package org.ensent.io.internal.text;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;

/** The start of a text, read ahead so that its layout can be worked out even on a pipe. */
final class Head {
  private static final int ENOUGH_LINES = 1000;

  private final String text;
  private final Reader rest;
  private final boolean complete;

  private Head(String text, Reader rest, boolean complete) {
    this.text = text.startsWith("\ufeff") ? text.substring(1) : text;
    this.rest = rest;
    this.complete = complete;
  }

  /** The skipped lines are emptied, whatever they hold, so that the others keep their numbers. */
  static Head of(Reader whole, int skipLines) throws IOException {
    PushbackReader source = new PushbackReader(whole);
    StringBuilder text = new StringBuilder();
    while (text.length() < skipLines && skipLine(source)) {
      text.append('\n');
    }
    char[] buffer = new char[8192];
    int lines = 0;
    int lineLength = 0;
    while (lines < ENOUGH_LINES && text.length() - skipLines < 4 * Limits.LINE_LENGTH) {
      int count = source.read(buffer);
      if (count < 0) {
        return new Head(text.toString(), source, true);
      }
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          lines += lineLength > 0 ? 1 : 0;
          lineLength = 0;
        } else if (buffer[i] == 0) {
          throw new InputException(
              "it holds binary data, not text", "save it as CSV, or give its %s", Flag.ENCODING);
        } else if (++lineLength > Limits.LINE_LENGTH) {
          throw Limits.lineTooLong("a line");
        }
      }
      text.append(buffer, 0, count);
    }
    return new Head(text.toString(), source, false);
  }

  private static boolean skipLine(PushbackReader source) throws IOException {
    int c = source.read();
    while (c >= 0 && c != '\n' && c != '\r') {
      c = source.read();
    }
    int next = c == '\r' ? source.read() : -1;
    if (next >= 0 && next != '\n') {
      source.unread(next);
    }
    return c >= 0;
  }

  String wholeLines() {
    return complete
        ? text
        : text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }

  /** The whole text, from its start. */
  Reader thenRest() throws IOException {
    PushbackReader whole = new PushbackReader(rest, Math.max(1, text.length()));
    whole.unread(text.toCharArray());
    return whole;
  }
}
