package org.ensent.io.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.Dates;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.Identity;

/**
 * How the values of one Parquet type enter a column.
 *
 * @param content empty for text
 */
record ParquetCells(Optional<FileColumn.Content> content, Copier copier) {
  private static final int JULIAN_DAY_OF_1970 = 2_440_588;

  /** Adds the reader's current value. */
  interface Copier {
    void copy(ColumnReader reader, ColumnBuilder column, long row);
  }

  /**
   * Parquet has no durations or periods. Arrow's writers save them as whole numbers, and say so.
   */
  static ParquetCells of(PrimitiveType type, Optional<Field> inArrow) {
    if (inArrow.isEmpty() || type.getPrimitiveTypeName() != PrimitiveTypeName.INT64) {
      return of(type);
    }
    Field field = inArrow.get();
    if (field.typeType() == org.apache.arrow.flatbuf.Type.Duration) {
      double perSecond = Math.pow(1000, ((Duration) field.type(new Duration())).unit());
      return numbers(reader -> (double) reader.getLong() / perSecond);
    }
    boolean isPeriod =
        IntStream.range(0, field.customMetadataLength())
            .anyMatch(i -> "pandas.period".equals(field.customMetadata(i).value()));
    return isPeriod ? dates(reader -> (double) reader.getLong()) : of(type);
  }

  private static ParquetCells of(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    PrimitiveTypeName stored = type.getPrimitiveTypeName();
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return numbers(
          (reader, column, row) -> {
            BigDecimal value = decimal(reader, stored, decimal.getScale());
            if (column.needsText(value.doubleValue())) {
              column.addText(value.stripTrailingZeros().toPlainString(), row);
            } else {
              column.addNumber(value.doubleValue(), row);
            }
          });
    } else if ("FLOAT16".equals(String.valueOf(meaning))) {
      return numbers(
          reader ->
              HalfFloat.value(
                  reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN).getShort()));
    } else if (meaning instanceof DateLogicalTypeAnnotation) {
      return dates(ColumnReader::getInteger);
    } else if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      return dates(reader -> days(whole(reader, stored), stamp.getUnit()));
    } else if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return dates(reader -> days(whole(reader, stored), time.getUnit()));
    } else if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return numbers(
          (reader, column, row) ->
              column.addText(
                  stored == PrimitiveTypeName.INT32
                      ? Integer.toUnsignedString(reader.getInteger())
                      : Long.toUnsignedString(reader.getLong()),
                  row));
    }
    return switch (stored) {
      case DOUBLE -> numbers(ColumnReader::getDouble);
      case FLOAT -> numbers(ColumnReader::getFloat);
      case INT32, INT64 ->
          numbers((reader, column, row) -> column.addWhole(whole(reader, stored), row));
      case INT96 -> dates(reader -> legacyTimestamp(reader.getBinary()));
      case BOOLEAN -> text(reader -> Boolean.toString(reader.getBoolean()));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          text(reader -> Identity.label(reader.getBinary().getBytes()));
    };
  }

  private static ParquetCells numbers(Copier copier) {
    return new ParquetCells(Optional.of(FileColumn.Content.NUMBERS), copier);
  }

  private static ParquetCells numbers(ToDoubleFunction<ColumnReader> value) {
    return numbers((reader, column, row) -> column.addNumber(value.applyAsDouble(reader), row));
  }

  private static ParquetCells dates(ToDoubleFunction<ColumnReader> days) {
    return new ParquetCells(
        Optional.of(FileColumn.Content.DATES),
        (reader, column, row) -> column.addDate(days.applyAsDouble(reader), row));
  }

  private static ParquetCells text(Function<ColumnReader, String> text) {
    return new ParquetCells(
        Optional.empty(), (reader, column, row) -> column.addText(text.apply(reader), row));
  }

  private static long whole(ColumnReader reader, PrimitiveTypeName stored) {
    return stored == PrimitiveTypeName.INT32 ? reader.getInteger() : reader.getLong();
  }

  private static BigDecimal decimal(ColumnReader reader, PrimitiveTypeName stored, int scale) {
    return stored == PrimitiveTypeName.INT32 || stored == PrimitiveTypeName.INT64
        ? BigDecimal.valueOf(whole(reader, stored), scale)
        : new BigDecimal(new BigInteger(reader.getBinary().getBytes()), scale);
  }

  private static double days(long count, LogicalTypeAnnotation.TimeUnit unit) {
    double perSecond =
        switch (unit) {
          case MILLIS -> 1e3;
          case MICROS -> 1e6;
          case NANOS -> 1e9;
        };
    return (double) count / (perSecond * Dates.SECONDS_IN_A_DAY);
  }

  // Spark and Impala write the nanoseconds of the day, and then the Julian day.
  private static double legacyTimestamp(Binary value) {
    ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    double time = days(bytes.getLong(), LogicalTypeAnnotation.TimeUnit.NANOS);
    return time + (bytes.getInt() - JULIAN_DAY_OF_1970);
  }
}
