package org.ensent.internal.format;

import java.util.Locale;

/** The convex programs whose solutions tables hold. */
public enum Program {
  /** Least ε with Σw = 1, |Bw| ≤ ε and ‖w‖₂² ≤ η. */
  RELAXED,
  /** Least ‖w‖₂ with Σw = 1 and Bw = 0. It depends on neither T nor η. */
  EXACT,
  /** Least ‖w‖₁ with Σw = 1 and Bw = 0. It depends on neither T nor η. */
  SPARSE,
  /** Least ε with Σw = 1, |Bw| ≤ ε and ‖w‖₂ ≤ ηε. */
  BALANCED;

  /** Whether it depends on T and η. */
  public boolean isGridded() {
    return this == RELAXED || this == BALANCED;
  }

  /** The first version of the format that has it. A file gets the lowest that suffices. */
  public int formatVersion() {
    return this == BALANCED ? 2 : 1;
  }

  public static Program read(Json json) {
    for (Program program : values()) {
      if (program.toString().equals(json.text())) {
        return program;
      }
    }
    throw json.error("must be relaxed, balanced, exact or sparse, not \"" + json.text() + "\"");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
