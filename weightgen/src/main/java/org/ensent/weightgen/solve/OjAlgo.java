package org.ensent.weightgen.solve;

import org.ojalgo.array.Array1D;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;

/** What every use of ojAlgo needs. */
final class OjAlgo {
  static {
    // Otherwise ojAlgo prints a notice to standard output on hardware that it does not know.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    // Its class initialisers form a cycle, and two threads that enter from opposite ends deadlock.
    R064Store.FACTORY.make(1, 1);
    Array1D.R064.make(1);
  }

  private OjAlgo() {}

  /** Call before any other use. The first caller runs the initialiser, and the others wait. */
  static void initialise() {}

  static Optimisation.Options options(int maxIterations) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = maxIterations;
    return options;
  }
}
