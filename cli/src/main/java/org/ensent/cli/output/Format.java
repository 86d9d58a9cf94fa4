package org.ensent.cli.output;

import java.util.Locale;
import org.ensent.io.internal.table.InputException;

/** The forms in which results are printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  /** Graphviz's language. */
  DOT;

  /** For a command that has no graph to draw. */
  public void requireOfRows() {
    if (this == DOT) {
      throw new InputException(
          "only 'ensent graph' and 'ensent network' have a graph to print as dot; choose text, json"
              + " or csv");
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
