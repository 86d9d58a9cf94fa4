package org.ensent.cli.output;

import java.util.Locale;

/** The forms in which results are printed. */
public enum Format {
  TEXT,
  JSON,
  CSV;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
