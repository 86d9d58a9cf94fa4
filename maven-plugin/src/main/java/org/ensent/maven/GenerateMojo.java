package org.ensent.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.model.Resource;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Index;
import org.ensent.internal.format.TableStore;
import org.ensent.weightgen.AtomicFile;
import org.ensent.weightgen.GridSpecification;
import org.ensent.weightgen.TableGenerator;
import org.ensent.weightgen.TableVerifier;

/** Solves a grid specification, and adds its tables to the project's resources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends TablesMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** For Maven. */
  public GenerateMojo() {}

  @Override
  void run(GridSpecification grid, byte[] source, Path tables) throws IOException {
    Path stamp =
        Path.of(
            project.getBuild().getDirectory(),
            "ensent-"
                + Index.checksum(tables.toString().getBytes(UTF_8)).substring(0, 12)
                + ".stamp");
    String state = TableGenerator.signature() + " " + Index.checksum(source);
    if (Files.exists(stamp) && Files.readString(stamp).equals(state) && isWhole(tables, grid)) {
      getLog().info("The tables are up to date.");
    } else {
      getLog()
          .info(
              "Solving "
                  + grid.entryCount()
                  + " entries in "
                  + grid.requests().size()
                  + " tables.");
      TableGenerator.generate(grid, tables, workers());
      Files.createDirectories(stamp.getParent());
      AtomicFile.write(stamp, state.getBytes(UTF_8));
    }
    // Maven copies resources among the classes, and never removes one that has gone.
    TableGenerator.removeDropped(
        Path.of(project.getBuild().getOutputDirectory(), TableStore.CLASS_PATH_FOLDER), grid);
    Resource resource = new Resource();
    resource.setDirectory(outputDirectory.toString());
    project.addResource(resource);
  }

  private static boolean isWhole(Path tables, GridSpecification grid) {
    try {
      TableVerifier.requireCoverage(TableStore.inDirectory(tables), grid);
      return true;
    } catch (FormatException e) {
      return false;
    }
  }
}
