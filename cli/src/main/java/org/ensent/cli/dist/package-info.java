/** Writes the files that the build puts beside the jar: notices, completion and the man page. */
@NullMarked
package org.ensent.cli.dist;

import org.jspecify.annotations.NullMarked;
