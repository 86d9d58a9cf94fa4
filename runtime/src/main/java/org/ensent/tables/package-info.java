/** Stored ensemble weights: start at {@link org.ensent.tables.WeightTables}. */
@NullMarked
package org.ensent.tables;

import org.jspecify.annotations.NullMarked;
