package org.ensent.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Json;
import org.ensent.io.internal.table.ColumnBuilder;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.TableBuilder;

/**
 * Reads a Parquet file, one column of one row group at a time. It also runs on Spark's own Parquet
 * library, so it uses nothing that is newer than version 1.13.
 */
final class ParquetFile {
  private final ParquetFileReader file;
  private final TableBuilder table;
  private final List<Type> fields;
  private final Map<String, Field> arrowFields = new HashMap<>();

  private ParquetFile(ParquetFileReader file, TableBuilder table) {
    this.file = file;
    this.table = table;
    this.fields = file.getFileMetaData().getSchema().getFields();
  }

  static void read(Piece piece, TableBuilder table) {
    table.isBinary("Parquet");
    ParquetReadOptions options =
        ParquetReadOptions.builder()
            .withCodecFactory(new ParquetCodecs())
            .usePageChecksumVerification(true)
            .build();
    try (ParquetFileReader file = new ParquetFileReader(new ParquetInput(piece.part()), options)) {
      new ParquetFile(file, table).readGroups(piece);
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many types, and wraps what our codecs throw.
      Throwable cause = e;
      while (cause != null && !(cause instanceof InputException)) {
        cause = cause.getCause();
      }
      throw cause instanceof InputException refusal ? refusal : InputException.damaged("Parquet");
    }
  }

  private void readGroups(Piece piece) throws IOException {
    List<String> index = pandasIndex();
    List<ColumnBuilder> columns =
        fields.stream().map(field -> declare(field, index.contains(field.getName()))).toList();
    long firstRow = 1;
    for (int number = 0; number < file.getRowGroups().size(); number++) {
      BlockMetaData group = file.getRowGroups().get(number);
      requireInside(group, piece.part().size());
      if (group.getRowCount() > 0
          && (piece.isWhole()
              || (piece.from() <= group.getStartingPos() && group.getStartingPos() < piece.to()))) {
        table.endRows(group.getRowCount(), firstRow);
        int chunk = 0;
        for (int j = 0; j < fields.size(); j++) {
          MessageType alone = new MessageType("column", fields.get(j));
          if (columns.get(j).isRead()) {
            // The library finds chunks by name, so a namesake must be out of its sight.
            file.getRowGroups().set(number, withOnly(group, chunk));
            readChunk(number, alone, columns.get(j), firstRow);
          }
          chunk += alone.getColumns().size();
        }
      }
      firstRow += group.getRowCount();
    }
  }

  /** The columns in which pandas has saved a frame's index. */
  private List<String> pandasIndex() {
    String saved = file.getFileMetaData().getKeyValueMetaData().getOrDefault("pandas", "{}");
    try {
      return Json.parse(saved.getBytes(UTF_8)).get("index_columns").items().stream()
          .filter(item -> !item.isObject())
          .map(Json::text)
          .toList();
    } catch (FormatException e) {
      return List.of();
    }
  }

  /** A column as Arrow's writers describe it, if one of them wrote the file. */
  private Optional<Field> inArrow(String name) {
    String saved = file.getFileMetaData().getKeyValueMetaData().get("ARROW:schema");
    if (saved != null && arrowFields.isEmpty()) {
      // The message follows a marker and its own length.
      Schema schema =
          (Schema)
              Message.getRootAsMessage(
                      ByteBuffer.wrap(Base64.getDecoder().decode(saved))
                          .position(2 * Integer.BYTES))
                  .header(new Schema());
      IntStream.range(0, schema.fieldsLength())
          .mapToObj(schema::fields)
          .forEach(field -> arrowFields.put(field.name(), field));
    }
    return Optional.ofNullable(arrowFields.get(name));
  }

  private ColumnBuilder declare(Type field, boolean isIndex) {
    ColumnBuilder column = table.addColumn(field.getName());
    if (field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED)) {
      ParquetCells.of(field.asPrimitiveType(), inArrow(field.getName()))
          .content()
          .ifPresentOrElse(column::holds, column::holdsText);
    } else {
      column.holds(FileColumn.Content.NESTED);
    }
    if (isIndex) {
      column.isIndex();
    }
    return column;
  }

  // The library allocates what the footer claims before it reads.
  private static void requireInside(BlockMetaData group, long fileSize) {
    if (group.getRowCount() < 0
        || group.getColumns().stream()
            .anyMatch(chunk -> chunk.getTotalSize() > fileSize - chunk.getStartingPos())) {
      throw InputException.damaged("Parquet");
    }
  }

  private static BlockMetaData withOnly(BlockMetaData group, int chunk) {
    BlockMetaData alone = new BlockMetaData();
    alone.setRowCount(group.getRowCount());
    alone.addColumn(group.getColumns().get(chunk));
    return alone;
  }

  private void readChunk(int group, MessageType alone, ColumnBuilder column, long firstRow)
      throws IOException {
    ColumnDescriptor descriptor = alone.getColumns().get(0);
    ParquetCells.Copier copier =
        ParquetCells.of(descriptor.getPrimitiveType(), inArrow(alone.getFieldName(0))).copier();
    file.setRequestedSchema(alone);
    PageReadStore pages = file.readRowGroup(group);
    if (pages.getPageReader(descriptor).getTotalValueCount() != pages.getRowCount()) {
      throw InputException.damaged("Parquet");
    }
    ColumnReader reader =
        new ColumnReadStoreImpl(
                pages,
                new GroupRecordConverter(alone).getRootConverter(),
                alone,
                file.getFileMetaData().getCreatedBy())
            .getColumnReader(descriptor);
    long end = firstRow + pages.getRowCount();
    for (long row = firstRow; row < end && column.isRead(); row++) {
      if (reader.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
        copier.copy(reader, column, row);
      } else {
        column.addGap();
      }
      reader.consume();
    }
  }
}
