package org.ensent.cli.input.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import org.ensent.cli.input.ColumnBuilder;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Limits;
import org.ensent.cli.input.TableBuilder;
import org.ensent.internal.format.JsonSyntax;

/** Reads a JSON array of records, or JSON Lines. A record may also be a list of cells. */
final class JsonRecords {
  private final JsonParser parser;
  private final TableBuilder table;
  private final Map<String, ColumnBuilder> columns = new HashMap<>();
  private boolean hasPlainValue;

  private JsonRecords(JsonParser parser, TableBuilder table) {
    this.parser = parser;
    this.table = table;
  }

  static void read(Reader text, TableBuilder table) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Limits.LINE_LENGTH).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes a gap as NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      new JsonRecords(parser, table).readAll();
    } catch (JsonProcessingException e) {
      throw new InputException(JsonSyntax.explain(e));
    }
  }

  private void readAll() throws IOException {
    while (parser.nextToken() != null) {
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        table.countRows();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          readRecord(table.rows() + 1L);
        }
      } else {
        readRecord(parser.currentTokenLocation().getLineNr());
      }
    }
    if (!hasPlainValue || table.rows() == 1) {
      throw new InputException(
          "it holds no list of flat records; save one object for each row, as pandas does with"
              + " orient='records'");
    }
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
      readCell(columns.computeIfAbsent(key, name -> table.addColumn(named ? name : "")), line);
    }
    table.endRow(line);
  }

  private void readCell(ColumnBuilder column, long line) throws IOException {
    if (parser.currentToken().isStructStart()) {
      column.holds(FileColumn.Content.NESTED);
      parser.skipChildren();
    } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
      hasPlainValue = true;
      if (column.isRead()) {
        column.fillTo(table.rows());
        column.addText(parser.getText().strip(), line);
      }
    }
  }
}
