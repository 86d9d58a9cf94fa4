package org.ensent.internal.selection;

import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.data.Side;
import org.ensent.internal.options.Options;
import org.ensent.internal.run.Outcome;

/** A way to estimate I(X; Y | Z), which rankings and selections call many times. */
public interface Information {
  ColumnKinds kinds();

  Outcome estimate(Side x, Side y, Side z, Options options);

  /** The same estimate, with no p-value. */
  Information withoutTest();
}
