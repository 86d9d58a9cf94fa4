package org.ensent.io.internal.text;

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
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.Notation;

/** Splits text into records. It is itself the current record, so no object is made for a cell. */
final class Records extends CsvCallbackHandler<Records> {
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)(?s:[^\\p{L}].*)?");

  /** A quote that is not closed where its cell ends. */
  static final class BrokenQuote extends InputException {
    private static final long serialVersionUID = 1;

    final long line;

    BrokenQuote(long line) {
      super(
          "a quote on line "
              + line
              + " is not closed at the end of its cell; close it or remove it");
      this.line = line;
    }
  }

  private final char separator;
  private final boolean spaceSeparated;
  private char[] text = new char[256];
  private int[] ends = new int[16];
  private int count;
  private long line;
  private boolean startsQuoted;

  /** The lines that start inside a quoted cell of the record, and those cells' text. */
  private int innerLines;

  private String innerText = "";

  private Records(char separator) {
    this.separator = separator;
    spaceSeparated = separator == ' ';
  }

  /**
   * Hands each record that is not blank to {@code action}, until that returns false.
   *
   * @param titles the lines, beside comments, whose quotes open no cell
   * @param hasQuotes whether to allow spaces around quotes, which takes a slower parser
   */
  static void read(
      Reader source, char separator, Set<Long> titles, boolean hasQuotes, Predicate<Records> action)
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
            .build(handler, new StrayQuotes(source, separator, titles))) {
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
          : new BrokenQuote(handler.line);
    }
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    innerLines = 0;
    innerText = "";
    count = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    if (quoted) {
      countInnerLines(buffer, offset, length);
    }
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
      throw Limits.tooManyColumns("line " + line);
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

  private void countInnerLines(char[] buffer, int offset, int length) {
    int breaks = 0;
    for (int i = offset; i < offset + length; i++) {
      boolean afterReturn = i > offset && buffer[i - 1] == '\r';
      breaks += buffer[i] == '\r' || (buffer[i] == '\n' && !afterReturn) ? 1 : 0;
    }
    if (breaks > 0) {
      innerLines += breaks;
      innerText += new String(buffer, offset, length);
    }
  }

  /** Whether its quoted cells span lines that have a row's share of separators, and numbers. */
  boolean seemsToHoldRows(int width) {
    if (innerLines == 0) {
      return false;
    }
    String[] pieces = innerText.split("\\R|" + Pattern.quote("" + separator), -1);
    return 2L * (pieces.length - 1 - innerLines) >= (long) innerLines * (width - 1)
        && Arrays.stream(pieces).filter(piece -> Notation.isNumber(piece.strip())).count()
            >= innerLines / 2 + 1;
  }

  /** Counts its line from the start of the file, of which only a piece is read. */
  Records after(long lines) {
    line += lines;
    return this;
  }

  long lastLine() {
    return line + innerLines;
  }

  boolean hasOneFilled() {
    int first = 0;
    while (first < count && isEmpty(first)) {
      first++;
    }
    return first < count && ends[first] == length();
  }

  boolean startsWithLetter(int field) {
    return !isEmpty(field) && Character.isLetter(text[start(field)]);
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

  boolean hasCommentMark() {
    return !startsQuoted && !isEmpty(0) && "#/%`".indexOf(text[0]) >= 0 && startsComment(cell(0));
  }

  /**
   * A spreadsheet's #N/A and #DIV/0! start no comment, nor does a name such as %fat. Markdown's
   * fence does.
   */
  static boolean startsComment(String text) {
    return (text.startsWith("#") && !ERROR_VALUE.matcher(text).matches())
        || text.startsWith("//")
        || text.startsWith("```")
        || text.equals("%")
        || text.startsWith("% ")
        || text.startsWith("%%");
  }
}
