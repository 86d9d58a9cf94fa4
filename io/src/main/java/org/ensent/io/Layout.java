package org.ensent.io;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.CaseUtils;
import org.ensent.io.internal.table.DateColumn;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.ReadOptions;

/** What a caller knows of a file's layout. Each {@code with…} method returns a changed copy. */
public final class Layout {
  /** Leaves everything to be worked out from the file. */
  public static final Layout UNKNOWN = new Layout(Map.of());

  private final Map<Flag, String> given;

  private Layout(Map<Flag, String> given) {
    this.given = given;
  }

  private Layout with(Flag option, Object value) {
    Map<Flag, String> more = new HashMap<>(given);
    more.put(option, value.toString());
    return new Layout(more);
  }

  /** Sets the separator: a character, "tab", "space" or "none". */
  public Layout withDelimiter(String delimiter) {
    return with(Flag.DELIMITER, delimiter);
  }

  /** Sets the decimal mark: "point" or "comma". */
  public Layout withDecimal(String mark) {
    return with(Flag.DECIMAL, mark);
  }

  /** Sets the character set. */
  public Layout withEncoding(Charset encoding) {
    return with(Flag.ENCODING, encoding.name());
  }

  /** Sets whether the first line names the columns. */
  public Layout withHeader(boolean header) {
    return with(Flag.HEADER, header);
  }

  /** Ignores this many lines at the start. */
  public Layout withSkipLines(int lines) {
    return with(Flag.SKIP_LINES, lines);
  }

  /** Takes these spellings as gaps too. */
  public Layout withMissing(String... spellings) {
    return with(Flag.MISSING, String.join("\n", spellings));
  }

  /** Sets whether 01/02/2024 has the day first, "dmy", or the month, "mdy". */
  public Layout withDateOrder(String order) {
    return with(Flag.DATE_ORDER, DateColumn.Order.valueOf(order.toUpperCase(Locale.ROOT)));
  }

  /** Chooses a workbook's sheet or an archive's array, by its name or its position from 1. */
  public Layout withSheet(String sheet) {
    return with(Flag.SHEET, sheet);
  }

  /** Takes each row as a variable, as in a table of genes. */
  public Layout withTranspose() {
    return with(Flag.TRANSPOSE, true);
  }

  ReadOptions options() {
    return new ReadOptions(
        given.get(Flag.DELIMITER),
        given.get(Flag.DECIMAL),
        given.get(Flag.ENCODING),
        given.containsKey(Flag.HEADER) ? Boolean.valueOf(given.get(Flag.HEADER)) : null,
        Integer.parseInt(given.getOrDefault(Flag.SKIP_LINES, "0")),
        given.getOrDefault(Flag.MISSING, "").lines().toList(),
        given.containsKey(Flag.DATE_ORDER)
            ? DateColumn.Order.valueOf(given.get(Flag.DATE_ORDER))
            : null,
        given.get(Flag.SHEET),
        given.containsKey(Flag.TRANSPOSE));
  }

  /** An option as a remedy names it. */
  static String spell(Flag option) {
    return switch (option) {
      case COLUMNS -> "columns";
      case COUNTS -> "the command --counts";
      default -> "Layout.with" + CaseUtils.toCamelCase(option.name(), true, '_');
    };
  }
}
