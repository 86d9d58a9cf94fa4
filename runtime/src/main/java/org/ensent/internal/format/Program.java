package org.ensent.internal.format;

import java.util.Locale;

/** The convex programs whose solutions tables hold. */
public enum Program {
  /** Least ε with Σw = 1, |Bw| ≤ ε and ‖w‖₂² ≤ η. */
  RELAXED,
  /** Least ‖w‖₂ with Σw = 1 and Bw = 0. It depends on neither T nor η. */
  EXACT,
  /** Least ‖w‖₁ with Σw = 1 and Bw = 0. It depends on neither T nor η. */
  SPARSE;

  public static Program read(Json json) {
    for (Program program : values()) {
      if (program.toString().equals(json.text())) {
        return program;
      }
    }
    throw json.error("must be relaxed, exact or sparse, not \"" + json.text() + "\"");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
