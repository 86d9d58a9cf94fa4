package org.ensent.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One table file: the entries of one key, by rising sample size. */
public record Table(TableKey key, String generator, BiasModel model, List<Entry> entries) {
  public static final int FORMAT_VERSION = 2;
  public static final int MAX_ENTRIES = 1000;

  /** Parses a table and checks the constraints of each entry. */
  public static Table read(byte[] bytes) {
    Json json = Json.parse(bytes).requireVersionUpTo(FORMAT_VERSION);
    TableKey key = TableKey.read(json);
    BiasModel model = BiasModel.read(json, key.ensembleSize());
    List<Json> items = json.get("entries").items();
    if (items.isEmpty() || items.size() > MAX_ENTRIES) {
      throw json.get("entries").error("must hold from 1 to " + MAX_ENTRIES + " entries");
    }
    List<Entry> entries = new ArrayList<>();
    long previousSize = 0;
    for (Json item : items) {
      Entry entry = Entry.read(item, model);
      if (entry.sampleSize() <= previousSize) {
        throw item.error("is out of order: T must rise");
      }
      Optional<String> violation =
          Constraints.violation(key, model.matrix(entry.sampleSize()), entry);
      if (violation.isPresent()) {
        throw item.error("(T = " + entry.sampleSize() + ") is damaged: " + violation.get());
      }
      previousSize = entry.sampleSize();
      entries.add(entry);
    }
    return new Table(key, json.get("generator").text(), model, List.copyOf(entries));
  }

  public byte[] toBytes() {
    Map<String, Object> members = header(generator, key.program().formatVersion());
    key.write(members);
    model.write(members);
    members.put("entries", entries.stream().map(Entry::members).toList());
    return JsonText.document(members);
  }

  static Map<String, Object> header(String generator, int version) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("formatVersion", version);
    members.put("generator", generator);
    return members;
  }

  public long minSampleSize() {
    return entries.get(0).sampleSize();
  }

  public long maxSampleSize() {
    return entries.get(entries.size() - 1).sampleSize();
  }

  public boolean covers(long sampleSize) {
    return !key.isGridded() || (minSampleSize() <= sampleSize && sampleSize <= maxSampleSize());
  }

  /** The weights at a covered T. A blend in log T of two neighbours keeps Σw = 1 and ‖w‖² ≤ η. */
  public double[] weightsAt(long sampleSize) {
    int index = 0;
    while (key.isGridded() && entries.get(index).sampleSize() < sampleSize) {
      index++;
    }
    Entry above = entries.get(index);
    double[] weights = above.weights().clone();
    if (key.isGridded() && above.sampleSize() != sampleSize) {
      Entry below = entries.get(index - 1);
      double share =
          StrictMath.log((double) above.sampleSize() / (double) sampleSize)
              / StrictMath.log((double) above.sampleSize() / (double) below.sampleSize());
      for (int j = 0; j < weights.length; j++) {
        weights[j] += share * (below.weights()[j] - weights[j]);
      }
    }
    return weights;
  }
}
