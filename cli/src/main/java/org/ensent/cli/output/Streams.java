package org.ensent.cli.output;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * Where the command reads and writes.
 *
 * @param terminal whether a person is watching standard error
 */
public record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  /** Prints for people. Control characters in a name must not reach a terminal. */
  public void print(String text) {
    out.println(printable(text));
    out.flush();
  }

  public void tell(String text) {
    err.println((terminal ? ProgressBar.ERASE : "") + printable(text));
    err.flush();
  }

  private static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i)) && safe.charAt(i) != '\n') {
        safe.setCharAt(i, '?');
      }
    }
    return safe.toString();
  }
}
