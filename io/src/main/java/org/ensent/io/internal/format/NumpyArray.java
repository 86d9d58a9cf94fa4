package org.ensent.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** Reads a NumPy {@code .npy} file: a vector, a matrix in either order, or a vector of records. */
final class NumpyArray {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern PLAIN = Pattern.compile("'descr':\\s*'([^']*)'");
  private static final Pattern RECORD = Pattern.compile("'descr':\\s*\\[(.*\\))\\s*]");
  private static final Pattern FIELD = Pattern.compile("\\G\\s*\\('([^']*)',\\s*'([^']*)'\\)(,|$)");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\((\\d{1,18})L?,\\s*(?:(\\d{1,18})L?)?\\)");

  /** Padding has no column. */
  private record Field(NumpyType type, @Nullable ColumnBuilder column) {}

  private NumpyArray() {}

  /** An array of an archive has a name, and stands beside those that came before it. */
  static void read(InputStream in, String name, TableBuilder table) throws IOException {
    table.isBinary("a NumPy array");
    DataInputStream data = new DataInputStream(in);
    try {
      String header = header(data);
      Matcher shape = SHAPE.matcher(header);
      boolean flat = shape.find();
      long width = flat && shape.group(2) != null ? Long.parseLong(shape.group(2)) : 1;
      int before = table.rows();

      List<Field> fields = fields(header, width, name, table);
      if (!flat || fields.isEmpty()) {
        throw new InputException("it is no vector or matrix; reshape it to rows by columns");
      }
      if (before == 0) {
        table.endRows(Long.parseLong(shape.group(1)), 1);
      } else if (before != Long.parseLong(shape.group(1))) {
        throw new InputException(
            "its array '%s' has %s rows, and the one before it %s"
                .formatted(name, shape.group(1), before),
            "choose one array with %s",
            Flag.SHEET);
      }
      if (header.matches("(?s).*'fortran_order':\\s*True.*") && width > 1) {
        for (Field field : fields) {
          readRows(data, List.of(field), table.rows());
        }
      } else {
        readRows(data, fields, table.rows());
      }
    } catch (EOFException e) {
      throw InputException.damaged("NumPy");
    }
    if (data.read() >= 0) {
      throw new InputException("more data follow its array; save one array to a file");
    }
  }

  private static String header(DataInputStream data) throws IOException {
    data.readFully(new byte[MAGIC.length()]);
    int version = data.readUnsignedShort() >> Byte.SIZE;
    int length =
        version == 1
            ? Short.toUnsignedInt(Short.reverseBytes(data.readShort()))
            : Integer.reverseBytes(data.readInt());
    if (length < 0 || length > Limits.LINE_LENGTH) {
      throw InputException.damaged("NumPy");
    }
    byte[] text = new byte[length];
    data.readFully(text);
    return new String(text, version < 3 ? ISO_8859_1 : UTF_8);
  }

  private static List<Field> fields(String header, long width, String name, TableBuilder table) {
    List<Field> fields = new ArrayList<>();
    Matcher plain = PLAIN.matcher(header);
    Matcher record = RECORD.matcher(header);
    if (plain.find()) {
      NumpyType type = NumpyType.of(plain.group(1));
      for (long j = 0; j < width; j++) {
        fields.add(
            new Field(type, table.addColumn(name.isEmpty() || width == 1 ? name : name + (j + 1))));
      }
    } else if (record.find()) {
      Matcher field = FIELD.matcher(record.group(1));
      int end = 0;
      while (field.find()) {
        NumpyType type = NumpyType.of(field.group(2));
        fields.add(new Field(type, type.kind() == 'V' ? null : table.addColumn(field.group(1))));
        end = field.end();
      }
      if (end < record.group(1).length() || width > 1) {
        throw new InputException("its records are nested; save a vector of flat records");
      }
    } else {
      throw InputException.damaged("NumPy");
    }
    fields.forEach(field -> Optional.ofNullable(field.column).ifPresent(field.type::declare));
    return fields;
  }

  private static void readRows(DataInputStream data, List<Field> fields, int rows)
      throws IOException {
    byte[] cell =
        new byte[fields.stream().mapToInt(field -> field.type.size()).max().orElseThrow()];
    ByteBuffer bytes = ByteBuffer.wrap(cell);
    for (int row = 1; row <= rows; row++) {
      for (Field field : fields) {
        data.readFully(cell, 0, field.type.size());
        if (field.column != null && field.column.isRead()) {
          field.type.add(bytes, field.column, row);
        }
      }
    }
  }
}
