/** A table, whatever its format: its columns, their kinds, and the choice of rows. */
@NullMarked
package org.ensent.cli.input;

import org.jspecify.annotations.NullMarked;
