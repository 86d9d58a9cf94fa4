package org.ensent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ensent.cli.input.InputException;
import org.ensent.weightgen.AtomicFile;

/** A file that the user asked for: checked before the work, and written whole or not at all. */
final class OutputFile {
  private OutputFile() {}

  static void check(Path file, List<String> inputs) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null
        || !Files.isDirectory(folder)
        || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new InputException("cannot write " + file + ": name a file in a folder that exists");
    }
    try {
      for (String input : inputs) {
        if (Files.exists(file)
            && Files.exists(Path.of(input))
            && Files.isSameFile(file, Path.of(input))) {
          throw new InputException("cannot write " + file + ": it is an input; name another file");
        }
      }
    } catch (IOException e) {
      throw InputException.of("write", file, e);
    }
  }

  static void write(Path file, AtomicFile.Content content) {
    try {
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw InputException.of("write", file, e);
    }
  }
}
