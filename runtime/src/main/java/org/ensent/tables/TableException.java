package org.ensent.tables;

import org.ensent.internal.format.FormatException;

/** A table file is damaged, unreadable or of a newer format version. The message names it. */
public final class TableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TableException(FormatException cause) {
    super(cause.getMessage(), cause);
  }
}
