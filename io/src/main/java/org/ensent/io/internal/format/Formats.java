package org.ensent.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.Flag;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Parts;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.io.internal.table.Remark;
import org.ensent.io.internal.table.TableBuilder;
import org.ensent.io.internal.text.Decoding;
import org.ensent.io.internal.text.DelimitedText;
import org.jspecify.annotations.Nullable;

/** Reads a table in whatever format its first bytes show. */
public final class Formats {
  private static final int MAGIC_LENGTH = 8;
  private static final String OLE_MAGIC = "\u00d0\u00cf\u0011\u00e0";
  private static final String GZIP_MAGIC = "\u001f\u008b";
  private static final String ZIP_MAGIC = "PK\3\4";

  /** Room for the comments that open an ARFF file. */
  private static final int TEXT_START = 1 << 16;

  /** After any comments: an object, or a list of lists, objects or values. */
  private static final Pattern JSON =
      Pattern.compile(
          "\\ufeff?\\s*(?:(?://|#|```).*\\R\\s*){0,9}(\\[\\s*([\\[{\\]]|(-?\\d[\\d.eE+-]*|null|NaN|\"[^\"]*\")\\s*,)|\\{\\s*\"[^\"]*\"\\s*:)");

  /** Work that a file system may fail. */
  public interface Reading<T> {
    T run() throws IOException;
  }

  private Formats() {}

  /** Reads a file, a folder of parts, or {@code standardInput} for "-". */
  public static DataFile read(
      String path, InputStream standardInput, ReadOptions options, ColumnRequest request) {
    String name = path.equals("-") ? "standard input" : path;
    return naming(
        name,
        () -> {
          Optional<Path> file =
              path.equals("-") ? Optional.empty() : Optional.of(Sources.pathOf(path));
          if (file.filter(Files::isDirectory).isPresent()) {
            Folder folder = new Folder(Sources.below(file.get()), options);
            ColumnRequest named = request.byNames(() -> header(folder.parts().get(0), options));
            return Parts.join(
                name,
                folder.parts().stream()
                    .map(part -> read(name, Piece.whole(part), folder.shared(), options, named))
                    .toList(),
                false);
          }
          TableBuilder table = new TableBuilder(name, options, request);
          try (InputStream in = Sources.open(path, standardInput)) {
            read(in, file.filter(Files::isRegularFile), table);
          }
          return Parts.join(name, List.of(table.build()), true);
        });
  }

  /** The files that {@link #read} would read. */
  public static List<Path> sources(String path, ReadOptions options) {
    try {
      Path file = Sources.pathOf(path.equals("-") ? "/dev/stdin" : path);
      return Files.isDirectory(file)
          ? new Folder(Sources.below(file), options)
              .parts().stream().map(part -> file.resolve(part.name())).toList()
          : List.of(file);
    } catch (IOException | InputException e) {
      // An input that cannot be opened is reported when it is read.
      return List.of();
    }
  }

