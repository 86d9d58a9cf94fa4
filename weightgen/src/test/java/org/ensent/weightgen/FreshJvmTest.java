package org.ensent.weightgen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class initialisation and the choice of intrinsics happen once in a JVM, so each run gets one. */
class FreshJvmTest {
  @TempDir Path folder;

  static final class Generate {
    private Generate() {}

    public static void main(String[] arguments) throws IOException {
      try (InputStream in = Generate.class.getResourceAsStream("/mixed-programs.json")) {
        TableGenerator.generate(
            GridSpecification.read(in, "grid"),
            Path.of(arguments[0]),
            Workers.of(Integer.parseInt(arguments[1])));
      }
    }
  }

  private Path generate(String name, int threads, String... options) throws Exception {
    Path out = folder.resolve(name);
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Generate.class.getName(),
            out.toString(),
            "" + threads));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("it ends").isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      process.destroyForcibly();
    }
    return out;
  }

  @Test
  @Tag("slow")
  void relaxedAndSparseSolvesStartTogetherOnManyThreads() throws Exception {
    Path index = generate("one", 1).resolve("index.json");
    for (int run = 0; run < 6; run++) {
      assertThat(generate("run" + run, run < 4 ? 8 : 32).resolve("index.json"))
          .hasSameBinaryContentAs(index);
    }
  }

  @Test
  @Tag("slow")
  void anotherMathLibraryKeepsThePowerTablesAndProvesTheRest() throws Exception {
    Path usual = generate("usual", 2);
    Path other =
        generate(
            "other",
            2,
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-UseLibmIntrinsic");
    for (String table : usual.resolve("paper").toFile().list()) {
      assertThat(other.resolve("paper/" + table))
          .hasSameBinaryContentAs(usual.resolve("paper/" + table));
    }
    assertThat(TableVerifier.verify(TableStore.inDirectory(other), Workers.of(2)).tables())
        .isEqualTo(8);
  }
}
