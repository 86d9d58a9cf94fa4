package org.ensent.cli.input.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.TableBuilder;
import org.ensent.cli.input.text.Decoding;
import org.ensent.cli.input.text.DelimitedText;

/** Reads a table in whatever format its first bytes show. */
public final class Formats {
  private static final int MAGIC_LENGTH = 8;
  private static final String OLE_MAGIC = "\u00d0\u00cf\u0011\u00e0";

  /** Room for the comments that open an ARFF file. */
  private static final int TEXT_START = 1 << 16;

  private static final Pattern JSON =
      Pattern.compile(
          "\\ufeff?\\s*(?:(?://|#|```).*\\s+){0,9}(\\[\\s*[\\[{\\]]|\\{\\s*\"[^\"]*\"\\s*:)");

  private interface FileReader {
    void read(Path file, TableBuilder table) throws IOException;
  }

  private Formats() {}

  /** Reads a file, a folder of Parquet parts, or {@code standardInput} for "-". */
  public static DataFile read(
      String path, InputStream standardInput, ReadOptions options, ColumnRequest request) {
    String name = path.equals("-") ? "standard input" : path;
    TableBuilder table = new TableBuilder(name, options, request);
    try {
      Optional<Path> file = path.equals("-") ? Optional.empty() : Optional.of(Sources.pathOf(path));
      if (file.filter(Files::isDirectory).isPresent()) {
        ParquetParts.readFolder(file.get(), table);
      } else {
        try (InputStream in = Sources.open(path, standardInput)) {
          if (magic(in).startsWith("\u001f\u008b")) {
            read(Sources.Gzip.open(in), Optional.empty(), table);
          } else {
            read(in, file.filter(Files::isRegularFile), table);
          }
        }
      }
      return table.build();
    } catch (IOException e) {
      throw InputException.of("read", name, e);
    } catch (InputException e) {
      throw new InputException("cannot read " + name + ": " + e.getMessage());
    }
  }

  static String magic(InputStream in) throws IOException {
    return new String(Sources.peek(in, MAGIC_LENGTH), ISO_8859_1);
  }

  private static void read(InputStream in, Optional<Path> file, TableBuilder table)
      throws IOException {
    String magic = magic(in);
    boolean isZip = magic.startsWith("PK\3\4");
    if (!isZip && table.options().sheet().isPresent()) {
      table.note("The file is no workbook, so --sheet does not apply.");
    }
    if (isZip) {
      readSeekable(in, file, Workbook::read, table);
    } else if (magic.startsWith(OLE_MAGIC)) {
      throw new InputException(
          "it is an old or password-protected workbook; save it as CSV, or as xlsx with no"
              + " password");
    } else if (isParquet(magic)) {
      readSeekable(in, file, ParquetParts::readFile, table);
    } else if (magic.startsWith(NumpyArray.MAGIC)) {
      NumpyArray.read(in, table);
    } else {
      readText(new BufferedReader(Decoding.open(in, table.options().encoding())), table);
    }
  }

  // A header such as PAR1,PAR2 starts alike, and goes on in text.
  static boolean isParquet(String magic) {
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
      JsonRecords.read(text, table);
    } else if (Arff.opens(start.toString())) {
      Arff.read(text, table);
    } else {
      DelimitedText.read(text, table.options().separator(), table);
    }
  }

  /** These formats keep their contents list at the end, so a stream goes to a file first. */
  private static void readSeekable(
      InputStream in, Optional<Path> file, FileReader reader, TableBuilder table)
      throws IOException {
    if (file.isPresent()) {
      reader.read(file.get(), table);
      return;
    }
    Path copy = Files.createTempFile("ensent", null);
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      reader.read(copy, table);
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
