package org.ensent.io.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.Dates;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Identity;
import org.ensent.io.internal.table.InputException;

/** The type of one field of a NumPy array, such as {@code <f8}. */
record NumpyType(ByteOrder order, char kind, int size, double unitsInADay) {
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "([<>|=]?)(f(?=[248]$)|[iu](?=[1248]$)|b(?=1$)|[Mm](?=8\\[)|[USV])(\\d{1,5})(?:\\[(\\w+)])?");
  private static final Map<String, Double> UNITS_IN_A_DAY =
      Map.of("D", 1.0, "h", 24.0, "m", 1440.0, "s", 864e2, "ms", 864e5, "us", 864e8, "ns", 864e11);

  static NumpyType of(String description) {
    Matcher type = DESCRIPTION.matcher(description);
    if (description.matches(".?O\\d*")) {
      throw new InputException(
          "it holds pickled Python objects, which are not safe to load; save numbers, as in"
              + " np.save(file, array.astype(float))");
    } else if (!type.matches()
        || (type.group(4) != null && !UNITS_IN_A_DAY.containsKey(type.group(4)))) {
      throw new InputException(
          "its type '"
              + description
              + "' is not one of real numbers, text or dates; save it as float64");
    }
    char kind = type.group(2).charAt(0);
    return new NumpyType(
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        kind,
        Integer.parseInt(type.group(3)) * (kind == 'U' ? 4 : 1),
        UNITS_IN_A_DAY.getOrDefault(Objects.toString(type.group(4)), 1.0));
  }

  void declare(ColumnBuilder column) {
    if (kind == 'U' || kind == 'S') {
      column.holdsText();
    } else {
      column.holds(
          kind == 'M'
              ? FileColumn.Content.DATES
              : kind == 'V' ? FileColumn.Content.NESTED : FileColumn.Content.NUMBERS);
    }
  }

  /** Adds the value at the start of {@code bytes}. */
  void add(ByteBuffer bytes, ColumnBuilder column, long row) {
    bytes.order(order);
    switch (kind) {
      case 'f' ->
          column.addNumber(
              size == 8
                  ? bytes.getDouble(0)
                  : size == 4 ? bytes.getFloat(0) : HalfFloat.value(bytes.getShort(0)),
              row);
      case 'M', 'm' -> {
        if (bytes.getLong(0) == Long.MIN_VALUE) {
          column.addGap();
        } else if (kind == 'm') {
          column.addNumber((double) bytes.getLong(0) / (unitsInADay / Dates.SECONDS_IN_A_DAY), row);
        } else {
          column.addDate((double) bytes.getLong(0) / unitsInADay, row);
        }
      }
      case 'S' -> {
        int length = 1 + IntStream.range(0, size).filter(i -> bytes.get(i) != 0).max().orElse(-1);
        byte[] label = new byte[length];
        bytes.get(0, label);
        column.addText(Identity.label(label).trim(), row);
      }
      case 'U' ->
          column.addText(
              Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE")
                  .decode(bytes.slice(0, size))
                  .toString()
                  .trim(),
              row);
      default -> addWhole(bytes, column, row);
    }
  }

  private void addWhole(ByteBuffer bytes, ColumnBuilder column, long row) {
    long signed =
        switch (size) {
          case 1 -> bytes.get(0);
          case 2 -> bytes.getShort(0);
          case 4 -> bytes.getInt(0);
          default -> bytes.getLong(0);
        };
    if (kind == 'u' && signed < 0) {
      column.addText(Long.toUnsignedString(signed & (-1L >>> (Long.SIZE - Byte.SIZE * size))), row);
    } else {
      column.addWhole(signed, row);
    }
  }
}
