/**
 * The direct links among the columns of a table: a search over orders, scored by regressions on
 * ranks.
 */
@NullMarked
package org.ensent.internal.graph;

import org.jspecify.annotations.NullMarked;
