package org.ensent.cli.input;

import java.io.Serializable;

/** A warning, or a note that only explains. */
public record Remark(boolean isNote, String kind, String text) implements Serializable {
  public static Remark note(String text) {
    return new Remark(true, "note", text);
  }

  public static Remark warning(String kind, String text) {
    return new Remark(false, kind, text);
  }

  public Remark prefixed(String prefix) {
    return new Remark(isNote, kind, prefix + text);
  }
}
