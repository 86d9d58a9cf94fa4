package org.ensent.maven;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.ensent.internal.format.FormatException;
import org.ensent.internal.format.Json;
import org.ensent.internal.format.TableStore;
import org.ensent.internal.work.Workers;
import org.ensent.weightgen.GridSpecification;

/** What both goals share: where the specification and the tables are, and how failures read. */
abstract class TablesMojo extends AbstractMojo {
  /** The grid specification. */
  @Parameter(
      property = "ensent.specification",
      defaultValue = "${project.basedir}/src/main/ensent/grid.json")
  File specification;

  /** The folder of resources. The tables are in its META-INF/ensent/tables. */
  @Parameter(
      property = "ensent.outputDirectory",
      defaultValue = "${project.build.directory}/generated-resources/ensent")
  File outputDirectory;

  /** Whether to skip the goal. */
  @Parameter(property = "ensent.skip", defaultValue = "false")
  boolean skip;

  abstract void run(GridSpecification grid, byte[] source, Path tables) throws IOException;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    } else if (!specification.isFile()) {
      throw new MojoFailureException(
          "there is no grid specification at "
              + specification
              + "; write one, or set <specification>");
    }
    try (InputStream in = Files.newInputStream(specification.toPath())) {
      byte[] source = Json.readBytes(in);
      run(
          GridSpecification.read(new ByteArrayInputStream(source), specification.toString()),
          source,
          outputDirectory.toPath().resolve(TableStore.CLASS_PATH_FOLDER));
    } catch (IllegalArgumentException | FormatException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoFailureException("cannot read the specification or write the tables: " + e, e);
    }
  }

  static Workers workers() {
    return Workers.of(Runtime.getRuntime().availableProcessors());
  }
}
