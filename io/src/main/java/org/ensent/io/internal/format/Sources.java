package org.ensent.io.internal.format;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;

/** A user's bytes: from a file, a pipe or standard input, and perhaps gzipped. */
public final class Sources {
  private static final int BUFFER = 1 << 16;

  private Sources() {}

  /** Opens a path, or {@code standardInput} for "-". The stream supports marks. */
  public static InputStream open(String path, InputStream standardInput) throws IOException {
    return buffered(path.equals("-") ? standardInput : Files.newInputStream(pathOf(path)));
  }

  static InputStream buffered(InputStream raw) {
    return new BufferedInputStream(
        new FilterInputStream(raw) {
          // On JDK 17 a file's stream answers this by seeking, which a pipe refuses.
          @Override
          public int available() {
            return 0;
          }
        },
        BUFFER);
  }

  public static Path pathOf(String path) {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw new InputException(
          "Java cannot spell the path '"
              + path
              + "' in this locale; set LC_ALL=C.UTF-8, or rename the file");
    }
  }

  /** All the files below a folder. */
  static List<Part> below(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .<Part>map(
              file ->
                  new Part.Local(
                      file,
                      folder.relativize(file).toString().replace(File.separatorChar, '/'),
                      file.toFile().length()))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** The JDK's reader takes a pause on a pipe, or a cut in a later member, for the end. */
  static final class Gzip extends FilterInputStream {
    private static final long ALWAYS_ALLOWED = 32 << 20;

    private final GzipCompressorInputStream gzip;

    private Gzip(GzipCompressorInputStream gzip) {
      super(gzip);
      this.gzip = gzip;
    }

    @SuppressWarnings("deprecation") // Spark brings a version that has no builder.
    static InputStream open(InputStream in) {
      try {
        return new BufferedInputStream(new Gzip(new GzipCompressorInputStream(in, true)), BUFFER);
      } catch (IOException e) {
        throw InputException.damaged("gzip");
      }
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      if (gzip.getUncompressedCount()
          > ALWAYS_ALLOWED + Limits.GZIP_INFLATION * gzip.getCompressedCount()) {
        throw new InputException(
            "it inflates past the limit of "
                + Limits.GZIP_INFLATION
                + " times its size; if you trust it, unpack it first");
      }
      try {
        return in.read(target, offset, length);
      } catch (IOException e) {
        throw InputException.damaged("gzip");
      }
    }
  }
}
