package org.ensent.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** The cells of a sheet that span several rows. Only the first of those holds the value. */
final class MergedCells {
  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

  private record Span(int column, int lastRow, String text) {}

  private final Map<Integer, List<Span>> byFirstRow = new HashMap<>();
  private final Map<Integer, Span> open = new HashMap<>();

  /** They are listed below the rows, so this takes a pass of its own. */
  static MergedCells of(ZipFile zip, String sheet) throws IOException, XMLStreamException {
    MergedCells merged = new MergedCells();
    try (Xml xml = new Xml(zip, sheet)) {
      boolean hasAny = mentions(zip, sheet, "mergeCell");
      while (hasAny && xml.find("mergeCell", "")) {
        Matcher range = RANGE.matcher(xml.attribute("ref"));
        if (range.matches() && !range.group(2).equals(range.group(3))) {
          merged
              .byFirstRow
              .computeIfAbsent(Integer.parseInt(range.group(2)), row -> new ArrayList<>())
              .add(
                  new Span(SheetRows.column(range.group(1)), Integer.parseInt(range.group(3)), ""));
        }
      }
    }
    return merged;
  }

  /** Far quicker than parsing. The word must not start again within itself. */
  private static boolean mentions(ZipFile zip, String part, String word) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int matched = 0;
    try (InputStream in = Archive.open(zip, part)) {
      for (int count; matched < word.length() && (count = in.read(buffer)) >= 0; ) {
        for (int i = 0; i < count && matched < word.length(); i++) {
          matched = buffer[i] == word.charAt(matched) ? matched + 1 : 0;
        }
      }
    }
    return matched == word.length();
  }

  boolean isEmpty() {
    return byFirstRow.isEmpty();
  }

  /** Gives a row the values that reach down into it. Rows come in order. */
  void fill(int row, Map<Integer, String> cells) {
    open.values().removeIf(span -> span.lastRow < row);
    open.forEach((column, span) -> cells.put(column, span.text));
    byFirstRow.getOrDefault(row, List.of()).stream()
        .filter(span -> cells.containsKey(span.column))
        .forEach(
            span ->
                open.put(
                    span.column,
                    new Span(span.column, span.lastRow, cells.getOrDefault(span.column, ""))));
  }
}
