package org.ensent.internal.format;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The list of the tables in one folder, with their checksums. */
public record Index(String generator, List<Item> items) {
  public static final String FILE_NAME = "index.json";

  /** One table file. */
  public record Item(TableKey key, long minSampleSize, long maxSampleSize, String sha256) {
    public static Item of(Table table, byte[] bytes) {
      return new Item(table.key(), table.minSampleSize(), table.maxSampleSize(), checksum(bytes));
    }

    private Map<String, Object> members() {
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("path", key.path());
      key.write(members);
      members.put("minT", minSampleSize);
      members.put("maxT", maxSampleSize);
      members.put("sha256", sha256);
      return members;
    }
  }

  public static Index read(byte[] bytes) {
    Json json = Json.parse(bytes).requireVersionUpTo(Table.FORMAT_VERSION);
    List<Item> items = new ArrayList<>();
    for (Json item : json.get("tables").items()) {
      TableKey key = TableKey.read(item);
      // Only the path that the key implies is ever opened, so an index cannot point elsewhere.
      if (!item.get("path").text().equals(key.path())) {
        throw item.get("path").error("must be " + key.path());
      }
      items.add(
          new Item(
              key,
              item.get("minT").whole(1, TableKey.MAX_SAMPLE_SIZE),
              item.get("maxT").whole(1, TableKey.MAX_SAMPLE_SIZE),
              item.get("sha256").text()));
    }
    return new Index(json.get("generator").text(), List.copyOf(items));
  }

  public byte[] toBytes() {
    Map<String, Object> members =
        Table.header(
            generator,
            items.stream().mapToInt(item -> item.key.program().formatVersion()).max().orElse(1));
    members.put("tables", items.stream().map(Item::members).toList());
    return JsonText.document(members);
  }

  public Optional<Item> find(TableKey key) {
    return items.stream().filter(item -> item.key().equals(key)).findFirst();
  }

  public static String checksum(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
