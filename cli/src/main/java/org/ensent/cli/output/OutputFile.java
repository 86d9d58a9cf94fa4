package org.ensent.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ensent.io.internal.format.Formats;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.weightgen.AtomicFile;

/** A file that the user asked for: checked before the work, and written whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  public static void check(List<Path> outputs, List<String> inputs, ReadOptions options) {
    Set<Path> replaced = new HashSet<>();
    for (Path output : outputs) {
      try {
        Optional<Path> file = AtomicFile.replacedFile(output);
        if (file.isPresent() && !replaced.add(file.get())) {
          throw new InputException(
              "the report and the local values name one file; give each its own");
        } else if (file.isPresent()
            && inputs.stream()
                .flatMap(input -> Formats.sources(input, options).stream())
                .anyMatch(input -> isSame(file.get(), input))) {
          throw new InputException(
              "cannot write " + output + ": it is an input; name another file");
        }
      } catch (NoSuchFileException e) {
        throw new InputException(
            "cannot write " + output + ": name a file in a folder that exists");
      } catch (IOException e) {
        throw InputException.of("write", output, e);
      }
    }
  }

  private static boolean isSame(Path file, Path input) {
    try {
      return Files.exists(file) && Files.isSameFile(file, input);
    } catch (IOException e) {
      // An input that cannot be opened is reported when it is read.
      return false;
    }
  }

  public static void write(Path file, AtomicFile.Content content) {
    try {
      AtomicFile.write(file, content);
    } catch (IOException e) {
      throw InputException.of("write", file, e);
    }
  }
}
