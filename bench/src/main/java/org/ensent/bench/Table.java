package org.ensent.bench;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Rows of results: a CSV file, and the same as Markdown for the docs. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final String numberFormat;

  Table(String numberFormat, Object... header) {
    this.numberFormat = numberFormat;
    add(header);
  }

  /** Arrays of doubles and lists are spread over cells. */
  void add(Object... cells) {
    rows.add(
        Arrays.stream(cells)
            .flatMap(
                cell ->
                    cell instanceof double[] numbers
                        ? Arrays.stream(numbers).boxed()
                        : cell instanceof List<?> items ? items.stream() : Stream.of(cell))
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, numberFormat, number)
                        : String.valueOf(cell))
            .toList());
  }

  void save(Path file) {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      rows.forEach(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      text.append("| ").append(String.join(" | ", rows.get(i))).append(" |\n");
      text.append(i == 0 ? "| --- ".repeat(rows.get(0).size()) + "|\n" : "");
    }
    return text.toString();
  }
}
