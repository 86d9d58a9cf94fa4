/** Seeded orders of the rows. */
@NullMarked
package org.ensent.internal.shuffle;

import org.jspecify.annotations.NullMarked;
