/** Plug-in estimators and their weighted sums. Not API. */
@NullMarked
package org.ensent.internal.estimate;

import org.jspecify.annotations.NullMarked;
