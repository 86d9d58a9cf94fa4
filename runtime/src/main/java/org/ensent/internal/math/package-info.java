/** Small numeric tools that the other packages share. Not API. */
@NullMarked
package org.ensent.internal.math;

import org.jspecify.annotations.NullMarked;
