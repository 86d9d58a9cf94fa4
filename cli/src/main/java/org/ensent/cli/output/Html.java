package org.ensent.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ensent.weightgen.TableGenerator;

/** The pieces of a report. Every text passes through {@link #escape}. */
final class Html {
  private static final String CHART_LIBRARY = "/META-INF/resources/webjars/uplot/1.6.30/";

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String text(String tag, String cssClass, String text) {
    return cssClass.isEmpty()
        ? format("<%1$s>%2$s</%1$s>%n", tag, text)
        : format("<%1$s class=\"%3$s\">%2$s</%1$s>%n", tag, text, cssClass);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  static String format(String markup, Object... values) {
    return String.format(
        Locale.ROOT,
        markup,
        Arrays.stream(values)
            .map(value -> value instanceof String text ? escape(text) : value)
            .toArray());
  }

  /**
   * A whole page, which fetches nothing. The command that made it is folded away, and may be empty.
   */
  static byte[] page(String body, List<String> arguments) {
    String command =
        arguments.stream()
            .map(
                word ->
                    word.matches("[\\w./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" ", "ensent ", ""));
    return resource("report.html")
        .formatted(
            resource(CHART_LIBRARY + "dist/uPlot.min.css") + resource("report.css"),
            body,
            TableGenerator.version(),
            arguments.isEmpty()
                ? ""
                : format(
                    "<details><summary>To reproduce</summary><pre>%s</pre></details>", command),
            escape(resource(CHART_LIBRARY + "LICENSE")),
            resource(CHART_LIBRARY + "dist/uPlot.iife.min.js"),
            resource("report.js"))
        .getBytes(UTF_8);
  }

  private static String resource(String path) {
    try (InputStream in = Html.class.getResourceAsStream(path)) {
      return new String(requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
