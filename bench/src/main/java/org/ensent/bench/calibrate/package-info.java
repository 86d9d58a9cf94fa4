/** Fits the tables that turn signs of bias into corrections and allowances. */
@NullMarked
package org.ensent.bench.calibrate;

import org.jspecify.annotations.NullMarked;
