package org.ensent.cli.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.ensent.cli.input.ColumnBuilder;
import org.ensent.cli.input.ColumnNames;
import org.ensent.cli.input.FileColumn;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.TableBuilder;

/** Reads a Parquet file, or a folder of parts, one column of one row group at a time. */
final class ParquetParts {
  /** What Hive and Spark call the folder of a partition's gaps. */
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private final TableBuilder table;
  private final Map<String, ColumnBuilder> columns = new LinkedHashMap<>();

  /** What the first part's columns hold, which the others must match. */
  private final Map<String, Optional<FileColumn.Content>> contents = new HashMap<>();

  private ParquetParts(TableBuilder table) {
    this.table = table;
    table.countRows();
  }

  static void readFile(Path file, TableBuilder table) {
    new ParquetParts(table).readPart(file, Map.of());
  }

  /** Folders named key=value give a column. Names that start with _ or . are the writer's own. */
  static void readFolder(Path folder, TableBuilder table) throws IOException {
    List<Path> parts;
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      parts =
          files
              .filter(Files::isRegularFile)
              .map(folder::relativize)
              .filter(part -> names(part).noneMatch(name -> name.matches("\\..*|_[^=]*")))
              .sorted()
              .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    ParquetParts reader = new ParquetParts(table);
    List<String> others = new ArrayList<>();
    for (Path part : parts) {
      try (InputStream in = new BufferedInputStream(Files.newInputStream(folder.resolve(part)))) {
        if (Formats.isParquet(Formats.magic(in)) || part.toString().endsWith(".parquet")) {
          reader.readPart(folder.resolve(part), partition(part));
        } else {
          others.add(part.toString());
        }
      } catch (InputException e) {
        throw new InputException("in " + part + ", " + e.getMessage());
      }
    }
    if (others.size() == parts.size()) {
      throw new InputException("it is a folder with no Parquet parts; name a file in it");
    } else if (!others.isEmpty()) {
      table.note("Passed over " + ColumnNames.listed(others) + " in the folder, as not Parquet.");
    }
  }

  private static Stream<String> names(Path path) {
    return IntStream.range(0, path.getNameCount()).mapToObj(i -> path.getName(i).toString());
  }

  private static Map<String, String> partition(Path part) {
    Map<String, String> values = new LinkedHashMap<>();
    names(part)
        .limit(part.getNameCount() - 1L)
        .map(name -> name.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(
            pair -> values.put(pair[0], pair[1].equals(NULL_PARTITION) ? "" : unescaped(pair[1])));
    return values;
  }

  private static String unescaped(String value) {
    return URLDecoder.decode(
        value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private void readPart(Path file, Map<String, String> partition) {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ParquetCodecs())
            .usePageChecksumVerification(true)
            .build();
    try (ParquetFileReader reader = new ParquetFileReader(new LocalInputFile(file), options)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      declare(schema, partition.keySet());
      for (int group = 0; group < reader.getRowGroups().size(); group++) {
        requireInside(reader.getRowGroups().get(group), Files.size(file));
        readGroup(reader, group, schema, partition);
      }
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many types, and wraps what our codecs throw.
      Throwable cause = e;
      while (cause != null && !(cause instanceof InputException)) {
        cause = cause.getCause();
      }
      throw cause instanceof InputException refusal ? refusal : InputException.damaged("Parquet");
    }
  }

  private void readGroup(
      ParquetFileReader file, int group, MessageType schema, Map<String, String> partition)
      throws IOException {
    int first = table.rows();
    table.endRows(file.getRowGroups().get(group).getRowCount(), first + 1L);
    for (Map.Entry<String, ColumnBuilder> named : columns.entrySet()) {
      ColumnBuilder column = named.getValue();
      if (!schema.containsField(named.getKey())) {
        for (long row = first + 1L; row <= table.rows(); row++) {
          column.addText(partition.getOrDefault(named.getKey(), ""), row);
        }
      } else if (column.isRead() && first < table.rows()) {
        readChunk(file, group, schema.getType(named.getKey()), column, first);
      }
    }
  }

  // The library allocates what the footer claims before it reads.
  private static void requireInside(BlockMetaData group, long fileSize) {
    if (group.getRowCount() < 0
        || group.getColumns().stream()
            .anyMatch(chunk -> chunk.getTotalSize() > fileSize - chunk.getStartingPos())) {
      throw InputException.damaged("Parquet");
    }
  }

  private void declare(MessageType schema, Set<String> partitionKeys) {
    Map<String, Optional<FileColumn.Content>> found = new LinkedHashMap<>();
    for (Type field : schema.getFields()) {
      boolean flat = field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
      found.put(
          field.getName(),
          flat
              ? ParquetCells.of(field.asPrimitiveType()).content()
              : Optional.of(FileColumn.Content.NESTED));
    }
    partitionKeys.forEach(key -> found.putIfAbsent(key, Optional.empty()));
    if (columns.isEmpty()) {
      contents.putAll(found);
      found.forEach(
          (name, content) -> {
            ColumnBuilder column = table.addColumn(name);
            content.ifPresent(column::holds);
            columns.put(name, column);
          });
    } else if (!contents.equals(found)) {
      throw new InputException(
          "the columns differ from the first part's in name or type; keep one table in a folder");
    }
  }

  private void readChunk(
      ParquetFileReader file, int group, Type field, ColumnBuilder column, int first)
      throws IOException {
    MessageType alone = new MessageType("column", field);
    ColumnDescriptor descriptor = alone.getColumns().get(0);
    ParquetCells.Copier copier = ParquetCells.of(field.asPrimitiveType()).copier();
    file.setRequestedSchema(alone);
    try (PageReadStore pages = file.readRowGroup(group)) {
      if (pages.getPageReader(descriptor).getTotalValueCount() != table.rows() - first) {
        throw InputException.damaged("Parquet");
      }
      ColumnReader reader =
          new ColumnReadStoreImpl(
                  pages,
                  new GroupRecordConverter(alone).getRootConverter(),
                  alone,
                  file.getFileMetaData().getCreatedBy())
              .getColumnReader(descriptor);
      for (long row = first + 1L; row <= table.rows() && column.isRead(); row++) {
        if (reader.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel()) {
          copier.copy(reader, column, row);
        } else {
          column.addGap();
        }
        reader.consume();
      }
    }
  }
}
