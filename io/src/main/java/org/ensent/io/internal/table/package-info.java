/** Makes one table of the cells of any source: its names, kinds and gaps. */
@NullMarked
package org.ensent.io.internal.table;

import org.jspecify.annotations.NullMarked;
