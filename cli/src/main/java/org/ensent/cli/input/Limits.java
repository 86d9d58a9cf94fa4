package org.ensent.cli.input;

/** The largest files that the command reads. */
final class Limits {
  static final int LINE_LENGTH = 1 << 20;
  static final int COLUMNS = 10_000;
  static final int ROWS = 500_000_000;

  /** Distinct values of a text column that can serve as groups or classes. */
  static final int LABELS = 10_000;

  private Limits() {}

  static InputException lineTooLong(String where) {
    return new InputException(
        where
            + " is longer than the limit of "
            + LINE_LENGTH
            + " characters; check that this is a text table with one row on each line, and that"
            + " every quote is closed");
  }
}
