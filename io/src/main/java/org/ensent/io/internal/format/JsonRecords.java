package org.ensent.io.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.format.JsonSyntax;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.TableBuilder;

/**
 * Reads a JSON array of records or of values, or JSON Lines. A record may also be a list of cells.
 */
final class JsonRecords {
  private record Value(JsonToken token, String text) {}

  private final JsonParser parser;
  private final TableBuilder table;
  private final Map<String, ColumnBuilder> columns = new HashMap<>();
  private boolean hasPlainValue;
  private long cells;

  private JsonRecords(JsonParser parser, TableBuilder table) {
    this.parser = parser;
    this.table = table;
  }

  /** {@code start} is the start of the same text. */
  static void read(Reader text, String start, TableBuilder table) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Limits.LINE_LENGTH).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes a gap as NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      Optional<String> path = RecordsPath.in(factory, start.replace("\ufeff", ""));
      JsonRecords records = new JsonRecords(parser, table);
      if (path.isPresent()) {
        RecordsPath.follow(parser, path.get(), records::readList);
        table.note("Read the records under '" + path.get() + "'.");
      } else {
        records.readAll();
      }
      if (!records.hasPlainValue || table.rows() == 1) {
        throw new InputException(
            "it holds no list of flat records; save one object for each row, as pandas does with"
                + " orient='records'");
      }
    } catch (JsonProcessingException e) {
      throw new InputException(JsonSyntax.explain(e));
    }
  }

  private void readAll() throws IOException {
    while (parser.nextToken() != null) {
      long line = parser.currentTokenLocation().getLineNr();
      if (parser.currentToken() != JsonToken.START_ARRAY) {
        readRecord(line);
      } else if (parser.nextToken().isScalarValue()) {
        readValues(line);
      } else {
        readList();
      }
    }
  }

  /** From its first record on. Returns their number. */
  private int readList() throws IOException {
    table.countRows();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      readRecord(table.rows() + 1L);
    }
    return table.rows();
  }

  /**
   * A list of values is a row if there are more such lists, and otherwise the table's one column.
   */
  private void readValues(long line) throws IOException {
    List<Value> values = new ArrayList<>();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      values.add(value());
    }
    if (table.rows() == 0 && parser.nextToken() == null) {
      table.countRows();
      for (Value value : values) {
        add(value, column("0", false), table.rows() + 1L);
        table.endRow(table.rows() + 1L);
      }
      return;
    }
    IntStream.range(0, values.size())
        .forEach(j -> add(values.get(j), column(Integer.toString(j), false), line));
    table.endRow(line);
    if (table.rows() == 1) {
      readRecord(parser.currentTokenLocation().getLineNr());
    }
  }

  private ColumnBuilder column(String key, boolean isName) {
    return columns.computeIfAbsent(key, name -> table.addColumn(isName ? name : ""));
  }

  private void readRecord(long line) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      throw new InputException(
          "line "
              + parser.currentTokenLocation().getLineNr()
              + " has a bare value among the records; give each row an object");
    }
    boolean named = parser.currentToken() == JsonToken.START_OBJECT;
    for (int position = 0; !parser.nextToken().isStructEnd(); position++) {
      String key = named ? parser.currentName() : Integer.toString(position);
      if (named) {
        parser.nextToken();
      }
      add(value(), column(key, named), line);
    }
    table.endRow(line);
  }

  private Value value() throws IOException {
    Limits.requireDense(table.rows(), columns.size(), ++cells);
    Value value = new Value(parser.currentToken(), parser.getText().strip());
    parser.skipChildren();
    return value;
  }

  private void add(Value value, ColumnBuilder column, long line) {
    if (value.token.isStructStart()) {
      column.holds(FileColumn.Content.NESTED);
    } else if (value.token != JsonToken.VALUE_NULL) {
      hasPlainValue = true;
      column.fillTo(table.rows());
      if (value.token == JsonToken.VALUE_STRING) {
        column.addQuoted(value.text, line);
      } else {
        column.addText(value.text, line);
      }
    }
  }
}
