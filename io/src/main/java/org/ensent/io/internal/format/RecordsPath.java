package org.ensent.io.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.InputException;

/** Finds the records in a JSON document that wraps them in an object, as web services do. */
final class RecordsPath {
  /** Work on a list of objects, from its first one to its end. */
  private interface Visitor {
    void visit(String path) throws IOException;
  }

  private RecordsPath() {}

  /**
   * The JSON pointer of the longest list of objects, if a text starts with one object, and no other
   * follows.
   */
  static Optional<String> in(JsonFactory factory, String start) {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    try (JsonParser parser = factory.createParser(start)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return Optional.empty();
      }
      forEachList(parser, path -> count(parser, path, lengths));
      if (parser.nextToken() != null) {
        return Optional.empty();
      }
    } catch (IOException e) {
      // The start of a long text ends anywhere. A real fault is reported when all of it is read.
    }
    return lengths.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Has the records at a path read, and refuses a document in which they have a rival. */
  static void follow(JsonParser parser, String wanted, Formats.Reading<Integer> records)
      throws IOException {
    Map<String, Integer> lengths = new LinkedHashMap<>();
    parser.nextToken();
    forEachList(
        parser,
        path -> {
          if (path.equals(wanted)) {
            lengths.put(path, records.run());
          } else {
            count(parser, path, lengths);
          }
        });
    List<String> rivals =
        lengths.keySet().stream()
            .filter(path -> 2L * lengths.getOrDefault(path, 0) > lengths.getOrDefault(wanted, 0))
            .toList();
    if (rivals.size() > 1 || parser.nextToken() != null) {
      throw new InputException(
          "it holds several lists of records, under "
              + ColumnNames.listed(rivals)
              + "; take one out, as jq '"
              + wanted.replace('/', '.')
              + "' does");
    }
  }

  private static void count(JsonParser parser, String path, Map<String, Integer> lengths)
      throws IOException {
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      lengths.merge(path, parser.currentToken() == JsonToken.START_OBJECT ? 1 : 0, Integer::sum);
      parser.skipChildren();
    }
  }

  /** Within the object that the parser has just opened, and the objects in it. */
  private static void forEachList(JsonParser parser, Visitor visitor) throws IOException {
    while (!parser.getParsingContext().inRoot()) {
      if (parser.nextToken() == JsonToken.START_ARRAY) {
        String path = parser.getParsingContext().getParent().pathAsPointer().toString();
        // In a Table Schema, as pandas writes one, that list describes the columns.
        if (parser.nextToken() == JsonToken.START_OBJECT && !path.equals("/schema/fields")) {
          visitor.visit(path);
        } else {
          count(parser, path, new HashMap<>());
        }
      }
    }
  }
}
