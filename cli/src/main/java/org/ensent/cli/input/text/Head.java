package org.ensent.cli.input;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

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

  static Head of(Reader source) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    int lines = 0;
    int lineLength = 0;
    while (lines < ENOUGH_LINES && text.length() < 4 * Limits.LINE_LENGTH) {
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
              "it holds binary data, not text; save it as CSV, or give its --encoding");
        } else if (++lineLength > Limits.LINE_LENGTH) {
          throw Limits.lineTooLong("a line");
        }
      }
      text.append(buffer, 0, count);
    }
    return new Head(text.toString(), source, false);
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
