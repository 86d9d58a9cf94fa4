package org.ensent.tables;

/** No table covers a point. The message gives the nearest ones, and how to generate this one. */
public final class MissingWeightsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  MissingWeightsException(String message) {
    super(message);
  }
}
