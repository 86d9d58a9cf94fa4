package org.ensent.weightgen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableGeneratorTest {
  private static final Path TABLES = Path.of("../tables");

  @TempDir Path folder;

  static GridSpecification parse(String json) throws IOException {
    return GridSpecification.read(
        new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), "spec.json");
  }

  private static GridSpecification grid(String grid) throws IOException {
    return parse("{'formatVersion':1,'grids':[{" + grid + "}]}");
  }

  @Test
  void theCommittedTablesAreProvedAndCoverTheSpecification() throws IOException {
    GridSpecification specification =
        parse(Files.readString(TABLES.resolve("grid.json")).replace("'", ""));
    for (TableStore store : List.of(TableStore.inDirectory(TABLES), TableStore.bundled())) {
      TableVerifier.requireCoverage(store, specification);
      assertThat(TableVerifier.verify(store, Workers.of(2)).entries())
          .isEqualTo(specification.entryCount());
    }
  }

  @Test
  void regenerationGivesTheCommittedBytes() throws IOException {
    TableGenerator.generate(
        grid(
            "'family':'paper','d':[2,7,32],'L':50,'eta':{'timesD':3},'T':{'from':16,'to':1073741824,'times':2}"),
        folder,
        Workers.of(3));
    for (String path :
        List.of("paper/d2-L50-eta6.json", "paper/d7-L50-eta21.json", "paper/d32-L50-eta96.json")) {
      assertThat(folder.resolve(path)).hasSameBinaryContentAs(TABLES.resolve(path));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "grid,grid.json",
    "index,index.json",
    "table,paper/d1-L50-eta3.json",
    "table,knn/d12-L64-eta3.json"
  })
  void filesFollowTheirSchema(String schema, String file) throws IOException {
    assertThat(follows(schema, Files.readString(TABLES.resolve(file)))).isTrue();
  }

  private static boolean follows(String schema, String json) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(TABLES.resolve("schema/" + schema + ".schema.json")))
        .validate(json, InputFormat.JSON)
        .isEmpty();
  }

  @Test
  void theSchemaAsksForTAndEtaWhereTheProgramDoes() throws IOException {
    Map<String, Boolean> valid =
        Map.of(
            ",'T':100,'eta':3", true,
            ",'T':100", false,
            ",'program':'relaxed','eta':3", false,
            ",'program':'exact'", true,
            ",'program':'sparse','T':100", false);
    for (String keys : valid.keySet()) {
      String json = "{'formatVersion':1,'grids':[{'family':'knn','d':2,'L':8" + keys + "}]}";
      assertThat(follows("grid", json.replace('\'', '"'))).as(keys).isEqualTo(valid.get(keys));
    }
  }

  @Test
  void syntaxErrorsAreInPlainWords() {
    Map.of(
            "{'a':NaN}",
            "'NaN' cannot stand",
            "{ // why\n}",
            "no comments",
            "{'a':[1}",
            "'}' cannot stand",
            "{'a':1,'a':2}",
            "stands twice",
            "{'a':[1",
            "ends too early",
            "{'a':+1}",
            "line 1",
            "{'a':" + "1".repeat(2000) + "}",
            "too long")
        .forEach(
            (json, words) ->
                assertThatThrownBy(() -> parse(json))
                    .hasMessageContaining(words)
                    .hasMessageNotContainingAny("Feature", "`", "Source", "Constraints"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'family':'paper','d':3,'L':[50,10],'T':100,'eta':0.05|eta = 0.05 and L = 10",
        "'family':'paper','d':3,'L':50,'T':100,'etta':3|unknown key \"etta\"",
        "'family':'papr','d':3,'L':50,'T':100,'eta':3|no family \"papr\"",
        "'family':'knn','d':{'from':1,'too':3},'L':50,'T':100,'eta':3|grids[0].d has the unknown"
            + " key \"too\"",
        "'family':'knn','d':2.5,'L':50,'T':100,'eta':3|whole numbers",
        "'family':'knn','d':2,'L':50,'T':{'from':1,'to':1e9},'eta':3|limit of 1000",
        "'family':'knn','d':2,'L':50,'eta':3|lacks the key \"T\""
      })
  void mistakesAreRefusedByName(String grid, String message) {
    assertThatThrownBy(() -> grid(grid))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("spec.json", message);
  }

  @Test
  void regenerationRemovesOnlyItsOwnOutdatedFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    GridSpecification wide = grid("'family':'knn','d':[2,3],'L':8,'T':100,'eta':3");
    TableGenerator.generate(wide, folder, Workers.of(1));
    TableGenerator.generate(
        grid("'family':'knn','d':2,'L':8,'T':100,'eta':3"), folder, Workers.of(1));
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("notes.txt", "index.json", "d2-L8-eta3.json");
    }
    assertThatThrownBy(() -> TableVerifier.requireCoverage(TableStore.inDirectory(folder), wide))
        .hasMessageContaining("d3-L8-eta3.json");
  }
}
