package org.ensent.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightTablesTest {
  private static final String PATH = "knn/d10-L64-eta3.json";
  private static final Path TABLES = Path.of("../tables");

  @TempDir Path folder;

  private Throwable lookupAfter(UnaryOperator<String> damage) throws IOException {
    Files.copy(TABLES.resolve("index.json"), folder.resolve("index.json"));
    Files.createDirectory(folder.resolve("knn"));
    Files.writeString(folder.resolve(PATH), damage.apply(Files.readString(TABLES.resolve(PATH))));
    return catchThrowable(
        () -> WeightTables.fromDirectory(folder).lookup(Family.KNN, 10, 64, 1000, 3));
  }

  @Test
  void aFolderNeedsOnlyTheFileThatIsLookedUp() throws IOException {
    assertThat(lookupAfter(text -> text)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\": 1|\"formatVersion\": 3|upgrade Ensent",
        "\"weights\":\\[[^,]*|\"weights\":[7|add up to",
        "\"epsilon\":|\"epsilon\":9|epsilon is",
        "\"nodes\"|\"knots\"|lacks the key \"nodes\"",
        "(?s).{100}$|''|not valid JSON",
        "ensent-weightgen|someone-else|checksum"
      })
  void damageIsNamedWithItsFile(String pattern, String replacement, String message)
      throws IOException {
    assertThat(lookupAfter(text -> text.replaceFirst(pattern, replacement)))
        .isInstanceOf(TableException.class)
        .hasMessageContainingAll("d10-L64-eta3.json", message);
  }

  @Test
  void offTheGridNothingIsSubstituted() {
    assertThatThrownBy(() -> WeightTables.bundled().lookup(Family.PAPER, 6, 50, 3000, 17))
        .isInstanceOf(MissingWeightsException.class)
        .hasMessageContainingAll("paper, d = 6, L = 50, eta = 18", "ensent weights generate");
    assertThatThrownBy(() -> WeightTables.bundled().lookup(Family.KNN, 6, 64, 1L << 41, 3))
        .hasMessageContaining("T = 16 to 1099511627776");
  }

  @Test
  void combineIsTheWeightedSum() {
    Weights weights = WeightTables.bundled().lookup(Family.PAPER, 2, 50, 3000, 6);
    double[] biased = Arrays.stream(weights.nodes()).map(l -> 5 + 3 * Math.sqrt(l)).toArray();
    assertThat(weights.combine(biased)).isCloseTo(5, within(1e-9));
    assertThatThrownBy(() -> weights.combine(new double[3])).hasMessageContaining("50");
    biased[4] = Double.NaN;
    assertThatThrownBy(() -> weights.combine(biased)).hasMessageContaining("index 4");
  }

  @Property(tries = 400, seed = "1")
  void aMangledTableEndsInATableOrATypedError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = Files.readAllBytes(TABLES.resolve("knn/d10-L16-eta3.json"));
    String alphabet = "{}[]\",:-.eE0123456789 nt";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(random.nextBoolean() ? 450 : bytes.length)] =
          (byte)
              (random.nextInt(8) == 0
                  ? random.nextInt(256)
                  : alphabet.charAt(random.nextInt(alphabet.length())));
    }
    Throwable thrown = catchThrowable(() -> assertThat(Table.read(bytes).entries()).isNotEmpty());
    assertThat(thrown == null || thrown instanceof FormatException).as("%s", thrown).isTrue();
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Table.read("[".repeat(100_000).getBytes(UTF_8)))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("limit of 16");
  }

  @Test
  void neighbourTablesReachTheSizesOfSpark() {
    WeightTables tables = WeightTables.bundled();
    for (Weights weights :
        List.of(
            tables.lookup(Family.KNN, 32, 64, 1L << 40, 3),
            tables.lookup(Family.named("knn-from-5"), 4, 64, 1L << 40, 3),
            tables.lookup(Family.named("knn-spaced"), 4, 9, 1L << 40, 5))) {
      assertThat(Arrays.stream(weights.weights()).sum()).isCloseTo(1, within(1e-9));
    }
  }
}
