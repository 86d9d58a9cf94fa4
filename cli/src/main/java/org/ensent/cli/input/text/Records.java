package org.ensent.cli.input;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Splits text into records. It is itself the current record, so no object is made for a cell. */
final class Records extends CsvCallbackHandler<Records> {
  /** A character that no table holds, for files of one column. */
  static final char NO_SEPARATOR = '\uffff';

  private final boolean spaceSeparated;
  private char[] text = new char[256];
  private int[] ends = new int[16];
  private int count;
  private long line;
  private boolean startsQuoted;

  private Records(char separator) {
    spaceSeparated = separator == ' ';
  }

  /**
   * Hands each record that is not blank to {@code action}, until that returns false.
   *
   * @param hasQuotes whether to allow spaces around quotes, which takes a slower parser
   */
  static void read(Reader source, char separator, boolean hasQuotes, Predicate<Records> action)
      throws IOException {
    Records handler = new Records(separator);
    try (CsvReader<Records> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(hasQuotes && !handler.spaceSeparated)
            .maxBufferSize(2 * Limits.LINE_LENGTH)
            .build(handler, source)) {
      for (Records record : reader) {
        if (record.length() > 0 && !action.test(record)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      String message = e.getMessage() + " " + e.getCause();
      throw message.contains("buffer size")
          ? Limits.lineTooLong("line " + handler.line)
          : new InputException(
              "a quote on line "
                  + handler.line
                  + " is not closed at the end of its cell; close it or remove it");
    }
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    count = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(buffer[from])) {
      from++;
    }
    while (from < to && isPadding(buffer[to - 1])) {
      to--;
    }
    if (spaceSeparated && from == to && !quoted) {
      return;
    }
    int start = length();
    if (count == Limits.COLUMNS) {
      throw new InputException(
          "line "
              + line
              + " has more than the limit of "
              + Limits.COLUMNS
              + " columns; rows go down the file, and columns across");
    } else if (start + to - from > Limits.LINE_LENGTH) {
      throw Limits.lineTooLong("line " + line);
    }
    if (start + to - from > text.length) {
      text = Arrays.copyOf(text, 2 * (start + to - from));
    }
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    System.arraycopy(buffer, from, text, start, to - from);
    startsQuoted = count == 0 ? quoted : startsQuoted;
    ends[count++] = start + to - from;
  }

  // With the no-break and zero-width spaces, and the byte-order marks that joining files leaves.
  private static boolean isPadding(char c) {
    return c <= ' '
        || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    throw new IllegalStateException("comments are told from data by the caller");
  }

  @Override
  protected void setEmpty() {
    count = 0;
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return count;
  }

  @Override
  protected Records buildRecord() {
    return this;
  }

  long line() {
    return line;
  }

  int size() {
    return count;
  }

  private int length() {
    return start(count);
  }

  private int start(int field) {
    return field == 0 ? 0 : ends[field - 1];
  }

  boolean isEmpty(int field) {
    return field >= count || ends[field] == start(field);
  }

  String cell(int field) {
    return isEmpty(field) ? "" : new String(text, start(field), ends[field] - start(field));
  }

  double number(int field, Notation notation) {
    return isEmpty(field)
        ? Double.NaN
        : notation.parse(text, start(field), ends[field] - start(field));
  }

  List<String> cells() {
    return IntStream.range(0, count).mapToObj(this::cell).toList();
  }

  /** Whether it starts as a comment does. A spreadsheet's #N/A and #DIV/0! do not. */
  boolean hasCommentMark() {
    if (startsQuoted || isEmpty(0)) {
      return false;
    }
    return (text[0] == '#' && !cell(0).matches("#(N/A|NAME\\?|[A-Z/0]+!)"))
        || (text[0] == '/' && cell(0).startsWith("//"));
  }
}
