/** Exact neighbour searches in the maximum norm. Not API. */
@NullMarked
package org.ensent.internal.search;

import org.jspecify.annotations.NullMarked;