  /** Says in any failure which table it is about. */
  public static <T> T naming(String name, Reading<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw InputException.of("read", name, e);
    } catch (InputException e) {
      throw e.prefixed("cannot read " + name + ": ");
    }
  }

  /** A part's columns, without their cells. */
  public static DataFile header(Part part, ReadOptions options) {
    return read(
        "",
        Piece.whole(part),
        null,
        options,
        new ColumnRequest(ColumnRequest.Others.NONE, List.of(), List.of(), null));
  }

  /** Reads a piece of a file, which may be a part of a folder. */
  public static DataFile read(
      String name,
      Piece piece,
      Folder.@Nullable Shared folder,
      ReadOptions options,
      ColumnRequest request) {
    Part part = piece.part();
    TableBuilder table = new TableBuilder(name, options, request);
    try (InputStream in = Sources.buffered(part.open(0))) {
      if (isParquet(magic(in)) || part.name().endsWith(".parquet")) {
        ParquetFile.read(piece, table);
      } else if (piece.isWhole()) {
        read(in, Optional.empty(), table);
      } else {
        try (Reader lines = Decoding.open(piece.lines(), options.encoding())) {
          DelimitedText.readPiece(
              Decoding.open(in, options.encoding()), lines, piece.linesBefore(), table);
        }
      }
    } catch (IOException e) {
      throw InputException.of("open", part.name(), e);
    } catch (InputException e) {
      throw folder == null ? e : e.prefixed("in " + part.name() + ", ");
    }
    if (folder != null) {
      folder.addTo(table, part);
      table.isPart(part.name());
    }
    return table.build();
  }

  /** Parquet is, and delimited text whose lines can be found in its bytes. */
  static boolean isSplittable(Part part, ReadOptions options) throws IOException {
    try (InputStream in = Sources.buffered(part.open(0))) {
      String start =
          new String(Sources.peek(in, TEXT_START), ISO_8859_1)
              .replaceFirst("^\u00ef\u00bb\u00bf", "");
      return !options.transposes()
          && (isParquet(magic(in))
              || (start.indexOf(0) < 0
                  && !start.startsWith(GZIP_MAGIC)
                  && !JSON.matcher(start).lookingAt()
                  && !Arff.opens(start)));
    }
  }

  private static String magic(InputStream in) throws IOException {
    return new String(Sources.peek(in, MAGIC_LENGTH), ISO_8859_1);
  }

  /** For a file in an archive, which may be no archive itself. */
  static void readUnpacked(InputStream in, TableBuilder table) throws IOException {
    if (magic(in).startsWith(ZIP_MAGIC) || magic(in).startsWith(GZIP_MAGIC)) {
      throw new InputException("it is an archive within an archive; unpack it");
    }
    read(in, Optional.empty(), table);
  }

  /** The stream must support marks. */
  private static void read(InputStream packed, Optional<Path> source, TableBuilder table)
      throws IOException {
    boolean isGzip = magic(packed).startsWith(GZIP_MAGIC);
    InputStream in = isGzip ? Sources.Gzip.open(packed) : packed;
    Optional<Path> file = source.filter(path -> !isGzip);
    String magic = magic(in);
    if (!magic.startsWith(ZIP_MAGIC) && table.options().sheet().isPresent()) {
      table.remark(
          Remark.note("The file is no workbook.").advising("So %s does not apply.", Flag.SHEET));
    }
    if (magic.startsWith(ZIP_MAGIC) || isParquet(magic)) {
      readSeekable(in, file, isParquet(magic), table);
    } else if (magic.startsWith(OLE_MAGIC)) {
      throw new InputException(
          "it is an old or password-protected workbook; save it as CSV, or as xlsx with no"
              + " password");
    } else if (magic.startsWith(NumpyArray.MAGIC)) {
      NumpyArray.read(in, "", table);
    } else {
      readText(new BufferedReader(Decoding.open(in, table.options().encoding())), table);
    }
  }

  static boolean isParquet(Part part) throws IOException {
    try (InputStream in = Sources.buffered(part.open(0))) {
      return isParquet(magic(in));
    }
  }

  // A header such as PAR1,PAR2 starts alike, and goes on in text.
  private static boolean isParquet(String magic) {
    return magic.startsWith("PAR1")
        && magic.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c));
  }

  private static void readText(Reader text, TableBuilder table) throws IOException {
    CharBuffer start = CharBuffer.allocate(TEXT_START);
    text.mark(TEXT_START);
    int count = 0;
    while (count >= 0 && start.hasRemaining()) {
      count = text.read(start);
    }
    text.reset();
    if (JSON.matcher(start.flip()).lookingAt()) {
      text.skip(start.charAt(0) == '\ufeff' ? 1 : 0);
      table.ignores("JSON", Flag.DELIMITER, Flag.HEADER, Flag.SKIP_LINES);
      JsonRecords.read(text, start.toString(), table);
    } else if (Arff.opens(start.toString())) {
      table.ignores("ARFF", Flag.DELIMITER, Flag.HEADER, Flag.SKIP_LINES);
      Arff.read(text, table);
    } else {
      DelimitedText.read(text, table.options().separator(), table);
    }
  }

  /** Parquet and zip keep their contents list at the end, so a stream goes to a file first. */
  private static void readSeekable(
      InputStream in, Optional<Path> source, boolean isParquet, TableBuilder table)
      throws IOException {
    Path file = source.isPresent() ? source.get() : Files.createTempFile("ensent", null);
    try {
      if (source.isEmpty()) {
        try (OutputStream out = Files.newOutputStream(file)) {
          in.transferTo(out);
        }
      }
      if (isParquet) {
        ParquetFile.read(Piece.whole(new Part.Local(file, "", Files.size(file))), table);
      } else {
        Archive.read(file, table);
      }
    } finally {
      if (source.isEmpty()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
