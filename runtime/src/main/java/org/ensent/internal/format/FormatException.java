package org.ensent.internal.format;

/** Stored JSON that breaks its format. The message omits the file, which the caller adds. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FormatException(String message) {
    super(message);
  }
}
