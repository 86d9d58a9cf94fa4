/** Turns a measurement into an estimate with an interval. */
@NullMarked
package org.ensent.internal.run;

import org.jspecify.annotations.NullMarked;
