package org.ensent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pipes, links and permissions, on the way in and on the way out. */
class NothingLostTest {
  private static final String FILE = "../examples/gaussian.csv";

  @TempDir Path folder;

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(text.getBytes(UTF_8));
    }
    return zipped.toByteArray();
  }

  private Path fifo() throws Exception {
    Path fifo = folder.resolve("fifo");
    assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor()).isZero();
    return fifo;
  }

  private static Run entropy(Object... more) {
    return Run.of(
        Stream.concat(Stream.of("entropy", "--method=knn", "--format=json"), Stream.of(more))
            .toArray());
  }

  @Test
  void everyGzipMemberIsReadFromASlowPipeAndACutOneIsRefused() throws Exception {
    String rows = Run.table("", 50, r -> r.nextGaussian() + "," + r.nextGaussian());
    byte[] member = gzip(rows);
    Path fifo = fifo();
    CompletableFuture<Run> run = CompletableFuture.supplyAsync(() -> entropy(fifo));
    try (OutputStream out = Files.newOutputStream(fifo)) {
      out.write(member);
      Thread.sleep(300);
      out.write(member);
    }
    assertThat(run.get().rows()).isEqualTo(100);
    for (int kept : new int[] {1, 5, 12}) {
      byte[] cut =
          ByteBuffer.allocate(member.length + kept).put(member).put(member, 0, kept).array();
      Run.on(cut, "entropy", "-").assertRefused("cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "divergence"})
  void aThirdFileIsRefused(String command) {
    Run.of(command, FILE, FILE, "third.csv", "fourth.csv").assertRefused("third.csv");
  }

  @Test
  void anOutputKeepsItsModeAndItsLinks() throws IOException {
    Path target = Files.writeString(folder.resolve("private.csv"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target.getFileName());
    assertThat(entropy(FILE, "--local-values", link).status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(Files.readAllLines(target)).hasSize(2001);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
    entropy(FILE, "--local-values", link, "--report", target).assertRefused("one file");
    entropy(FILE, "--local-values", folder + "/./o", "--report", folder + "/o")
        .assertRefused("one file");
  }

  @Test
  void aPipeIsWrittenThrough() throws Exception {
    Path fifo = fifo();
    CompletableFuture<Run> run =
        CompletableFuture.supplyAsync(() -> entropy(FILE, "--local-values", fifo));
    assertThat(Files.readAllLines(fifo)).hasSize(2001);
    assertThat(run.get().status()).isZero();
    assertThat(Files.isRegularFile(fifo)).isFalse();
  }

  @Test
  void aPathThatJavaCannotSpellDoesNotStopTheOthers() {
    Run run = entropy("bad\0name.csv", FILE);
    run.assertRefused("LC_ALL");
    assertThat(run.out()).contains("gaussian.csv");
  }

  @Test
  void theJarAndTheReportCarryTheirNotices() throws IOException {
    assertThat(Files.readString(Path.of("target/classes/META-INF/THIRD-PARTY.txt")))
        .contains(
            "ojalgo",
            "Optimatika",
            "Permission is hereby granted",
            "Leon Sorokin",
            "Apache License");
    Path page = folder.resolve("report.html");
    entropy(FILE, "--report", page);
    assertThat(Files.readString(page)).contains("Leon Sorokin", "Permission is hereby granted");
  }
}
