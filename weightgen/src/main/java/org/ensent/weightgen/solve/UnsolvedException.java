package org.ensent.weightgen.solve;

import org.ensent.internal.format.TableKey;

/** A weight program has no solution, or none that double precision can hold and prove. */
public final class UnsolvedException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnsolvedException(TableKey key, String cause) {
    super("cannot solve " + key + ": " + cause);
  }
}
