package org.ensent.spark.command;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.TableBuilder;
import org.ensent.cli.input.text.DelimitedText;
import org.jspecify.annotations.Nullable;

/** Rows of a Spark table as delimited text, which the command then reads as it would a file. */
record TableText(String path, List<String> names, boolean hasHeader, char separator)
    implements Serializable {
  String of(Stream<Row> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text)) {
      if (hasHeader) {
        csv.writeRecord(names);
      }
      rows.forEach(
          row ->
              csv.writeRecord(
                  IntStream.range(0, row.size()).mapToObj(j -> cell(row.get(j))).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Timestamp time) {
      return time.toInstant().toString();
    } else if (value instanceof Float number) {
      return Double.toString(number.doubleValue());
    }
    // An empty line would be no row at all.
    return value == null ? "NA" : value.toString();
  }

  DataFile read(String text, ReadOptions options, ColumnRequest request) {
    TableBuilder table = new TableBuilder(path, options, request);
    try {
      DelimitedText.read(new StringReader(text), Optional.of(separator), table);
      return table.build();
    } catch (IOException e) {
      throw InputException.of("read", path, e);
    } catch (InputException e) {
      throw new InputException("cannot read " + path + ": " + e.getMessage());
    }
  }
}
