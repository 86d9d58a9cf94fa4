/** Informations and divergences from neighbours and counts. */
@NullMarked
package org.ensent.internal.neighbours;

import org.jspecify.annotations.NullMarked;
