package org.ensent.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.ensent.tables.Family;
import org.ensent.tables.WeightTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoalsTest {
  private static final String GRID =
      "{\"formatVersion\":1,\"grids\":[{\"family\":\"knn\",\"d\":3,\"L\":64,\"T\":[100,200],\"eta\":3}]}";

  @TempDir Path folder;
  private final MavenProject project = new MavenProject();

  private void run(TablesMojo goal, String grid) throws Exception {
    project.getBuild().setDirectory(folder.toString());
    project.getBuild().setOutputDirectory(folder.resolve("classes").toString());
    goal.specification = Files.writeString(folder.resolve("grid.json"), grid).toFile();
    goal.outputDirectory = folder.resolve("resources").toFile();
    if (goal instanceof GenerateMojo generate) {
      generate.project = project;
    }
    goal.execute();
  }

  private Path table() {
    return folder.resolve("resources/META-INF/ensent/tables/knn/d3-L64-eta3.json");
  }

  @Test
  void tablesReachTheClassPathAndWinWhereTheyCover() throws Exception {
    run(new GenerateMojo(), GRID);
    run(new VerifyMojo(), GRID);
    URL resources = Path.of(project.getResources().get(0).getDirectory()).toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {resources}, null)) {
      WeightTables tables = WeightTables.fromClassPath(loader).orElse(WeightTables.bundled());

      assertThat(tables.lookup(Family.KNN, 3, 64, 100, 3).weights())
          .isEqualTo(
              WeightTables.fromDirectory(table().getParent().getParent())
                  .lookup(Family.KNN, 3, 64, 100, 3)
                  .weights());
      assertThat(tables.lookup(Family.KNN, 3, 64, 5000, 3).weights())
          .isEqualTo(WeightTables.bundled().lookup(Family.KNN, 3, 64, 5000, 3).weights());
      assertThatThrownBy(
              () -> WeightTables.fromClassPath(loader).lookup(Family.KNN, 3, 64, 5000, 3))
          .hasMessageContaining("T = 100 to 200");
    }
  }

  @Test
  void workIsSkippedUntilSomethingChanges() throws Exception {
    run(new GenerateMojo(), GRID);
    String solved = Files.readString(table());
    assertThat(table().toFile().setLastModified(1000)).isTrue();
    run(new GenerateMojo(), GRID);
    assertThat(table().toFile().lastModified()).isEqualTo(1000);

    Files.writeString(table(), "{}");
    assertThatThrownBy(() -> run(new VerifyMojo(), GRID)).hasMessageContaining("d3-L64-eta3.json");
    run(new GenerateMojo(), GRID);
    assertThat(table()).hasContent(solved);

    assertThatThrownBy(() -> run(new VerifyMojo(), GRID.replace("200", "400")))
        .hasMessageContaining("T = 400");
    run(new GenerateMojo(), GRID.replace("200", "400"));
    assertThat(Files.readString(table())).contains("\"T\":400");
  }

  @Test
  void aMistakeFailsTheBuildByName() {
    assertThatThrownBy(() -> run(new GenerateMojo(), GRID.replace("eta", "etta")))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("etta");
  }

  @Test
  void aDroppedTableLeavesTheClassesToo() throws Exception {
    run(new GenerateMojo(), GRID.replace("\"d\":3", "\"d\":[2,3]"));
    Files.move(folder.resolve("resources"), folder.resolve("classes"));
    run(new GenerateMojo(), GRID);
    Path packed = folder.resolve("classes/META-INF/ensent/tables/knn");
    assertThat(packed.toFile().list()).containsExactly("d3-L64-eta3.json");
  }

  @Test
  void aReplacedJarGivesItsNewTables() throws Exception {
    Path jar = folder.resolve("tables.jar");
    for (String size : List.of("200", "400")) {
      run(new GenerateMojo(), GRID.replace("200", size));
      Path fresh = folder.resolve("fresh.jar");
      java.util.spi.ToolProvider.findFirst("jar")
          .orElseThrow()
          .run(System.out, System.err, "cf", fresh.toString(), "-C", folder + "/resources", ".");
      Files.move(fresh, jar, StandardCopyOption.REPLACE_EXISTING);
      try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
        assertThat(
                WeightTables.fromClassPath(loader)
                    .lookup(Family.KNN, 3, 64, Long.parseLong(size), 3)
                    .weights())
            .hasSize(64);
      }
    }
  }
}
