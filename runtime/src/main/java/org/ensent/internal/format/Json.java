package org.ensent.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed JSON value that knows its path, so that each complaint can say where it applies. */
public final class Json {
  public static final int MAX_BYTES = 64 << 20;
  private static final int MAX_NESTING = 16;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(64).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final String path;
  private final @Nullable Object value;

  private Json(String path, @Nullable Object value) {
    this.path = path;
    this.value = value;
  }

  /** Reads a whole document, up to the size limit. */
  public static byte[] readBytes(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new FormatException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    return bytes;
  }

  public static Json parse(byte[] bytes) {
    try (JsonParser parser = FACTORY.createParser(bytes)) {
      if (parser.nextToken() == null) {
        throw new FormatException("it is empty");
      }
      Json root = new Json("", read(parser, 0));
      if (parser.nextToken() != null) {
        throw new FormatException("text follows the end of the JSON document");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw new FormatException(JsonSyntax.explain(e));
    } catch (IOException e) {
      throw new FormatException("it is not JSON text; save it as UTF-8");
    }
  }

  private static @Nullable Object read(JsonParser parser, int depth) throws IOException {
    if (depth > MAX_NESTING) {
      throw new FormatException("it nests deeper than the limit of " + MAX_NESTING + " levels");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          parser.nextToken();
          members.put(name, read(parser, depth + 1));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser, depth + 1));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  public boolean isObject() {
    return value instanceof Map<?, ?>;
  }

  public boolean isArray() {
    return value instanceof List<?>;
  }

  public boolean isNumber() {
    return value instanceof Number;
  }

  public boolean isNull() {
    return value == null;
  }

  public boolean has(String key) {
    return members().containsKey(key);
  }

  public List<String> keys() {
    return members().keySet().stream().map(String::valueOf).toList();
  }

  public Json get(String key) {
    if (!has(key)) {
      throw error("lacks the key \"" + key + "\"");
    }
    return new Json(path.isEmpty() ? key : path + "." + key, members().get(key));
  }

  /** Refuses any other key, since an ignored misspelling would silently change the meaning. */
  public Json allowOnly(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw error("has the unknown key \"" + key + "\"; use one of " + String.join(", ", known));
      }
    }
    return this;
  }

  /** Refuses a document whose {@code formatVersion} this release does not know. */
  public Json requireVersionUpTo(int newest) {
    int version = get("formatVersion").integer(1, Integer.MAX_VALUE);
    if (version > newest) {
      throw new FormatException(
          "it has format version "
              + version
              + ", and this release reads up to version "
              + newest
              + ": upgrade Ensent");
    }
    return this;
  }

  public List<Json> items() {
    if (!(value instanceof List<?> list)) {
      throw error("must be a list");
    }
    List<Json> items = new ArrayList<>(list.size());
    for (Object item : list) {
      items.add(new Json(path + "[" + items.size() + "]", item));
    }
    return items;
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw error("must be text in quotes");
  }

  public double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw error("must be a finite number");
  }

  public long whole(long min, long max) {
    double number = number();
    if (number != Math.rint(number) || number < (double) min || number > (double) max) {
      throw error(
          "must be a whole number from " + min + " to " + max + ", not " + JsonText.number(number));
    }
    return (long) number;
  }

  public int integer(int min, int max) {
    return (int) whole(min, max);
  }

  public double[] numbers() {
    if (!(value instanceof List<?> list)) {
      throw error("must be a list of numbers");
    }
    double[] numbers = new double[list.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = new Json(path, list.get(i)).number();
    }
    return numbers;
  }

  public double[] numbers(int count) {
    double[] numbers = numbers();
    if (numbers.length != count) {
      throw error("must hold " + count + " numbers, not " + numbers.length);
    }
    return numbers;
  }

  public FormatException error(String complaint) {
    return new FormatException((path.isEmpty() ? "the document" : path) + " " + complaint);
  }

  private Map<?, ?> members() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw error("must be an object");
  }
}
