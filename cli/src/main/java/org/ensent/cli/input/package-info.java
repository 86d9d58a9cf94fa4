/** Chooses the columns and rows of a table for a command. */
@NullMarked
package org.ensent.cli.input;

import org.jspecify.annotations.NullMarked;
