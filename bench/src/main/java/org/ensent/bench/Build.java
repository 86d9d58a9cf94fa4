package org.ensent.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.ensent.Entropy;

/** A fingerprint of the code that a trial ran on: the runtime with its tables, and the studies. */
final class Build {
  static final String FINGERPRINT = of(List.of(Entropy.class, Build.class));

  private Build() {}

  private static String of(List<Class<?>> owners) {
    CRC32C checksum = new CRC32C();
    for (Class<?> owner : owners) {
      try (Stream<Path> files =
          Files.walk(Path.of(owner.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          checksum.update(Files.readAllBytes(file));
        }
      } catch (IOException | URISyntaxException e) {
        throw new IllegalStateException("cannot read the classes of " + owner, e);
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
