package org.ensent.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read from any offset: on this machine, or on a cluster's storage. */
public interface Part {
  /** Its path below the table's folder, with a slash between the names. */
  String name();

  long size();

  InputStream open(long offset) throws IOException;

  /** A file on this machine. */
  record Local(Path file, String name, long size) implements Part {
    @Override
    public InputStream open(long offset) throws IOException {
      return Channels.newInputStream(Files.newByteChannel(file).position(offset));
    }
  }
}
