package org.ensent.cli.input.format;

import java.io.Reader;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.ensent.cli.input.Dates;

/** A sheet as comma-separated text, made as it is read. Row n is line n. */
final class SheetText extends Reader {
  /** The serial numbers of 1970-01-01 in a workbook's two calendars. */
  private static final int EPOCH_FROM_1900 = 25_569;

  private static final int EPOCH_FROM_1904 = 24_107;
  private static final int MOST_ROWS = 1 << 20;

  /** What a number format shows as it stands: quoted text, escapes, colours and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");

  private final Iterator<Row> rows;
  private final int width;
  private final int epoch;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private CharBuffer pending = CharBuffer.allocate(0);
  private int line;

  SheetText(Iterator<Row> rows, int width, boolean from1904) {
    this.rows = rows;
    this.width = width;
    this.epoch = from1904 ? EPOCH_FROM_1904 : EPOCH_FROM_1900;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (!pending.hasRemaining()) {
      if (!rows.hasNext()) {
        return -1;
      }
      pending = CharBuffer.wrap(lineOf(rows.next()));
    }
    int count = Math.min(length, pending.remaining());
    pending.get(target, offset, count);
    return count;
  }

  private String lineOf(Row row) {
    int skipped = Math.max(0, Math.min(MOST_ROWS, row.getRowNum()) - line - 1);
    line += skipped + 1;
    List<String> cells = new ArrayList<>();
    for (int j = 0; j < Math.max(width, row.getCellCount()); j++) {
      String text = row.getOptionalCell(j).map(this::text).orElse("");
      if (j < width || !text.isEmpty()) {
        cells.add(text);
      }
    }
    return "\n".repeat(skipped) + String.join(",", cells) + "\n";
  }

  private String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) ? Dates.spell(number.doubleValue() - epoch) : number.toString();
    } else if (cell.getValue() == null
        && cell.getFormula() != null
        && !"".equals(cell.getRawValue())) {
      return "formula without a saved value";
    }
    String text = cell.getText().replace('\n', ' ').replace('\r', ' ');
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  // ECMA-376 reserves these format numbers for dates and times.
  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || dateFormats.computeIfAbsent(
            Objects.toString(cell.getDataFormatString(), ""),
            format ->
                DATE_PART.matcher(LITERAL.matcher(format).replaceAll("")).find()
                    && !format.equalsIgnoreCase("standard"));
  }

  @Override
  public void close() {}
}
