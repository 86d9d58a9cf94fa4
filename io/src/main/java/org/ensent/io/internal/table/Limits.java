package org.ensent.io.internal.table;

/** The largest files that the command reads. */
public final class Limits {
  public static final int LINE_LENGTH = 1 << 20;
  public static final int COLUMNS = 100_000;
  static final int ROWS = 500_000_000;

  /** Distinct values of a text column that can serve as groups or classes. */
  public static final int LABELS = 10_000;

  /** Bytes of a Parquet page, or of a workbook's strings or styles, which are held whole. */
  public static final int UNPACKED_PART = 128 << 20;

  /** How many times its size a workbook may inflate to. Real ones reach about 20. */
  public static final int INFLATION = 100;

  /**
   * How many times its size a long gzip may inflate to. Only a run of one character comes near
   * 1,000.
   */
  public static final int GZIP_INFLATION = 500;

  /**
   * A table may have this many empty cells, and beyond those {@link #INFLATION} for each that its
   * file spells out.
   */
  private static final int FREE_CELLS = 10_000_000;

  private Limits() {}

  /**
   * For formats in which empty cells take no room, so that a small file can stand for a vast table.
   */
  public static void requireDense(long rows, long columns, long given) {
    if (rows * columns > FREE_CELLS + INFLATION * given) {
      throw new InputException(
          "its "
              + columns
              + " columns are nearly empty, past the limit of "
              + INFLATION
              + " gaps for each value; remove the stray cells, or the columns that you do not"
              + " need");
    }
  }

  public static InputException tooManyColumns(String where) {
    return new InputException(
        "%s has more than the limit of %s columns; rows go down the file, and columns across"
            .formatted(where, COLUMNS));
  }

  static InputException tooManyRows() {
    return new InputException("it has more than the limit of " + ROWS + " rows; use a part of it");
  }

  public static InputException lineTooLong(String where) {
    return new InputException(
        where
            + " is longer than the limit of "
            + LINE_LENGTH
            + " characters; check that this is a text table with one row on each line, and that"
            + " every quote is closed");
  }
}
