package org.ensent.maven;

import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.ensent.internal.format.TableStore;
import org.ensent.weightgen.GridSpecification;
import org.ensent.weightgen.TableVerifier;

/** Proves each entry of the tables optimal, and checks that they cover the specification. */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends TablesMojo {
  /** For Maven. */
  public VerifyMojo() {}

  @Override
  void run(GridSpecification grid, byte[] source, Path tables) {
    TableStore store = TableStore.inDirectory(tables);
    TableVerifier.requireCoverage(store, grid);
    getLog().info(TableVerifier.verify(store, workers()).toString());
  }
}
