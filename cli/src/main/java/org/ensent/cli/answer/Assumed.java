package org.ensent.cli.answer;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ensent.Design;
import org.ensent.cli.input.Dataset;
import org.jspecify.annotations.Nullable;

/** A {@link Design} as plain data, which can travel between machines. */
public record Assumed(String kind, @Nullable String column, boolean detected, String description)
    implements Serializable {
  public static Assumed of(Design design, Dataset data) {
    return new Assumed(
        design.kind().toString(),
        data.designColumn().or(design::column).orElse(null),
        design.isDetected(),
        design.description());
  }

  /** As a script gets it. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("kind", kind);
    fields.put("column", column);
    fields.put("detected", detected);
    return fields;
  }

  /** For people. */
  public String line() {
    return "rows taken as " + description + (detected ? "" : ", as stated");
  }
}
