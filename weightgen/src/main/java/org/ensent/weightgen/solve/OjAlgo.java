package org.ensent.weightgen.solve;

import org.ojalgo.optimisation.Optimisation;

/** What every use of ojAlgo needs. */
final class OjAlgo {
  private OjAlgo() {}

  /** Otherwise ojAlgo prints a notice to standard output on hardware that it does not know. */
  static void silence() {
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  static Optimisation.Options options(int maxIterations) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = maxIterations;
    return options;
  }
}
