package org.ensent.cli.input.format;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.ensent.cli.input.InputException;

/** A user's bytes: from a file, a pipe or standard input, and perhaps gzipped. */
public final class Sources {
  private static final int BUFFER = 1 << 16;

  private Sources() {}

  /** Opens a path, or {@code standardInput} for "-". The stream supports marks. */
  public static InputStream open(String path, InputStream standardInput) throws IOException {
    InputStream raw = path.equals("-") ? standardInput : Files.newInputStream(pathOf(path));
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

  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** The JDK's reader takes a pause on a pipe, or a cut in a later member, for the end. */
  static final class Gzip extends FilterInputStream {
    private Gzip(InputStream in) {
      super(in);
    }

    static InputStream open(InputStream in) {
      try {
        return new BufferedInputStream(
            new Gzip(
                GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get()),
            BUFFER);
      } catch (IOException e) {
        throw InputException.damaged("gzip");
      }
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      try {
        return in.read(target, offset, length);
      } catch (IOException e) {
        throw InputException.damaged("gzip");
      }
    }
  }
}
