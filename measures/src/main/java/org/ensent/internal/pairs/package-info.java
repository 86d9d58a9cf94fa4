/**
 * Many pairs of columns at once: each column is prepared once, and most pairs need only cheap
 * estimates.
 */
@NullMarked
package org.ensent.internal.pairs;

import org.jspecify.annotations.NullMarked;
