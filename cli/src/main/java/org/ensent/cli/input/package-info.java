/** Reads delimited text as people save it, and picks samples from it. */
@NullMarked
package org.ensent.cli.input;

import org.jspecify.annotations.NullMarked;
