/** Finds the columns and lags that tell about a target. */
@NullMarked
package org.ensent.internal.selection;

import org.jspecify.annotations.NullMarked;
