package org.ensent.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The pieces of a report. Every text passes through {@link #escape}. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String text(String tag, String cssClass, String text) {
    return "<"
        + tag
        + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"")
        + ">"
        + escape(text)
        + "</"
        + tag
        + ">\n";
  }

  static String resource(String path) {
    try (InputStream in = Html.class.getResourceAsStream(path)) {
      return new String(requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
